import type { Stats } from 'node:fs';

/** A file that changed this lately could change again, and its times not show it. */
const SETTLED_MS = 2000;

export const signatureOf = ({ size, mtimeMs, ctimeMs, ino }: Stats): string => `${size} ${mtimeMs} ${ctimeMs} ${ino}`;

/** The blob ids of files on disk from one run to the next, which spares reading them. Git's index does the same. */
export class KnownIds {
  private readonly entries: Map<string, [signature: string, id: string]>;
  private changed = false;

  constructor(json = '[]') {
    this.entries = new Map(JSON.parse(json));
  }

  get(path: string, stats: Stats): string | undefined {
    const [signature, id] = this.entries.get(path) ?? [];
    return signature === signatureOf(stats) ? id : undefined;
  }

  set(path: string, stats: Stats, id: string): void {
    if (Date.now() - Math.max(stats.mtimeMs, stats.ctimeMs) < SETTLED_MS) return;
    this.entries.set(path, [signatureOf(stats), id]);
    this.changed = true;
  }

  /** Undefined if there is nothing new. */
  toJson(): string | undefined {
    return this.changed ? JSON.stringify([...this.entries]) : undefined;
  }
}
