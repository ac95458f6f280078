// What a check compares some work with, where it cannot read the base.
import type { Check } from '../checks/check.js';
import { remember } from '../collections.js';
import { evaluateOne } from '../engine/evaluate.js';
import type { Evaluation } from '../engine/run-check.js';
import type { Snapshot } from '../engine/snapshot.js';
import { unlessUnreadable } from '../errors.js';
import { shortId } from '../git/repository.js';
import type { StandIn } from '../results/check.js';
import type { Session, Subject } from './session.js';

/** Further back, too much of other people's drift would be held against the work. */
const MAX_DISTANCE = 50;

/** One check's reading of a base. */
export interface Reading {
  snapshot: Snapshot;
  evaluation: Evaluation;
  standIn?: StandIn;
}

export type Ancestors = (base: Subject) => AsyncIterable<Subject>;

/** The first parents of a base that is a commit, nearest first. Checks that ask for the same one share it. */
export function ancestorsIn(session: Session): Ancestors {
  const opened = new Map<string, Promise<Subject | undefined>>();
  return async function* ({ commit }) {
    if (!commit) return;
    const repository = await session.repository();
    for (const sha of await repository.list('--first-parent', '--skip=1', `-n${MAX_DISTANCE}`, commit)) {
      const ancestor = await remember(opened, sha, () => unlessUnreadable(session.openCommit(sha, shortId(sha))));
      if (ancestor) yield ancestor;
    }
  };
}

/** The base's `own` evaluation or, if that failed, that of the nearest ancestor which the check can read. */
export async function readingOf(check: Check, base: Subject, own: Evaluation, ancestors?: Ancestors): Promise<Reading> {
  const { status, reason = '' } = own.status;
  if (status === 'failed' && ancestors) {
    for await (const { snapshot, commit: sha } of ancestors(base)) {
      const evaluation = await evaluateOne(check, snapshot);
      if (sha && evaluation.status.status !== 'failed') return { snapshot, evaluation, standIn: { sha, reason } };
    }
  }
  return { snapshot: base.snapshot, evaluation: own };
}
