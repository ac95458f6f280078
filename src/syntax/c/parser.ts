import { createRequire } from 'node:module';
import type Parser from 'tree-sitter';
import { remember } from '../../collections.js';
import { readPackageFile } from '../../package.js';

export type SyntaxNode = Parser.SyntaxNode;

interface Loaded {
  parser: Parser;
  compile(source: string): Parser.Query;
}

let loaded: Loaded | undefined;
const queries = new Map<string, Parser.Query>();

/** The native modules load on first use: a run that the cache answers never needs them. */
function load(): Loaded {
  const require = createRequire(import.meta.url);
  const TreeSitter: typeof Parser = require('tree-sitter');
  // Without the description of node types, the binding does not generate a class for each.
  const language: Parser.Language = Object.assign(require('tree-sitter-c'), { nodeTypeInfo: [] });
  const parser = new TreeSitter();
  parser.setLanguage(language);
  return { parser, compile: (source) => new TreeSitter.Query(language, source) };
}

export function parseC(text: string): SyntaxNode {
  loaded ??= load();
  return loaded.parser.parse(text, undefined, { bufferSize: text.length + 2 }).rootNode;
}

/** The captures of one match, by name. */
export type Match = Partial<Record<string, SyntaxNode>>;

/** Runs `queries/NAME.scm`. */
export function query(name: string, node: SyntaxNode): Match[] {
  loaded ??= load();
  const { compile } = loaded;
  return remember(queries, name, () => compile(readPackageFile(`queries/${name}.scm`)))
    .matches(node)
    .map(({ captures }) => Object.fromEntries(captures.map((capture) => [capture.name, capture.node])));
}

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', 0: '\0' };

/** The value of a character or string literal. */
export const literalValue = (literal: string): string =>
  literal.slice(1, -1).replace(/\\(.)/gs, (_, char: string) => ESCAPES[char] ?? char);
