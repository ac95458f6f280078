// The lines that shape a document, found without reading its prose.

import { DocdriftError } from '../../errors.js';
import { digestOf } from '../../tasks/fact.js';
import { extractor } from '../../tasks/task.js';
import { lineEnd, lineStart, placeIn, type Span } from '../../text/span.js';
import { CONDITIONALS, HEADING_LEVELS, MACRO_BLOCKS, RAW_BLOCKS, UNCOMMON_COMMAND } from './commands.js';
import { useAt } from './definitions.js';
import { blankComments } from './inline.js';

/** A line that is no part of the text: an include, a flag, a conditional, or a whole block to skip. */
export interface Directive {
  command: string;
  argument: string;
  /** The start of its line. */
  start: number;
  /** Just past its line or, for a block, past the line that ends the block. */
  end: number;
  /** Of a macro. */
  body?: string;
}

/** The text between two directives. A `@node` line starts a new one. */
export interface Stretch {
  command: 'text';
  start: number;
  end: number;
  digest: string;
  /** The macros and flags that it may need; see `useAt`. */
  uses: string[];
  /** The argument of the `@node` line that it starts with. */
  node?: string | undefined;
  /** Of its first heading. */
  level?: number | undefined;
}

export type Piece = Directive | Stretch;

export const isStretch = (piece: Piece): piece is Stretch => piece.command === 'text';

const BLOCKS = new Set([...RAW_BLOCKS, ...MACRO_BLOCKS]);
const DIRECTIVES = new Set([
  ...['include', 'set', 'clear', 'alias', 'unmacro', 'definfoenclose', 'lowersections', 'raisesections', 'bye'],
  ...BLOCKS,
  ...[...CONDITIONALS, ...BLOCKS].map((name) => `end ${name}`),
  ...CONDITIONALS,
]);

const SHAPING = new Set(['node', 'end', ...DIRECTIVES, ...Object.keys(HEADING_LEVELS)]);

function startsLine(text: string, index: number): boolean {
  let at = index - 1;
  while (text[at] === ' ' || text[at] === '\t' || text[at] === '\f') at--;
  return at < 0 || text[at] === '\n';
}

/** Where the line that ends a block starts. Only macros nest. */
function closingLine(file: Span, command: string, start: number): number {
  const pattern = new RegExp(`\\n[ \\t\\f]*@(end[ \\t]+)?${command}(?![\\w{-])`, 'g');
  pattern.lastIndex = start;
  let depth = 1;
  for (let match = pattern.exec(file.text); match; match = pattern.exec(file.text)) {
    if (match[1]) depth--;
    else if (MACRO_BLOCKS.includes(command)) depth++;
    if (depth === 0) return match.index + 1;
  }
  throw new DocdriftError(`@${command} has no matching @end ${command}`, placeIn(file, start, command.length + 1));
}

function directiveAt(file: Span, index: number, command: string, argument: string): Directive {
  const { text } = file;
  const pastLine = (at: number) => Math.min(lineEnd(text, at) + 1, text.length);
  const directive = { command, argument, start: lineStart(text, index), end: pastLine(index) };
  if (!BLOCKS.has(command)) return directive;
  const closing = closingLine(file, command, index);
  const body = MACRO_BLOCKS.includes(command) ? { body: text.slice(directive.end, closing - 1) } : {};
  return { ...directive, ...body, end: pastLine(closing) };
}

function piecesOf(file: Span): Piece[] {
  const { text } = file;
  const pieces: Piece[] = [];
  let open: Pick<Stretch, 'start' | 'node' | 'level'> = { start: 0 };
  const uses = new Set<string>();
  const closeStretch = (end: number, next: typeof open) => {
    if (end > open.start) {
      const digest = digestOf(text.slice(open.start, end));
      const { start, node, level } = open;
      pieces.push({ command: 'text', start, end, node, level, digest, uses: [...uses] });
    }
    open = next;
    uses.clear();
  };

  const pattern = new RegExp(UNCOMMON_COMMAND, 'g');
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { 1: name = '', index } = match;
    if (uses.has(name)) continue;
    if (!SHAPING.has(name) || !startsLine(text, index)) {
      const use = useAt(text, name, pattern.lastIndex);
      if (use) uses.add(use);
      continue;
    }
    const argument = blankComments(text.slice(pattern.lastIndex, lineEnd(text, index))).trim();
    const command = name === 'end' ? `end ${argument.split(/\s/, 1)[0]}` : name;
    if (DIRECTIVES.has(command)) {
      const directive = directiveAt(file, index, command, argument);
      closeStretch(directive.start, { start: directive.end });
      pieces.push(directive);
      pattern.lastIndex = directive.end;
    } else if (name === 'node') closeStretch(lineStart(text, index), { start: lineStart(text, index), node: argument });
    else open.level ??= HEADING_LEVELS[name];
  }
  closeStretch(text.length, open);
  return pieces;
}

export const outline = extractor<Piece[]>('texinfo-outline', (file) => {
  const pieces = piecesOf(file);
  if (file.text.startsWith('\\input') && !pieces.some(({ command }) => command === 'bye')) {
    const end = placeIn(file, file.text.trimEnd().length, 0);
    throw new DocdriftError('the manual is truncated: it ends without @bye', end);
  }
  return pieces;
});
