// Extracting from every file of a scope, where few have anything to find.
import { compareText } from '../collections.js';
import { Fact } from '../tasks/fact.js';
import type { Task } from '../tasks/files.js';
import { derived } from '../tasks/task.js';
import { splitPath } from '../tree/tree.js';
import { readWhile } from './read.js';
import { changesOf, type Folders, foldersOf, type Scope } from './scope.js';

/** What the last scan found. It is true of the files that it lists, whatever tree they came from. */
interface Harvest<T> {
  folders: Folders;
  found: [path: string, items: T[]][];
}

function inOrderOf(folders: Folders): (a: string, b: string) => number {
  const ranks = new Map(folders.map(({ directory }, rank) => [directory, rank]));
  const rankOf = (path: string) => ranks.get(splitPath(path)[0]) ?? 0;
  return (a, b) => rankOf(a) - rankOf(b) || compareText(a, b);
}

/**
 * The JSON data that a pure function finds in the files of a scope. It gets only those that have changed since its last
 * run, and as bytes, so that it need not decode one that cannot have anything.
 */
export const scopeScanner = <T>(
  name: string,
  scope: Scope,
  scan: (path: string, bytes: Buffer) => T[],
): Task<[], T[]> =>
  derived(name, async (files) => {
    const shelf = files.shelf<Harvest<T>>(name);
    const earlier = shelf.get(name, '')?.value ?? { folders: [], found: [] };
    const folders = await foldersOf(files, scope, earlier.folders);
    const { gone, come } = changesOf(earlier.folders, folders);
    const outdated = new Set(gone);
    const found = earlier.found.filter(([path]) => !outdated.has(path));
    const unchanged = found.length;
    const visit = (path: string, bytes: Buffer) => {
      const items = scan(path, bytes);
      if (items.length > 0) found.push([path, Fact.of(items).detached().value]);
    };
    const errors = await readWhile(files, come, () => true, visit);
    if (errors.length > 0) throw errors[0];
    if (found.length > unchanged) {
      const compare = inOrderOf(folders);
      found.sort(([a], [b]) => compare(a, b));
    }
    shelf.putAsIs(name, '', Fact.of({ folders, found }));
    return found.flatMap(([, items]) => items);
  });
