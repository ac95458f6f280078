// What some work has done to the names of the source.
import type { Files } from '../tasks/files.js';
import { Scanner } from './scan.js';
import { changesOf, foldersOf, type Scope } from './scope.js';

/** The files that the work changed or removed, each with those of some names that it had in the base. */
export async function formerHolders(files: Files, base: Files, scope: Scope, names: string[]) {
  const holders = new Map<string, string[]>();
  if (names.length === 0) return holders;
  let scanner = new Scanner(names);
  for (const path of changesOf(await foldersOf(base, scope), await foldersOf(files, scope)).gone) {
    const found = await base.peek(path, (bytes) => scanner.take(path, bytes));
    if (found.length === 0) continue;
    holders.set(path, found);
    scanner = new Scanner(names);
  }
  return holders;
}
