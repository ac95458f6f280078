// The ways to have work remembered: by the content that it is a function of, or by all that it has read.

import { concatenated } from '../collections.js';
import { DocdriftError } from '../errors.js';
import type { Span } from '../text/span.js';
import { digestOf, Fact } from './fact.js';
import type { Files, Task } from './files.js';
import { type PartReader, partReader } from './parts.js';

type AnyTask = Task<never[], unknown>;
type Compute<Arguments extends unknown[], T> = (files: Files, ...args: Arguments) => Promise<T>;

/** A later run knows a task only by its name. */
const tasks = new Map<string, AnyTask>();

export const taskNamed = (name: string): AnyTask | undefined => tasks.get(name);

export function register<Arguments extends unknown[], T>(task: Task<Arguments, T>): Task<Arguments, T> {
  if (tasks.has(task.name)) throw new Error(`two tasks are named ${task.name}`);
  tasks.set(task.name, task as unknown as AnyTask);
  return task;
}

/**
 * JSON data that is worked out from a tree. It is stored, and where it comes out equal, nothing that uses it runs again.
 * A function in it, such as the edits of a fix, is kept only by the commands that make edits.
 */
export const derived = <Arguments extends unknown[], T>(name: string, compute: Compute<Arguments, T>) =>
  register<Arguments, T>({
    name,
    isData: true,
    run: async (files, ...args) => ({ value: await compute(files, ...args) }),
  });

/** The same for a value of any type, such as an index. It lasts only as long as the process. */
export const shared = <Arguments extends unknown[], T>(name: string, compute: Compute<Arguments, T>) =>
  register<Arguments, T>({ name, run: async (files, ...args) => ({ value: await compute(files, ...args) }) });

export interface Extractor<T> extends Task<[path: string], T> {
  extract(file: Span, inPart: PartReader): T;
  /** The same for several files, in one step. */
  ofEach: Task<[paths: string[]], T[]>;
}

/** The values of some facts. They are read, and stamped together, only on demand. */
export function answerOfAll<T>(facts: Fact<T>[]): { readonly value: T[]; readonly stamp: string } {
  let values: T[] | undefined;
  return {
    get stamp() {
      return digestOf(facts.map(({ stamp }) => stamp).join());
    },
    get value() {
      values ??= facts.map(({ value }) => value);
      return values;
    },
  };
}

function refuseConflict(file: Span): Span {
  const marker = file.text.includes('<<<<') ? /^<{7}(?: |$)/m.exec(file.text) : null;
  if (!marker) return file;
  throw new DocdriftError('unresolved merge conflict', { path: file.path, offset: marker.index, length: 7 });
}

/** A pure function from one file to JSON data. A file whose blob id it has seen is not read again. */
export function extractor<T>(name: string, extract: (file: Span, inPart: PartReader) => T): Extractor<T> {
  const run = async (files: Files, path: string) => {
    const inText = (file: Span) =>
      Fact.of(
        extract(
          refuseConflict(file),
          partReader(() => files.shelf(`parts of ${name}`)),
        ),
      );
    const shelf = files.shelf<T>(name);
    const id = (await files.id(path)) ?? '';
    return shelf.get(path, id) ?? shelf.put(path, id, await files.glance(path, inText));
  };
  const ofEach = register({
    name: `${name} of each`,
    run: async (files: Files, paths: string[]) => answerOfAll(await allInOrder(paths.map((path) => run(files, path)))),
  });
  return Object.assign(register({ name, run }), { extract, ofEach });
}

/** As `Promise.all`, but it waits for every one, and fails as the first does that fails. */
async function allInOrder<T>(promises: Promise<T>[]): Promise<T[]> {
  return (await Promise.allSettled(promises)).map((outcome) => {
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  });
}

/** What an extractor finds in each of some files, as one list. */
export async function extractAll<T>(files: Files, from: Extractor<T[]>, paths: string[]): Promise<T[]> {
  return paths.length > 0 ? concatenated(await files.ask(from.ofEach, paths)) : [];
}
