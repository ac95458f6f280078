import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { remember } from '../collections.js';
import { DocdriftError, hasCode, systemReason } from '../errors.js';
import { refuseOversize } from '../size-limit.js';
import { DiskFolder } from './disk-folder.js';
import type { KnownFile, KnownFolders } from './known-folders.js';
import { readIntoScratch } from './scratch-read.js';
import { blobId, type Entry, joinPath, ROOT_MARKERS, splitPath, type Tree, unreadableId } from './tree.js';

/** Files on disk. A file that changes after it was looked at is refused, so that its id and its content belong together. */
export class DirectoryTree implements Tree {
  private readonly folders = new Map<string, DiskFolder>();

  /** Where no other tree and no cache will ask, blob ids are `unneeded`, and any name for a file's state will do. */
  constructor(
    private readonly root: string,
    private readonly known?: KnownFolders | 'unneeded',
  ) {}

  private folder(directory: string): DiskFolder {
    const known = this.known === 'unneeded' ? undefined : this.known;
    return remember(this.folders, directory, () => new DiskFolder(joinPath(this.root, directory), directory, known));
  }

  /** Undefined if there is no such file. */
  private withFile<T>(path: string, action: (file: KnownFile, folder: DiskFolder) => T): T | undefined {
    const [directory, name] = splitPath(path);
    const file = this.access(path, directory, () => this.folder(directory).file(name));
    if (!file || file.size < 0) return undefined;
    refuseOversize(path, file.size);
    return action(file, this.folder(directory));
  }

  private idOf(path: string): string | undefined {
    return this.withFile(path, (file, folder) =>
      this.known === 'unneeded' ? String(file.mtimeMs) : folder.idOf(file, () => blobId(this.borrow(path, file))),
    );
  }

  async id(path: string): Promise<string | undefined> {
    return this.idOf(path);
  }

  async has(path: string): Promise<boolean> {
    return this.withFile(path, () => true) ?? false;
  }

  async read(path: string): Promise<Buffer | undefined> {
    return this.peek(path, (bytes) => Buffer.from(bytes));
  }

  async peek<T>(path: string, look: (bytes: Buffer) => T): Promise<T | undefined> {
    return this.withFile(path, (file) => look(this.borrow(path, file)));
  }

  private borrow(path: string, { size, mtimeMs, ino }: KnownFile): Buffer {
    const absolute = `${this.root}/${path}`;
    // A new link to a file, or a new mode, changes its ctime but not its content.
    const isUnwritten = () => {
      const now = statSync(absolute);
      return now.mtimeMs === mtimeMs && now.ino === ino;
    };
    const bytes = this.access(path, splitPath(path)[0], () => {
      const content = readIntoScratch(absolute, size);
      return content.length === size && (this.known === 'unneeded' || isUnwritten()) ? content : undefined;
    });
    if (!bytes) throw new DocdriftError(`${path} changed while it was being read`);
    return bytes;
  }

  async ids(directory: string, pattern: RegExp): Promise<[string, string][]> {
    const ids: [string, string][] = [];
    for (const { name, isDirectory } of await this.list(directory)) {
      if (isDirectory || !pattern.test(name)) continue;
      try {
        const id = this.idOf(joinPath(directory, name));
        if (id) ids.push([name, id]);
      } catch {
        this.folders.get(directory)?.spoil();
        ids.push([name, unreadableId()]);
      }
    }
    return ids;
  }

  async list(directory: string): Promise<Entry[]> {
    return this.access(directory, directory, () => this.folder(directory).list()) ?? [];
  }

  async version(directory: string): Promise<string | undefined> {
    return this.known instanceof Object ? this.folder(directory).version : undefined;
  }

  /** `path` is for messages. */
  private access<T>(path: string, directory: string, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      if (hasCode(error, 'ENOENT', 'ENOTDIR')) return undefined;
      this.folders.get(directory)?.spoil();
      throw new DocdriftError(`cannot read ${path}: ${systemReason(error)}`);
    }
  }
}

/** The nearest directory at or above `start` that holds one of `names`. */
export function findUpwards(start: string, names: string[]): string | undefined {
  for (let directory = start; ; directory = dirname(directory)) {
    if (names.some((name) => existsSync(join(directory, name)))) return directory;
    if (directory === dirname(directory)) return undefined;
  }
}

export const findRootOnDisk = (start: string): string | undefined => findUpwards(start, ROOT_MARKERS);

/** A file that the user named. It may be a pipe, whose size shows only as it is read. */
export function readUserFile(path: string): Buffer {
  let descriptor: number | undefined;
  try {
    refuseOversize(path, statSync(path).size);
    descriptor = openSync(path, 'r');
    const chunks: Buffer[] = [];
    const buffer = Buffer.allocUnsafe(2 ** 16);
    let size = 0;
    for (let count = readSync(descriptor, buffer); count > 0; count = readSync(descriptor, buffer)) {
      size += count;
      refuseOversize(path, size);
      chunks.push(Buffer.from(buffer.subarray(0, count)));
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw error instanceof DocdriftError ? error : new DocdriftError(`cannot read ${path}: ${systemReason(error)}`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
