// The names of nodes, as `@node` lines and references spell them.
import { matchesIn } from '../../text/matches.js';
import { type Span, subSpan } from '../../text/span.js';
import { collapseSpace } from '../../wording.js';
import { plainText } from './inline.js';

const ACCENTS: Record<string, string> = {
  '`': '\u0300',
  "'": '\u0301',
  '^': '\u0302',
  '~': '\u0303',
  '=': '\u0304',
  u: '\u0306',
  dotaccent: '\u0307',
  '"': '\u0308',
  ringaccent: '\u030A',
  H: '\u030B',
  v: '\u030C',
  ',': '\u0327',
  ogonek: '\u0328',
};
const LETTERS: Record<string, string> = { ss: 'ß', aa: 'å', AA: 'Å', ae: 'æ', AE: 'Æ', o: 'ø', O: 'Ø', l: 'ł', L: 'Ł' };

function withLetters(text: string): string {
  const spelt = text.replace(/@@|@([`'^~=",]|[A-Za-z]+(?=\{))(?:\{(\w?)\}|(\w))/g, (all, name = '', braced, bare) => {
    if (Object.hasOwn(ACCENTS, name)) return (braced ?? bare) + ACCENTS[name];
    return Object.hasOwn(LETTERS, name) ? (LETTERS[name] ?? all) : all;
  });
  return spelt.normalize();
}

/** Markup and the width of spaces do not count. */
export const nodeName = (text: string): string =>
  /[@{}\t\n]| {2}/.test(text)
    ? collapseSpace(plainText({ path: '', offset: 0, text: withLetters(text) }))
    : text.trim();

/** Cuts at the commas that stand outside braces. */
export function argumentsOf(content: Span): Span[] {
  const pieces: Span[] = [];
  let start = 0;
  let depth = 0;
  for (const { 0: token, index } of matchesIn(content.text, /@[@{},]|[{},]/g)) {
    if (token === '{' || token === '}') depth += token === '{' ? 1 : -1;
    else if (token === ',' && depth === 0) {
      pieces.push(subSpan(content, start, index));
      start = index + 1;
    }
  }
  return [...pieces, subSpan(content, start)];
}
