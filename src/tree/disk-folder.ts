import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, type Stats, statSync } from 'node:fs';
import { byName } from '../collections.js';
import { hasCode } from '../errors.js';
import type { KnownFile, KnownFolder, KnownFolders } from './known-folders.js';
import { areEqual, isSettled, NOTHING, type Signature, signatureOf } from './signature.js';
import type { Entry } from './tree.js';

const IF_THERE = { throwIfNoEntry: false } as const;

export const isDirectory = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, IF_THERE);
  } catch (error) {
    if (hasCode(error, 'ENOTDIR')) return undefined;
    throw error;
  }
}

function signatureOfFile(path: string): Signature {
  const stats = statOf(path);
  return stats?.isFile() ? stats : NOTHING;
}

function isUnchanged(path: string, file: KnownFile): boolean {
  try {
    return areEqual(signatureOfFile(path), file);
  } catch {
    return false;
  }
}

/** On some file systems of Windows, the times of a folder do not follow its list. */
const CAN_HAVE_VERSIONS = process.platform !== 'win32';

/** One folder on disk. Each of its files is looked at once, and keeps the signature that it had then. */
export class DiskFolder {
  /** That of an earlier run holds while no signature has changed, and no file is looked at which that run left alone. */
  version: string | undefined;
  private isVersionInherited = false;
  /** Whether a change could pass unseen, so that the version must not outlive this run. */
  private isFleeting = false;
  private readonly signature: Signature = NOTHING;
  private readonly files = new Map<string, KnownFile>();
  /** Those that are too new to be remembered. */
  private readonly unsettled = new Set<KnownFile>();
  private entries: Entry[] | undefined;
  private reported: Map<string, KnownFile> | undefined;

  /** `name` is its path in the tree. */
  constructor(
    private readonly path: string,
    private readonly name: string,
    private readonly known?: KnownFolders,
  ) {
    if (!known) return;
    this.signature = signatureOf(statOf(path) ?? NOTHING);
    const earlier = known.get(name);
    for (const file of earlier?.files ?? [])
      if (isUnchanged(`${path}/${file.name}`, file)) this.files.set(file.name, file);
    if (earlier?.version && earlier.files.length === this.files.size && areEqual(earlier.signature, this.signature)) {
      this.version = earlier.version;
      this.isVersionInherited = true;
    } else this.renewVersion();
    if (!isSettled(this.signature)) this.spoil();
  }

  private renewVersion(): void {
    if (CAN_HAVE_VERSIONS) this.version = randomUUID();
    this.isVersionInherited = false;
    this.noteChange();
  }

  private noteChange(): void {
    this.known?.set(this.name, this);
  }

  /** What the next run may rely on. */
  toJSON(): KnownFolder {
    const files = [...this.files.values()].filter((file) => !this.unsettled.has(file));
    return { version: this.isFleeting ? undefined : this.version, signature: this.signature, files };
  }

  /** To be told of anything that signatures would not show next time, such as a failure to read. */
  spoil(): void {
    this.isFleeting = true;
    if (this.isVersionInherited) this.renewVersion();
  }

  file(name: string): KnownFile {
    const seen = this.files.get(name);
    if (seen) return seen;
    const { size, mtimeMs, ctimeMs, ino } = signatureOfFile(`${this.path}/${name}`);
    const file = { size, mtimeMs, ctimeMs, ino, name, id: '' };
    this.files.set(name, file);
    if (this.isVersionInherited) this.renewVersion();
    if (!isSettled(file)) {
      this.unsettled.add(file);
      this.spoil();
    }
    return file;
  }

  /** `compute` is asked only if no one knows the id. */
  idOf(file: KnownFile, compute: () => string): string {
    if (!file.id) {
      file.id = this.reportedId(file) || compute();
      this.noteChange();
    }
    return file.id;
  }

  private reportedId(file: KnownFile): string | undefined {
    if (!this.reported?.size) this.reported = byName(this.known?.reportedIn(this.name) ?? []);
    const other = this.reported.get(file.name);
    return other && areEqual(other, file) ? other.id : undefined;
  }

  list(): Entry[] {
    this.entries ??= readdirSync(this.path, { withFileTypes: true }).map((entry) => {
      const { name } = entry;
      if (!entry.isSymbolicLink()) return { name, isDirectory: entry.isDirectory() };
      // What it leads to may become a folder, or cease to be one.
      this.spoil();
      return { name, isDirectory: isDirectory(`${this.path}/${name}`) };
    });
    return this.entries;
  }
}
