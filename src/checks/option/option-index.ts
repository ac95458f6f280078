import { enumerate } from '../../wording.js';
import { type Check, type Drift, type Item, inManual } from '../check.js';
import { asNote, closestName, mergeRepeats } from '../compare.js';
import { withRespelling } from '../respell.js';
import { SUMMARY } from './entries.js';
import { MANUAL_INPUTS } from './manuals.js';
import type { OptionSet } from './option-set.js';
import { unknownInProse } from './prose.js';
import { OPT_INPUTS } from './source.js';
import { positiveOf, type Spelling, stemOf } from './spelling.js';
import { PARSED_ELSEWHERE, spellingsOf, unknownOption } from './stale.js';
import { type Section, type Survey, survey, targetOf } from './survey.js';

/** An index or a sentence may leave out the `=`, add or drop `no-`, and name a family by what its members start with. */
function isKnown(set: OptionSet, spelling: Spelling): boolean {
  const { name } = spelling;
  const family = { name: positiveOf(name) ?? name, rest: name.endsWith('-') ? '‹›' : '-‹›' };
  return (set.relativeOf(name) ?? set.accepting(spelling) ?? set.accepting(family)) !== undefined;
}

/** An index line has one dash fewer than a long option, and some have the dash that they should not. */
const readingsOf = ({ name }: Spelling): string[] => [name, `-${name}`, name.slice(1)];

/** The lists of the summary that serves a section: that of its own manual. */
function summaryFor(section: Section, { sections }: Survey) {
  const home = section.owner?.kind === 'language' ? section : sections[0];
  return home?.nodes.find(({ name }) => name === SUMMARY)?.summary ?? [];
}

function unindexed(section: Section, found: Survey): { entries: Item[]; indexed: Item[]; drift: Drift[] } {
  const { nodes, set, owner } = section;
  const lists = summaryFor(section, found);
  const own = lists.filter(({ title }) => title === nodes[0]?.name);
  const stemsOf = (spellings: Spelling[]) => {
    const stems = new Set<string>();
    for (const each of spellings) {
      stems.add(stemOf(each.name));
      if (!found.all.relativeOf(each.name)) stems.add(stemOf(set.accepting(each)?.name ?? each.name));
    }
    return stems;
  };
  if (section.entries.length === 0) return { entries: [], indexed: [], drift: [] };
  const inSummary = stemsOf((own.length > 0 ? own : lists).flatMap(({ spellings }) => spellings));
  const indexed = nodes.flatMap((node) => node.indexed);
  const inIndex = stemsOf(indexed);
  for (const each of indexed) {
    inIndex.add(stemOf(`-${each.name}`));
    if (!set.relativeOf(each.name))
      for (const stem of stemsOf(readingsOf(each).map((name) => ({ ...each, name })))) inIndex.add(stem);
  }
  const result = { entries: [] as Item[], indexed: [] as Item[], drift: [] as Drift[] };
  for (const entry of section.entries.filter(({ nested, skeleton }) => !nested && !skeleton)) {
    const spellings = entry.spellings.filter((spelling) => set.accepting(spelling));
    const [first] = spellings;
    if (!first) continue;
    const stems = [...stemsOf(spellings)];
    const lacks = (names: Set<string>) => names.size > 0 && !stems.some((stem) => names.has(stem));
    const faults = [
      ...(lacks(inSummary) ? ['is not in the Option Summary'] : []),
      ...(lacks(inIndex) ? ['has no @opindex'] : []),
    ];
    const item = { name: first.name, place: first.place };
    result.entries.push(item);
    if (faults.length === 0) result.indexed.push(item);
    else {
      const message = `the entry for '${first.name}' ${enumerate(faults)}`;
      const drift: Drift = {
        kind: 'missing',
        name: first.name,
        message,
        pointers: [inManual(first.place)],
        ...targetOf(owner),
      };
      result.drift.push(asNote(drift, 'it is only harder to find'));
    }
  }
  return result;
}

/** `isFine` holds for what is known, and for what another check reports. */
function dangling(section: Section, found: Survey, isFine: typeof isKnown): Drift[] {
  const { nodes, set, owner } = section;
  const lines = nodes
    .flatMap(({ summary }) => summary)
    .flatMap(({ title, spellings }) => {
      const home = found.sections.find((each) => each.nodes[0]?.name === title) ?? section;
      // The finding for the section of a target that is gone covers its summary too.
      const unknown = home.owner ? spellings.filter((spelling) => !isFine(home.set, spelling)) : [];
      return unknown.map((spelling) => ({
        ...unknownOption(spelling, 'in the Option Summary', home.set),
        ...targetOf(home.owner),
      }));
    });
  const inIndex = new Set(nodes.flatMap((node) => node.indexed).map(({ name }) => name));
  const indexed = nodes
    .flatMap((node) => node.indexed)
    .filter((each) => !readingsOf(each).some((name) => isFine(set, { ...each, name })))
    .map((spelling) => ({
      ...unknownOption(spelling, 'in the index', set),
      // The line is meant for an entry nearby that has none.
      suggestion: closestName(
        spelling.name,
        spellingsOf(section).flatMap((each) =>
          set.accepting(each) && !inIndex.has(each.name) ? [each.name.replace(/=$/, '')] : [],
        ),
      ),
      ...targetOf(owner),
    }));
  return [...lines, ...indexed];
}

export const optionIndex: Check = {
  id: 'option-index',
  summary: 'the Option Summary, @opindex lines and the options that the prose names',
  rule: `A line of the Option Summary or an @opindex for an option that does not exist is stale. So is an @option in the
prose that starts with -f, -W or -m and that nothing accepts, unless the text around it is about another program or
about the past. An entry that is not in the summary, or has no @opindex, is a note. What the check 'option' reports is
not reported again.`,
  inputs: [...OPT_INPUTS, ...MANUAL_INPUTS],
  async run(files) {
    const found = await survey(files);
    const live = found.sections.filter(({ owner }) => owner);
    const indexes = live.map((section) => unindexed(section, found));
    const reported = new Set(
      found.sections
        .flatMap((section) => spellingsOf(section).filter((each) => !section.owner || !section.set.accepting(each)))
        .map(({ name }) => stemOf(name)),
    );
    const isFine: typeof isKnown = (set, spelling) =>
      isKnown(set, spelling) || reported.has(stemOf(spelling.name)) || /^-*param\b/.test(spelling.name);
    const inProse = await unknownInProse(files, found, (spelling) => isFine(found.all, spelling));
    const unknown = [
      ...live.flatMap((section) => dangling(section, found, isFine)),
      ...inProse.map((spelling) => unknownOption(spelling, 'named in the text', found.all)),
    ].map((drift) =>
      found.coversDriver
        ? withRespelling(
            drift,
            drift.pointers.slice(0, 1).map(({ place }) => place),
          )
        : asNote(drift, PARSED_ELSEWHERE),
    );
    return {
      source: indexes.flatMap(({ entries }) => entries),
      manual: indexes.flatMap(({ indexed }) => indexed),
      drift: mergeRepeats([...unknown, ...indexes.flatMap(({ drift }) => drift)]),
    };
  },
};
