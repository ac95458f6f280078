import type { Repository } from '../git/repository.js';
import { StoredTree } from './stored.js';
import { isGccRoot, joinPath, splitPath } from './tree.js';

const SEARCH_DEPTH = 4;
const SEARCH_WIDTH = 500;

/**
 * The GCC tree in a commit: at or above the directory where git runs or, failing that, below it, since a bare
 * repository has no directory to name. Undefined if the commit holds none.
 */
export async function revisionTree(repository: Repository, commit: string): Promise<StoredTree | undefined> {
  const top = await repository.topTree(commit);
  const at = (prefix: string) => new StoredTree(repository, top, prefix);
  for (let prefix = repository.prefix; ; prefix = splitPath(prefix)[0]) {
    const tree = at(prefix);
    if (await isGccRoot(tree)) return tree;
    if (!prefix) break;
  }
  let level = [at(repository.prefix)];
  for (let depth = 0; depth < SEARCH_DEPTH; depth++) {
    const below: StoredTree[] = [];
    for (const tree of level) {
      for (const entry of await tree.list('')) if (entry.isDirectory) below.push(at(joinPath(tree.prefix, entry.name)));
    }
    level = below.slice(0, SEARCH_WIDTH);
    const roots: StoredTree[] = [];
    for (const tree of level) if (await isGccRoot(tree)) roots.push(tree);
    if (roots.length > 0) return roots.length === 1 ? roots[0] : undefined;
  }
  return undefined;
}
