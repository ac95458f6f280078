// Finds many names in one pass that takes a file four bytes at a time. It looks up the eight bytes at every fourth place
// and the four at every second. A name that is long enough spans one such piece, wherever it stands.
import { addTo } from '../collections.js';
import { startsWith } from './bytes.js';

export type OnMatch = (name: string, at: number) => void;

/** The bytes of a name from `offset` on. */
interface Piece {
  name: string;
  offset: number;
  slot: number;
  /** One bit, which tells it from most others in its slot. */
  tag: number;
  /** How often it has been met without its name. */
  misses: number;
}

/** The wider a piece, the fewer other words have it. */
const WIDE = { width: 8, step: 4 };
const NARROW = { width: 4, step: 2 };
/** A piece that is met so often in other words makes way for another of its name. */
const MOST_MISSES = 200;

const spans = (name: string, { width, step }: typeof WIDE): boolean => name.length >= width + step - 1;

export const isSievable = (name: string): boolean => spans(name, NARROW);

// A quad is four bytes, with the first in the lowest bits. Narrow pieces have the first 2^15 slots, and wide ones the 2^17
// after those. The numbers are written out: in a bundle, a named one is fetched anew for every four bytes of the source.
const narrowSlot = (quad: number): number => Math.imul(quad, 0x2c1b3c6d) >>> 17;
const wideSlot = (first: number, second: number): number =>
  0x8000 + ((Math.imul(first, 0x2c1b3c6d) + Math.imul(second, 0x297a2d39)) >>> 15);
const SLOTS = 2 ** 15 + 2 ** 17;

const tagOf = (quad: number): number => 1 << (Math.imul(quad, 0x5bd1e995) >>> 29);

const quadIn = (name: string, at: number): number =>
  name.charCodeAt(at) |
  (name.charCodeAt(at + 1) << 8) |
  (name.charCodeAt(at + 2) << 16) |
  (name.charCodeAt(at + 3) << 24);

const quadAt = (view: DataView, at: number): number => (at + 4 <= view.byteLength ? view.getInt32(at, true) : 0);

const meshOf = (name: string) => (spans(name, WIDE) ? WIDE : NARROW);

function pieceOf(name: string, offset: number): Piece {
  const quad = quadIn(name, offset);
  const slot = meshOf(name) === WIDE ? wideSlot(quad, quadIn(name, offset + 4)) : narrowSlot(quad);
  return { name, offset, slot, tag: tagOf(quad), misses: 0 };
}

/** One for each distance from a step. They are from the end, since many names start alike. */
function piecesOf(name: string): Piece[] {
  const { width, step } = meshOf(name);
  return Array.from({ length: step }, (_, index) => pieceOf(name, name.length - width - index));
}

/** The one before it that lies as far from a step, or else the last. */
function successorOf({ name, offset }: Piece): Piece {
  const { width, step } = meshOf(name);
  const stepsToLast = Math.floor((name.length - width - offset) / step);
  return pieceOf(name, offset >= step ? offset - step : offset + stepsToLast * step);
}

/**
 * The first place from `start` on where some piece may stand in the next eight bytes, or the first with fewer left.
 * This is where the time goes, so it calls nothing that is not inlined.
 */
function nextStop(view: DataView, filter: Uint8Array, start: number): number {
  const last = view.byteLength - WIDE.width;
  if (start > last) return start;
  let first = view.getInt32(start, true);
  for (let at = start; ; at += 4) {
    if (at > last) return at;
    const second = view.getInt32(at + 4, true);
    const between = (first >>> 16) | (second << 16);
    const wide = filter[wideSlot(first, second)] as number;
    const even = filter[narrowSlot(first)] as number;
    const odd = filter[narrowSlot(between)] as number;
    if ((wide | even | odd) !== 0 && (((wide | even) & tagOf(first)) | (odd & tagOf(between))) !== 0) return at;
    first = second;
  }
}

/** The same, in half the time, where no piece is narrow. */
function nextWideStop(view: DataView, filter: Uint8Array, start: number): number {
  let at = start;
  for (const last = view.byteLength - WIDE.width; at <= last; at += 4) {
    const first = view.getInt32(at, true);
    const tags = filter[wideSlot(first, view.getInt32(at + 4, true))] as number;
    if (tags !== 0 && (tags & tagOf(first)) !== 0) break;
  }
  return at;
}

export class Sieve {
  /** The tags of each slot's pieces. */
  private readonly filter = new Uint8Array(SLOTS);
  private readonly bySlot = new Map<number, Piece[]>();
  private readonly byName = new Map<string, Piece[]>();
  private narrowNames = 0;
  private readonly worn: Piece[] = [];

  /** The name must be new, ASCII and `isSievable`. */
  add(name: string): void {
    const pieces = piecesOf(name);
    this.byName.set(name, pieces);
    if (meshOf(name) === NARROW) this.narrowNames++;
    for (const piece of pieces) this.insert(piece);
  }

  delete(name: string): void {
    for (const piece of this.byName.get(name) ?? []) this.remove(piece);
    if (this.byName.delete(name) && meshOf(name) === NARROW) this.narrowNames--;
  }

  private insert(piece: Piece): void {
    addTo(this.bySlot, piece.slot, piece);
    this.filter[piece.slot] = (this.filter[piece.slot] ?? 0) | piece.tag;
  }

  private remove(piece: Piece): void {
    const pieces = this.bySlot.get(piece.slot) ?? [];
    pieces.splice(pieces.indexOf(piece), 1);
    this.filter[piece.slot] = pieces.reduce((tags, { tag }) => tags | tag, 0);
    if (pieces.length === 0) this.bySlot.delete(piece.slot);
  }

  private replaceWorn(): void {
    for (const piece of this.worn.splice(0)) {
      const [pieces = [], successor] = [this.byName.get(piece.name), successorOf(piece)];
      pieces[pieces.indexOf(piece)] = successor;
      this.remove(piece);
      this.insert(successor);
    }
  }

  /** Tells of every place where a name stands, be it in a longer word. */
  search(bytes: Buffer, onMatch: OnMatch): void {
    if (this.byName.size === 0) return;
    const { length } = bytes;
    const view = new DataView(bytes.buffer, bytes.byteOffset, length);
    const next = this.narrowNames > 0 ? nextStop : nextWideStop;
    for (let at = next(view, this.filter, 0); at < length; at = next(view, this.filter, at + 4)) {
      const first = quadAt(view, at);
      const between = quadAt(view, at + 2);
      this.compare(wideSlot(first, quadAt(view, at + 4)), first, bytes, at, onMatch);
      this.compare(narrowSlot(first), first, bytes, at, onMatch);
      this.compare(narrowSlot(between), between, bytes, at + 2, onMatch);
    }
    this.replaceWorn();
  }

  private compare(slot: number, quad: number, bytes: Buffer, at: number, onMatch: OnMatch): void {
    if (((this.filter[slot] as number) & tagOf(quad)) === 0) return;
    for (const piece of this.bySlot.get(slot) ?? []) {
      const { name, offset } = piece;
      const start = at - offset;
      if (start >= 0 && start + name.length <= bytes.length && startsWith(bytes, start, name)) onMatch(name, start);
      else if (++piece.misses === MOST_MISSES) this.worn.push(piece);
    }
  }
}
