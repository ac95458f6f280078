// What the searches for some names have learnt. It is true of the files that it lists, whatever tree they came from.
import { gathered, groupBy } from '../collections.js';
import type { Folders } from './scope.js';

/** Files, each with some of the names that it has. */
export type Sightings = [path: string, names: string[]][];

export interface Ledger {
  folders: Folders;
  /** Those that were asked for last, with a space between each two. */
  names: string;
  /** One file for each of them that is not rare. */
  witnesses: Sightings;
  /**
   * The names that have once been absent. Every changed file is searched for them, so that when they go again, or are
   * asked for again, no other file has to be read.
   */
  rare: string[];
  /** Those of them that are among `names`. */
  rareAsked: string[];
  /** Every file that has a rare name. */
  holders: Sightings;
}

export const NO_LEDGER: Ledger = { folders: [], names: '', witnesses: [], rare: [], rareAsked: [], holders: [] };

/** A name that more files have is not likely to go again. */
const MOST_HOLDERS = 40;
const MOST_UNASKED = 1000;

export const namesIn = (sightings: Sightings): string[] => gathered(sightings, (sighting) => sighting[1]);

const narrowed = (sightings: Sightings, isKept: (name: string) => boolean): Sightings =>
  sightings
    .map(([path, names]): Sightings[number] => [path, names.filter(isKept)])
    .filter(([, names]) => names.length > 0);

/** The ledger for other names, and those of them that it knows nothing about. */
export function turnedTo(ledger: Ledger, names: string): { ledger: Ledger; unknown: string[] } {
  if (ledger.names === names) return { ledger, unknown: [] };
  const unknown = new Set(names.split(' '));
  const counts = groupBy(namesIn(ledger.holders), (name) => name);
  const stillRare = ledger.rare.filter((name) => (counts.get(name)?.length ?? 0) <= MOST_HOLDERS);
  const unasked = stillRare.filter((name) => !unknown.has(name)).slice(-MOST_UNASKED);
  const rareAsked = stillRare.filter((name) => unknown.delete(name));
  const rare = new Set([...unasked, ...rareAsked]);
  const witnesses = narrowed(ledger.witnesses, (name) => unknown.delete(name));
  const holders = narrowed(ledger.holders, (name) => rare.has(name));
  return { ledger: { ...ledger, names, witnesses, rare: [...rare], rareAsked, holders }, unknown: [...unknown] };
}

export function absentIn({ rareAsked, holders }: Ledger): string[] {
  const held = new Set(namesIn(holders));
  return rareAsked.filter((name) => !held.has(name)).sort();
}
