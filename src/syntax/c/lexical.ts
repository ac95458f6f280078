// GCC is C++ and full of macros, which tree-sitter-c cannot take whole. These functions cut out one definition and
// blank what would derail the parser. Blanking keeps every position.
import { DocdriftError } from '../../errors.js';
import { blank, placeIn, type Span, subSpan, withText } from '../../text/span.js';

const COMMENT = String.raw`/\*[^]*?(?:\*/|$)|//[^\n]*`;
const LITERAL = String.raw`"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])+'`;
/** Matches comments, literals and whatever `more` adds as further alternatives. */
export const tokens = (more: string) => new RegExp(`${COMMENT}|${LITERAL}${more}`, 'g');

const PLAIN_TOKENS = tokens('');
const WITH_BRACES = tokens('|[{}]');
const WITH_PARENTHESES = tokens('|[()]');

export const blankComments = (text: string): string =>
  text.replace(PLAIN_TOKENS, (token) => (token[0] === '/' ? blank(token) : token));

/** A preprocessor line with its continuation lines. */
export const DIRECTIVE = /^[ \t\f]*#[ \t]*(\w*)((?:[^\n\\]|\\[ \t]*\n|\\)*)/gm;

/**
 * Blanks preprocessor lines, and the branches that `decide` rules out. A condition that it leaves undefined keeps
 * every branch. The text must be free of comments.
 */
export function resolveConditionals(span: Span, decide: (condition: string) => boolean | undefined): Span {
  const open: { live: boolean; taken: boolean; index: number }[] = [];
  let text = '';
  let dead = 0;
  for (const match of span.text.matchAll(DIRECTIVE)) {
    const [line, command = '', rest = ''] = match;
    const before = span.text.slice(text.length, match.index);
    text += (dead > 0 ? blank(before) : before) + blank(line);
    if (!/^(?:if|el|endif)/.test(command)) continue;
    if (command.startsWith('if')) open.push({ live: true, taken: false, index: match.index });
    const branch = open.at(-1);
    if (!branch) throw new DocdriftError(`#${command} has no matching #if`, placeIn(span, match.index, line.length));
    if (!branch.live) dead--;
    if (command === 'endif') {
      open.pop();
      continue;
    }
    const condition = `${command === 'ifndef' ? '!' : ''}${rest.trim()}`;
    const verdict = command === 'else' ? true : condition === '0' ? false : decide(condition);
    branch.live = !branch.taken && verdict !== false;
    branch.taken ||= verdict === true;
    if (!branch.live) dead++;
  }
  const unclosed = open.at(-1);
  if (unclosed) throw new DocdriftError('#if has no matching #endif', placeIn(span, unclosed.index, 3));
  return withText(span, text + span.text.slice(text.length));
}

const MAX_NESTING = 200;

/** Matching up brackets takes time that grows with their depth. The text must be free of comments. */
export function refuseDeepNesting(code: Span): void {
  let depth = 0;
  for (const { 0: token, index } of code.text.matchAll(tokens('|[(){}]'))) {
    if (token === '(' || token === '{') depth++;
    else if (token.length === 1) depth = Math.max(depth - 1, 0);
    if (depth > MAX_NESTING)
      throw new DocdriftError(`brackets nest more than ${MAX_NESTING} deep`, placeIn(code, index, 1));
  }
}

/** A definition without its comments and preprocessor lines. Where branches would unbalance it, the first is kept. */
export function cleanCode(span: Span): Span {
  const code = withText(span, blankComments(span.text));
  const everyBranch = resolveConditionals(code, () => undefined);
  const bare = everyBranch.text.replace(PLAIN_TOKENS, '');
  const count = (pattern: RegExp) => bare.match(pattern)?.length ?? 0;
  const balanced = count(/\{/g) === count(/\}/g) && count(/\(/g) === count(/\)/g);
  const clean = balanced ? everyBranch : resolveConditionals(code, () => true);
  refuseDeepNesting(clean);
  return clean;
}

/** The index of the bracket that closes the one at `open`, or -1. */
export function closingBracket(text: string, open: number): number {
  const pattern = text[open] === '{' ? WITH_BRACES : WITH_PARENTHESES;
  pattern.lastIndex = open;
  let depth = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[0].length > 1) continue;
    depth += match[0] === text[open] ? 1 : -1;
    if (depth === 0) return match.index;
  }
  return -1;
}

/** Blanks the inside of each bracket pair that `keep` does not want. Kept pairs are searched in turn. */
export function hollow(span: Span, keep: (inside: string, before: string) => boolean): Span {
  const source = span.text;
  let text = '';
  const pattern = tokens('|[({]');
  for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
    const close = match[0].length === 1 ? closingBracket(source, match.index) : -1;
    const inside = close < 0 ? '' : source.slice(match.index + 1, close);
    if (close < 0 || keep(inside, source.slice(Math.max(match.index - 80, 0), match.index + 1))) continue;
    // A condition may not be empty, so something stays between parentheses.
    const filler = match[0] === '(' && inside.length > 0 ? `0${blank(inside).slice(1)}` : blank(inside);
    text += source.slice(text.length, match.index + 1) + filler;
    pattern.lastIndex = close;
  }
  return withText(span, text + source.slice(text.length));
}

/** The definition of a function, from its name to its closing brace. Undefined if the file has none. */
export function cutFunction(file: Span, name: string): Span | undefined {
  const { text } = file;
  const isWord = (index: number) => /\w/.test(text[index] ?? '');
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    const after = at + name.length;
    if (isWord(at - 1) || isWord(after)) continue;
    // A definition starts its line, or follows a type that does; a call is indented.
    if (!/^(?:\w[\w\s*&:<>]*)?$/.test(text.slice(text.lastIndexOf('\n', at) + 1, at))) continue;
    const open = /^\s*\(/.exec(text.slice(after, after + 80));
    const close = open ? closingBracket(text, after + open[0].length - 1) : -1;
    // Parameter declarations may stand between ')' and '{' in the K&R style of GCC 3.
    const body =
      close < 0 ? null : /^\s*(?:\w[^;{}()]*;\s*)*\{/.exec(blankComments(text.slice(close + 1, close + 800)));
    if (body) return cutToClosingBrace(file, at, close + body[0].length, name);
  }
  return undefined;
}

/** Every function that is written in GNU style, with its name and its braces in column 0. */
export function functionsIn(file: Span): { name: string; code: Span }[] {
  return [...file.text.matchAll(/^(\w+)\s*\([^{};]*\)\s*\n\{/gm)].map(({ 0: head, 1: name = '', index }) => ({
    name,
    code: cutToClosingBrace(file, index, index + head.length - 1, name),
  }));
}

/** The definition of an array, from its name to its closing brace. Undefined if the file has none. */
export function cutArray(file: Span, name: string): Span | undefined {
  const match = new RegExp(`\\b${name}\\s*\\[[^\\]\\n]*\\]\\s*=\\s*\\{`).exec(file.text);
  return match ? cutToClosingBrace(file, match.index, match.index + match[0].length - 1, name) : undefined;
}

function cutToClosingBrace(file: Span, start: number, open: number, name: string): Span {
  // GNU style puts the closing brace in column 0. Counting braces instead would be misled by #if branches.
  const inColumnZero = file.text[open - 1] === '\n' ? file.text.indexOf('\n}', open) + 1 : 0;
  const end = inColumnZero > 0 ? inColumnZero : closingBracket(file.text, open);
  if (end < 0) throw new DocdriftError(`the definition of ${name} has no end`, placeIn(file, start, name.length));
  return subSpan(file, start, end + 1);
}
