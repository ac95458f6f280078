import { distance } from 'fastest-levenshtein';
import { blankComments } from '../../syntax/texinfo/inline.js';
import type { Node } from '../../syntax/texinfo/manual.js';
import { textAround } from '../../syntax/texinfo/node-text.js';
import type { Files } from '../../tasks/files.js';
import { type Place, placeIn, type Span } from '../../text/span.js';
import type { Drift, Edit, Fix } from '../check.js';

const MAX_SLIP = 2;
/** In a shorter word, two other letters make another word: `min` and `max`. */
const LONG_WORD = 5;
const NEGATION = /^(?:no|un|de|in)/;

/** In lower case, and without the `-f` or `-m` that an option starts with. */
const wordsOf = (name: string): string[] =>
  name
    .replace(/^-[fWm]/, '')
    .toLowerCase()
    .split(/[-_\s]+/);

/** What is left of each name, run together, without the words that both start and end with. */
function differingParts(from: string, to: string): [string, string] {
  const [left, right] = [wordsOf(from), wordsOf(to)];
  const most = Math.min(left.length, right.length);
  let start = 0;
  while (start < most && left[start] === right[start]) start++;
  let end = 0;
  while (start + end < most && left.at(-1 - end) === right.at(-1 - end)) end++;
  return [left.slice(start, left.length - end).join(''), right.slice(start, right.length - end).join('')];
}

/** Whether two words that are close in spelling are likely to differ in meaning. */
function areTwoWords(a: string, b: string): boolean {
  const negates = (word: string, other: string) => NEGATION.test(word) && word.slice(2) === other;
  if (negates(a, b) || negates(b, a)) return true;
  if (a.length !== b.length) return false;
  const sorted = (word: string) => [...word].sort().join('');
  if (sorted(a) === sorted(b)) return false;
  // An initial tells the members of a family apart: `icache` and `dcache`.
  if (a.length > 2 && a[0] !== b[0]) return true;
  return a.length < LONG_WORD && distance(a, b) > 1;
}

/** Stricter than a suggestion: names that differ in a digit, or in much else, may well be two things. */
function isSlip(from: string, to: string): boolean {
  const letters = (name: string) => name.replace(/[-_\s]/g, '').toLowerCase();
  const digits = (name: string) => name.replace(/\D/g, '');
  if (from.endsWith('=') !== to.endsWith('=')) return false;
  if (digits(from) !== digits(to) || distance(letters(from), letters(to)) > MAX_SLIP) return false;
  return !areTwoWords(...differingParts(from, to));
}

/** Replaces one name by another. A place that is one short of the name has it without its dash. */
export function respelling(from: string, to: string, places: Place[]): Fix | undefined {
  const fits = ({ length }: Place) => length === from.length || (from[0] === '-' && length === from.length - 1);
  if (places.length === 0 || !places.every(fits)) return undefined;
  return {
    kind: 'safe',
    action: `Spell it ${to}.`,
    edits: () => places.map((place) => ({ place, text: to.slice(from.length - place.length) })),
  };
}

/** Gives drift the fix of taking its suggestion, if that is safe. `written` is what the places hold. */
export function withRespelling(drift: Drift, places: Place[], written = drift.name): Drift {
  const { suggestion } = drift;
  return suggestion && isSlip(written, suggestion) ? { ...drift, fix: respelling(written, suggestion, places) } : drift;
}

/** Where a name stands in a text, outside comments and not as a part of a longer name. */
export function occurrencesOf(name: string, span: Span): Place[] {
  const text = span.text.includes(name) ? blankComments(span.text) : '';
  const places: Place[] = [];
  for (let index = text.indexOf(name); index >= 0; index = text.indexOf(name, index + name.length)) {
    const beside = text.charAt(index - 1) + text.charAt(index + name.length);
    if (!/[\w+-]/.test(beside)) places.push(placeIn(span, index, name.length));
  }
  return places;
}

/** The edits that replace a name throughout some nodes. */
export async function renameIn(files: Files, nodes: Node[], from: string, to: string): Promise<Edit[]> {
  const texts = await Promise.all(nodes.map(({ place }) => textAround(files, place)));
  return texts.flatMap((text) => occurrencesOf(from, text)).map((place) => ({ place, text: to }));
}

/** The places of the items that bear a name. */
export const placesOf = (items: { name: string; place: Place }[], name: string): Place[] =>
  items.filter((item) => item.name === name).map(({ place }) => place);
