import { append, compareText } from '../collections.js';
import type { Answer, Files, Shelf, Task } from '../tasks/files.js';
import type { Folder } from '../tasks/folder.js';
import { derived } from '../tasks/task.js';
import { decode } from '../text/decode.js';
import type { Span } from '../text/span.js';
import { joinPath } from '../tree/tree.js';
import { isManual } from './memory.js';
import { CHANCE, fileExists, fileId, folderIds, listing, type Question } from './questions.js';
import type { Resolver } from './resolver.js';
import { failure, keyOf, type Leaf, type Step } from './step.js';

/** What all readers of one tree share. */
export interface Source {
  resolver: Resolver;
  shelf<T>(name: string): Shelf<T>;
  text(path: string): Promise<Span>;
  peek<T>(path: string, look: (bytes: Buffer) => T): Promise<T>;
}

async function matchesBelow(reader: Reader, directory: string, name: RegExp, depth: number): Promise<string[]> {
  const { files, folders } = await reader.query(listing, directory);
  const found = files.filter((file) => name.test(file)).map((file) => joinPath(directory, file));
  // The test suite is most of GCC. A search reaches into it only by starting there.
  const below = depth > 0 ? folders.filter((folder) => folder !== 'testsuite') : [];
  const deeper = below.map((folder) => matchesBelow(reader, joinPath(directory, folder), name, depth - 1));
  for (const paths of await Promise.all(deeper)) append(found, paths);
  return found;
}

export const search = derived('search', async (files, directory: string, name: [string, string], depth: number) =>
  (await matchesBelow(files as Reader, directory, new RegExp(...name), depth)).sort(compareText),
);

const subfolders = derived(
  'folders',
  async (files, directory: string) => (await (files as Reader).query(listing, directory)).folders,
);

/** A tree as a task sees it. What the task asks is added to `inputs`. */
export class Reader implements Files {
  constructor(
    private readonly source: Source,
    private readonly inputs?: Set<Step | Leaf>,
  ) {}

  async query<T>({ name }: Question<T>, ...args: string[]): Promise<T> {
    const { leaf, answer } = await this.source.resolver.oracle.ask(keyOf(name, args));
    this.inputs?.add(leaf);
    return answer.value as T;
  }

  async ask<Arguments extends unknown[], T>(task: Task<Arguments, T>, ...args: Arguments): Promise<T> {
    const { resolver } = this.source;
    const step = await resolver.resolve(keyOf(task.name, args));
    this.inputs?.add(step);
    return (step.product.answer ?? (await resolver.answerOf(step)))?.value as T;
  }

  exists(path: string): Promise<boolean> {
    return this.query(fileExists, path);
  }

  id(path: string): Promise<string | undefined> {
    return this.query(fileId, path);
  }

  find(directory: string, name: RegExp, depth = 0): Promise<string[]> {
    return this.ask(search, directory, [name.source, name.flags], depth);
  }

  folders(directory: string): Promise<string[]> {
    return this.ask(subfolders, directory);
  }

  folder(directory: string, name: RegExp): Promise<Folder> {
    return this.query(folderIds, directory, name.source);
  }

  shelf<T>(name: string): Shelf<T> {
    return this.source.shelf(name);
  }

  async text(path: string): Promise<Span> {
    const exists = (await this.id(path)) !== undefined;
    return exists ? this.reading(this.source.text(path)) : this.source.text(path);
  }

  async glance<T>(path: string, look: (file: Span) => T): Promise<T> {
    if (isManual(path) || (await this.id(path)) === undefined) return look(await this.text(path));
    const outcome = await this.peek(path, (bytes): Answer<T> => {
      const file = { path, offset: 0, text: decode(bytes, path) };
      try {
        return { value: look(file) };
      } catch (error) {
        // This is no failure to read, which might pass.
        return failure(error);
      }
    });
    return outcome.value;
  }

  peek<T>(path: string, look: (bytes: Buffer) => T): Promise<T> {
    return this.reading(this.source.peek(path, look));
  }

  private async reading<T>(content: Promise<T>): Promise<T> {
    try {
      return await content;
    } catch (error) {
      this.inputs?.add((await this.source.resolver.oracle.ask(CHANCE)).leaf);
      throw error;
    }
  }
}
