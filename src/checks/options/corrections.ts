// When a name that nothing accepts is a slip of the pen, and not an option that is gone; and the edits that mend it.

import { gathered } from '../../collections.js';
import type { Node } from '../../syntax/texinfo/manual.js';
import type { Files } from '../../tasks/files.js';
import type { Place } from '../../text/span.js';
import type { Drift, Edit, Fix } from '../check.js';
import { combined } from '../common/compare.js';
import { occurrencesOf, placesOf, renameIn, respelling, withRespelling } from '../common/respell.js';
import type { OptionSet } from './option-set.js';
import { isHedged, sentenceAt } from './prose.js';
import type { Section } from './scope.js';
import { negativeOf, positiveOf, type Spelling, withoutEquals } from './spelling.js';
import type { Survey } from './survey.js';

type Renaming = [from: string, to: string];

/** How many characters may lie between an index line and the term that it is for. */
const INDEX_REACH = 500;

/** A list that has the suggestion already means something else by the name beside it. */
const lists = (spellings: Spelling[], name: string): boolean => spellings.some((each) => each.name === name);

const withoutSuggestion = (drift: Drift): Drift => ({ ...drift, suggestion: undefined });

/** A renaming without the `=`, and that of the opposite form if it has the same slip. */
function renamingsOf(name: string, suggestion: string, set: OptionSet): Renaming[] {
  const [from, to] = [withoutEquals(name), withoutEquals(suggestion)];
  const opposites = [positiveOf, negativeOf].flatMap((opposite): Renaming[] => {
    const [wrong, right] = [opposite(from), opposite(to)];
    const accepted = opposite(suggestion);
    if (!wrong || !right || !accepted || set.relativeOf(wrong)) return [];
    return set.accepting({ name: accepted, rest: '' }) ? [[wrong, right]] : [];
  });
  return [[from, to], ...opposites];
}

/** Leaves the `=` in place, so that two fixes of one word are the same edit. */
const shortOfEquals = ({ place, text }: Edit): Edit =>
  text.endsWith('=') ? { place: { ...place, length: place.length - 1 }, text: withoutEquals(text) } : { place, text };

/** Extends a fix to the text of some nodes, less the sentences about the past or another program. */
function throughout(fix: Fix, nodes: Node[], renamings: Renaming[]): Fix {
  return {
    ...fix,
    async edits(files) {
      const edits = (await fix.edits(files)).map(shortOfEquals);
      const keyOf = ({ path, offset }: Place) => `${path}:${offset}`;
      const made = new Set(edits.map(({ place }) => keyOf(place)));
      for (const [from, to] of renamings) {
        for (const edit of await renameIn(files, nodes, from, to)) {
          if (!made.has(keyOf(edit.place)) && !isHedged(await sentenceAt(files, edit.place))) edits.push(edit);
        }
      }
      return edits;
    },
  };
}

/** Corrects a misspelt entry, with the summary, the index and the text, which often repeat the slip. */
export function withCorrectedEntry(drift: Drift, section: Section, { sections, manuals, all }: Survey): Drift {
  const { name, suggestion } = drift;
  if (!suggestion) return drift;
  const terms = gathered(section.entries, ({ spellings }) => spellings);
  if (lists(terms, suggestion)) return withoutSuggestion(drift);
  // An option that needs no entry lacks one on purpose, so this one is not meant for it.
  if (section.set.accepting({ name: suggestion, rest: '' })?.standing) return drift;
  const summary = sections
    .flatMap((each) => each.summary)
    .filter(({ title }) => section.owner?.kind !== 'target' || title === section.nodes[0]?.name)
    .flatMap(({ spellings }) => spellings);
  if (lists(summary, name) && lists(summary, suggestion)) return drift;
  const { fix } = withRespelling(drift, placesOf([...terms, ...summary], name));
  if (!fix) return drift;

  const renamings = renamingsOf(name, suggestion, section.set);
  const indexed = section.nodes.flatMap((node) => node.indexed);
  const inIndex = renamings.flatMap(([from, to]) =>
    ['', '='].flatMap((end) => respelling(from + end, to + end, placesOf(indexed, from + end)) ?? []),
  );
  // Outside its section, the name may be right for another target.
  const own = new Set(section.nodes.map((node) => node.name));
  const isRightElsewhere = all.relativeOf(name) !== undefined;
  const nodes = manuals.flatMap((manual) => manual.nodes).filter((node) => !isRightElsewhere || own.has(node.name));
  return { ...drift, fix: throughout(combined(fix, [fix, ...inIndex]), nodes, renamings) };
}

/** `list` is all that the summary has under the same title. */
export function withCorrectedSummary(drift: Drift, { place }: Spelling, list: Spelling[]): Drift {
  if (!drift.suggestion) return drift;
  return lists(list, drift.suggestion) ? withoutSuggestion(drift) : withRespelling(drift, [place]);
}

/** An index line is corrected only where it stands by the entry that it would then be for. */
export function withCorrectedIndex(drift: Drift, { place }: Spelling, terms: Spelling[]): Drift {
  const isNear = ({ path, offset }: Place) => path === place.path && Math.abs(offset - place.offset) <= INDEX_REACH;
  const isMeant = terms.some((term) => withoutEquals(term.name) === drift.suggestion && isNear(term.place));
  return isMeant ? withRespelling(drift, [place]) : drift;
}

/** Corrects a name in the text of one of `nodes`, unless the suggestion is another target's, or the sentence has both. */
export async function withCorrectedText(
  files: Files,
  drift: Drift,
  { place }: Spelling,
  nodes: Node[],
  { sections, scopes }: Survey,
): Promise<Drift> {
  const { name, suggestion } = drift;
  const { fix } = withRespelling(drift, [place]);
  if (!fix || !suggestion) return drift;
  const node = nodes.find((each) => each.place.path === place.path);
  const owner = sections.find((section) => section.nodes.some((each) => each.name === node?.name))?.owner;
  const inReach = scopes.filter((scope) => scope === owner || scope.kind !== 'target');
  const home = inReach.find(({ set }) => set.relativeOf(suggestion));
  const sentence = { path: place.path, offset: 0, text: await sentenceAt(files, place) };
  // The term and the index line above a first sentence have no markup, and do not count.
  const hasBoth = occurrencesOf(withoutEquals(suggestion), sentence).some(
    ({ offset }) => sentence.text[offset - 1] === '{',
  );
  if (!node || !home || hasBoth) return drift;
  return { ...drift, fix: throughout(fix, [node], renamingsOf(name, suggestion, home.set)) };
}
