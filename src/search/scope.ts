import { concatenated } from '../collections.js';
import type { Files, Task } from '../tasks/files.js';
import { changesIn, type Folder } from '../tasks/folder.js';
import { derived } from '../tasks/task.js';
import { joinPath } from '../tree/tree.js';

export interface Area {
  directory: string;
  /** How many levels of folders below it belong to it. */
  depth: number;
  /** The names of folders below it that do not. */
  without?: string[];
}

/** Where to look for names, as JSON data. */
export interface Scope {
  /** Likeliest first. */
  areas: Area[];
  /** The source of a regular expression for the names of files. */
  pattern: string;
}

/** The compiler and what it shares with its libraries. Texinfo, and so generated documentation, does not match. */
export const COMPILER_SOURCE: Scope = {
  areas: [
    { directory: 'gcc', depth: 4, without: ['testsuite', 'po', 'doc', 'docs'] },
    { directory: 'libcpp', depth: 1, without: ['po'] },
    { directory: 'include', depth: 1 },
    { directory: 'libgcc', depth: 0 },
    { directory: 'libgcc/config', depth: 2, without: ['libbid'] },
  ],
  pattern: /\.(?:cc?|h|def|md|opt|pd|inc|awk|sh|ac|m4|gcc|host|build)$|^(?!.*\.texi).*\.in$|^[tx]-/.source,
};

/** Globs for a check's `inputs`. They cover the scope, and may cover more. */
export const inputsOf = ({ areas }: Scope): string[] =>
  areas.map(({ directory, depth }) => joinPath(directory, depth > 0 ? '**' : '*'));

export type Folders = (Folder & { directory: string })[];

type Stamps = [directory: string, stamp: string][];

/** A task for each folder, so that a change costs only the folders above it. */
const stampsIn: Task<[Area, pattern: string], Stamps> = derived('folders-in-area', async (files, area, pattern) => {
  const { directory, depth, without = [] } = area;
  const own: Stamps = [[directory, (await files.folder(directory, new RegExp(pattern))).stamp]];
  const names = depth > 0 ? (await files.folders(directory)).filter((name) => !without.includes(name)) : [];
  const below = names.map((name) =>
    files.ask(stampsIn, { directory: joinPath(directory, name), depth: depth - 1, without }, pattern),
  );
  return own.concat(...(await Promise.all(below)));
});

/** A search in a list that is mostly in the order of the asking. */
function finderIn(folders: Folders): (directory: string, likeliest: number) => Folders[number] | undefined {
  let byDirectory: Map<string, Folders[number]> | undefined;
  return (directory, likeliest) => {
    if (folders[likeliest]?.directory === directory) return folders[likeliest];
    byDirectory ??= new Map(folders.map((folder) => [folder.directory, folder]));
    return byDirectory.get(directory);
  };
}

/** The areas must not overlap. The folders that are the same in `known` are not listed again. */
export async function foldersOf(files: Files, { areas, pattern }: Scope, known: Folders = []): Promise<Folders> {
  const stamps = concatenated(await Promise.all(areas.map((area) => files.ask(stampsIn, area, pattern))));
  const knownAt = finderIn(known);
  const folders: Folders = [];
  for (const entry of stamps) {
    const directory = entry[0];
    const same = knownAt(directory, folders.length);
    if (same?.stamp === entry[1]) folders.push(same);
    else folders.push({ directory, ...(await files.folder(directory, new RegExp(pattern))) });
  }
  return folders;
}

/** The paths of the files that only one side has. A file with other content is in both lists. */
export function changesOf(before: Folders, after: Folders): { gone: string[]; come: string[] } {
  const changes = { gone: [] as string[], come: [] as string[] };
  const compare = (directory: string, was: string, now: string) => {
    const { gone, come } = changesIn(was, now);
    for (const name of gone) changes.gone.push(joinPath(directory, name));
    for (const name of come) changes.come.push(joinPath(directory, name));
  };
  const [beforeAt, afterAt] = [finderIn(before), finderIn(after)];
  after.forEach(({ directory, stamp, files }, index) => {
    const earlier = beforeAt(directory, index);
    if (earlier?.stamp !== stamp) compare(directory, earlier?.files ?? '', files);
  });
  before.forEach(({ directory, files }, index) => {
    if (!afterAt(directory, index)) compare(directory, files, '');
  });
  return changes;
}
