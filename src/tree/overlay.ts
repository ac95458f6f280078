import { blobId, type Entry, type Tree } from './tree.js';

export interface Replacement {
  id(): Promise<string>;
  read(): Promise<Buffer>;
}

export function replacementOf(text: string): Replacement {
  const bytes = Buffer.from(text);
  const id = blobId(bytes);
  return { id: async () => id, read: async () => bytes };
}

/** A tree with some files added, replaced or, where the change is null, removed. */
export class OverlayTree implements Tree {
  constructor(
    private readonly base: Tree,
    readonly changes = new Map<string, Replacement | null>(),
  ) {}

  async id(path: string): Promise<string | undefined> {
    return this.changes.has(path) ? this.changes.get(path)?.id() : this.base.id(path);
  }

  async read(path: string): Promise<Buffer | undefined> {
    return this.changes.has(path) ? this.changes.get(path)?.read() : this.base.read(path);
  }

  async list(directory: string): Promise<Entry[]> {
    const entries = new Map((await this.base.list(directory)).map((entry) => [entry.name, entry]));
    const prefix = directory ? `${directory}/` : '';
    for (const [path, change] of this.changes) {
      if (!path.startsWith(prefix)) continue;
      const [name = '', ...below] = path.slice(prefix.length).split('/');
      if (change) entries.set(name, { name, isDirectory: below.length > 0 });
      else if (below.length === 0) entries.delete(name);
    }
    return [...entries.values()];
  }
}
