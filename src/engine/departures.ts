// The files by which two trees differ, among those that a check has read.

import { append } from '../collections.js';
import { changesIn } from '../tasks/folder.js';
import { joinPath } from '../tree/tree.js';
import { fileExists, fileId, folderIds } from './questions.js';
import { search } from './reader.js';
import type { Snapshot } from './snapshot.js';
import { allBelow, argumentsIn, type Leaf, nameIn, type Step } from './step.js';

function inOneAlone(left: string[], right: string[]): string[] {
  const [inLeft, inRight] = [new Set(left), new Set(right)];
  return [...left.filter((each) => !inRight.has(each)), ...right.filter((each) => !inLeft.has(each))];
}

async function pathsOfLeaf({ key }: Leaf, here: Snapshot, there: Snapshot): Promise<string[]> {
  const [path = '', pattern = ''] = argumentsIn(key) as string[];
  if ([fileId.name, fileExists.name].includes(nameIn(key))) return [path];
  if (nameIn(key) !== folderIds.name) return [];
  const [ours, theirs] = [await here.query(folderIds, path, pattern), await there.query(folderIds, path, pattern)];
  const { come, gone } = changesIn(theirs.files, ours.files);
  return [...come, ...gone].map((name) => joinPath(path, name));
}

/** A file that comes or goes counts only if a search would have found it. */
async function pathsOfSearches(step: Step, departed: Set<Leaf | Step>, here: Snapshot, there: Snapshot) {
  const searches = allBelow([step]).steps.filter(
    ({ key, inputs }) => nameIn(key) === search.name && inputs.some((input) => departed.has(input)),
  );
  const paths: string[] = [];
  for (const { key } of searches) {
    const args = argumentsIn(key) as [string, [string, string], number];
    append(paths, inOneAlone(await here.ask(search, ...args), await there.ask(search, ...args)));
  }
  return paths;
}

/** `step` holds `here`. The paths come one by one, since the first is often enough. */
export async function* differingPaths(step: Step, here: Snapshot, there: Snapshot): AsyncGenerator<string> {
  const departed = await there.resolver.oracle.departures(allBelow([step]).leaves);
  for (const leaf of departed) yield* await pathsOfLeaf(leaf, here, there);
  if (departed.length > 0) yield* await pathsOfSearches(step, new Set(departed), here, there);
}
