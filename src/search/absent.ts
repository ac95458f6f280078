import { digestOf, Fact } from '../tasks/fact.js';
import type { Files } from '../tasks/files.js';
import { derived } from '../tasks/task.js';
import { isWord } from './bytes.js';
import { absentIn, type Ledger, NO_LEDGER, namesIn, type Sightings, turnedTo } from './ledger.js';
import { readWhile } from './read.js';
import { Scanner } from './scan.js';
import { changesOf, type Folders, foldersOf, type Scope } from './scope.js';

const LEDGERS = 'name-ledgers';

/** For a walk through history: the scanner that seeks just some rare names, until one search takes it over. */
const scanners = new WeakMap<string[], Scanner>();

function takeScanner(rare: string[]): Scanner {
  const scanner = scanners.get(rare) ?? new Scanner(rare);
  scanners.delete(rare);
  return scanner;
}

const isHeader = (path: string): boolean => path.endsWith('.h') || path.endsWith('.def');

/** They have most of the names in a small part of the bytes, and the fewer names are left, the quicker the rest goes. */
const headersFirst = (paths: string[]): string[] => [
  ...paths.filter(isHeader),
  ...paths.filter((path) => !isHeader(path)),
];

interface Found {
  witnesses: Sightings;
  holders: Sightings;
  /** The names, other than rare ones, that none of the files has. */
  unseen: string[];
  errors: unknown[];
}

/** Seeks a witness for each of `names`, and every holder of a rare name. */
async function searchFiles(files: Files, paths: string[], names: string[], rare: string[] = []): Promise<Found> {
  const [witnesses, holders]: [Sightings, Sightings] = [[], []];
  const unseen = new Set(names);
  const scanner = takeScanner(rare);
  for (const name of names) scanner.seek(name);
  const visit = (path: string, bytes: Buffer) => {
    const found = scanner.take(path, bytes);
    if (found.length === 0) return;
    const [held, witnessed] = [found.filter((name) => !unseen.has(name)), found.filter((name) => unseen.delete(name))];
    for (const name of held) scanner.seek(name);
    if (held.length > 0) holders.push([path, held]);
    if (witnessed.length > 0) witnesses.push([path, witnessed]);
  };
  const errors = await readWhile(files, paths, () => scanner.sought.size > 0, visit);
  if (unseen.size === 0) scanners.set(rare, scanner);
  return { witnesses, holders, unseen: [...unseen], errors };
}

async function updated(files: Files, earlier: Ledger, folders: Folders, names: string) {
  const { ledger, unknown } = turnedTo(earlier, names);
  const { gone, come } = changesOf(ledger.folders, folders);
  const [outdated, changed] = [new Set(gone), new Set(come)];
  const isOutdated = (sighting: Sightings[number]) => outdated.has(sighting[0]);
  const isCurrent = (sighting: Sightings[number]) => !isOutdated(sighting);
  const lost = ledger.witnesses.filter(isOutdated);

  const likeliest = lost.map(([path]) => path).filter((path) => changed.has(path));
  const first = await searchFiles(
    files,
    [...new Set([...likeliest, ...headersFirst(come)])],
    [...unknown, ...namesIn(lost)],
    ledger.rare,
  );
  const unchanged = () => headersFirst(changesOf([], folders).come.filter((path) => !changed.has(path)));
  const second = first.unseen.length > 0 ? await searchFiles(files, unchanged(), first.unseen) : undefined;
  const absent = second?.unseen ?? [];
  if (absent.length > 0 && second?.errors.length) throw second.errors[0];

  const result: Ledger = {
    folders,
    names,
    witnesses: [...ledger.witnesses.filter(isCurrent), ...first.witnesses, ...(second?.witnesses ?? [])],
    rare: absent.length > 0 ? [...ledger.rare, ...absent] : ledger.rare,
    rareAsked: [...ledger.rareAsked, ...absent],
    holders: [...ledger.holders.filter(isCurrent), ...first.holders],
  };
  if (first.errors.length === 0) return result;
  if (absentIn(result).length > 0) throw first.errors[0];
  // A file that was not read may hold a rare name.
  return { ...NO_LEDGER, folders, witnesses: result.witnesses };
}

const search = derived('absent-names', async (files, scope: Scope, names: string, user: string) => {
  const shelf = files.shelf<Ledger>(LEDGERS);
  const slot = `${user} ${digestOf(JSON.stringify(scope))}`;
  const earlier = shelf.get(slot, '')?.value ?? NO_LEDGER;
  const ledger = await updated(files, earlier, await foldersOf(files, scope, earlier.folders), names);
  shelf.putAsIs(slot, '', Fact.of(ledger));
  return absentIn(ledger);
});

/** A hint: the files that had a name when it was last sought, in whichever tree. Undefined unless it has once been absent. */
export function lastHoldersOf(files: Pick<Files, 'shelf'>, name: string): string[] | undefined {
  const ledgers = files
    .shelf<Ledger>(LEDGERS)
    .newest()
    .map(({ value }) => value)
    .filter(({ rare }) => rare.includes(name));
  const sightings = ledgers.flatMap(({ holders }) => holders).filter(([, names]) => names.includes(name));
  return ledgers.length > 0 ? sightings.map(([path]) => path) : undefined;
}

/**
 * Those of some whole words that no file of a scope has outside its comments.
 * Callers that share a scope must each name a `user`, or each will undo what is remembered for the other.
 */
export async function absentNames(files: Files, scope: Scope, names: Iterable<string>, user = '') {
  const sorted = [...new Set(names)].sort();
  const odd = sorted.find((name) => !isWord(name));
  if (odd !== undefined) throw new Error(`cannot search for '${odd}', which is not one word`);
  return new Set(sorted.length > 0 ? await files.ask(search, scope, sorted.join(' '), user) : []);
}
