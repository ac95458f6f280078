import { RecentMemo } from '../../src/collections.ts';
import { Snapshot } from '../../src/engine/snapshot.ts';
import { DirectoryTree } from '../../src/tree/directory.ts';
import { blobId } from '../../src/tree/tree.ts';

/** A function from `{ path: text }` to the tree at `root` with those files replaced. Its results share extractions. */
export function variantsOf(root) {
  const base = new DirectoryTree(root);
  const memo = new RecentMemo(4000);
  return (files = {}) => {
    const bytes = new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]));
    const tree = {
      id: async (path) => (bytes.has(path) ? blobId(bytes.get(path)) : base.id(path)),
      read: async (path) => bytes.get(path) ?? base.read(path),
      list: (directory) => base.list(directory),
    };
    return new Snapshot(tree, memo);
  };
}
