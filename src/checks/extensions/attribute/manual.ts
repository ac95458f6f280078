// The entries in the nodes on attributes, and the attributes that any node speaks of.

import { type Block, type Entry, isSkeleton, proseIn, tablesIn } from '../../../syntax/texinfo/blocks.js';
import { PLACEHOLDERS, plain, plainText } from '../../../syntax/texinfo/inline.js';
import { nodeItem, nodeScanner } from '../../../syntax/texinfo/nodes.js';
import { matchesIn } from '../../../text/matches.js';
import type { Place, Span } from '../../../text/span.js';
import type { Item } from '../../check.js';
import type { ManualEntry } from '../../common/lists.js';

export type Kind = 'function' | 'variable' | 'type';

export interface Listed extends ManualEntry {
  extent: Place;
  /** What its node's title or its opening sentence says that it is for, if its text speaks of no other kind. */
  kind?: Kind;
  /** Set if its text speaks of typedefs, fields or other declarations. */
  onDeclarations?: true;
  /** Set if it has a dash, a value or a `no-` form, as only a string of `target` has. */
  isString?: true;
}

/** A node's way of indexing an entry: the line is `lead`, the name, and `tail`. */
export interface IndexStyle {
  lead: string;
  tail: string;
  isAbove: boolean;
}

export interface AttributeNode extends Item {
  /** What precedes `Function Attributes` and the like: `Common`, `x86`, or nothing. */
  title: string;
  kind?: Kind;
  entries: Listed[];
  /** The tables within entries, which list further attributes or else arguments. */
  inner: Listed[][];
  /** What the table of `target` has with an underscore: no string has one, so it may be an attribute that slipped in. */
  slipped: Listed[];
  index?: IndexStyle;
}

export const ATTRIBUTE_NODE = /^(.*?) ?(Function|Variable|Type|Label|Enumerator|Statement)? ?Attributes$/;

