import { DocdriftError } from '../errors.js';
import type { Span } from '../text/span.js';
import type { Fact } from './fact.js';
import type { Folder } from './folder.js';

/** What a task gives. Without a stamp of its own, it counts as changed whenever anything that it read has. */
export type Answer<T> = { readonly value: T } | { readonly value: T; readonly stamp: string };

/** A function of a tree that the engine remembers, with all that it read. `task.ts` makes them. */
export interface Task<Arguments extends unknown[], T> {
  name: string;
  /** Whether its value is JSON data, which is stored and compared. */
  isData?: true;
  /** Whether no other task asks for it, so that nothing compares its value. */
  isFinal?: true;
  run(files: Files, ...args: Arguments): Promise<Answer<T>>;
}

/** Facts that depend on nothing but their key. Each slot, such as a file or a node, keeps those of its last few keys. */
export interface Shelf<T> {
  get(slot: string, key: string): Fact<T> | undefined;
  put(slot: string, key: string, fact: Fact<T>): Fact<T>;
  /** For a large fact that holds nothing cut from a file: it becomes JSON only when it is stored. */
  putAsIs(slot: string, key: string, fact: Fact<T>): Fact<T>;
  /** The one that each slot has used last. */
  newest(): Fact<T>[];
}

/** All that a check, or a reader of a format, may know of a tree. */
export interface Files {
  exists(path: string): Promise<boolean>;
  /** The blob id of a file, or undefined if there is no such file. */
  id(path: string): Promise<string | undefined>;
  /** The sorted paths of the files whose name matches, in `directory` and `depth` levels of folders below it. */
  find(directory: string, name: RegExp, depth?: number): Promise<string[]>;
  /** The sorted names of the folders in a folder. */
  folders(directory: string): Promise<string[]>;
  text(path: string): Promise<Span>;
  /** As `text`, for a file that may not be needed again. Keeping the text of thousands would cost more than reading them. */
  glance<T>(path: string, look: (file: Span) => T): Promise<T>;
  /** The arguments must be JSON data. */
  ask<Arguments extends unknown[], T>(task: Task<Arguments, T>, ...args: Arguments): Promise<T>;
  shelf<T>(name: string): Shelf<T>;
  /** For going through very many files: this counts as reading all of them. */
  folder(directory: string, name: RegExp): Promise<Folder>;
  /** Looks at a file that `folder` has named. The bytes hold only while `look` runs. */
  peek<T>(path: string, look: (bytes: Buffer) => T): Promise<T>;
}

export async function firstExisting(files: Files, paths: string[]): Promise<string | undefined> {
  for (const path of paths) if (await files.exists(path)) return path;
  return undefined;
}

/** A C++ source file, under the name that it had before GCC 12 too. */
export async function findSource(files: Files, stem: string): Promise<string> {
  const path = await firstExisting(files, [`${stem}.cc`, `${stem}.c`]);
  if (!path) throw new DocdriftError(`cannot find ${stem}.cc or ${stem}.c`);
  return path;
}
