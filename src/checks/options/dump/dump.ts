import { gathered } from '../../../collections.js';
import { NotApplicable } from '../../../errors.js';
import { EVERY_MANUAL_INPUTS } from '../../../syntax/texinfo/library.js';
import { derived } from '../../../tasks/task.js';
import { type Drift, type Item, inManual } from '../../check.js';
import { asNote } from '../../common/compare.js';
import { inTable } from '../../common/homes.js';
import { type Compared, compareList, listCheck } from '../../common/lists.js';
import { placesOf, withRespelling } from '../../common/respell.js';
import { OPT_INPUTS, readEveryOptFile } from '../source.js';
import { withoutEquals } from '../spelling.js';
import { readFlags } from './flags.js';
import { FLAG, OPT_INFO, readUses, type Use } from './manual.js';
import { type Dump, everyDump, KINDS, PASS_INPUTS } from './passes.js';

/** More than the name of any dump has. */
const MAX_WORDS = 10;

/** The words of a use from `start` on, each as a use of `list` that documents nothing. */
function wordsOf(use: Use, start: number, list: string): Use[] {
  return [...use.name.slice(start).matchAll(/\w+/g)].map(({ 0: name, index }) => ({
    list,
    name,
    isEntry: false,
    place: { ...use.place, offset: use.place.offset + start + index, length: name.length },
  }));
}

/** Parts a use into a dump and its flags. A name may hold dashes, so an unknown one ends where only flags follow. */
function parted(use: Use, known: Set<string>, flags: Set<string>): Use[] {
  const words = use.name.split('-');
  const upTo = (index: number) => words.slice(0, index + 1).join('-');
  const lastOfName = words.findLastIndex((word, index) => index === 0 || !flags.has(word));
  const lastOfKnown = words.findLastIndex((_, index) => index < MAX_WORDS && known.has(upTo(index)));
  const name = upTo(lastOfKnown >= 0 ? lastOfKnown : lastOfName);
  return [{ ...use, name, place: { ...use.place, length: name.length } }, ...wordsOf(use, name.length, FLAG)];
}

const entriesAmong = (uses: Use[]) => uses.filter(({ isEntry }) => isEntry);
const mentionsAmong = (uses: Use[]) => uses.filter(({ isEntry }) => !isEntry);

const isOfPort = ({ place }: Dump): boolean => place.path.startsWith('gcc/config/');

/** Many passes have names a letter apart, so no other slip is safe to correct. */
const differsInDashes = ({ name, suggestion = '' }: Drift): boolean =>
  name.replace(/[-_]/g, '') === suggestion.replace(/[-_]/g, '');

function compareDumps(kind: string, dumps: Dump[], uses: Use[]): Compared {
  const hasNone = dumps.every(({ name }) => name === 'all');
  return compareList({
    noun: 'option',
    source: dumps.filter((each) => !isOfPort(each)),
    manual: entriesAmong(uses),
    findingName: (name) => `-fdump-${kind}-${name}`,
    missing: { exempt: () => 'silent' },
    stale: {
      text: 'is documented, but no pass or other dump has that name',
      alsoValid: dumps.filter(isOfPort),
      mentions: mentionsAmong(uses),
      repair: (drift) => (differsInDashes(drift) ? withRespelling(drift, placesOf(uses, drift.name)) : drift),
      exempt: () => (hasNone ? { note: 'the tree has no dump of this kind, so it may lack a front end' } : undefined),
    },
  });
}

function compareFlags(list: string, flags: Item[], uses: Use[]): Compared {
  const entries = uses.flatMap(({ extent, ...use }) => (extent ? [{ ...use, extent }] : []));
  const isOptInfo = list === OPT_INFO;
  return compareList({
    noun: isOptInfo ? 'option' : 'dump flag',
    source: flags,
    manual: entries,
    findingName: (name) => (isOptInfo ? `-fopt-info-${name}` : `-fdump-tree-X-${name}`),
    mergeMisspelt: true,
    missing: {
      text: 'has no entry',
      severity: isOptInfo ? 'warning' : 'backlog',
      home: ({ name }) => inTable(name, entries, { term: name }),
    },
    stale: { text: 'is documented, but the compiler does not know it', mentions: mentionsAmong(uses) },
  });
}

function unreadPasses({ place }: Use): Compared {
  const message = 'the names of dumps are not checked';
  const drift = asNote(
    { kind: 'stale', name: '-fdump-', message, pointers: [inManual(place)] },
    'the tree lacks the definitions of many passes',
  );
  return { source: [], manual: [], drift: [drift] };
}

/** Options with a record of their own, which only look like dumps. */
const lookAlikes = derived('dump-look-alikes', async (files) => {
  const options = gathered(await readEveryOptFile(files), (file) => file.options);
  return options.filter(({ name }) => name.startsWith('-fdump-')).map(({ name }) => withoutEquals(name));
});

export const dump = listCheck({
  id: 'dump',
  inputs: [...PASS_INPUTS, ...OPT_INPUTS, ...EVERY_MANUAL_INPUTS],
  async lists(files) {
    const flags = await readFlags(files);
    if (!flags) throw new NotApplicable('the tree has no table of dump flags');
    const { dumps, isWhole } = await files.ask(everyDump);
    if (!dumps.some(({ pass }) => pass)) throw new NotApplicable('the tree defines no pass with a type and a name');

    const dumpsOf = (kind: string) => dumps.filter((each) => each.kind === kind);
    const namesOf = (items: Item[]) => new Set(items.map(({ name }) => name));
    const known = new Map(KINDS.map((kind) => [kind, namesOf(dumpsOf(kind))]));
    const flagNames = namesOf(flags.dump);
    const options = new Set(await files.ask(lookAlikes));
    const uses = (await readUses(files)).flatMap((use) => {
      const names = known.get(use.list);
      if (names) return options.has(`-fdump-${use.list}-${use.name}`) ? [] : parted(use, names, flagNames);
      return use.extent ? [use] : wordsOf(use, 0, use.list);
    });
    const usesOf = (list: string) => uses.filter((use) => use.list === list);

    const named = uses.filter(({ list }) => known.has(list));
    const ofNames = isWhole
      ? KINDS.map((kind) => compareDumps(kind, dumpsOf(kind), usesOf(kind)))
      : named.slice(0, 1).map(unreadPasses);
    const ofOptInfo = flags.optInfo.length > 0 ? [compareFlags(OPT_INFO, flags.optInfo, usesOf(OPT_INFO))] : [];
    return [...ofNames, compareFlags(FLAG, flags.dump, usesOf(FLAG)), ...ofOptInfo];
  },
});
