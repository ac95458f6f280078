import type { Check } from '../checks/check.js';
import { RecentMemo, remember } from '../collections.js';
import { evaluate } from '../engine/evaluate.js';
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

const NOTHING: Verdict = { findings: [] };

function verdictOf({ status, drift }: Evaluation): Verdict {
  if (status.status === 'failed') return { failure: status.reason ?? '' };
  return { findings: drift.map((each) => ({ ...comparable(each), name: each.name })) };
}

/** One for all the commits that a check's result holds for. */
const verdicts = new WeakMap<Evaluation, Verdict>();

export async function verdictOn(check: Check, snapshot: Snapshot): Promise<Verdict> {
  const [evaluation] = (await evaluate([check], snapshot)) as [Evaluation];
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

  /** Where a finding stands in a commit. Undefined unless that commit is one of the last few that were judged. */
  async locations(check: Check, commit: string, id: string): Promise<Location[] | undefined> {
    const snapshot = this.snapshots.has(commit) ? await this.snapshotAt(commit) : undefined;
    if (!snapshot) return undefined;
    const [evaluation] = await evaluate([check], snapshot);
    const drift = evaluation?.drift.find((each) => each.id === id);
    return drift && locationsOf({ ...drift, pointers: drift.pointers.slice(0, 2) }, snapshot);
  }

  verdict(check: Check, commit: string): Promise<Verdict> {
    return this.verdicts.get(`${check.id} ${commit}`, async () => {
      try {
        const snapshot = await this.snapshotAt(commit);
        // A commit from before GCC was imported has no drift.
        return snapshot ? await verdictOn(check, snapshot) : NOTHING;
      } catch (error) {
        if (error instanceof DocdriftError) return { failure: error.message };
        throw error;
      }
    });
  }
}
