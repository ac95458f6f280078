// The names in the Option Summary, the index and the text that no option has.
import { gathered, groupBy } from '../../../collections.js';
import type { Node } from '../../../syntax/texinfo/manual.js';
import type { Files } from '../../../tasks/files.js';
import type { Drift } from '../../check.js';
import { byLaterRule, closestName } from '../../common/compare.js';
import { portsNamedBy } from '../../common/ports.js';
import { withCorrectedIndex, withCorrectedSummary, withCorrectedText } from '../corrections.js';
import { readMovedChapters } from '../manuals.js';
import type { OptionSet } from '../option-set.js';
import { unknownInProse } from '../prose.js';
import { type Scope, type Section, targetOf } from '../scope.js';
import { positiveOf, type Spelling, stemOf, withoutEquals } from '../spelling.js';
import type { Survey } from '../survey.js';
import { unknownOption } from '../unknown.js';
import { type IndexLine, withLetters } from './readings.js';
import type { Slip } from './slips.js';

/** Holds for what is known, and for what another check reports. */
type IsFine = (set: OptionSet, spelling: Spelling) => boolean;

/** An index or a sentence may leave out the `=`, add or drop `no-`, and name a family by what its members start with. */
function isKnown(set: OptionSet, spelling: Spelling): boolean {
  const { name } = spelling;
  if (set.relativeOf(name) ?? set.accepting(spelling)) return true;
  const family = { name: positiveOf(name) ?? name, rest: name.endsWith('-') ? '‹›' : '-‹›' };
  return set.accepting(family) !== undefined;
}

function stemsOfStaleEntries({ sections }: Survey): Set<string> {
  const stems = new Set<string>();
  for (const section of sections) {
    for (const spelling of section.spellings) {
      if (!section.owner || !section.set.accepting(spelling)) stems.add(stemOf(spelling.name));
    }
  }
  return stems;
}

const forTarget = ({ owner }: Pick<Section, 'owner'>): string => (targetOf(owner).targets ? ` for ${owner?.name}` : '');

function unknownIn(section: Section, spelling: Spelling, list: string, { scopes }: Survey): Drift {
  const drift = unknownOption(spelling, `in ${list}${forTarget(section)}`, section.set, scopes);
  return { ...drift, ...targetOf(section.owner) };
}

const isOfMachine = ({ spellings }: { spellings: Spelling[] }): boolean =>
  spellings.some(({ name }) => name.startsWith('-m'));

function danglingInSummary(section: Section, found: Survey, isFine: IsFine): Slip[] {
  const lists = section.summary;
  const everyListed = gathered(lists, ({ spellings }) => spellings);
  return [...groupBy(lists, ({ title }) => title)].flatMap(([title, group]) => {
    const home = found.sections.find((each) => each.nodes[0]?.name === title) ?? section;
    const { owner, set } = home;
    // The finding for the section of a target that is gone covers its summary too.
    if (!owner) return [];
    if (!found.coversTargets && home === section && group.some(isOfMachine)) return [];
    const listed = gathered(group, ({ spellings }) => spellings);
    // The general lists are one in this: an option stands in only one of them.
    const beside = owner === section.owner ? everyListed : listed;
    return listed
      .filter((spelling) => !isFine(set, spelling))
      .map((spelling): Slip => {
        const drift = unknownIn(home, spelling, 'the Option Summary', found);
        return { drift: withCorrectedSummary(drift, spelling, beside), list: 'summary', section: home };
      });
  });
}

function danglingInIndex(section: Section, index: IndexLine[], found: Survey, isFine: IsFine): Slip[] {
  const { set } = section;
  const unknown = index
    .filter(({ line, readings }) => !set.relativeOf(line.name) && !readings.some((reading) => isFine(set, reading)))
    .map(({ line }) => line);
  if (unknown.length === 0) return [];
  // Such a line is meant for an entry that has none.
  const inIndex = new Set(index.map(({ line }) => line.name));
  const terms = section.spellings.filter((each) => set.accepting(each) && !inIndex.has(each.name));
  const names = terms.map(({ name }) => withoutEquals(name));
  const stems = new Set(section.spellings.map(({ name }) => stemOf(name)));
  return unknown.map((spelling) => {
    const { name } = spelling;
    const drift = unknownIn(section, spelling, 'the index', found);
    const whole = withLetters(name).find((each) => stems.has(stemOf(each)));
    // Such a name may well be accepted, as `-d` with letters after it.
    drift.suggestion = closestName(name, names);
    if (whole) {
      drift.message = `option '${whole}' is in the index${forTarget(section)} as '${name}', without its first letter`;
      drift.suggestion = names.includes(whole) ? whole : undefined;
    }
    return { drift: withCorrectedIndex(whole ? byLaterRule(drift) : drift, spelling, terms), list: 'index', section };
  });
}

/** Outside the chapter on options, only its title says whose a node is. */
function ownerOf({ name, place }: Node, { sections, scopes }: Survey): Scope | undefined {
  const section = sections.find(({ nodes }) => nodes.some((node) => node.place.path === place.path));
  return (
    section?.owner ?? scopes.find((scope) => scope.kind === 'target' && portsNamedBy(name, [scope.name]).length > 0)
  );
}

async function danglingInText(files: Files, found: Survey, isFine: IsFine): Promise<Drift[]> {
  const nodes = [...found.manuals.flatMap((manual) => manual.nodes), ...(await readMovedChapters(files))];
  const drift: Drift[] = [];
  for (const spelling of await unknownInProse(files, nodes, (each) => isFine(found.all, each))) {
    const node = nodes.find(({ place }) => place.path === spelling.place.path);
    const owner = node && ownerOf(node, found);
    const unknown = {
      ...unknownOption(spelling, `named in the text${forTarget({ owner })}`, found.all),
      ...targetOf(owner),
    };
    drift.push(await withCorrectedText(files, unknown, spelling, nodes, found));
  }
  return drift;
}

/** `indexes` has each section that has an owner. */
export async function danglingNames(
  files: Files,
  found: Survey,
  indexes: Map<Section, IndexLine[]>,
): Promise<{ inLists: Slip[]; inText: Drift[] }> {
  const reported = stemsOfStaleEntries(found);
  const mayBeInHeaders = ({ name }: Spelling) => !found.coversTargets && name.startsWith('-m');
  const isFine: IsFine = (set, spelling) =>
    isKnown(set, spelling) ||
    mayBeInHeaders(spelling) ||
    reported.has(stemOf(spelling.name)) ||
    /^-*param\b/.test(spelling.name);
  const inLists = [...indexes].flatMap(([section, index]) => [
    ...danglingInSummary(section, found, isFine),
    ...danglingInIndex(section, index, found, isFine),
  ]);
  return { inLists, inText: await danglingInText(files, found, isFine) };
}
