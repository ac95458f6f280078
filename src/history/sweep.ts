// Runs many searches as one divide and conquer, from the newest commits to the oldest.
import type { Check, Sought } from '../checks/check.js';
import { compareText, groupBy, remember } from '../collections.js';
import type { Prober, Verdict } from './prober.js';

export interface Question {
  check: Check;
  finding: Sought;
  commit: string;
  /** How far the commit lies below the tip of its branch. */
  depth: number;
}

export interface Reply {
  verdict: Verdict;
  /** All the findings of the check that were asked about at once. */
  sought: Sought[];
}

export type Probe = (question: Question) => Promise<Reply>;

interface Ask extends Question {
  answer(reply: Promise<Reply>): void;
}

/** In one order, so that the next commit can reuse the work. */
const soughtBy = (asks: Ask[]): Sought[] =>
  asks
    .map(({ finding: { kind, name } }) => ({ kind, name }))
    .sort((a, b) => compareText(a.name, b.name) || compareText(a.kind, b.kind));

/**
 * No commit is evaluated until every search waits for one, and then the newest goes first. So the searches that need a
 * commit share it, and it lies near the one before, whose work the engine still has.
 */
export async function sweep<T>(prober: Prober, searches: ((probe: Probe) => Promise<T>)[]): Promise<T[]> {
  const stops = new Map<string, { commit: string; depth: number; asks: Ask[] }>();
  let busy = searches.length;

  function rest(): void {
    if (--busy > 0 || stops.size === 0) return;
    const { commit, asks } = [...stops.values()].reduce((best, each) => (each.depth < best.depth ? each : best));
    stops.delete(commit);
    busy = asks.length;
    for (const [check, own] of groupBy(asks, (ask) => ask.check)) {
      const sought = soughtBy(own);
      const reply = prober.verdict(check, commit, sought).then((verdict) => ({ verdict, sought }));
      for (const { answer } of own) answer(reply);
    }
  }

  const probe: Probe = (question) =>
    new Promise((answer) => {
      const { commit, depth } = question;
      remember(stops, commit, () => ({ commit, depth, asks: [] })).asks.push({ ...question, answer });
      rest();
    });

  return Promise.all(searches.map((search) => search(probe).finally(rest)));
}
