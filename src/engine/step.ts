// The record of one run of a task: what it asked, and what came out.
import type { Crate } from '../cache/crate.js';
import { digestOf, Fact } from '../tasks/fact.js';
import type { Answer } from '../tasks/files.js';

/** A task's name and its arguments. */
export const keyOf = (name: string, args: unknown[]): string => name + JSON.stringify(args);
export const nameIn = (key: string): string => key.slice(0, key.indexOf('['));
export const argumentsIn = (key: string): unknown[] => JSON.parse(key.slice(key.indexOf('[')));

/** An answer that throws when it is read. */
export const failure = (error: unknown): Answer<never> => ({
  get value(): never {
    throw error;
  },
});

/** One question to the tree itself, such as a file's blob id. */
export interface Leaf {
  key: string;
  stamp: string;
  /** The one folder that the answer depends on. */
  folder: string;
  /** Some versions of that folder in which this is the answer, the newest first. */
  versions: string[];
}

/** Of a leaf: those of the work, of its base, and the one before each. */
export const MOST_VERSIONS = 4;

/** Steps whose inputs are equal share one. */
export interface Product {
  /** Absent in a step from an earlier process until it is asked for, and once it is shed. */
  answer?: Answer<unknown> | undefined;
  stamp?: string | undefined;
  /** Where the answer is stored, if it is data. */
  stored?: { crate: Crate; index: number } | undefined;
}

export class Step {
  constructor(
    readonly key: string,
    /** In the order of asking. */
    readonly inputs: (Step | Leaf)[],
    readonly product: Product,
    readonly isData: boolean,
  ) {}

  get stamp(): string {
    const { product } = this;
    product.stamp ??=
      product.answer && 'stamp' in product.answer
        ? product.answer.stamp
        : digestOf(
            this.inputs
              .map(({ key, stamp }) => key + stamp)
              .sort()
              .join(),
          );
    return product.stamp;
  }

  /** Lets go of a value that is not data, and so of the files that it was cut from. It is worked out again if needed. */
  shed(): void {
    if (this.isData) return;
    this.product.stamp = this.stamp;
    this.product.answer = undefined;
  }

  /** Lets go of the files that its value was cut from. */
  detach(): void {
    this.shed();
    const { fact } = this;
    if (fact) this.product.answer = fact.detached();
  }

  /** Its value, if that is to be stored with it. */
  get fact(): Fact | undefined {
    return this.isData && this.product.answer instanceof Fact ? this.product.answer : undefined;
  }
}

/** Some steps and all below them, each once, and each after its inputs. What is `known` is left out. */
export function allBelow(roots: Step[], known?: Map<Step | Leaf, unknown>): { steps: Step[]; leaves: Leaf[] } {
  const seen = new Set<Step | Leaf>();
  const steps: Step[] = [];
  const leaves: Leaf[] = [];
  function visit(each: Step | Leaf): void {
    if (seen.has(each) || known?.has(each)) return;
    seen.add(each);
    if (each instanceof Step) {
      each.inputs.forEach(visit);
      steps.push(each);
    } else leaves.push(each);
  }
  roots.forEach(visit);
  return { steps, leaves };
}
