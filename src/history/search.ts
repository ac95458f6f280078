// Finding the commit where something began to hold, with no good revision to start from.
import type { Check } from '../checks/check.js';
import { parentsOf } from '../git/commits.js';
import type { Chain } from './chain.js';
import type { Prober } from './prober.js';

/** Undefined for a commit that cannot be checked. */
export type State = boolean | undefined;

/** Two commits of a chain: something holds at the newer, and not at the older. */
export interface Stretch {
  chain: Chain;
  newest: number;
  oldest: number;
  /** False once a hunch about it has proved wrong. */
  isFirst: boolean;
}

export interface Search {
  prober: Prober;
  /** Asked of one commit at a time. `depth` is how far that lies below the tip of its branch. */
  holds(commit: string, depth: number): Promise<State>;
  /** The index of the commit that is likeliest to be the cause. */
  hunch?(stretch: Stretch): Promise<number | undefined>;
  firstParent?: boolean | undefined;
  /** Look at every commit that changes what these checks read, and skip none. */
  exhaustive?: Check[] | undefined;
  /** An ancestor where it does not hold. The search will not leap over it. */
  limit?: string | undefined;
  /** What holds is that a finding is gone. A branch that never had it did not mend it. */
  mending?: boolean;
}

export interface Origin {
  /**
   * `found`: `commit` is the cause. `hidden`: commits between it and `before` cannot be checked.
   * `shallow`: a shallow clone ends at it.
   */
  kind: 'found' | 'hidden' | 'shallow';
  /** It holds here. */
  commit: string;
  /** It does not hold here. Absent if the history ends first. */
  before?: string | undefined;
}

/** This many of the newest commits of a branch are looked at one by one. Further back, the steps double. */
export const EXACT_COMMITS = 64;

/** A wrong hunch shows where a file had another name, or which other file has the word. That gives the next. */
const MOST_HUNCHES = 6;
/** A hunch that is wrong is often nearly right, and a commit near the last one is quickly judged. */
const AROUND_HUNCH = [-1, 16, -16, 256, -256];

/** The index of the oldest commit of the run of `state` that starts at `start`. */
async function endOfRun(search: Search, chain: Chain, start: number, state: State, stop: number): Promise<number> {
  const same = async (index: number) => (await search.holds((await chain.at(index)) ?? '', index)) === state;
  let low = start;
  let high: number;
  for (;;) {
    // Powers of two, so that searches for several findings probe the same commits.
    const leap = 2 ** Math.ceil(Math.log2(low + 1));
    const wanted = search.exhaustive || low < Math.max(EXACT_COMMITS, start + 2) ? low + 1 : leap;
    high = await chain.clamp(low < stop ? Math.min(wanted, stop) : wanted);
    if (high === low) return low;
    if (!(await same(high))) break;
    low = high;
  }
  const narrow = async (index: number) => {
    if (index <= low || index >= high) return;
    if (await same(index)) low = index;
    else high = index;
  };
  let suspect: number | undefined;
  for (let count = 0; state && count < MOST_HUNCHES && high - low > EXACT_COMMITS; count++) {
    const next = await search.hunch?.({ chain, newest: low, oldest: high, isFirst: count === 0 });
    if (next === undefined) break;
    suspect = next;
    await narrow(suspect);
    await narrow(suspect + 1);
  }
  if (suspect !== undefined) for (const offset of AROUND_HUNCH) await narrow(suspect + offset);
  while (high - low > 1) await narrow((low + high) >> 1);
  return low;
}

/** Follows first parents from `tip`. Undefined if the newest commit that can be checked does not have it. */
async function alongChain(search: Search, tip: string): Promise<Origin | undefined> {
  const { repository } = search.prober;
  const chain = search.prober.chain(tip, search.exhaustive);
  const stop =
    search.limit && !search.exhaustive
      ? await repository.run('rev-list', '--count', '--first-parent', tip, `^${search.limit}`)
      : 0;
  const found = async (commit: string): Promise<Origin> => ({
    kind: 'found',
    commit,
    before: (await parentsOf(repository, commit))[0],
  });
  let newest: string | undefined;
  let index = 0;
  let state: State = true;
  for (let commit = await chain.at(0); commit; commit = await chain.at(++index)) {
    const hidden = state === undefined;
    state = await search.holds(commit, index);
    if (state === false) {
      if (!newest) return undefined;
      return hidden ? { kind: 'hidden', commit: newest, before: commit } : found(newest);
    }
    index = await endOfRun(search, chain, index, state, Number(stop));
    if (state) newest = await chain.at(index);
  }
  if (!newest) return undefined;
  if (state === undefined) return { kind: 'hidden', commit: newest };
  if (await repository.isShallowBoundary(newest)) return { kind: 'shallow', commit: newest };
  return search.mending ? { kind: 'found', commit: newest } : found(newest);
}

/** The latest commit at or below `tip` where it began to hold. Undefined if it does not hold at `tip`. */
export async function findOrigin(search: Search, tip: string): Promise<Origin | undefined> {
  let origin = await alongChain(search, tip);
  while (origin && origin.kind !== 'shallow' && !search.firstParent) {
    let deeper: Origin | undefined;
    let unclear = false;
    for (const parent of (await parentsOf(search.prober.repository, origin.commit)).slice(1)) {
      deeper ??= await alongChain(search, parent);
      if (search.mending && !deeper?.before) deeper = undefined;
      unclear ||= (await search.holds(parent, 0)) === undefined;
    }
    // A branch that cannot be checked may have brought it, so the merge is not shown to be the cause.
    if (!deeper) return unclear ? { ...origin, kind: 'hidden' } : origin;
    origin = deeper;
  }
  return origin;
}
