// What an index line may stand for.
import { gathered } from '../../../collections.js';
import type { Section } from '../scope.js';
import { type Spelling, stemOf } from '../spelling.js';

/** What a name may have been before it lost its first letter. */
export const withLetters = (name: string): string[] => [...'fmW'].map((letter) => `-${letter}${name.slice(1)}`);

export interface IndexLine {
  line: Spelling;
  readings: Spelling[];
}

/**
 * An index line has one dash fewer than a long option, and some have the dash that they should not. The driver takes
 * `--x` for `-fx`, but `@opindex x` has only lost its letter: it stands for nothing, whatever would take it as an argument.
 */
export function readIndex({ set, spellings, nodes }: Section): IndexLine[] {
  const terms = new Set(spellings.map(({ name }) => stemOf(name)));
  const exists = (name: string) => terms.has(stemOf(name)) || set.relativeOf(name) !== undefined;
  function readingsOf(line: Spelling): Spelling[] {
    const { name } = line;
    const readings = exists(name) ? [line] : [];
    if (readings.length === 0 && name.startsWith('--')) return [{ ...line, name: name.slice(1) }];
    if (exists(`-${name}`)) readings.push({ ...line, name: `-${name}` });
    if (readings.length > 0) return readings;
    const hasLostLetter = withLetters(name).some((whole) => terms.has(stemOf(whole)));
    return hasLostLetter ? [] : [line];
  }
  return gathered(nodes, ({ indexed }) => indexed).map((line) => ({ line, readings: readingsOf(line) }));
}
