import { byName } from '../../../collections.js';
import { DocdriftError } from '../../../errors.js';
import { absentNames } from '../../../search/absent.js';
import { isWord } from '../../../search/bytes.js';
import type { Scope } from '../../../search/scope.js';
import { blankComments } from '../../../syntax/c/lexical.js';
import { extractNodes } from '../../../syntax/texinfo/nodes.js';
import type { Files } from '../../../tasks/files.js';
import { extractAll, extractor } from '../../../tasks/task.js';
import { type Check, type Drift, type Item, inManual } from '../../check.js';
import { absentFrom, asNote, missing, stale } from '../../common/compare.js';
import { placesOf, withRespelling } from '../../common/respell.js';
import { MANUAL_INPUTS, OPENMP, readHeaders, readManual } from '../api.js';
import { mentions, vouchedFor } from '../mentions.js';
import { constantTables } from './tables.js';

const PUBLIC_NAME = /^(?:ompx?|acc)_/;

const HEADER = /\.(?:h|f90)(?:\.in)?$/;
const LIBRARY: Scope = { areas: [{ directory: 'libgomp', depth: 0 }], pattern: /\.c$/.source };

/** The compiler defines the names that only directives know. */
const PARSERS: [directory: string, name: RegExp, glob: string][] = [
  ['gcc/fortran', /^openmp\.cc?$/, 'gcc/fortran/openmp.c*'],
  ['gcc/c', /^c-parser\.cc?$/, 'gcc/c/c-parser.c*'],
];

const publicWords = extractor<string[]>('public-words', ({ path, text }) => {
  if (!text.includes('omp_') && !text.includes('acc_')) return [];
  const code = /\.f90|_lib\.h/.test(path) ? text.replace(/!.*/g, '') : blankComments(text);
  // In the compiler, only a string can be a word of the language.
  return [...new Set(code.match(path.startsWith('gcc/') ? /(?<=")(?:ompx?|acc)_\w+/g : /\b(?:ompx?|acc)_\w+/g))];
});

/** Those of `items` that the tree does not define, and the names of the headers and modules, for suggestions. */
async function undefinedAmong(files: Files, items: Item[]): Promise<{ unknown: Item[]; known: { name: string }[] }> {
  const wordsIn = async (directory: string, pattern: RegExp) =>
    (await extractAll(files, publicWords, await files.find(directory, pattern))).map((name) => ({ name }));
  const known = await wordsIn('libgomp', HEADER);
  const undeclared = absentFrom(items, known);
  const absent = await absentNames(files, LIBRARY, undeclared.map(({ name }) => name).filter(isWord), 'omp-constant');
  let unknown = undeclared.filter(({ name }) => absent.has(name) || !isWord(name));
  for (const [directory, pattern] of PARSERS)
    if (unknown.length > 0) unknown = absentFrom(unknown, await wordsIn(directory, pattern));
  return { unknown, known };
}

export const ompConstant: Check = {
  id: 'omp-constant',
  inputs: ['libgomp/*.[hfi]*', 'libgomp/*.c', ...PARSERS.map(([, , glob]) => glob), ...MANUAL_INPUTS],
  async run(files) {
    const { constants } = await readHeaders(files, OPENMP);
    const { nodes } = await readManual(files);
    const tables = await extractNodes(files, constantTables, nodes);
    const mentioned = (await extractNodes(files, mentions, nodes)).filter(
      ({ name, markup }) => markup === 'code' && PUBLIC_NAME.test(name),
    );
    const tabled = tables.flatMap(({ items }) => items);
    const inProse = byName(mentioned);

    const source: Item[] = [];
    const drift: Drift[] = [];
    for (const table of tables) {
      const members = constants.filter(({ enumeration }) => table.enumerations.includes(enumeration));
      const lost = table.enumerations.find((name) => !members.some(({ enumeration }) => enumeration === name));
      if (lost) throw new DocdriftError(`${OPENMP.headers[0]} has no enumeration ${lost} for this table`, table.place);
      const needed = members.filter(({ name, retired }) => !retired && PUBLIC_NAME.test(name));
      source.push(...needed);
      for (const item of absentFrom(needed, tabled)) {
        const message = `'${item.name}' is not in the manual's table`;
        const found = missing(item, message, inManual(table.place, 'the table is here'));
        drift.push(inProse.has(item.name) ? asNote(found, 'the prose has it') : found);
      }
    }
    for (const item of absentFrom(tabled, constants)) {
      drift.push(stale(item, `'${item.name}' is in the manual's table but is not defined`, constants));
    }
    // A routine with a node of its own is the business of omp-routine and acc-routine.
    const { unknown, known } = await undefinedAmong(files, absentFrom(vouchedFor(mentioned), nodes));
    for (const item of unknown)
      drift.push(
        withRespelling(
          stale(item, `the manual names '${item.name}', which the tree does not define`, known),
          placesOf(mentioned, item.name),
        ),
      );
    return { source, manual: tabled, drift };
  },
};
