// What the folders on disk held at the last look, which spares listing them and reading their files. Git's index does the same.
import type { Signature } from './signature.js';

/** Where there is no such file, its signature is `NOTHING`. */
export interface KnownFile extends Signature {
  name: string;
  /** Empty until someone asks for it. */
  id: string;
}

export interface KnownFolder {
  /** Its name for as long as the folder and all these files keep their signatures. Absent if that would prove nothing. */
  version?: string | undefined;
  signature: Signature;
  files: KnownFile[];
}

/** From one run to the next. Each folder is a line of JSON, which is read only if that folder is looked at. */
export class KnownFolders {
  private readonly lines = new Map<string, string>();
  private readonly changed = new Map<string, { toJSON(): KnownFolder }>();
  /** The files that another thread has seen since. */
  private readonly reported = new Map<string, string>();

  constructor(stored?: Buffer) {
    if (stored) readLines(stored, this.lines);
  }

  /** Takes in what `news` gave another thread. */
  absorb(news: Buffer): void {
    readLines(news, this.reported);
  }

  get(folder: string): KnownFolder | undefined {
    const line = this.lines.get(folder);
    return line ? JSON.parse(line) : undefined;
  }

  reportedIn(folder: string): KnownFile[] {
    const line = this.reported.get(folder);
    return line ? (JSON.parse(line) as KnownFolder).files : [];
  }

  /** `state` is asked when the run ends. */
  set(folder: string, state: { toJSON(): KnownFolder }): void {
    this.changed.set(folder, state);
  }

  /** Undefined if there is nothing new. */
  news(): Buffer | undefined {
    if (this.changed.size === 0) return undefined;
    const lines = new Map(this.lines);
    for (const [folder, state] of this.changed) lines.set(folder, JSON.stringify(state));
    return Buffer.from([...lines].map(([folder, line]) => `${JSON.stringify(folder)}\n${line}\n`).join(''));
  }
}

function readLines(stored: Buffer, byFolder: Map<string, string>): void {
  const lines = stored.toString().split('\n');
  for (let at = 1; at < lines.length; at += 2) byFolder.set(JSON.parse(lines[at - 1] ?? ''), lines[at] ?? '');
}
