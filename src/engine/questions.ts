// What can be asked of a tree itself. Each answer depends on one folder alone.

import { randomUUID } from 'node:crypto';
import { digestOf } from '../tasks/fact.js';
import { type Folder, folderOfIds } from '../tasks/folder.js';
import { splitPath, type Tree } from '../tree/tree.js';
import { keyOf } from './step.js';

export interface Listing {
  files: string[];
  folders: string[];
}

export interface Question<T> {
  name: string;
  /** Whether `path` names the folder, and not a file in it. */
  isAboutFolder?: true;
  ask(tree: Tree, path: string, pattern: string): Promise<{ value: T; stamp: string }>;
}

export const fileId: Question<string | undefined> = {
  name: 'id',
  async ask(tree, path) {
    const value = await tree.id(path);
    return { value, stamp: value ?? '' };
  },
};

export const fileExists: Question<boolean> = {
  name: 'exists',
  async ask(tree, path) {
    const value = await tree.has(path);
    return { value, stamp: String(value) };
  },
};

export const listing: Question<Listing> = {
  name: 'listing',
  isAboutFolder: true,
  async ask(tree, path) {
    const value: Listing = { files: [], folders: [] };
    for (const { name, isDirectory } of await tree.list(path))
      if (!name.startsWith('.')) value[isDirectory ? 'folders' : 'files'].push(name);
    return { value, stamp: digestOf([value.files.sort(), value.folders.sort()].join('/')) };
  },
};

export const folderIds: Question<Folder> = {
  name: 'folder',
  isAboutFolder: true,
  async ask(tree, path, pattern) {
    const value = folderOfIds(await tree.ids(path, new RegExp(pattern)));
    return { value, stamp: value.stamp };
  },
};

/** A read can fail today and work tomorrow. Whatever met with that asks this, which never has the same answer twice. */
export const chance: Question<undefined> = {
  name: 'chance',
  ask: async () => ({ value: undefined, stamp: randomUUID() }),
};

export const CHANCE = keyOf(chance.name, []);

export const QUESTIONS = new Map([fileId, fileExists, listing, folderIds, chance].map((each) => [each.name, each]));

export const folderOf = ({ isAboutFolder }: Question<unknown>, path: string): string =>
  isAboutFolder ? path : splitPath(path)[0];
