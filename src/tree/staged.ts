import { DocdriftError } from '../errors.js';
import { kindOfMode } from '../git/listing.js';
import type { Repository } from '../git/repository.js';
import { OverlayTree, type Replacement } from './overlay.js';
import { StoredTree } from './stored.js';
import type { Tree } from './tree.js';

/** The index, as HEAD with the staged changes over it: git finds those faster than it lists every file. */
export async function stagedTree(repository: Repository, head: string | undefined): Promise<Tree> {
  const top = head ? await repository.topTree(head) : await repository.run('hash-object', '-t', 'tree', '/dev/null');
  const flags = ['--cached', '--raw', '-z', '--no-renames', '--relative', '--ita-invisible-in-index'];
  const output = await repository.run('diff-index', ...flags, top, '--');
  const changes = new Map<string, Replacement | null>();
  for (const [, mode = '', id = '', status, path = ''] of output.matchAll(/:\d+ (\d+) \w+ (\w+) (\w)\0([^\0]*)\0/g)) {
    const unmerged = () => Promise.reject(new DocdriftError(`${path} has an unresolved merge conflict in the index`));
    if (status === 'U') changes.set(path, { id: unmerged, read: unmerged });
    else if (kindOfMode(mode) !== 'file') changes.set(path, null);
    else changes.set(path, { id: async () => id, read: () => repository.require(id, path) });
  }
  return new OverlayTree(new StoredTree(repository, top, repository.prefix), changes);
}
