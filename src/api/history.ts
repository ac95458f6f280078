import type { Severity } from '../checks/check.js';
import { type Selection, selectChecks } from '../checks/registry.js';
import { groupBy } from '../collections.js';
import { DocdriftError } from '../errors.js';
import { type Commit, describeCommit } from '../git/commits.js';
import type { Repository } from '../git/repository.js';
import { orderOfHistory, pathspecsOf } from '../history/chain.js';
import { type Gap, gapsOf, type Skipped } from '../history/gaps.js';
import { type Change, timelinesOf } from '../history/timeline.js';
import { SCHEMA_VERSION } from '../results/check.js';
import { Session, type TreeOptions } from '../session/session.js';
import { selectTargets, type TargetOptions } from '../session/targets.js';

export interface HistoryOptions extends TreeOptions, Selection, TargetOptions {
  /** `A..B`, `A..` or one revision. The default is all that leads to `rev`, or to HEAD. */
  range?: string | undefined;
  /** Count what a branch did as the work of its merge. */
  firstParent?: boolean | undefined;
  onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface HistoryEvent {
  commit: Commit;
  introduced: string[];
  fixed: string[];
  /** Of each of those ids. */
  severities: Record<string, Severity>;
  /** Set if commits just before it cannot be checked: the change may be theirs. */
  afterGap?: true;
}

export interface HistoryResult {
  schemaVersion: typeof SCHEMA_VERSION;
  /** How many commits change what the checks read. */
  evaluated: number;
  /** The last three add up to `total`: those that change no input, and those that every check, or not every check, can read. */
  commits: { total: number; untouched: number; checked: number; unchecked: number };
  /** Oldest first. */
  events: HistoryEvent[];
  /** Commits that were stepped over, by some checks or by all. */
  skipped: Skipped[];
  /** The same commits, in runs. */
  gaps: Gap[];
  /** The checks that cannot read the newest commit, and why. */
  failed: { check: string; reason: string }[];
}

async function eventOf(repository: Repository, sha: string, changes: Change[]): Promise<HistoryEvent> {
  const [added, fixed] = [changes.flatMap((change) => change.added), changes.flatMap((change) => change.fixed)];
  return {
    commit: await describeCommit(repository, sha),
    introduced: added.map(({ id }) => id),
    fixed: fixed.map(({ id }) => id),
    severities: Object.fromEntries([...added, ...fixed].map(({ id, severity }) => [id, severity])),
    ...(changes.some(({ afterGap }) => afterGap) && { afterGap: true }),
  };
}

/** The drift that each commit introduced and fixed. */
export async function history(options: HistoryOptions = {}): Promise<HistoryResult> {
  const checks = selectChecks(options);
  const ends = (options.range ?? '').split('..');
  if (ends.length > 2 || ends[1]?.startsWith('.'))
    throw new DocdriftError(`'${options.range}' is not a range such as A..B`);
  return Session.use(options, async (session) => {
    const repository = await session.repository();
    const newest = await session.open(ends.at(-1) || options.rev || 'HEAD');
    const { commit: tip = '', folder } = newest;
    const targets = await selectTargets(session, options, [newest], true);
    const start = ends.length === 2 ? [`^${await repository.commitId(ends[0] || 'HEAD')}`] : [];
    const { firstParent = false, onProgress } = options;
    const range = [...orderOfHistory(firstParent), tip, ...start];
    const [commits, total] = await Promise.all([
      repository.list('--reverse', ...range, '--', ...pathspecsOf(checks, folder)),
      repository.run('rev-list', '--count', ...range).then(Number),
    ]);

    const timelines = await timelinesOf(session, checks, { tip, commits, firstParent, targets }, onProgress);
    const rank = ({ check }: { check: string }) => checks.findIndex(({ id }) => id === check);
    const inOrder = <T extends { check: string }>(items: T[]) => items.sort((a, b) => rank(a) - rank(b));
    const byCommit = groupBy(inOrder(timelines.flatMap(({ changes }) => changes)), ({ sha }) => sha);
    const events: HistoryEvent[] = [];
    for (const sha of commits) {
      const changes = byCommit.get(sha);
      if (changes) events.push(await eventOf(repository, sha, changes));
    }
    const failures = timelines.flatMap((each) => each.failures);
    const { skipped, gaps } = gapsOf(commits, failures, rank);
    const [evaluated, unchecked] = [commits.length, skipped.length];
    return {
      schemaVersion: SCHEMA_VERSION,
      evaluated,
      commits: { total, untouched: total - evaluated, checked: evaluated - unchecked, unchecked },
      events,
      skipped,
      gaps,
      failed: inOrder(timelines.flatMap(({ failed }) => failed)),
    };
  });
}
