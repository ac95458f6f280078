import { createHash } from 'node:crypto';
import {
  appendFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { build } from '../package.js';
import { writeAtomically } from '../write-file.js';

const DEFAULT_MIB = 128;
const BLOCK = 4096;
const ENTRY_NAME = /^[0-9a-f]{40}(?:\.\w+\.tmp)?$/;

function digest(pieces: (string | Buffer)[]): string {
  const hash = createHash('sha1');
  for (const piece of pieces) hash.update(piece);
  return hash.digest('hex');
}

function cacheDirectory(): string {
  const { XDG_CACHE_HOME: xdg, LOCALAPPDATA: local } = process.env;
  if (xdg && isAbsolute(xdg)) return join(xdg, 'docdrift');
  if (process.platform === 'win32' && local) return join(local, 'docdrift');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache', 'docdrift');
}

/** The cache only saves time, so whatever goes wrong with it counts as a miss. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** One file for each entry, written in one step and read only if its checksum holds. */
export class DiskCache {
  private readonly directory = attempt(cacheDirectory);
  private readonly limit = (Number(process.env.DOCDRIFT_CACHE_MIB) || DEFAULT_MIB) * 2 ** 20;
  private writable: boolean | undefined;
  private unrecorded = 0;

  private path(name: string): string {
    if (!this.directory) throw new Error('no cache directory');
    return join(this.directory, name);
  }

  get(key: string): Buffer | undefined {
    const name = digest([build, key]);
    return attempt(() => {
      if (!statSync(this.path(name), { throwIfNoEntry: false })?.isFile()) return undefined;
      const content = readFileSync(this.path(name));
      const payload = content.subarray(name.length);
      return content.toString('latin1', 0, name.length) === digest([name, payload]) ? payload : undefined;
    });
  }

  set(key: string, payload: Buffer[]): void {
    const name = digest([build, key]);
    this.writable ??= attempt(() => mkdirSync(this.path(''), { recursive: true }) ?? '') !== undefined;
    if (!this.writable) return;
    // A file system may force a file to the disk if it replaces another, and a cache can do without that.
    this.delete(key);
    attempt(() => writeAtomically(this.path(name), [Buffer.from(digest([name, ...payload])), ...payload]));
    this.unrecorded += payload.reduce((size, { length }) => size + length, BLOCK);
    if (this.unrecorded > this.limit / 8) this.settle();
  }

  delete(key: string): void {
    attempt(() => unlinkSync(this.path(digest([build, key]))));
  }

  /** Adds what was written to a running total, which spares most runs a look at every entry. */
  settle(): void {
    if (this.unrecorded === 0) return;
    attempt(() => {
      const ledger = this.path('size');
      appendFileSync(ledger, `${this.unrecorded}\n`);
      const total = readFileSync(ledger, 'latin1')
        .split('\n')
        .reduce((sum, line) => sum + Number(line), 0);
      // Written so that a damaged total, which is NaN, is counted anew too.
      if (!(total <= this.limit)) writeFileSync(ledger, `${this.dropOldest()}\n`);
    });
    this.unrecorded = 0;
  }

  /** Keeps the newest entries, up to half of the limit, and gives their size. */
  private dropOldest(): number {
    const entries = readdirSync(this.path(''))
      .filter((name) => ENTRY_NAME.test(name))
      .flatMap((name) => attempt(() => ({ name, stats: statSync(this.path(name)) })) ?? [])
      .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
    let kept = 0;
    for (const { name, stats } of entries) {
      if (kept + stats.size + BLOCK <= this.limit / 2) kept += stats.size + BLOCK;
      else attempt(() => rmSync(this.path(name)));
    }
    return kept;
  }
}
