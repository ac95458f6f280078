// Predefined macros and the `__has_*` operators against cpp.texi.

import { byName } from '../../../collections.js';
import { absentNames } from '../../../search/absent.js';
import { inputsOf, type Scope } from '../../../search/scope.js';
import type { Manual } from '../../../syntax/texinfo/manual.js';
import type { Files } from '../../../tasks/files.js';
import type { Place } from '../../../text/span.js';
import { type Item, inManual } from '../../check.js';
import { inTable } from '../../common/homes.js';
import { compareList, type Exemption, type Home, listCheck } from '../../common/lists.js';
import { nodeSkeleton } from '../../common/node-skeleton.js';
import { MARK, neighbourOf } from '../../common/skeleton.js';
import { MANUAL_INPUTS } from '../../options/manuals.js';
import { loadManuals } from '../preprocessor.js';
import { isOperator, type MacroEntry, operatorNodes, readEntries, readUses } from './manual.js';
import { nearMisses, SOURCE_FILE } from './near-miss.js';
import { generalMacros, type Spelt, speltElsewhere } from './source.js';

/** Where a macro can be predefined. The libraries and the installed headers only use them. */
const DEFINERS: Scope = {
  areas: [
    ...['gcc/c-family', 'libcpp', 'gcc/c', 'gcc/cp', 'gcc/objc', 'gcc/fortran', 'gcc'].map((directory) => ({
      directory,
      depth: 0,
    })),
    { directory: 'gcc/config', depth: 1 },
  ],
  pattern: SOURCE_FILE,
};

/** The C++ standard lists its feature tests, and the rest is defined only while libgcc is built. */
const NEEDS_NO_ENTRY = /^__(?:cpp|LIBGCC)_/;

function homeOf({ name }: Item, entries: MacroEntry[], cpp: Manual): Home {
  const peers = isOperator(name) ? operatorNodes(cpp) : [];
  const peer = neighbourOf(name, peers);
  if (peer) {
    const fix = nodeSkeleton(cpp, { name, peers, body: () => [`@cindex @code{${name}}`, MARK] });
    return { pointer: inManual(peer.place, 'its node belongs near here'), fix };
  }
  const isStandard = name.startsWith('__STDC');
  const inNode = entries.filter(({ node }) => node.startsWith('Standard') === isStandard);
  const inTables = inNode.filter((entry): entry is MacroEntry & { extent: Place } => entry.extent !== undefined);
  return inTable(name, inTables, { term: name });
}

/** Tells whether a name is defined, or may be: a literal spells it, or it fits a format. */
function knownNames(macros: Item[], formats: string[], spelt: Spelt[]): (name: string) => boolean {
  const names = new Set([
    ...macros.map(({ name }) => name),
    ...spelt.flatMap(({ defined, quoted }) => [...defined, ...quoted]),
  ]);
  const formatted = new RegExp(`^(?:${formats.join('|')})$`);
  return (name) => names.has(name) || formatted.test(name);
}

/** The starts of names whose rest is pasted on, such as `__BUILTIN_AVR_`. */
const prefixesIn = (spelt: Spelt[]): string[] =>
  spelt
    .flatMap(({ defined, quoted }) => [...defined, ...quoted])
    .filter((name) => /[A-Za-z\d](?:_%?|%)$/.test(name))
    .map((name) => name.replace('%', ''));

/** Of some names, those that no file which could define them has, as a word or after `-D`. */
async function undefinedNames(files: Files, names: string[]): Promise<Set<string>> {
  const absent = await absentNames(files, DEFINERS, [...names, ...names.map((name) => `D${name}`)], 'macro');
  return new Set(names.filter((name) => absent.has(name) && absent.has(`D${name}`)));
}

export const macro = listCheck({
  id: 'macro',
  inputs: [...inputsOf(DEFINERS), 'gcc/ginclude/*', ...MANUAL_INPUTS],
  async lists(files) {
    const { user, cpp } = await loadManuals(files);
    const { macros, formats, isWhole } = await files.ask(generalMacros);
    const [spelt, entries] = await Promise.all([files.ask(speltElsewhere), readEntries(files, cpp)]);
    const { named, namesByNode, claims } = await readUses(files, [user, cpp], entries);
    const isKnown = knownNames(macros, formats, spelt);
    const unknown = entries.map(({ name }) => name).filter((name) => !isKnown(name));
    const gone = await undefinedNames(files, unknown);

    function exemptStale({ name }: Item): Exemption {
      if (!gone.has(name)) return 'silent';
      return isWhole ? undefined : { note: 'the tree lacks libcpp or gcc/config' };
    }

    const compare = (noun: string, belongs: (item: Item) => boolean, severity: 'warning' | 'backlog') =>
      compareList({
        noun,
        source: macros.filter(belongs),
        manual: entries.filter(belongs),
        mergeMisspelt: true,
        missing: {
          text: "is not documented in cpp.texi or the user's manual",
          severity,
          exempt: ({ name }) => (NEEDS_NO_ENTRY.test(name) || named.has(name) ? 'silent' : undefined),
          home: (item) => homeOf(item, entries, cpp),
        },
        stale: { exempt: exemptStale },
      });

    const listed = byName(entries);
    const prefixes = prefixesIn(spelt);
    const isPasted = (name: string) => prefixes.some((prefix) => name.startsWith(prefix));
    const doubtful = claims.filter(({ name }) => isWhole && !listed.has(name) && !isKnown(name) && !isPasted(name));
    const real = [
      ...macros.map(({ name, place }) => ({ name, path: place.path })),
      ...spelt.flatMap(({ path, defined }) => defined.map((name) => ({ name, path }))),
    ];
    return [
      compare('predefined macro', ({ name }) => !isOperator(name), 'backlog'),
      compare('preprocessor operator', ({ name }) => isOperator(name), 'warning'),
      ...(await nearMisses(files, doubtful, real, namesByNode)),
    ];
  },
});
