import type { Check } from '../checks/check.js';
import { unlessUnreadable } from '../errors.js';
import { changesBetween } from '../results/changes.js';
import { evaluateOne } from './evaluate.js';
import type { Evaluation } from './run-check.js';
import type { Snapshot } from './snapshot.js';
import { withUncoveredAsNotes } from './uncovered.js';

async function revised(check: Check, evaluation: Evaluation, snapshot: Snapshot, base: Snapshot): Promise<Evaluation> {
  const before = await evaluateOne(check, base);
  const changes = changesBetween([before.drift], evaluation.drift);
  if (changes.added.length === 0 || before.status.status === 'failed') return evaluation;
  const own = check.withBase && (await unlessUnreadable(check.withBase(evaluation.drift, snapshot, base)));
  const drift = await withUncoveredAsNotes(own ?? evaluation.drift, { check, snapshot, base, before, ...changes });
  return { ...evaluation, drift };
}

/** Revises new findings by what only a base can show. Where that cannot be read, they stay as they are. */
export function revisedByBase(checks: Check[], evaluations: Evaluation[], snapshot: Snapshot, base?: Snapshot) {
  return Promise.all(
    evaluations.map((evaluation, index) => {
      const check = checks[index];
      return check && base ? revised(check, evaluation, snapshot, base) : evaluation;
    }),
  );
}
