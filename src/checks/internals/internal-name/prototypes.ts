// What the manual says of a name that exists: how many parameters it has, and which file has it.
import { groupBy } from '../../../collections.js';
import { absentNames } from '../../../search/absent.js';
import type { Files } from '../../../tasks/files.js';
import { derived, extractAll } from '../../../tasks/task.js';
import { splitPath } from '../../../tree/tree.js';
import { enumerate } from '../../../wording.js';
import { type Drift, inManual, inSource } from '../../check.js';
import { type Difference, mismatch } from '../../common/compare.js';
import { agree, inWords } from './arity.js';
import { whereEdited } from './edited.js';
import { goneAmong, goneNames, soughtNames } from './gone.js';
import { ACCESSOR_HEADERS, type Declaration, declarations } from './headers.js';
import { type NodeNames, type Prototype, readNodes } from './manual.js';

/** With the defaults of the target macros, and the macros on basic blocks and real numbers. */
const MACRO_HEADERS = [...ACCESSOR_HEADERS, 'gcc/defaults.h', 'gcc/basic-block.h', 'gcc/real.h'];

/** The category `Tree SSA function` leads to the headers tree-ssa*.h. */
const stemOf = ({ category = '' }: Prototype): string | undefined =>
  /^\{(.+) function\}$/i.exec(category)?.[1]?.toLowerCase().replaceAll(' ', '-');

const headerPaths = derived('prototype-headers', async (files) => {
  const prototypes = (await files.ask(readNodes)).flatMap((node) => node.prototypes);
  const stems = [...new Set(prototypes.flatMap((prototype) => stemOf(prototype) ?? []))];
  const headers = await files.find('gcc', /\.h$/);
  return headers.filter((path) => MACRO_HEADERS.includes(path) || stems.some((stem) => path.startsWith(`gcc/${stem}`)));
});

const readDeclarations = async (files: Files) => extractAll(files, declarations, await files.ask(headerPaths));

export const declaredNames = derived('declared-names', async (files) => [
  ...new Set((await readDeclarations(files)).map(({ name }) => name)),
]);

async function countDifferences(files: Files, documented: Prototype, overloads: Declaration[]): Promise<Difference[]> {
  const { name, arity, place } = documented;
  const [first] = overloads;
  if (!first || overloads.some((overload) => agree(arity, overload.arity))) return [];
  const counts = enumerate([...new Set(overloads.map((overload) => inWords(overload.arity)))].sort(), 'or');
  const [edited = place] = await whereEdited(files, name, [place]);
  const noun = arity.most === 1 ? 'parameter' : 'parameters';
  return [
    {
      text: `is documented with ${inWords(arity)} ${noun} but is declared with ${counts}`,
      pointers: [inManual(edited), inSource(first.place, 'it is declared here')],
    },
  ];
}

/** A file that the tree lacks is another check's finding. */
async function fileDifferences(
  files: Files,
  { name, file, place }: NodeNames['located'][number],
): Promise<Difference[]> {
  const [directory, base] = splitPath(`gcc/${file}`);
  if (file.includes('..') || !(await files.exists(`gcc/${file}`))) return [];
  const scope = { areas: [{ directory, depth: 0 }], pattern: `^${base.replaceAll('.', '\\.')}$` };
  const absent = await absentNames(files, scope, [name], name);
  return absent.has(name)
    ? [{ text: 'is not in the file that the manual gives for it', pointers: [inManual(place)] }]
    : [];
}

async function mismatchesOf(files: Files, isJudged: (name: string) => boolean): Promise<Drift[]> {
  const nodes = await files.ask(readNodes);
  const declared = groupBy(await readDeclarations(files), ({ name }) => name);
  const claims = nodes
    .flatMap(({ prototypes, located }) => [...prototypes, ...located])
    .filter(({ name }) => isJudged(name));
  const drift: Drift[] = [];
  for (const [name, own] of groupBy(claims, (claim) => claim.name)) {
    const differences = own.map((claim) =>
      'file' in claim ? fileDifferences(files, claim) : countDifferences(files, claim, declared.get(name) ?? []),
    );
    drift.push(...mismatch(name, (await Promise.all(differences)).flat()));
  }
  return drift;
}

export const mismatchDrift = derived('internal-names-mismatch', async (files) => {
  const gone = new Set((await files.ask(goneNames)).names);
  return mismatchesOf(files, (name) => !gone.has(name));
});

export async function mismatchDriftAmong(files: Files, names: string[]): Promise<Drift[]> {
  const drift = await mismatchesOf(files, (name) => names.includes(name));
  const sought = (await files.ask(soughtNames)).filter((name) => drift.some((each) => each.name === name));
  const gone = await goneAmong(files, sought, 'traced prototypes');
  return drift.filter(({ name }) => !gone.names.includes(name));
}
