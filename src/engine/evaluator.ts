import type { Check } from '../checks/check.js';
import { remember } from '../collections.js';
import { type Evaluation, runCheck } from './evaluate.js';
import type { Snapshot } from './snapshot.js';
import { departures, type Trace, TracingFiles } from './trace.js';

export interface TracedEvaluation extends Evaluation {
  trace: Trace;
}

/** Enough for the branches that are open at one point of a history. */
const KEPT_PER_CHECK = 6;

/** Runs a check only on a tree that differs, in what the check reads, from those that it ran on lately. */
export class Evaluator {
  private readonly recent = new Map<Check, TracedEvaluation[]>();

  async evaluate(check: Check, snapshot: Snapshot): Promise<TracedEvaluation> {
    const recent = remember(this.recent, check, () => []);
    for (const earlier of [...recent]) {
      if ((await departures(earlier.trace, snapshot).catch(() => ['unreadable'])).length === 0) return earlier;
    }
    const files = new TracingFiles(snapshot);
    const { status, drift } = await runCheck(check, snapshot, files);
    const evaluation = { status, drift, trace: files.trace };
    // A failure may lie in a read that left no trace.
    if (status.status !== 'failed' && recent.unshift(evaluation) > KEPT_PER_CHECK) recent.pop();
    return evaluation;
  }

  all(checks: Check[], snapshot: Snapshot): Promise<TracedEvaluation[]> {
    return Promise.all(checks.map((check) => this.evaluate(check, snapshot)));
  }
}
