import { gathered } from '../../../collections.js';
import type { Files } from '../../../tasks/files.js';
import type { Check, Drift } from '../../check.js';
import { asBacklog, asOlder } from '../../common/backlog.js';
import { asNote } from '../../common/compare.js';
import { MANUAL_INPUTS } from '../manuals.js';
import { OPT_INPUTS } from '../source.js';
import { stemOf } from '../spelling.js';
import { type Survey, survey } from '../survey.js';
import { PARSED_ELSEWHERE } from '../unknown.js';
import { summaryFor } from './additions.js';
import { danglingNames } from './dangling.js';
import { readIndex } from './readings.js';
import { mergeOpposites, mergeTargets, withoutEchoes } from './slips.js';
import { gapIn, isComplete, itemOf, listingsOf } from './unindexed.js';

const asUncertain = (drift: Drift): Drift => asNote({ ...drift, fix: undefined }, PARSED_ELSEWHERE);

/** The names that follow another option in their entry, and that the summary has only through it. */
function riders(found: Survey): string[] {
  return found.sections.flatMap((section) => {
    const summary = summaryFor(section, found).flatMap(({ spellings }) => spellings);
    const listed = new Set(summary.map(({ name }) => stemOf(name)));
    const followers = section.entries.flatMap(({ spellings }) => spellings.slice(1));
    return followers.map(({ name }) => name).filter((name) => !listed.has(stemOf(name)));
  });
}

/**
 * An entry that waited for its option lacked its lines already, so the work that brings the option is not at fault. Nor is
 * the work that gives a term an entry of its own.
 */
async function withBase<T extends Drift>(drift: T[], _files: Files, base: Files): Promise<T[]> {
  const found = await survey(base);
  const waiting = found.sections.flatMap(({ owner, entries, set }) =>
    entries.flatMap(({ spellings }) => spellings).filter((spelling) => !owner || !set.accepting(spelling)),
  );
  const names = new Set(waiting.map(({ name }) => name));
  const riding = new Set(riders(found));
  const isOld = ({ backlog, name, message }: Drift) =>
    backlog && (names.has(name) || (riding.has(name) && !message.includes('@opindex')));
  return drift.map((each) => (isOld(each) ? asOlder(each, 'the base has the entry too') : each));
}

export const optionIndex: Check = {
  id: 'option-index',
  inputs: [...OPT_INPUTS, ...MANUAL_INPUTS],
  async run(files) {
    const found = await survey(files);
    const indexes = new Map(
      found.sections.filter(({ owner }) => owner).map((section) => [section, readIndex(section)]),
    );
    const listings = gathered([...indexes], ([section, index]) => listingsOf(section, index, found));
    const { inLists, inText } = await danglingNames(files, found, indexes);
    const { stale, gaps } = withoutEchoes(
      inLists,
      listings.filter((listing) => !isComplete(listing)),
    );
    const unknown = mergeOpposites(mergeTargets([...stale, ...inText]));
    const missing = mergeTargets(gaps.map((gap) => gapIn(gap, found)));
    return {
      source: listings.map(itemOf),
      manual: listings.filter(isComplete).map(itemOf),
      drift: [...(found.coversDriver ? unknown : unknown.map(asUncertain)), ...missing.map(asBacklog)],
    };
  },
  withBase,
};
