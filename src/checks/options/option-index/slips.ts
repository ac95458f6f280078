// One finding for one slip.
import { byName, groupBy } from '../../../collections.js';
import type { Place } from '../../../text/span.js';
import type { Drift } from '../../check.js';
import { combined, mergeRepeats } from '../../common/compare.js';
import type { Section } from '../scope.js';
import { stemOf } from '../spelling.js';
import { formOf, isComplete, type Listing, subjectOf } from './unindexed.js';

/** A name that no option has, with the list that it stands in. */
export interface Slip {
  drift: Drift;
  list: 'summary' | 'index';
  section: Section;
}

/** How many characters may lie between an index line and a term that it does not resemble, but is meant for. */
const BESIDE = 60;

function isBeside(one: Place | undefined, other: Place): boolean {
  if (one?.path !== other.path) return false;
  const [above, below] = one.offset < other.offset ? [one, other] : [other, one];
  return below.offset - (above.offset + above.length) <= BESIDE;
}

/** Takes from `listing` what the slip was meant to supply. */
function excuse(listing: Listing, { drift, list }: Slip): Listing {
  const { suggestion, pointers } = drift;
  if (list === 'summary') {
    const isMeant = suggestion && listing.entry.spellings.some(({ name }) => stemOf(name) === stemOf(suggestion));
    return isMeant && listing.lacksSummary ? { ...listing, lacksSummary: false } : listing;
  }
  const meant = listing.unindexed.find(({ name, place }) =>
    suggestion ? formOf(name) === formOf(suggestion) : isBeside(pointers[0]?.place, place),
  );
  return meant ? { ...listing, unindexed: listing.unindexed.filter((form) => form !== meant) } : listing;
}

/** A misspelt line is stale, and its entry is not also reported for lacking one. */
export function withoutEchoes(slips: Slip[], gaps: Listing[]): { stale: Drift[]; gaps: Listing[] } {
  const left = [...gaps];
  const indexesBySection = groupBy(gaps.keys(), (index) => gaps[index]?.section);
  const stale = slips.map((slip) => {
    for (const index of indexesBySection.get(slip.section) ?? []) {
      const gap = left[index] as Listing;
      const excused = excuse(gap, slip);
      if (excused === gap) continue;
      left[index] = excused;
      const { name } = subjectOf(gap);
      const isGone = isComplete(excused) || subjectOf(excused).name !== name;
      return isGone ? { ...slip.drift, absorbs: [`missing/${name}`] } : slip.drift;
    }
    return slip.drift;
  });
  return { stale, gaps: left.filter((gap) => !isComplete(gap)) };
}

/** One finding for each name, whose message holds for each of its targets. */
export function mergeTargets(drift: Drift[]): Drift[] {
  const groups = groupBy(drift, ({ name }) => name);
  return mergeRepeats(drift).map((merged) => {
    const byTarget = groupBy(groups.get(merged.name) ?? [], ({ targets }) => targets?.join());
    const messages = [...byTarget.values()].map(([first]) => first?.message);
    return { ...merged, message: [...new Set(messages)].join('; ') };
  });
}

/** `-mx` with `-mno-x` is one finding. An index line that has lost its letter reads `-no-x`. */
export function mergeOpposites(stale: Drift[]): Drift[] {
  const merged = byName(stale);
  for (const negative of stale) {
    const positive = merged.get(negative.name.replace(/^(-[fWmg]?)no-/, '$1'));
    if (!positive || positive.name === negative.name) continue;
    if (positive.targets?.join() !== negative.targets?.join() || !positive.fix !== !negative.fix) continue;
    const opposite = negative.pointers.slice(0, 1).map((at) => ({ ...at, label: `and '${negative.name}' here` }));
    merged.delete(negative.name);
    merged.set(positive.name, {
      ...positive,
      pointers: [...positive.pointers, ...opposite],
      absorbs: [...(positive.absorbs ?? []), ...(negative.absorbs ?? []), `stale/${negative.name}`],
      fix: positive.fix && negative.fix && combined(positive.fix, [positive.fix, negative.fix]),
    });
  }
  return [...merged.values()];
}
