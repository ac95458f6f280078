// The entries that the Option Summary or the index leaves out.
import { gathered, groupBy } from '../../../collections.js';
import { textAround } from '../../../syntax/texinfo/node-text.js';
import type { Files } from '../../../tasks/files.js';
import { lineEnd, lineStart } from '../../../text/span.js';
import { enumerate, quoted } from '../../../wording.js';
import { type Drift, type Edit, type Fix, type Item, inManual } from '../../check.js';
import type { OptionEntry, OptionNode, SummaryList } from '../entries.js';
import { listEdits } from '../option-list.js';
import type { OptionSet } from '../option-set.js';
import { type Section, targetOf } from '../scope.js';
import { positiveOf, type Spelling, stemOf } from '../spelling.js';
import type { Survey } from '../survey.js';
import { indexEdits, summaryFor, summaryListFor } from './additions.js';
import type { IndexLine } from './readings.js';

/** One option of an entry, with what the two lists lack of it. */
export interface Listing {
  section: Section;
  node: OptionNode;
  entry: OptionEntry;
  /** Its spellings in the entry. */
  forms: [Spelling, ...Spelling[]];
  lacksSummary: boolean;
  unindexed: Spelling[];
}

/** Keeps `-fx` and `-fno-x` apart, but not `-fx` and `-fx=`. */
export const formOf = (name: string): string => (positiveOf(name) ? `no${stemOf(name)}` : stemOf(name));

/** The stem of the option that takes a name which is no option's own: `-O` for `-O2`. */
function takerOf(spelling: Spelling, set: OptionSet, all: OptionSet): string | undefined {
  const taker = all.relativeOf(spelling.name) ? undefined : set.accepting(spelling);
  return taker && stemOf(taker.name);
}

/** A spelling of an entry or of a list, with its stem and that of its taker. */
interface Term {
  spelling: Spelling;
  stem: string;
  taker: string | undefined;
}

function stemsOf(terms: Term[]): Set<string> {
  const stems = new Set<string>();
  for (const { stem, taker } of terms) {
    stems.add(stem);
    if (taker) stems.add(taker);
  }
  return stems;
}

const isAmong = ({ stem, taker }: Term, stems: Set<string>): boolean =>
  stems.has(stem) || (taker !== undefined && stems.has(taker));

/** A section that has no index lines at all is not meant to have any. */
function indexTest(index: IndexLine[], termOf: (spelling: Spelling) => Term): (term: Term) => boolean {
  if (index.length === 0) return () => true;
  const readings = gathered(index, (each) => each.readings);
  const forms = new Set(readings.map(({ name }) => formOf(name)));
  let stems: Set<string> | undefined;
  return (term) => {
    if (!term.taker) return forms.has(formOf(term.spelling.name));
    stems ??= stemsOf(readings.map(termOf));
    return isAmong(term, stems);
  };
}

/** In order of their first members. Most lists have only one. */
const groupsOf = <T>(items: T[], keyOf: (item: T) => string): T[][] =>
  items.length === 1 ? [items] : [...groupBy(items, keyOf).values()];

const writtenStems = new WeakMap<SummaryList[], Set<string>>();

/** A section that has no list of its own is held to all of the summary, which is long. So that is read only at need. */
function summaryTest(lists: SummaryList[], termOf: (spelling: Spelling) => Term): (terms: Term[]) => boolean {
  if (lists.every(({ spellings }) => spellings.length === 0)) return () => true;
  const written =
    writtenStems.get(lists) ?? new Set(gathered(lists, ({ spellings }) => spellings).map(({ name }) => stemOf(name)));
  writtenStems.set(lists, written);
  let stems: Set<string> | undefined;
  return (terms) =>
    terms.some((term) => {
      if (isAmong(term, written)) return true;
      stems ??= stemsOf(gathered(lists, ({ spellings }) => spellings).map(termOf));
      return isAmong(term, stems);
    });
}

const isFirstOfItsForm = ({ name }: Spelling, position: number, all: Spelling[]): boolean =>
  all.findIndex((other) => formOf(other.name) === formOf(name)) === position;

