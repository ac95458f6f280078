// Answers tasks for one tree. A task runs only if something that it read before has really changed.

import { addTo, remember } from '../collections.js';
import { DocdriftError, NotApplicable } from '../errors.js';
import { Fact } from '../tasks/fact.js';
import type { Answer, Files, Task } from '../tasks/files.js';
import { taskNamed } from '../tasks/task.js';
import type { Generation } from './lineage.js';
import type { Memory } from './memory.js';
import type { Oracle } from './oracle.js';
import { CHANCE } from './questions.js';
import { allBelow, argumentsIn, failure, type Leaf, nameIn, Step } from './step.js';

export class Resolver {
  /** The step that holds for each key. */
  private readonly steps = new Map<string, Step | Promise<Step>>();
  /** Steps of other trees that may hold too, if their inputs come out equal. */
  private readonly candidates = new Map<string, Step[]>();
  /** Whether all that an earlier step or leaf has asked has the same answer here. */
  private readonly considered = new Map<Step | Leaf, boolean>();
  private considering: Promise<void> = Promise.resolve();
  private readonly reruns = new Map<string, Promise<Step>>();

  constructor(
    readonly oracle: Oracle,
    private readonly memory: Memory,
    /** Makes the `Files` that a task reads through, and that note its inputs. */
    private readonly readerFor: (inputs: Set<Step | Leaf>) => Files,
    private readonly generation?: Generation,
  ) {}

  /** Takes over what holds of the earlier runs of some tasks. Those of one task come newest first. */
  consider(earlier: Step[]): Promise<void> {
    const unknown = earlier.filter(({ key }) => !this.steps.has(key) && !this.generation?.lastStep(key));
    if (unknown.length > 0) this.considering = this.considering.then(() => this.sort(unknown));
    return this.considering;
  }

  private async sort(roots: Step[]): Promise<void> {
    const { considered } = this;
    const { steps, leaves } = allBelow(roots, considered);
    const departed = await this.oracle.departures(leaves);
    for (const leaf of leaves) considered.set(leaf, true);
    for (const leaf of departed) considered.set(leaf, false);
    const isHolding = (input: Step | Leaf) => considered.get(input);
    for (const step of steps) {
      const holds = step.inputs.every(isHolding);
      considered.set(step, holds);
      if (!holds) addTo(this.candidates, step.key, step);
      else if (!this.steps.has(step.key)) this.steps.set(step.key, step);
    }
    for (const root of roots) if (this.steps.get(root.key) === root) this.generation?.add(root);
  }

  private holds(each: Step | Leaf): boolean {
    return this.generation?.holds(each) || this.considered.get(each) === true;
  }

  /** In a walk, the answer of an earlier commit that no change since has reached. */
  inherited(key: string): Answer<unknown> | undefined {
    return this.generation?.step(key)?.product.answer;
  }

  resolve(key: string): Step | Promise<Step> {
    return this.generation?.step(key) ?? remember(this.steps, key, () => this.settle(key));
  }

  private async settle(key: string): Promise<Step> {
    const step = (await this.carriedOver(key)) ?? (await this.run(key));
    this.generation?.add(step);
    return step;
  }

  /** The result of another tree, if all that it asked comes out equal here. */
  private async carriedOver(key: string): Promise<Step | undefined> {
    const last = this.generation?.lastStep(key);
    for (const candidate of last ? [last] : (this.candidates.get(key) ?? [])) {
      const inputs = await this.equalInputs(candidate);
      if (inputs) return new Step(key, inputs, candidate.product, candidate.isData);
    }
    return undefined;
  }

  /** The inputs of a step as they are here. Undefined from the first that has changed, since the rest may not be asked. */
  private async equalInputs({ inputs }: Step): Promise<(Step | Leaf)[] | undefined> {
    const current: (Step | Leaf)[] = [];
    for (const input of inputs) {
      if (this.holds(input)) current.push(input);
      else {
        const now = input instanceof Step ? await this.resolve(input.key) : (await this.oracle.ask(input.key)).leaf;
        if (now.stamp !== input.stamp) return undefined;
        current.push(now);
      }
    }
    return current;
  }

  private async run(key: string): Promise<Step> {
    const task = taskNamed(nameIn(key)) as Task<unknown[], unknown>;
    const inputs = new Set<Step | Leaf>();
    const isData = task.isData === true && !this.memory.keepsFixes;
    let answer: Answer<unknown>;
    try {
      answer = await task.run(this.readerFor(inputs), ...argumentsIn(key));
      if (isData) {
        const fact = Fact.of(answer.value);
        answer = task.isFinal ? fact : this.memory.lasting(fact, this.generation?.lastStep(key)?.fact);
      }
    } catch (error) {
      answer = failure(error);
      const isInTree = error instanceof DocdriftError || error instanceof NotApplicable;
      if (!isInTree) inputs.add((await this.oracle.ask(CHANCE)).leaf);
    }
    return new Step(key, [...inputs], { answer }, isData);
  }

  /** An earlier process has kept only the stamp of what is not data, so that is worked out again if it is needed. */
  async answerOf({ key, product }: Step): Promise<Answer<unknown> | undefined> {
    product.answer ??= product.stored?.crate.get(product.stored.index);
    if (product.answer) return product.answer;
    // The cache may have dropped a crate.
    if (product.stored) this.memory.touch();
    product.stored = undefined;
    product.answer ??= (await remember(this.reruns, key, () => this.run(key))).product.answer;
    return product.answer;
  }
}
