import { digestOf, Fact } from '../tasks/fact.js';
import type { Files } from '../tasks/files.js';
import { derived } from '../tasks/task.js';
import { isWord } from './bytes.js';
import { readWhile } from './read.js';
import { Scanner } from './scan.js';
import { changesOf, type Folders, foldersOf, type Scope } from './scope.js';

/** What the last search learnt. It is true of the files that it lists, whatever tree they came from. */
interface Ledger {
  folders: Folders;
  /** All that were asked for, with a space between each two. */
  names: string;
  /** Each name that was found, under the file that has it. */
  witnesses: [path: string, names: string[]][];
  absent: string[];
}

const NO_LEDGER: Ledger = { folders: [], names: '', witnesses: [], absent: [] };

/** For a walk through history: the scanner that seeks just a ledger's absent names, until one search takes it over. */
const scanners = new WeakMap<Ledger, Scanner>();

/** What a ledger says of some names, and a scanner for those that it has no witness for. */
function startFrom(ledger: Ledger, names: string): { witnesses: Ledger['witnesses']; scanner: Scanner } {
  if (ledger.names === names) {
    const scanner = scanners.get(ledger) ?? new Scanner(ledger.absent);
    scanners.delete(ledger);
    return { witnesses: ledger.witnesses, scanner };
  }
  const asked = new Set(names.split(' '));
  const witnesses: Ledger['witnesses'] = [];
  for (const [path, found] of ledger.witnesses) witnesses.push([path, found.filter((name) => asked.delete(name))]);
  return { witnesses: witnesses.filter(([, found]) => found.length > 0), scanner: new Scanner([...asked]) };
}

async function updated(files: Files, ledger: Ledger, folders: Folders, names: string): Promise<Ledger> {
  const { gone, come } = changesOf(ledger.folders, folders);
  const [outdated, changed] = [new Set(gone), new Set(come)];
  const { witnesses: earlier, scanner } = startFrom(ledger, names);
  const witnesses = earlier.filter(([path]) => !outdated.has(path));
  const lost = earlier.filter(([path]) => outdated.has(path));
  for (const name of lost.flatMap(([, found]) => found)) scanner.seek(name);
  const { sought } = scanner;
  const visit = (path: string, bytes: Buffer) => {
    const found = scanner.take(path, bytes);
    if (found.length > 0) witnesses.push([path, found]);
  };

  const likeliest = lost.map(([path]) => path).filter((path) => changed.has(path));
  const changedErrors = await readWhile(files, [...new Set([...likeliest, ...changed])], () => sought.size > 0, visit);

  // A name that was absent cannot be in a file that is the same as it was.
  const wasAbsent = new Set(ledger.absent);
  const unsettled = [...sought].filter((name) => !wasAbsent.has(name));
  const isUnsettled = () => unsettled.some((name) => sought.has(name));
  if (isUnsettled()) {
    const unchanged = changesOf([], folders).come.filter((path) => !changed.has(path));
    const errors = await readWhile(files, unchanged, isUnsettled, visit);
    if (errors.length > 0 && isUnsettled()) throw errors[0];
  }
  if (changedErrors.length > 0 && sought.size > 0) throw changedErrors[0];
  const result = { folders, names, witnesses, absent: [...sought].sort() };
  scanners.set(result, scanner);
  return result;
}

const search = derived('absent-names', async (files, scope: Scope, names: string, user: string) => {
  const shelf = files.shelf<Ledger>('name-ledgers');
  const slot = `${user} ${digestOf(JSON.stringify(scope))}`;
  const earlier = shelf.get(slot, '')?.value ?? NO_LEDGER;
  const ledger = await updated(files, earlier, await foldersOf(files, scope, earlier.folders), names);
  shelf.putAsIs(slot, '', Fact.of(ledger));
  return ledger.absent;
});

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
