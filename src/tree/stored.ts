import { remember } from '../collections.js';
import type { Listing, TreeEntry } from '../git/listing.js';
import type { Repository } from '../git/repository.js';
import { type Entry, joinPath, resolveInside, splitPath, type Tree } from './tree.js';

const MAX_LINKS = 16;

/** Files in git's object store, below `prefix`. Symbolic links are followed as a checkout would follow them. */
export class StoredTree implements Tree {
  private readonly entries = new Map<string, Promise<Resolved | undefined>>();

  constructor(
    private readonly repository: Repository,
    private readonly top: string,
    readonly prefix: string,
  ) {}

  async id(path: string): Promise<string | undefined> {
    const entry = await this.resolve(joinPath(this.prefix, path));
    return entry?.kind === 'file' ? entry.id : undefined;
  }

  async has(path: string): Promise<boolean> {
    return (await this.id(path)) !== undefined;
  }

  async read(path: string): Promise<Buffer | undefined> {
    return this.peek(path, (bytes) => Buffer.from(bytes));
  }

  async peek<T>(path: string, look: (bytes: Buffer) => T): Promise<T | undefined> {
    const id = await this.id(path);
    return id ? this.repository.peek(id, path, look) : undefined;
  }

  async list(directory: string): Promise<Entry[]> {
    const path = joinPath(this.prefix, directory);
    const entries: Entry[] = [];
    for (const [name, entry] of (await this.listing(await this.resolve(path)))?.entries() ?? []) {
      const target = entry.kind === 'link' ? await this.resolve(joinPath(path, name)) : entry;
      entries.push({ name, isDirectory: target?.kind === 'directory' });
    }
    return entries;
  }

  async ids(directory: string, pattern: RegExp): Promise<[string, string][]> {
    const ids: [string, string][] = [];
    for (const [name, entry] of (await this.listing(await this.resolve(joinPath(this.prefix, directory))))?.entries() ??
      []) {
      if (entry.kind === 'directory' || !pattern.test(name)) continue;
      const id = entry.kind === 'file' ? entry.id : await this.id(joinPath(directory, name));
      if (id) ids.push([name, id]);
    }
    return ids;
  }

  async version(directory: string, sealed = false): Promise<string | undefined> {
    const entry = await this.resolve(joinPath(this.prefix, directory));
    if (entry?.kind !== 'directory') return 'absent';
    return sealed && (await this.listing(entry))?.hasLinks() ? undefined : entry.id;
  }

  /** The id of the tree object at the prefix. */
  async rootId(): Promise<string> {
    return (await this.resolve(this.prefix))?.id ?? this.top;
  }

  /** `path` is for messages. */
  async listingOf(id: string | undefined, path: string): Promise<Listing | undefined> {
    return id === undefined ? undefined : this.repository.listing(id, path);
  }

  private listing(entry: Resolved | undefined): Promise<Listing> | undefined {
    return entry?.kind === 'directory' ? this.repository.listing(entry.id, entry.path) : undefined;
  }

  private resolve(path: string, links = 0): Promise<Resolved | undefined> {
    return remember(this.entries, `${links}:${path}`, async (): Promise<Resolved | undefined> => {
      if (path === '' || path === '.') return { kind: 'directory', id: this.top, path: '' };
      const [directory, name] = splitPath(path);
      const parent = await this.resolve(directory, links);
      const entry = (await this.listing(parent))?.get(name);
      if (!parent || !entry) return undefined;
      if (entry.kind !== 'link') return { ...entry, path: joinPath(parent.path, name) };
      const target = resolveInside(parent.path, String(await this.repository.require(entry.id, path)));
      return target && links < MAX_LINKS ? this.resolve(target.replace(/\/$/, ''), links + 1) : undefined;
    });
  }
}

interface Resolved extends TreeEntry {
  /** With no link in it. */
  path: string;
}
