import { randomUUID } from 'node:crypto';
import type { Fact } from '../tasks/fact.js';
import { pack, unpack } from './bundle.js';

/** In characters. Whoever wants one fact has to read and check all that lie with it. */
const CAPACITY = 2 ** 18;

/** Some facts that are stored together. It is written once, and read only if one of them is asked for. */
export class Crate {
  private size = 0;

  private constructor(
    readonly name: string,
    private facts: Fact[] | undefined,
    private readonly read?: (name: string) => Buffer | undefined,
  ) {}

  static empty(): Crate {
    return new Crate(`crate ${randomUUID()}`, []);
  }

  static stored(name: string, read: (name: string) => Buffer | undefined): Crate {
    return new Crate(name, undefined, read);
  }

  get isFull(): boolean {
    return this.size >= CAPACITY;
  }

  /** Gives the fact's index. */
  add(fact: Fact): number {
    const { written } = fact;
    this.size += typeof written === 'string' ? written.length : written.end - written.start;
    return this.open().push(fact) - 1;
  }

  /** Undefined if the crate is lost or damaged. */
  get(index: number): Fact | undefined {
    return this.open()[index];
  }

  toBytes(): Buffer[] {
    return pack({ header: null, facts: this.open() });
  }

  private open(): Fact[] {
    if (this.facts) return this.facts;
    const bytes = this.read?.(this.name);
    this.facts = bytes ? unpack(bytes).facts : [];
    return this.facts;
  }
}