/** One of an entry's options in the summary is enough, but each of its forms needs an index line. */
export function listingsOf(section: Section, index: IndexLine[], survey: Survey): Listing[] {
  const { nodes, set } = section;
  const termOf = (spelling: Spelling): Term => ({
    spelling,
    stem: stemOf(spelling.name),
    taker: takerOf(spelling, set, survey.all),
  });
  const isSummarized = summaryTest(summaryFor(section, survey), termOf);
  const isIndexed = indexTest(index, termOf);
  const listings: Listing[] = [];

  function addEntry(node: OptionNode, entry: OptionEntry): void {
    const accepted: Term[] = [];
    const terms: Term[] = [];
    for (const spelling of entry.spellings) {
      const term = termOf(spelling);
      if (set.accepting(spelling)) {
        accepted.push(term);
        terms.push(term);
        continue;
      }
      // A misspelt term that has no index line lacks it already, so that correcting the term brings no new finding.
      const name = isIndexed(term) ? undefined : set.closest(spelling.name);
      if (name) terms.push(termOf({ ...spelling, name }));
    }
    const unlisted = isSummarized(accepted) ? undefined : accepted[0];
    for (const group of groupsOf(terms, ({ stem, taker }) => taker ?? stem)) {
      const forms = group.map(({ spelling }) => spelling) as Listing['forms'];
      const lacking = group.filter((term) => !isIndexed(term)).map(({ spelling }) => spelling);
      const unindexed = lacking.filter(isFirstOfItsForm);
      listings.push({ section, node, entry, forms, lacksSummary: group[0] === unlisted, unindexed });
    }
  }
  for (const node of nodes)
    for (const entry of node.entries) if (!entry.nested && !entry.skeleton) addEntry(node, entry);
  return listings;
}

export const isComplete = ({ lacksSummary, unindexed }: Listing): boolean => !lacksSummary && unindexed.length === 0;

export const itemOf = ({ forms, section }: Listing): Item => ({
  name: forms[0].name,
  place: forms[0].place,
  targets: targetOf(section.owner).targets,
});

/** The summary has an option and its opposite, and not each of its values. */
const MAX_FORMS = 2;

/** The term as its `@item` line has it, less any remark in parentheses. */
async function termAt(files: Files, { place }: Spelling): Promise<string> {
  const { text } = await textAround(files, place);
  const line = text.slice(lineStart(text, place.offset), lineEnd(text, place.offset));
  const [term = ''] = line.replace(/^\s*@itemx?/, '').split(/\s(?:@r\{)?\(|@c(?:omment)?\s/, 1);
  return term.trim();
}

/** In a list that is not in order, it follows the option of the entry above its own. */
async function summaryEdits(files: Files, { section, node, entry, forms }: Listing, survey: Survey): Promise<Edit[]> {
  const list = summaryListFor(node.entries, section, survey);
  const listed = new Set(list.map(({ name }) => stemOf(name)));
  const above = node.entries.slice(0, node.entries.indexOf(entry)).flatMap(({ spellings }) => spellings);
  const beside = above.findLast(({ name }) => listed.has(stemOf(name)))?.name;
  const terms = [...new Set(await Promise.all(forms.slice(0, MAX_FORMS).map((form) => termAt(files, form))))];
  const near = beside ? ({ beside, side: 'after' } as const) : undefined;
  return listEdits(files, list, { name: forms[0].name, terms, set: section.set, near });
}

const additionsFor = (listing: Listing, survey: Survey): Fix => ({
  kind: 'stub',
  action: 'Add the missing summary or index line.',
  async edits(files) {
    const { entry, lacksSummary, unindexed } = listing;
    const inSummary = lacksSummary ? await summaryEdits(files, listing, survey) : [];
    if (lacksSummary && inSummary.length === 0) return [];
    const names = unindexed.map(({ name }) => name);
    return [...inSummary, ...(names.length > 0 ? await indexEdits(files, entry.extent, names) : [])];
  },
});

/** The finding is named after the first form that lacks something. */
export const subjectOf = ({ forms, lacksSummary, unindexed }: Listing): Spelling =>
  (lacksSummary ? undefined : unindexed[0]) ?? forms[0];

export function gapIn(listing: Listing, survey: Survey): Drift {
  const { section, lacksSummary, unindexed } = listing;
  const { name, place } = subjectOf(listing);
  const faults = lacksSummary ? ['is not in the Option Summary'] : [];
  const names = unindexed.map((form) => form.name);
  if (names.length === 1 && names[0] === name) faults.push('has no @opindex');
  else if (names.length > 0) faults.push(`has no @opindex for ${enumerate(names.map(quoted), 'or')}`);
  const scope = targetOf(section.owner);
  const where = scope.targets ? ` in the section for ${enumerate(scope.targets)}` : '';
  const message = `the entry for '${name}'${where} ${enumerate(faults)}`;
  return { kind: 'missing', name, message, pointers: [inManual(place)], ...scope, fix: additionsFor(listing, survey) };
}
