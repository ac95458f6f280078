import { isWordAt } from './bytes.js';
import { languageOf } from './comments.js';
import { Cursor } from './cursor.js';
import { isSievable, type OnMatch, Sieve } from './sieve.js';

const BACKSLASH = 92;

/** In a string, a word may follow an escape such as `\n`. */
const mayBeWord = (bytes: Buffer, at: number, length: number): boolean =>
  !isWordAt(bytes, at + length) && (!isWordAt(bytes, at - 1) || bytes[at - 2] === BACKSLASH);

/** Finds whole words outside comments. A file's comments are told apart only as far as it has a name at all. */
export class Scanner {
  /** The names that no file has had yet. */
  readonly sought = new Set<string>();
  private readonly sieve = new Sieve();
  /** Those that are too short for the sieve. */
  private readonly short = new Set<string>();

  constructor(names: string[]) {
    for (const name of names) this.seek(name);
  }

  /** Adds a name, or one that was found before. */
  seek(name: string): void {
    if (this.sought.has(name)) return;
    this.sought.add(name);
    (isSievable(name) ? this.sieve : this.short).add(name);
  }

  private drop(name: string): void {
    this.sought.delete(name);
    (isSievable(name) ? this.sieve : this.short).delete(name);
  }

  /** The sought names that a file has. They are sought no longer. */
  take(path: string, bytes: Buffer): string[] {
    const matches: { name: string; at: number }[] = [];
    this.search(bytes, (name, at) => mayBeWord(bytes, at, name.length) && matches.push({ name, at }));
    if (matches.length === 0) return [];
    const cursor = new Cursor(languageOf(path), bytes);
    const found: string[] = [];
    for (const { name, at } of matches.sort((a, b) => a.at - b.at)) {
      if (!this.sought.has(name) || !cursor.startsWord(at)) continue;
      this.drop(name);
      found.push(name);
    }
    return found;
  }

  private search(bytes: Buffer, onMatch: OnMatch): void {
    this.sieve.search(bytes, onMatch);
    for (const name of this.short)
      for (let at = bytes.indexOf(name); at >= 0; at = bytes.indexOf(name, at + 1)) onMatch(name, at);
  }
}
