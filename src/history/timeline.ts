// What each commit of a list did to the drift.
import type { Check, Severity } from '../checks/check.js';
import { inLanes, inLegs, type Leg, laneJob } from '../session/lanes.js';
import type { Session } from '../session/session.js';
import type { Progress } from '../session/thread.js';
import { effectsOf, type View } from './effect.js';
import type { Failure } from './gaps.js';
import { type Known, Prober } from './prober.js';

/** What one commit did to the findings of one check. */
export interface Change {
  sha: string;
  check: string;
  added: { id: string; severity: Severity }[];
  fixed: { id: string; severity: Severity }[];
  afterGap: boolean;
}

export interface Walk extends View {
  tip: string;
  /** Oldest first, so that each differs little from the one before. */
  commits: string[];
}

/** Some commits in a row of a walk. */
interface Part extends Walk {
  /** The index that the first has in the walk. */
  start: number;
  isLast: boolean;
}

interface Timeline {
  changes: Change[];
  failures: Failure[];
  /** The checks that cannot read the tip, whether or not that is among the commits. */
  failed: { check: string; reason: string }[];
}

/** Enough for the branches that are open at one point of a history. */
const REMEMBERED_COMMITS = 32;

const READ_AHEAD = 2;

const briefly = (findings: Known[]) => findings.map(({ id, severity }) => ({ id, severity }));

export const timeline = laneJob('timeline', async (session, checks, part: Part, onProgress) => {
  const { tip, commits, start, isLast, ...view } = part;
  const prober = await Prober.open(session, tip, REMEMBERED_COMMITS * checks.length);
  const { changes, failures, failed }: Timeline = { changes: [], failures: [], failed: [] };
  const latest = new Map<string, Failure>();

  function noteFailure(check: string, reason: string, index: number): void {
    const run = latest.get(check);
    if (run?.end === index && run.reason === reason) run.end++;
    else {
      const fresh = { check, reason, start: index, end: index + 1 };
      latest.set(check, fresh);
      failures.push(fresh);
    }
  }

  for (const [index, sha] of commits.entries()) {
    onProgress?.(index, commits.length);
    prober.expect(commits[index + READ_AHEAD]);
    for (const { check, added, fixed, afterGap, failure } of await effectsOf(prober, checks, sha, view)) {
      if (failure !== undefined) noteFailure(check.id, failure, start + index);
      else if (added.length + fixed.length > 0)
        changes.push({ sha, check: check.id, added: briefly(added), fixed: briefly(fixed), afterGap });
    }
  }
  for (const check of isLast ? checks : []) {
    const { failure } = await prober.verdict(check, tip);
    if (failure) failed.push({ check: check.id, reason: failure });
  }
  return [{ changes, failures, failed }];
});

/** A walk of no more commits gains from what the session and the cache know. */
const SHORT_WALK = 256;
/** In commits. A fresh start costs as much as a few hundred. */
export const LEG = 4096;

function legsOf(walk: Walk): Leg<Part>[] {
  const legs: Leg<Part>[] = [];
  for (let start = 0; start < walk.commits.length; start += LEG) {
    const commits = walk.commits.slice(start, start + LEG);
    const isLast = start + LEG >= walk.commits.length;
    legs.push({ input: { ...walk, commits, start, isLast }, size: commits.length });
  }
  return legs;
}

/** One for each lane and leg. Those of one check are in order. */
export function timelinesOf(session: Session, checks: Check[], walk: Walk, onProgress?: Progress): Promise<Timeline[]> {
  if (walk.commits.length > SHORT_WALK) return inLegs(session, checks, timeline, legsOf(walk), onProgress);
  return inLanes(session, checks, timeline, { ...walk, start: 0, isLast: true }, { onProgress });
}
