import { DocdriftError } from '../errors.js';

export interface TreeEntry {
  kind: 'file' | 'directory' | 'link';
  id: string;
}

export function kindOfMode(mode: string): TreeEntry['kind'] | undefined {
  if (mode === '40000' || mode === '040000') return 'directory';
  if (mode === '120000') return 'link';
  return mode.startsWith('100') ? 'file' : undefined;
}

const NOT_ASCII = /\P{ASCII}/u;

/** Where two runs of bytes of one length first differ, or that length. */
function firstDifference(a: Buffer, b: Buffer, from: number): number {
  let at = from;
  while (at < a.length && a[at] === b[at]) at++;
  return at;
}

/** A tree object. Most are asked for a name or two of a thousand, so entries are decoded only when they are wanted. */
export class Listing {
  /** One character for each byte. */
  private readonly raw: string;
  private readonly found = new Map<string, TreeEntry | undefined>();
  private linked: boolean | undefined;
  private all: [name: string, entry: TreeEntry][] | undefined;

  constructor(
    private readonly content: Buffer,
    private readonly idBytes: number,
  ) {
    this.raw = content.toString('latin1');
  }

  /** Each entry is a mode, a space, a name, a zero and an id. Stops where `visit` gives true. */
  private scan(visit: (start: number, space: number, end: number) => boolean): void {
    for (let start = 0; start < this.raw.length; ) {
      const space = this.raw.indexOf(' ', start);
      const end = this.raw.indexOf('\0', space);
      if (space < 0 || end < 0) throw new DocdriftError('the repository holds a damaged tree object');
      if (visit(start, space, end)) return;
      start = end + 1 + this.idBytes;
    }
  }

  private entryAt(start: number, space: number, end: number): TreeEntry | undefined {
    const kind = kindOfMode(this.raw.slice(start, space));
    return kind && { kind, id: this.content.toString('hex', end + 1, end + 1 + this.idBytes) };
  }

  private nameAt(space: number, end: number): string {
    const name = this.raw.slice(space + 1, end);
    return NOT_ASCII.test(name) ? this.content.toString('utf8', space + 1, end) : name;
  }

  /** A link's mode could also stand in an id or a name, and then this errs on the safe side. */
  hasLinks(): boolean {
    this.linked ??= this.raw.includes('120000 ');
    return this.linked;
  }

  get(name: string): TreeEntry | undefined {
    // A folder that has been listed is asked for many of its files.
    if (this.all && this.found.size < this.all.length) for (const entry of this.all) this.found.set(entry[0], entry[1]);
    if (!this.found.has(name)) this.found.set(name, this.search(name));
    return this.found.get(name);
  }

  private search(name: string): TreeEntry | undefined {
    const wanted = NOT_ASCII.test(name) ? Buffer.from(name).toString('latin1') : name;
    // Most names that are asked for are absent, and a native search tells that sooner.
    if (!this.raw.includes(` ${wanted}\0`)) return undefined;
    let found: TreeEntry | undefined;
    this.scan((start, space, end) => {
      const isIt = end - space - 1 === wanted.length && this.raw.startsWith(wanted, space + 1);
      if (isIt) found = this.entryAt(start, space, end);
      return isIt;
    });
    return found;
  }

  /** The entries that have another id, by name. Undefined unless both have the same names and modes. */
  changesSince(earlier: Listing): Map<string, TreeEntry> | undefined {
    const { raw, idBytes } = this;
    if (raw.length !== earlier.raw.length) return undefined;
    const changes = new Map<string, TreeEntry>();
    let next = firstDifference(this.content, earlier.content, 0);
    let isReshaped = false;
    this.scan((start, space, end) => {
      if (next > end + idBytes) return next === raw.length;
      isReshaped = next <= end;
      const entry = this.entryAt(start, space, end);
      if (entry) changes.set(this.nameAt(space, end), entry);
      next = firstDifference(this.content, earlier.content, end + 1 + idBytes);
      return isReshaped;
    });
    return isReshaped ? undefined : changes;
  }

  entries(): [name: string, entry: TreeEntry][] {
    if (this.all) return this.all;
    const all: [string, TreeEntry][] = [];
    this.scan((start, space, end) => {
      const entry = this.entryAt(start, space, end);
      if (entry) all.push([this.nameAt(space, end), entry]);
      return false;
    });
    this.all = all;
    return all;
  }
}