const KINDS: Kind[] = ['function', 'variable', 'type'];
const DECLARATION = /typedef|declar|field|member/;
const APPLIES = /^\s*(?:This|These) attributes? appl(?:y|ies) (?:only )?to (function|variable|type)s\./;
const TERM = /^(\[\[|)([\w.+:-]+(?:\/[\w-]+)*)(?:(=)|\s*(?:[(,[\]]|$))/;
const INDEX_LINE = /^(@(?:c|at)index @code\{)(\w+)(\}(?: \w+ attribute)?(?:, .*)?)$/gm;

function claimsOf(text: string, blocks: Block[], nodeKind: Kind | undefined): Pick<Listed, 'kind' | 'onDeclarations'> {
  const stated = APPLIES.exec(proseIn(blocks)[0]?.text ?? '')?.[1] as Kind | undefined;
  const kind = stated ?? nodeKind;
  // What is for variables or types may be for pointers to functions, and an entry may cover two kinds.
  const alsoFunctions = kind !== 'function' && /function|method|routine/i.test(text);
  const alsoVariables = kind !== 'variable' && /variable|object|\bdata\b/i.test(text);
  const isOneKind = kind && !alsoFunctions && !alsoVariables;
  return { ...(isOneKind && { kind }), ...(DECLARATION.test(text) && { onDeclarations: true }) };
}

/** A term is a name with its arguments. Old manuals join several names with slashes. */
function listedIn(node: Span, { terms, blocks, extent }: Entry, nodeKind: Kind | undefined): Listed[] {
  const claims = claimsOf(node.text.slice(extent.offset, extent.offset + extent.length), blocks, nodeKind);
  const hasNegation = terms.some((term) => plainText(term).startsWith('no-'));
  return terms.flatMap((term) => {
    const { text, place } = plain(term, PLACEHOLDERS);
    const [, brackets = '', names = '', equals] = TERM.exec(text) ?? [];
    const isString = hasNegation || equals !== undefined || /[-.+]/.test(names);
    return [...names.matchAll(/[^/]+/g)].map(({ 0: name, index }) => ({
      name: name.replace(/^gnu::/, ''),
      place: place(brackets.length + index, name.length),
      extent,
      ...claims,
      ...(isString && { isString: true as const }),
      ...(isSkeleton(blocks) && { skeleton: true }),
    }));
  });
}

function indexStyleOf({ text }: Span, entries: Listed[]): IndexStyle | undefined {
  for (const { 1: lead = '', 2: name, 3: tail = '', index } of text.matchAll(INDEX_LINE)) {
    const entry = entries.find((each) => each.name === name);
    const isPlain = lead.startsWith('@atindex') || tail.includes('attribute');
    if (entry && isPlain) return { lead, tail, isAbove: index < entry.extent.offset };
  }
  return undefined;
}

const hasUnderscore = ({ terms }: Entry): boolean => terms.some(({ text }) => /^[a-z\d]+_/.test(text));

const innerTables = (node: Span, { blocks }: Entry, isWanted = (_: Entry) => true): Listed[][] =>
  tablesIn(blocks).map(({ entries }) => entries.filter(isWanted).flatMap((each) => listedIn(node, each, undefined)));

export const attributeNodes = nodeScanner('attribute-nodes', (node): AttributeNode[] => {
  const [, title = '', kindWord = ''] = ATTRIBUTE_NODE.exec(node.name) ?? [];
  const kind = KINDS.find((each) => each === kindWord.toLowerCase());
  const items = tablesIn(node.blocks).flatMap(({ entries }) => entries);
  const entries = items.flatMap((entry) => listedIn(node.text, entry, kind));
  const isTarget = ({ terms }: Entry) => terms.some(({ text }) => /^target\b/.test(text));
  const inner = items.filter((entry) => !isTarget(entry)).flatMap((entry) => innerTables(node.text, entry));
  const slipped = items.filter(isTarget).flatMap((entry) => innerTables(node.text, entry, hasUnderscore).flat());
  const index = indexStyleOf(node.text, entries);
  return [{ ...nodeItem(node), title, ...(kind && { kind }), entries, inner, slipped, ...(index && { index }) }];
});

/** The attributes that a node speaks of. */
export interface Mentions {
  node: string;
  /** In its running text. */
  described: string[];
  /** Within the entry of something else. */
  passing: string[];
}

const SIGN = /^@(end )?[fv]?table\b|^@(?:at|c)index.*|[Aa]ttribute|\[\[/gm;
const INDEXED = /^@(?:atindex @code\{([\w:]+)\}|cindex @code\{([\w:]+)\}.*attribute)/;
const QUOTED = /@(?:code|samp)\{(?:__attribute__ ?\(\(|\[\[)?(?:gnu::)?(\w+(?:::\w+)?)/g;
const USED = /(?:__attribute__ ?\(\( ?|\[\[(?:gnu::)?)(\w+(?:::\w+)?)/g;
const SENTENCE_END = /\.\s|\n\s*\n|\n@(?:item|end)|\n@\w+index.*/;
const REACH = 240;

function namesAround(text: string, index: number): string[] {
  const before = text.slice(Math.max(index - REACH, 0), index).split(SENTENCE_END);
  const [after] = text.slice(index, index + REACH).split(SENTENCE_END, 1);
  const sentence = `${before.at(-1)}${after}`;
  const isUse = text[index] === '[' || text[index - 1] === '_';
  const matches = matchesIn(sentence, isUse ? USED : QUOTED);
  return matches.map(({ 1: name = '' }) => name.replace(/^__(\w+)__$/, '$1'));
}

export const mentionsInNode = nodeScanner('attribute-mentions', (node): Mentions[] => {
  if (!/[Aa]ttribute|\[\[/.test(node.source.text)) return [];
  const { text } = node.text;
  const described = new Set<string>();
  const passing = new Set<string>();
  let depth = 0;
  for (const { 0: sign, 1: end, index } of text.matchAll(SIGN)) {
    const names = depth > 0 ? passing : described;
    if (/^@\w+index/.test(sign)) {
      const [, ownIndex, conceptIndex] = INDEXED.exec(sign) ?? [];
      const name = ownIndex ?? conceptIndex;
      if (name) names.add(name);
    } else if (sign.startsWith('@')) depth += end ? -1 : 1;
    else for (const name of namesAround(text, index)) names.add(name);
  }
  return [{ node: node.name, described: [...described], passing: [...passing] }];
});
