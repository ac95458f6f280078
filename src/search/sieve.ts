// Finds many names in one pass that looks at a few bytes at regular steps. A name that is long enough must span one of
// the stretches that are looked at, wherever it stands.
import { remember } from '../collections.js';
import { startsWith } from './bytes.js';

export interface Mesh {
  /** How many bytes are looked at together: 8 at most. */
  width: number;
  step: number;
}

export type OnMatch = (name: string, at: number) => void;

/** The stretch of a name that starts at `offset`. */
interface Piece {
  name: string;
  offset: number;
}

const WIDEST = 8;
/** So that few other stretches share the slot of a piece. */
const SLOTS_PER_PIECE = 64;
const [FEWEST_BITS, MOST_BITS] = [13, 18];

const maskOf = (bytes: number): number => (bytes >= 4 ? -1 : (1 << (8 * Math.max(bytes, 0))) - 1);

const hashOf = (low: number, high: number): number => (Math.imul(low, 0x2c1b3c6d) + Math.imul(high, 0x297a2d39)) | 0;

export const catches = ({ width, step }: Mesh, name: string): boolean => name.length >= width + step - 1;

export class Sieve {
  /** 1 where a slot has pieces. */
  private readonly filter: Uint8Array;
  private readonly pieces = new Map<number, Piece[]>();
  private readonly shift: number;

  /** `expected` is about how many names it will hold. */
  constructor(
    private readonly mesh: Mesh,
    expected: number,
  ) {
    const bits = Math.ceil(Math.log2(expected * mesh.step * SLOTS_PER_PIECE));
    this.shift = 32 - Math.min(Math.max(bits, FEWEST_BITS), MOST_BITS);
    this.filter = new Uint8Array(2 ** (32 - this.shift));
  }

  /** The slot of the stretch that starts at `start`, where `byteAt` gives the bytes. */
  private slotOf(byteAt: (index: number) => number, start: number): number {
    let [low, high] = [0, 0];
    for (let index = 0; index < this.mesh.width; index++) {
      if (index < 4) low |= byteAt(start + index) << (8 * index);
      else high |= byteAt(start + index) << (8 * (index - 4));
    }
    return hashOf(low, high) >>> this.shift;
  }

  /** One piece for each distance from a step. They are from the middle, since many names start or end alike. */
  private eachPiece(name: string, visit: (slot: number, offset: number) => void): void {
    const { width, step } = this.mesh;
    const first = (name.length - width - step + 1) >> 1;
    const byteAt = (index: number) => name.charCodeAt(index);
    for (let offset = first; offset < first + step; offset++) visit(this.slotOf(byteAt, offset), offset);
  }

  /** The name must be ASCII, and one that the mesh `catches`. */
  add(name: string): void {
    this.eachPiece(name, (slot, offset) => {
      remember(this.pieces, slot, () => []).push({ name, offset });
      this.filter[slot] = 1;
    });
  }

  delete(name: string): void {
    this.eachPiece(name, (slot) => {
      const others = this.pieces.get(slot)?.filter((piece) => piece.name !== name) ?? [];
      if (others.length > 0) this.pieces.set(slot, others);
      else {
        this.pieces.delete(slot);
        this.filter[slot] = 0;
      }
    });
  }

  /** Tells of every place where a name stands, be it in a longer word. */
  search(bytes: Buffer, onMatch: OnMatch): void {
    if (this.pieces.size === 0) return;
    const { width, step } = this.mesh;
    const { filter, shift } = this;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const [lowMask, highMask] = [maskOf(width), maskOf(width - 4)];
    const last = bytes.length - WIDEST;
    let at = 0;
    for (; at <= last; at += step) {
      const slot = hashOf(view.getInt32(at, true) & lowMask, view.getInt32(at + 4, true) & highMask) >>> shift;
      if (filter[slot] === 1) this.compare(slot, bytes, at, onMatch);
    }
    this.searchEnd(bytes, at, onMatch);
  }

  private searchEnd(bytes: Buffer, start: number, onMatch: OnMatch): void {
    const byteAt = (index: number) => bytes[index] ?? 0;
    for (let at = start; at < bytes.length; at += this.mesh.step)
      this.compare(this.slotOf(byteAt, at), bytes, at, onMatch);
  }

  private compare(slot: number, bytes: Buffer, at: number, onMatch: OnMatch): void {
    for (const { name, offset } of this.pieces.get(slot) ?? []) {
      const start = at - offset;
      if (start >= 0 && start + name.length <= bytes.length && startsWith(bytes, start, name)) onMatch(name, start);
    }
  }
}
