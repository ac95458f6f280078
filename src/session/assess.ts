import type { Check } from '../checks/check.js';
import { evaluate } from '../engine/evaluate.js';
import { toFinding } from '../engine/locate.js';
import { revisedByBase } from '../engine/revise.js';
import type { Evaluation, Identified } from '../engine/run-check.js';
import type { Snapshot } from '../engine/snapshot.js';
import { changesBetween } from '../results/changes.js';
import { type CheckResult, type CheckStatus, countsOf, type Finding, SCHEMA_VERSION } from '../results/check.js';
import { concerns, type Targets } from '../results/targets.js';
import type { Subject } from './session.js';
import { type Ancestors, type Reading, readingOf } from './stand-in.js';

interface AssessOptions {
  targets?: Targets;
  /** The subject's, if they are at hand. */
  evaluations?: Evaluation[] | undefined;
  /** With these, an ancestor may stand in for a base that a check cannot read. */
  ancestors?: Ancestors;
  /** False leaves notes without locations, unless they are new since a base. */
  locatesNotes?: boolean;
}

interface Compared {
  status: CheckStatus;
  drift: Identified[];
  added: Identified[];
  fixed: Finding[];
}

const located = (drift: Identified[], snapshot: Snapshot, locatesNotes?: boolean) =>
  Promise.all(drift.map((each) => toFinding(each, snapshot, locatesNotes)));

const failed = (status: CheckStatus): Compared => ({ status, drift: [], added: [], fixed: [] });

/** What one check, which can read the subject, finds new and fixed there. */
async function compare(
  check: Check,
  alone: Evaluation,
  { snapshot }: Subject,
  readings: Reading[],
  targets: Targets,
): Promise<Compared> {
  const broken = readings.find(({ evaluation }) => evaluation.status.status === 'failed');
  if (broken) {
    // Without the base, old drift would pass for new.
    const reason = `cannot check the base (--all needs none): ${broken.evaluation.status.reason}`;
    return failed({ ...alone.status, status: 'failed', reason });
  }
  const [first] = readings;
  const [{ status, drift } = alone] = await revisedByBase([check], [alone], snapshot, first?.snapshot);
  const earlier = readings.map(({ evaluation }) => evaluation.drift);
  const { added, fixed } = changesBetween(earlier, drift, targets);
  const standIns = readings.flatMap(({ standIn }) => standIn ?? []);
  return {
    status: standIns.length > 0 ? { ...status, standIns } : status,
    drift,
    added,
    fixed: first ? await located(fixed, first.snapshot) : [],
  };
}

/** Runs the checks on a subject. With bases, the result holds what is new and fixed; `standing` is always all drift. */
export async function assess(
  checks: Check[],
  subject: Subject,
  bases: Subject[],
  { targets, evaluations, ancestors, locatesNotes = true }: AssessOptions = {},
): Promise<{ result: CheckResult; standing: Identified[] }> {
  const now = evaluations ?? (await evaluate(checks, subject.snapshot));
  const before = await Promise.all(bases.map(async (base) => ({ base, own: await evaluate(checks, base.snapshot) })));
  const changes = await Promise.all(
    checks.map(async (check, index) => {
      const alone = now[index] as Evaluation;
      if (alone.status.status === 'failed') return failed(alone.status);
      const readings = before.map(({ base, own }) => readingOf(check, base, own[index] as Evaluation, ancestors));
      return compare(check, alone, subject, await Promise.all(readings), targets);
    }),
  );
  const standing = changes.flatMap(({ drift }) => drift);
  const findings = await located(
    changes.flatMap(({ added }) => added),
    subject.snapshot,
    locatesNotes || bases.length > 0,
  );
  const result: CheckResult = {
    schemaVersion: SCHEMA_VERSION,
    subject: subject.description,
    ...(subject.folder && { folder: subject.folder }),
    ...(targets && { targets }),
    checks: changes.map(({ status }) => status),
    findings,
  };
  if (subject.unchecked?.length) result.unchecked = subject.unchecked;
  const [base] = bases;
  if (base) {
    const reported = new Set(findings.map(({ id }) => id));
    const older = standing.filter((drift) => concerns(drift, targets) && !reported.has(drift.id));
    result.base = {
      description: bases.map(({ description }) => description).join(' and '),
      ...(base.commit && { sha: base.commit }),
    };
    result.fixed = changes.flatMap(({ fixed }) => fixed);
    result.older = countsOf(older);
  }
  return { result, standing };
}
