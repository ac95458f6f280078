import type { Check, Sought } from '../checks/check.js';
import { RecentMemo, remember } from '../collections.js';
import { evaluateOne } from '../engine/evaluate.js';
import { locationsOf } from '../engine/locate.js';
import type { Evaluation } from '../engine/run-check.js';
import type { Snapshot } from '../engine/snapshot.js';
import { DocdriftError } from '../errors.js';
import type { Repository } from '../git/repository.js';
import { type Comparable, comparable } from '../results/changes.js';
import type { Location } from '../results/check.js';
import type { Session } from '../session/session.js';
import { revisionTree } from '../tree/revision.js';
import { Chain, pathspecsOf } from './chain.js';

export interface Known extends Comparable {
  name: string;
}

/** What a check finds in a commit, or why it cannot tell. */
export type Verdict = { findings: Known[]; failure?: undefined } | { findings?: undefined; failure: string };

/** That of a commit which lacks the check's subject. */
export const NOTHING: Verdict = { findings: [] };

function verdictOf({ status, drift }: Evaluation): Verdict {
  if (status.status === 'failed') return { failure: status.reason ?? '' };
  if (status.status === 'not-applicable') return NOTHING;
  return { findings: drift.map((each) => ({ ...comparable(each), name: each.name })) };
}

/** One for all the commits that a check's result holds for. */
const verdicts = new WeakMap<Evaluation, Verdict>();

export async function verdictOn(check: Check, snapshot: Snapshot, sought?: Sought[]): Promise<Verdict> {
  const evaluation = await evaluateOne(check, snapshot, sought);
  const verdict = verdicts.get(evaluation) ?? verdictOf(evaluation);
  verdicts.set(evaluation, verdict);
  return verdict;
}

/** Evaluates commits for one search or several, and never the same one twice while it is remembered. */
export class Prober {
  private readonly verdicts: RecentMemo<Promise<Verdict>>;
  private readonly snapshots = new RecentMemo<ReturnType<Session['atCommit']>>(3);
  private readonly chains = new Map<string, Chain>();

  private constructor(
    readonly session: Session,
    readonly repository: Repository,
    /** The folder of the GCC tree in the repository. */
    readonly prefix: string,
    capacity: number,
  ) {
    this.verdicts = new RecentMemo(capacity);
  }

  /** `capacity` is how many verdicts to remember. */
  static async open(session: Session, tip: string, capacity: number): Promise<Prober> {
    const repository = await session.repository();
    const prefix = (await revisionTree(repository, tip))?.prefix ?? repository.prefix;
    return new Prober(session, repository, prefix, capacity);
  }

  /** With `checks`, only the commits that change what they read. */
  chain(tip: string, checks: Check[] = []): Chain {
    const key = [tip, ...checks.map(({ id }) => id)].join();
    return remember(this.chains, key, () => new Chain(this.repository, tip, pathspecsOf(checks, this.prefix)));
  }

  /** Has git read the top folders of a commit while others are judged. */
  expect(commit: string | undefined): void {
    if (commit) revisionTree(this.repository, commit).catch(() => {});
  }

  private snapshotAt(commit: string): ReturnType<Session['atCommit']> {
    return this.snapshots.get(commit, () => this.session.atCommit(commit));
  }

  /** Where a finding stands in a commit, which has just been judged as `sought` says. */
  async locations(check: Check, commit: string, id: string, sought?: Sought[]): Promise<Location[] | undefined> {
    const snapshot = this.snapshots.has(commit) ? await this.snapshotAt(commit) : undefined;
    if (!snapshot) return undefined;
    const drift = (await evaluateOne(check, snapshot, sought)).drift.find((each) => each.id === id);
    return drift && locationsOf({ ...drift, pointers: drift.pointers.slice(0, 2) }, snapshot);
  }

  /** With `sought`, it may be right only for those findings. */
  verdict(check: Check, commit: string, sought?: Sought[]): Promise<Verdict> {
    const narrowing = sought && check.about ? JSON.stringify(sought) : '';
    return this.verdicts.get(`${check.id} ${commit}${narrowing}`, async () => {
      try {
        const snapshot = await this.snapshotAt(commit);
        // A commit from before GCC was imported has no drift.
        return snapshot ? await verdictOn(check, snapshot, sought) : NOTHING;
      } catch (error) {
        if (error instanceof DocdriftError) return { failure: error.message };
        throw error;
      }
    });
  }
}
