import { lastAtMost } from '../collections.js';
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

const STRIDE = 512;

/** Where two runs of bytes of one length first differ, or that length. */
function firstDifference(a: Buffer, b: Buffer, from: number): number {
  let at = from;
  while (at + STRIDE <= a.length && a.compare(b, at, at + STRIDE, at, at + STRIDE) === 0) at += STRIDE;
  while (at < a.length && a[at] === b[at]) at++;
  return at;
}

/**
 * A tree object: for each entry a mode, a space, a name, a zero and an id. Most are asked for a name or two of a thousand,
 * so entries are decoded only when they are wanted.
 */
export class Listing {
  /** One character for each byte. */
  private readonly raw: string;
  private readonly found = new Map<string, TreeEntry | undefined>();
  private knownStarts: number[] | undefined;
  private linked: boolean | undefined;
  private all: [name: string, entry: TreeEntry][] | undefined;

  constructor(
    private readonly content: Buffer,
    private readonly idBytes: number,
  ) {
    this.raw = content.toString('latin1');
  }

  private idAfter(start: number): number {
    const space = this.raw.indexOf(' ', start);
    const zero = this.raw.indexOf('\0', space);
    if (space < 0 || zero < 0) throw new DocdriftError('the repository holds a damaged tree object');
    return zero + 1;
  }

  private get starts(): number[] {
    if (this.knownStarts) return this.knownStarts;
    const starts: number[] = [];
    for (let start = 0; start < this.raw.length; start = this.idAfter(start) + this.idBytes) starts.push(start);
    this.knownStarts = starts;
    return starts;
  }

  /** Of the entry that a byte lies in. */
  private startAround(index: number): number {
    return this.starts[lastAtMost(this.starts, index)] ?? 0;
  }

  /** Undefined for a submodule. */
  private entryAt(start: number): [name: string, entry: TreeEntry] | undefined {
    const { raw, content } = this;
    const space = raw.indexOf(' ', start);
    const kind = kindOfMode(raw.slice(start, space));
    if (!kind) return undefined;
    const idStart = this.idAfter(start);
    const bytewise = raw.slice(space + 1, idStart - 1);
    const name = NOT_ASCII.test(bytewise) ? content.toString('utf8', space + 1, idStart - 1) : bytewise;
    return [name, { kind, id: content.toString('hex', idStart, idStart + this.idBytes) }];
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
    const wanted = ` ${NOT_ASCII.test(name) ? Buffer.from(name).toString('latin1') : name}\0`;
    for (let at = this.raw.indexOf(wanted); at >= 0; at = this.raw.indexOf(wanted, at + 1)) {
      const start = this.startAround(at);
      // The same bytes may end a longer name, or stand in an id.
      if (this.raw.indexOf(' ', start) === at) return this.entryAt(start)?.[1];
    }
    return undefined;
  }

  /** The entries that have another id, by name. Undefined unless both have the same names and modes. */
  changesSince(earlier: Listing): Map<string, TreeEntry> | undefined {
    const { content, idBytes } = this;
    if (content.length !== earlier.content.length) return undefined;
    const changes = new Map<string, TreeEntry>();
    for (let at = firstDifference(content, earlier.content, 0); at < content.length; ) {
      const start = this.startAround(at);
      const idStart = this.idAfter(start);
      if (at < idStart) return undefined;
      const entry = this.entryAt(start);
      if (entry) changes.set(...entry);
      at = firstDifference(content, earlier.content, idStart + idBytes);
    }
    return changes;
  }

  entries(): [name: string, entry: TreeEntry][] {
    this.all ??= this.starts.map((start) => this.entryAt(start)).filter((entry) => entry !== undefined);
    return this.all;
  }
}
