import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DocdriftError, hasCode, systemReason } from '../errors.js';
import { blobId, type Entry, ROOT_MARKERS, refuseOversize, type Tree } from './tree.js';

/** Files on disk. Each is read once, so that its id and its content always belong together. */
export class DirectoryTree implements Tree {
  private readonly contents = new Map<string, Buffer | undefined>();
  private readonly ids = new Map<string, string>();

  constructor(private readonly root: string) {}

  async id(path: string): Promise<string | undefined> {
    const bytes = await this.read(path);
    if (bytes && !this.ids.has(path)) this.ids.set(path, blobId(bytes));
    return this.ids.get(path);
  }

  async read(path: string): Promise<Buffer | undefined> {
    if (!this.contents.has(path))
      this.contents.set(
        path,
        this.access(path, (file) => readRegularFile(file, path)),
      );
    return this.contents.get(path);
  }

  async list(directory: string): Promise<Entry[]> {
    const entries = this.access(directory, (folder) =>
      readdirSync(folder, { withFileTypes: true }).map((entry) => ({
        name: entry.name,
        isDirectory: entry.isSymbolicLink() ? isDirectory(join(folder, entry.name)) : entry.isDirectory(),
      })),
    );
    return entries ?? [];
  }

  private access<T>(path: string, action: (absolute: string) => T): T | undefined {
    try {
      return action(join(this.root, path));
    } catch (error) {
      if (error instanceof DocdriftError) throw error;
      if (hasCode(error, 'ENOENT', 'ENOTDIR')) return undefined;
      throw new DocdriftError(`cannot read ${path}: ${systemReason(error)}`);
    }
  }
}

function readRegularFile(file: string, name: string): Buffer | undefined {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) return undefined;
  refuseOversize(name, stats.size);
  return readFileSync(file);
}

export function isDirectory(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The nearest directory at or above `start` that holds one of `names`. */
export function findUpwards(start: string, names: string[]): string | undefined {
  for (let directory = start; ; directory = dirname(directory)) {
    if (names.some((name) => existsSync(join(directory, name)))) return directory;
    if (directory === dirname(directory)) return undefined;
  }
}

export const findRootOnDisk = (start: string): string | undefined => findUpwards(start, ROOT_MARKERS);

/** A file that the user named. It may be a pipe. */
export function readUserFile(path: string): Buffer {
  try {
    refuseOversize(path, statSync(path).size);
    return readFileSync(path);
  } catch (error) {
    throw error instanceof DocdriftError ? error : new DocdriftError(`cannot read ${path}: ${systemReason(error)}`);
  }
}
