import { byName, groupBy } from '../../collections.js';
import { extractNodes } from '../../syntax/texinfo/manual.js';
import type { Files } from '../../tree/files.js';
import { attribute } from '../attribute.js';
import { type Check, type Drift, type Item, inManual, inSource, type Outcome } from '../check.js';
import { absentFrom, type Difference, mismatch, missing, stale } from '../compare.js';
import { type Api, MANUAL, MANUAL_INPUTS, OPENACC, OPENMP, readHeaders, readRoutineNodes } from '../libgomp/api.js';
import type { Routine } from '../libgomp/header.js';
import { reservedLines } from '../libgomp/menus.js';
import { differences } from './differences.js';
import { routineNodes, type ShownPrototype } from './manual.js';
import { DEFINITION_INPUTS, definedNames, lackingNames } from './parameter-names.js';
import { Types } from './types.js';

const signatureOf = ({ name, returnType, parameters }: Routine): string =>
  `${returnType}${returnType.endsWith('*') ? '' : ' '}${name} (${parameters.map(({ type }) => type).join(', ') || 'void'})`;

async function compareRoutine(files: Files, routine: Routine, shown: ShownPrototype[], types: Types): Promise<Drift[]> {
  const short = shown.some(({ parsed }) => parsed && parsed.parameters.length < routine.parameters.length);
  const names = (short && (await definedNames(files, routine))) || [];
  return mismatch(
    routine.name,
    shown.flatMap((each) => differences(each, routine, types, lackingNames(each, names))),
  );
}

function noPrototype(node: Item, routine: Routine): Difference {
  return {
    text: 'has an entry that shows no C prototype',
    pointers: [inManual(node.place), inSource(routine.place, 'declared here')],
    minor: 'there is nothing to compare',
  };
}

async function run(files: Files, api: Api): Promise<Outcome> {
  const header = await readHeaders(files, api);
  const nodes = await extractNodes(files, routineNodes, await readRoutineNodes(files, api));

  const declared = byName(header.routines);
  const nodeOf = byName(nodes);
  const prototypes = nodes.flatMap((node) =>
    node.listings.flatMap((listing) =>
      attribute(
        node.name,
        listing,
        (name) => declared.has(name),
        (name) => nodeOf.has(name),
      ),
    ),
  );
  const documented: Item[] = [
    ...prototypes.map(({ routine, shown: { place, detail } }) => ({ name: routine, place, ...(detail && { detail }) })),
    // A node with nothing but Fortran needs no C declaration.
    ...nodes.filter((node) => declared.has(node.name) || node.listings.length > 0 || !node.hasFortran),
  ];

  const reserved = byName(await files.extract(reservedLines, MANUAL));
  const drift = [
    ...absentFrom(header.routines, documented).map((routine) => {
      const line = reserved.get(routine.name);
      const belongs = line && inManual(line.place, 'its entry belongs here, where it is commented out');
      return missing(routine, `'${routine.name}' is declared but not documented`, belongs);
    }),
    ...absentFrom(documented, header.routines).map((item) =>
      stale(item, `'${item.name}' is documented but not declared`, header.routines),
    ),
  ];
  const types = new Types(header);
  const shownFor = groupBy(prototypes, ({ routine }) => routine);
  for (const routine of declared.values()) {
    const shown = shownFor.get(routine.name)?.map((each) => each.shown);
    const node = nodeOf.get(routine.name);
    if (shown) drift.push(...(await compareRoutine(files, routine, shown, types)));
    else if (node) drift.push(...mismatch(routine.name, [noPrototype(node, routine)]));
  }
  const source = header.routines.map((routine) => ({ ...routine, detail: signatureOf(routine) }));
  return { source, manual: documented, drift };
}

const routineCheck = (api: Api): Check => ({
  id: `${api.id}-routine`,
  summary: `the ${api.title} routines in libgomp's headers against the manual's prototypes`,
  rule: `Each routine that ${api.headers.join(' or ')} declares needs an entry in libgomp's manual, and each entry needs
a declaration. A prototype must agree with the header in name, return type, parameter count, parameter types, const
and C++ default arguments. A node that shows another routine's prototype is a mismatch of that node's routine, and so
is a prototype that does not parse. A type that is only left out is a note.`,
  inputs: [...api.headers, ...MANUAL_INPUTS, ...DEFINITION_INPUTS],
  run: (files) => run(files, api),
});

export const ompRoutine = routineCheck(OPENMP);
export const accRoutine = routineCheck(OPENACC);
