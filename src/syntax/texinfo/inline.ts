import { lastAtMost, remember } from '../../collections.js';
import { DocdriftError } from '../../errors.js';
import { matchesIn } from '../../text/matches.js';
import { blank, type Place, placeIn, type Span, subSpan } from '../../text/span.js';

/** The comment that marks an entry as a skeleton, which nobody has filled in yet. It is the one comment that is kept. */
export const SKELETON = 'c docdrift-stub';

export function blankComments(text: string): string {
  return text.replace(/@@|@c(?:omment)?(?![\w-]| docdrift-stub)[^\n]*/g, (match) =>
    match === '@@' ? match : blank(match),
  );
}

const GLYPHS: Record<string, string> = {
  dots: '...',
  enddots: '...',
  minus: '-',
  tie: ' ',
  comma: ',',
  atchar: '@',
  lbracechar: '{',
  rbracechar: '}',
  backslashchar: '\\',
  hashchar: '#',
  ampchar: '&',
  leq: '<=',
  geq: '>=',
};

/** Text as a reader sees it. */
export interface Plain {
  text: string;
  /** Where a stretch of `text` stands in the file. */
  place(index: number, length: number): Place;
}

/** Marks to put around the content of some commands, by command name. */
export type Marks = Record<string, [open: string, close: string]>;

/** Keeps placeholders apart from literal text: `-o@var{file}` reads `-o‹file›`. */
export const PLACEHOLDERS: Marks = { var: ['‹', '›'] };

const TOKEN = /[^@{}]+|@([A-Za-z][\w-]*)(\{?)|@[^A-Za-z]?|[{}]/g;

/** Drops the markup and resolves escapes and glyphs. Any other command gives its content. */
export function plain(span: Span, marks: Marks = {}): Plain {
  if (!/[@{}]/.test(span.text)) return { text: span.text, place: (index, length) => placeIn(span, index, length) };
  let text = '';
  /** Where each piece of `text` starts, there and in the span. */
  const starts: number[] = [];
  const sources: number[] = [];
  const closers: string[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(span.text); match; match = TOKEN.exec(span.text)) {
    const { 0: token, 1: command, 2: brace } = match;
    let piece = token;
    if (command || token === '{') {
      const mark = command && brace && Object.hasOwn(marks, command) ? marks[command] : undefined;
      if (brace || token === '{') closers.push(mark?.[1] ?? '');
      piece = mark?.[0] ?? (command && Object.hasOwn(GLYPHS, command) ? (GLYPHS[command] ?? '') : '');
    } else if (token === '}') piece = closers.pop() ?? '';
    else if (token[0] === '@')
      piece = /[@{}.!?&\\]/.test(token.slice(1)) ? token.slice(1) : /[\s*]/.test(token) ? ' ' : '';
    if (piece) {
      starts.push(text.length);
      sources.push(match.index);
    }
    text += piece;
  }
  const sourceOf = (index: number) => {
    const piece = lastAtMost(starts, index);
    return Math.min((sources[piece] ?? 0) + index - (starts[piece] ?? index), span.text.length);
  };
  return {
    text,
    place(index, length) {
      const start = sourceOf(index);
      const end = length > 0 ? Math.min(sourceOf(index + length - 1) + 1, span.text.length) : start;
      return placeIn(span, start, Math.max(end - start, 0));
    },
  };
}

export const plainText = (span: Span, marks?: Marks): string => plain(span, marks).text.trim();

export interface BraceCommand {
  name: string;
  /** What stands between the braces. */
  content: Span;
}

/** Deeper than any manual goes. Reading each of very many nested commands would take quadratic time. */
const MAX_NESTING = 32;

const openers = new Map<string, RegExp>();

const openerOf = (names: string): RegExp => remember(openers, names, () => new RegExp(`@@|@(${names})[ \\t]*\\{`, 'g'));

/** Every use of the named brace commands, nested ones too. */
export function braceCommands(span: Span, names: string[]): BraceCommand[] {
  const found: BraceCommand[] = [];
  const enclosing: number[] = [];
  for (const match of matchesIn(span.text, openerOf(names.join('|')))) {
    if (!match[1]) continue;
    const start = match.index + match[0].length;
    while ((enclosing.at(-1) ?? start) < start) enclosing.pop();
    if (enclosing.length >= MAX_NESTING)
      throw new DocdriftError(`@${match[1]} nests more than ${MAX_NESTING} deep`, placeIn(span, match.index, 1));
    const end = closingBrace(span.text, start);
    enclosing.push(end);
    found.push({ name: match[1], content: subSpan(span, start, end) });
    if (end === span.text.length) break;
  }
  return found;
}

function closingBrace(text: string, start: number): number {
  let depth = 1;
  for (let at = start; at < text.length; at++) {
    const char = text[at];
    if (char === '@') at++;
    else if (char === '{') depth++;
    else if (char === '}' && --depth === 0) return at;
  }
  return text.length;
}

export function sentenceAround({ text }: Span, index: number): string {
  const before = text.slice(Math.max(index - 400, 0), index).split(/\.\s|\n\s*\n/);
  return `${before.at(-1)}${text.slice(index, index + 400).split(/\.\s|\n\s*\n/)[0]}`;
}
