import { Crate } from '../cache/crate.js';
import type { DiskCache } from '../cache/disk-cache.js';
import { FactShelf, type Retention } from '../cache/shelf.js';
import { addTo, remember } from '../collections.js';
import type { Fact } from '../tasks/fact.js';
import type { Shelf } from '../tasks/files.js';
import type { Span } from '../text/span.js';
import { allBelow, type Step } from './step.js';
import { packSteps, unpackSteps } from './stored-steps.js';

const STEPS = 'steps';
/** The work, its base, and one more: the index, or another branch. */
const VERSIONS_KEPT = 3;

/** In commits of a walk. Files and nodes come and go, and what has not been used for so long is most likely gone. */
export const SPAN_OF_MEMORY = 2048;

export const isManual = (path: string): boolean => path.endsWith('.texi');

export interface MemoryOptions {
  disk?: DiskCache | undefined;
  /** Keeps apart what is stored for different checkouts. */
  place?: string;
  /** Whether findings must be able to make the edits of their fixes. Stored ones cannot. */
  keepsFixes?: boolean | undefined;
}

/** What is known from other trees and earlier runs: each check's last steps, and the shelves of facts. */
export class Memory implements Retention {
  readonly keepsFixes: boolean;
  private commitsWalked = 0;
  private readonly disk: DiskCache | undefined;
  private readonly place: string;
  private readonly shelves = new Map<string, FactShelf>();
  /** By key, in order of last use. */
  private roots: Map<string, Step[]> | undefined;
  private readonly texts = new Map<string, { id: string | undefined; text: Span }>();
  /** Those that the stored steps name. */
  private readonly crates = new Map<string, Crate>();
  private hasNewSteps = false;

  constructor({ disk, place = '', keepsFixes = false }: MemoryOptions = {}) {
    this.disk = disk;
    this.place = place;
    this.keepsFixes = keepsFixes;
  }

  private stored(name: string): Buffer | undefined {
    return this.disk?.get(`${name} ${this.place}`);
  }

  private factShelf(name: string): FactShelf {
    return remember(this.shelves, name, () => new FactShelf(this.stored(name), this));
  }

  shelf<T>(name: string): Shelf<T> {
    return this.factShelf(name) as Shelf<unknown> as Shelf<T>;
  }

  /** A manual is read again whenever one of its files changes, so the last text of each is kept. */
  async text(path: string, id: string | undefined, read: () => Promise<Span>): Promise<Span> {
    const last = this.texts.get(path);
    if (last && last.id === id) return last.text;
    const text = await read();
    if (isManual(path)) this.texts.set(path, { id, text });
    return text;
  }

  private get isWalking(): boolean {
    return this.commitsWalked > 0;
  }

  /** To be told before each commit of a walk through history. */
  stepOn(): void {
    this.commitsWalked++;
    if (this.commitsWalked === 1) this.startWalk();
    if (this.commitsWalked % SPAN_OF_MEMORY !== 0) return;
    this.texts.clear();
    for (const shelf of this.shelves.values()) shelf.forgetUnused();
  }

  /** From now on, what is kept does not hold on to the files that it came from. */
  private startWalk(): void {
    for (const shelf of this.shelves.values()) shelf.trim();
    for (const step of allBelow([...(this.roots?.values() ?? [])].flat()).steps) step.detach();
  }

  /** A walk seldom comes back to a version, and in time would keep as many of everything as it may. */
  get versions(): number {
    return this.isWalking ? 1 : VERSIONS_KEPT;
  }

  lasting(fact: Fact, predecessor?: Fact): Fact {
    if (!this.isWalking) return fact;
    // Most come out as they were, and the one before has been read back already.
    return predecessor?.stamp === fact.stamp ? predecessor : fact.detached();
  }

  private get allRoots(): Map<string, Step[]> {
    if (this.roots) return this.roots;
    this.roots = new Map();
    const stored = this.keepsFixes ? undefined : this.stored(STEPS);
    const crateNamed = (name: string) => remember(this.crates, name, () => Crate.stored(name, () => this.stored(name)));
    for (const step of stored ? unpackSteps(stored, crateNamed) : []) addTo(this.roots, step.key, step);
    return this.roots;
  }

  earlier(key: string): Step[] {
    return this.allRoots.get(key) ?? [];
  }

  keep(step: Step): void {
    const earlier = this.earlier(step.key);
    if (earlier[0] === step) return;
    this.hasNewSteps ||= !earlier.includes(step);
    this.allRoots.set(step.key, [step, ...earlier.filter((each) => each !== step)].slice(0, this.versions));
  }

  /** To be told when something is learnt about a step that is kept. */
  touch(): void {
    this.hasNewSteps = true;
  }

  /** All that is not stored yet, by name, and the names of what is stored and no longer needed. */
  changes(): { news: Map<string, Buffer[]>; outdated: string[] } {
    const news = new Map<string, Buffer[]>();
    for (const [name, shelf] of this.shelves) if (shelf.isChanged) news.set(name, shelf.toBytes());
    if (!this.hasNewSteps || this.keepsFixes) return { news, outdated: [] };
    const { record, newCrates, needed } = packSteps([...this.allRoots.values()].flat());
    for (const crate of newCrates) news.set(crate.name, crate.toBytes());
    return { news: news.set(STEPS, [record]), outdated: [...this.crates.keys()].filter((name) => !needed.has(name)) };
  }

  /** Takes in the news of another thread. */
  absorb(news: Map<string, Buffer>): void {
    const crates = new Map<string, Crate>();
    const crateNamed = (name: string) => remember(crates, name, () => Crate.stored(name, () => news.get(name)));
    const record = news.get(STEPS);
    const roots = record ? unpackSteps(record, crateNamed) : [];
    for (const { product } of allBelow(roots).steps) {
      product.answer = product.stored?.crate.get(product.stored.index);
      product.stored = undefined;
    }
    for (const step of roots.reverse()) this.keep(step);
    for (const [name, bytes] of news) if (name !== STEPS && !crates.has(name)) this.factShelf(name).load(bytes);
  }

  save(): void {
    if (!this.disk) return;
    const { news, outdated } = this.changes();
    for (const [name, bytes] of news) this.disk.set(`${name} ${this.place}`, bytes);
    for (const name of outdated) this.disk.delete(`${name} ${this.place}`);
  }
}
