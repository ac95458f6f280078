import { distance } from 'fastest-levenshtein';
import type { Place } from '../tree/text.js';
import type { Drift, Fix } from './check.js';

/** Stricter than a suggestion: names that differ in a digit, or in much else, may well be two things. */
function isSlip(from: string, to: string): boolean {
  const letters = (name: string) => name.replace(/[-_\s]/g, '').toLowerCase();
  const digits = (name: string) => name.replace(/\D/g, '');
  return digits(from) === digits(to) && distance(letters(from), letters(to)) <= 2;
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

/** The places of the items that bear a name. */
export const placesOf = (items: { name: string; place: Place }[], name: string): Place[] =>
  items.flatMap((item) => (item.name === name ? [item.place] : []));
