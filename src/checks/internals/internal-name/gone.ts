// Which of the manual's names the source no longer has.
import { absentNames } from '../../../search/absent.js';
import { COMPILER_SOURCE, type Scope } from '../../../search/scope.js';
import { blankComments } from '../../../syntax/c/lexical.js';
import type { Files } from '../../../tasks/files.js';
import { derived, extractor } from '../../../tasks/task.js';
import { placeIn } from '../../../text/span.js';
import type { Item } from '../../check.js';
import { printedPrefixes, withoutHooks, withoutPasted } from './made.js';
import { type NodeNames, readNodes } from './manual.js';

/** The strings of target.def are the manual's own text, so they bear no witness. */
export const SOURCE: Scope = {
  areas: [...COMPILER_SOURCE.areas, { directory: 'lto-plugin', depth: 0 }],
  pattern: String.raw`^(?!(?:\w+-)?target\.def$)(?:.*(?:${COMPILER_SOURCE.pattern}|\.py$))`,
};

const LIBGCC: Scope = {
  pattern: /\.(?:c|h|inc)$/.source,
  areas: SOURCE.areas.filter(({ directory }) => directory.startsWith('libgcc')),
};
export const SYSTEM_HEADER = 'gcc/system.h';

const poisonedIn = extractor<Item[]>('poisoned', (file) => {
  const pragmas = blankComments(file.text).matchAll(/(?<=pragma GCC poison)(?:.*\\[ \t]*\n)*.*/g);
  return [...pragmas].flatMap(({ 0: list, index: start }) =>
    Array.from(list.matchAll(/\w+/g), ({ 0: name, index }) => ({
      name,
      place: placeIn(file, start + index, name.length),
    })),
  );
});

export const readPoisoned = (files: Files): Promise<Item[]> => files.ask(poisonedIn, SYSTEM_HEADER);

/** The start or the end of a name, an SSA name, a type of the C library, or a name with a placeholder in it. */
const NO_NAME = /_$|^[a-z]+_\d+$|_t$|[a-z].*[A-Z]|[A-Z].*[a-z]|(?:^|_)(?:foo|FOO|bar|BAR|xxx|XXX|my)(?:_|$)/;

function soughtIn({ entries, indexed, mentioned }: NodeNames): string[] {
  const compound = [...indexed, ...mentioned].filter((name) => name.includes('_'));
  const certain = entries.map(({ name }) => name).filter((name) => !name.endsWith('_'));
  return [...certain, ...compound.filter((name) => !NO_NAME.test(name))];
}

export const soughtNames = derived('internal-names-sought', async (files) =>
  [...new Set((await files.ask(readNodes)).flatMap(soughtIn))].sort(),
);

/** Poison does not reach libgcc. While that was built from the compiler's folder, the two could not be told apart. */
async function poisonedAmong(files: Files, names: string[]): Promise<Set<string>> {
  if (!(await files.exists('libgcc/libgcc2.c'))) return new Set();
  const poisoned = new Set((await readPoisoned(files)).map(({ name }) => name));
  const macros = names.filter((name) => poisoned.has(name) && name === name.toUpperCase());
  return absentNames(files, LIBGCC, macros, 'internal-name');
}

/** Prose may write a parameter in capitals, where the source has the variable in lower case. */
function possibleParameters(nodes: NodeNames[], sought: Set<string>): string[] {
  const possible = [...new Set(nodes.flatMap((node) => node.possibleParameters))].filter((name) => sought.has(name));
  if (possible.length === 0) return [];
  const otherwise = new Set(
    nodes.flatMap((node) => soughtIn(node).filter((name) => !node.possibleParameters.includes(name))),
  );
  return possible.filter((name) => !otherwise.has(name));
}

export interface Gone {
  names: string[];
  /** Those of them that a generator may print, since the source has what follows one of its prefixes. */
  printable: string[];
}

/** Of `names`, which the manual must have. Each `user` has what was found for it remembered by itself. */
export async function goneAmong(files: Files, names: string[], user: string): Promise<Gone> {
  const sought = await withoutHooks(files, names);
  const prefixes = new Set(await files.ask(printedPrefixes));
  const restsOf = (name: string) => {
    const rests: string[] = [];
    for (let end = name.indexOf('_') + 1; end > 0; end = name.indexOf('_', end) + 1)
      if (prefixes.has(name.slice(0, end))) rests.push(name.slice(end));
    return rests;
  };
  const candidates = possibleParameters(await files.ask(readNodes), new Set(sought));
  const variables = candidates.map((name) => name.toLowerCase());
  const words = [...sought, ...sought.flatMap(restsOf), ...variables];
  const absent = await absentNames(files, SOURCE, words, user);
  const poisoned = await poisonedAmong(
    files,
    sought.filter((name) => !absent.has(name)),
  );
  const parameters = new Set(candidates.filter((name) => !absent.has(name.toLowerCase())));
  const gone = await withoutPasted(
    files,
    sought.filter((name) => (absent.has(name) && !parameters.has(name)) || poisoned.has(name)),
  );
  return { names: gone, printable: gone.filter((name) => restsOf(name).some((rest) => !absent.has(rest))) };
}

export const goneNames = derived('internal-names-gone', async (files) =>
  goneAmong(files, await files.ask(soughtNames), 'internal-name'),
);
