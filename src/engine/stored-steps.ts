// Steps as bytes, for the cache and for another thread. Their facts lie in crates, which are not written again.
import { Crate } from '../cache/crate.js';
import { remember } from '../collections.js';
import { allBelow, type Leaf, MOST_VERSIONS, Step } from './step.js';

type LeafRow = [key: string, stamp: string, folder: number, ...versions: number[]];
/** The inputs are indexes among the leaves and then the steps. The crate is -1 if there is no fact. */
type StepRow = [key: string, stamp: string, crate: number, fact: number, ...inputs: number[]];

interface Table {
  /** What many rows share, and name by its index here: folders, versions and crates. */
  words: string[];
  leaves: LeafRow[];
  steps: StepRow[];
  roots: number[];
}

/** Puts the facts that are not stored yet into new crates, in order, and gives those. */
function crateFacts(steps: Step[]): Crate[] {
  const crates: Crate[] = [];
  let crate: Crate | undefined;
  for (const { fact, product } of steps) {
    if (!fact || product.stored) continue;
    if (!crate || crate.isFull) {
      crate = Crate.empty();
      crates.push(crate);
    }
    product.stored = { crate, index: crate.add(fact) };
  }
  return crates;
}

export interface Packed {
  record: Buffer;
  newCrates: Crate[];
  /** The names of all the crates that it needs. */
  needed: Set<string>;
}

export function packSteps(roots: Step[]): Packed {
  const { leaves, steps } = allBelow(roots);
  // Every run reads the results of the checks, and few read anything else.
  const newCrates = [...crateFacts(roots), ...crateFacts(steps)];
  const words = new Map<string, number>();
  const word = (text: string) => remember(words, text, () => words.size);
  const indexes = new Map<Step | Leaf, number>();
  const indexOf = (each: Step | Leaf) => indexes.get(each) ?? 0;

  // Each run that asks a question makes a leaf of its own.
  const alike = new Map<string, number>();
  const leafRows: LeafRow[] = [];
  for (const leaf of leaves) {
    const { key, stamp, folder } = leaf;
    const index = remember(alike, key + stamp, () => leafRows.push([key, stamp, word(folder)]) - 1);
    indexes.set(leaf, index);
    const row = leafRows[index] as LeafRow;
    for (const version of leaf.versions.map(word))
      if (!row.includes(version, 3) && row.length < 3 + MOST_VERSIONS) row.push(version);
  }

  const needed = new Set<string>();
  const stepRows = steps.map((step, index): StepRow => {
    indexes.set(step, leafRows.length + index);
    const { stored } = step.product;
    if (stored) needed.add(stored.crate.name);
    return [
      step.key,
      step.stamp,
      stored ? word(stored.crate.name) : -1,
      stored?.index ?? 0,
      ...step.inputs.map(indexOf),
    ];
  });
  const record: Table = { words: [...words.keys()], leaves: leafRows, steps: stepRows, roots: roots.map(indexOf) };
  return { record: Buffer.from(JSON.stringify(record)), newCrates, needed };
}

export function unpackSteps(bytes: Buffer, crateNamed: (name: string) => Crate): Step[] {
  const { words, leaves, steps, roots }: Table = JSON.parse(bytes.toString());
  const wordAt = (index: number) => words[index] ?? '';
  const made: (Step | Leaf)[] = leaves.map((row) => ({
    key: row[0],
    stamp: row[1],
    folder: wordAt(row[2]),
    versions: (row.slice(3) as number[]).map(wordAt),
  }));
  const madeAt = (index: number) => made[index] as Step | Leaf;
  for (const row of steps) {
    const stored = row[2] < 0 ? undefined : { crate: crateNamed(wordAt(row[2])), index: row[3] };
    const inputs = (row.slice(4) as number[]).map(madeAt);
    made.push(new Step(row[0], inputs, { answer: undefined, stamp: row[1], stored }, stored !== undefined));
  }
  return roots.map(madeAt) as Step[];
}
