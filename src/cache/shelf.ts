import type { Fact } from '../tasks/fact.js';
import type { Shelf } from '../tasks/files.js';
import { pack, unpack } from './bundle.js';

/** How much is kept of the past. It may change while a shelf is in use. */
export interface Retention {
  /** For each slot. */
  readonly versions: number;
  /** Gives the form in which a new fact is to be kept. `predecessor` is the one whose place it takes. */
  lasting(fact: Fact, predecessor?: Fact): Fact;
}

interface Kept {
  key: string;
  fact: Fact;
}

/** The slot and the key of each fact, in order of last use. */
type Header = [slots: string[], keys: string[]];

export class FactShelf implements Shelf<unknown> {
  /** Each slot's facts, in order of last use. */
  private readonly slots = new Map<string, Kept[]>();
  /** Since `forgetUnused` was last called. */
  private readonly usedSlots = new Set<string>();
  /** Whether it holds anything that is not stored yet. */
  isChanged = false;

  constructor(
    stored: Buffer | undefined,
    private readonly retention: Retention,
  ) {
    if (stored) this.load(stored);
    this.isChanged = false;
  }

  get(slot: string, key: string): Fact | undefined {
    this.usedSlots.add(slot);
    const kept = this.slots.get(slot) ?? [];
    if (kept[0]?.key === key) return kept[0].fact;
    const index = kept.findIndex((each) => each.key === key);
    if (index > 0) kept.unshift(...kept.splice(index, 1));
    return index < 0 ? undefined : kept[0]?.fact;
  }

  put(slot: string, key: string, fact: Fact): Fact {
    return this.putAsIs(slot, key, this.retention.lasting(fact, this.slots.get(slot)?.[0]?.fact));
  }

  putAsIs(slot: string, key: string, fact: Fact): Fact {
    const others = this.slots.get(slot)?.filter((each) => each.key !== key) ?? [];
    this.slots.set(slot, [{ key, fact }, ...others.slice(0, this.retention.versions - 1)]);
    this.isChanged = true;
    return fact;
  }

  /** Holds what is here to a retention that has changed. */
  trim(): void {
    for (const kept of this.slots.values()) {
      kept.length = Math.min(kept.length, this.retention.versions);
      for (const each of kept) each.fact = this.retention.lasting(each.fact);
    }
  }

  /** Drops the slots that no one has asked for since the last call. */
  forgetUnused(): void {
    for (const slot of this.slots.keys()) if (!this.usedSlots.has(slot)) this.slots.delete(slot);
    this.usedSlots.clear();
  }

  newest(): Fact[] {
    return [...this.slots.values()].flatMap(([first]) => first?.fact ?? []);
  }

  /** Adds what `toBytes` gave, as if it were older than all that is here. */
  load(stored: Buffer): void {
    const { header, facts } = unpack<Header>(stored);
    const [slots, keys] = header;
    facts.forEach((fact, index) => {
      const slot = slots[index] ?? '';
      const key = keys[index] ?? '';
      const kept = this.slots.get(slot);
      if (!kept) this.slots.set(slot, [{ key, fact }]);
      else if (kept.length < this.retention.versions && !kept.some((each) => each.key === key))
        kept.push({ key, fact });
    });
    this.isChanged = true;
  }

  toBytes(): Buffer[] {
    const [slots, keys]: Header = [[], []];
    const facts: Fact[] = [];
    this.slots.forEach((kept, slot) => {
      for (const { key, fact } of kept) {
        slots.push(slot);
        keys.push(key);
        facts.push(fact);
      }
    });
    return pack({ header: [slots, keys], facts });
  }
}
