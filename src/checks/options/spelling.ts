// Options as a manual writes them.

import { PLACEHOLDERS, plain } from '../../syntax/texinfo/inline.js';
import { matchesIn } from '../../text/matches.js';
import { blank, placeIn, type Span } from '../../text/span.js';
import type { Item } from '../check.js';

/** `name` runs to the first `=`, which it includes, or to the first placeholder. */
export interface Spelling extends Item {
  /** What follows, with placeholders marked: `fast`, `‹n›`. */
  rest: string;
}

const BARE = /^-[\w+-]+$/;
const MAX_WORD = 1000;
const MAX_FORMS = 64;
/** A placeholder or an optional part. The bound keeps a run of openers from taking quadratic time. */
const GROUP = /‹[^›]{0,1000}›|\[[^\]]{0,1000}\]/g;

/** `-fx[=a|b]` stands for `-fx`, `-fx=a` and `-fx=b`; `-fx=[a|b]` and `-fx={a|b}` for the last two. */
function expand(word: string): string[] {
  const forms = new Set([word]);
  const done: string[] = [];
  for (const form of forms) {
    if (forms.size > MAX_FORMS) break;
    const group = /\[([^[\]{}]*)\]|\{([^[\]{}]*)\}/.exec(form);
    if (!group) {
      const value = form.indexOf('=') + 1;
      done.push(
        ...form
          .slice(value)
          .split('|')
          .map((choice) => form.slice(0, value) + choice),
      );
      continue;
    }
    const [before, after] = [form.slice(0, group.index), form.slice(group.index + group[0].length)];
    const inside = group[1] ?? group[2] ?? '';
    if (group[1] !== undefined && !(before.endsWith('=') && !after)) forms.add(before + after);
    for (const choice of inside[0] === '=' ? [inside] : inside.split('|')) forms.add(before + choice + after);
  }
  return done;
}

/** The options in a term, a line of the summary or an `@option`. Remarks in parentheses are passed over. */
export function spellingsIn(span: Span): Spelling[] {
  // Most terms are one word with no markup.
  if (BARE.test(span.text)) return [{ name: span.text, rest: '', place: placeIn(span) }];
  const { text, place } = plain(span, PLACEHOLDERS);
  const words = text.replace(/(?<!\S)\([^()]*\)?/g, blank).replace(GROUP, (group) => group.replaceAll(' ', '_'));
  const found: Spelling[] = [];
  for (const { 0: word, index } of matchesIn(words, /(?<!\S)-[^\s.,]\S*/g)) {
    if (word.length > MAX_WORD) continue;
    if (BARE.test(word)) {
      found.push({ name: word, rest: '', place: place(index, word.length) });
      continue;
    }
    for (const form of /[[{|]/.test(word) ? expand(word) : [word]) {
      const marked = form
        .replace(/\.\.\./g, '‹›')
        .replace(/<(\w[\w-]*)>/g, '‹$1›')
        .replace(/[*]/g, '‹›');
      const name = /^-[^=‹[\]{}]*=?/.exec(marked)?.[0];
      if (!name) continue;
      const length = text.startsWith(name, index) ? name.length : word.length;
      found.push({ name, rest: marked.slice(name.length), place: place(index, length) });
    }
  }
  return found;
}

const canBeNegated = (name: string): boolean => {
  const letter = name[1];
  return letter === 'f' || letter === 'm' || letter === 'W' || letter === 'g';
};

const isNegative = (name: string): boolean => name[4] === '-' && name[2] === 'n' && name[3] === 'o';

/** `-fx` for `-fno-x`, and undefined for a name that is not negative. */
export const positiveOf = (name: string): string | undefined =>
  isNegative(name) && canBeNegated(name) ? name.slice(0, 2) + name.slice(5) : undefined;

/** `-fno-x` for `-fx`, and undefined for a name that is negative or cannot be made so. */
export const negativeOf = (name: string): string | undefined =>
  name[0] === '-' && canBeNegated(name) && !isNegative(name) ? `${name.slice(0, 2)}no-${name.slice(2)}` : undefined;

export const withoutEquals = (name: string): string => (name.endsWith('=') ? name.slice(0, -1) : name);

/** What the forms of one option share: `-fx` for `-fx`, `-fno-x`, `-fx=` and `-fx=1`. */
export function stemOf(name: string): string {
  const positive = positiveOf(name) ?? name;
  const equals = positive.indexOf('=');
  if (equals >= 0) return positive.slice(0, equals);
  const last = positive.length > 2 ? positive[positive.length - 1] : '';
  return last === '-' || last === ',' ? positive.slice(0, -1) : positive;
}

export interface Pattern {
  test(text: string): boolean;
}

/** Matches what a text with placeholders stands for. The first place for each literal is the best, so none is retried. */
export function patternOf(marked: string): Pattern {
  const [first = '', ...middle] = marked.split(/‹[^‹›]*›/);
  const last = middle.pop();
  return {
    test(text) {
      if (last === undefined) return text === first;
      if (!text.startsWith(first) || !text.endsWith(last)) return false;
      let done = first.length;
      for (const literal of middle) {
        const index = text.indexOf(literal, done);
        if (index < 0) return false;
        done = index + literal.length;
      }
      return done <= text.length - last.length;
    },
  };
}
