// Puts a report together: the findings, what is new among them, their commits and the trend.
import { applyBaseline } from '../baseline/apply.js';
import { asAdded } from '../checks/common/backlog.js';
import { groupBy } from '../collections.js';
import { type Comparable, comparable } from '../results/changes.js';
import { type CheckResult, countsOf, type Finding } from '../results/check.js';
import { concerns } from '../results/targets.js';
import { assess } from '../session/assess.js';
import { evaluateOnTwoCores } from '../session/first-run.js';
import type { Session } from '../session/session.js';
import { type Counts, versionOf } from './census.js';
import { type Comparison, compareWithRevision, compareWithRun } from './comparison.js';
import { addContext } from './context.js';
import type { HistoryIngredients, Ingredients } from './ingredients.js';
import { dayOf, type ReportResult, THIS_DOCDRIFT, type Upgrade } from './model.js';
import { addOrigins } from './origins.js';
import type { Previous } from './previous.js';
import { trendOf } from './trend.js';
import { bringUpToDate, isOfAnotherDocdrift } from './upgrade.js';

interface Past {
  comparison?: Comparison;
  previous?: Previous | undefined;
  upgrade?: Upgrade;
}

async function lookBack(session: Session, ingredients: Ingredients, now: CheckResult): Promise<Past> {
  const { since, previous } = ingredients;
  if (since !== undefined) return { previous, comparison: await compareWithRevision(session, ingredients, since) };
  if (!previous) return {};
  const past = isOfAnotherDocdrift(previous) ? await bringUpToDate(session, ingredients, previous, now) : { previous };
  return { ...past, comparison: compareWithRun(now, past.previous) };
}

/** What the next run must know of, though `listed` lacks it. `found` is all drift, before a baseline took some out. */
function unlisted(listed: CheckResult, found: Finding[], previous: Previous | undefined): Record<string, Comparable[]> {
  const ran = new Set(listed.checks.filter(({ status }) => status !== 'failed').map(({ id }) => id));
  const ofUnrunChecks = [...(previous?.known ?? [])].filter(([check]) => !ran.has(check));
  const accountedFor = new Set([...listed.findings.map(({ id }) => id), ...(listed.baseline?.accepted ?? [])]);
  const unrecorded = found.filter(({ id }) => !accountedFor.has(id));
  const byCheck = [...ofUnrunChecks, ...groupBy(unrecorded, ({ check }) => check)];
  return Object.fromEntries(byCheck.map(([check, findings]) => [check, findings.map(comparable)]));
}

async function withHistory(session: Session, report: ReportResult, counts: Counts, past: HistoryIngredients) {
  const addTrend = async () => {
    Object.assign(report, await trendOf(session, report, counts, past));
  };
  await (report.sha ? addOrigins(session, report, report.sha, past, addTrend) : addTrend());
  return report;
}

export async function compileReport(session: Session, ingredients: Ingredients): Promise<ReportResult> {
  const { checks, targets, subject, baseline } = ingredients;
  const evaluations = await evaluateOnTwoCores(session, checks, subject);
  const { result: all, standing: drift } = await assess(checks, subject, [], { targets, evaluations });
  const found = all.findings;
  const { comparison, previous, upgrade } = await lookBack(session, ingredients, all);
  const { added, ...compared } = comparison ?? {};
  if (baseline) applyBaseline(all, drift, baseline, added);
  await addContext(all.findings, subject);

  const sha = subject.commit ?? (await (await session.repositoryIfAny())?.findCommit('HEAD'));
  const version = await versionOf(subject.snapshot);
  const standing = all.findings.filter(({ id }) => added?.has(id) === false);
  const report: ReportResult = {
    ...all,
    ...compared,
    docdrift: THIS_DOCDRIFT,
    ...(upgrade && { upgrade }),
    date: dayOf(Date.now()),
    ...(sha && { sha }),
    ...(version && { version }),
    findings: added ? all.findings.filter(({ id }) => added.has(id)).map(asAdded) : all.findings,
    standing,
    ...(added && { older: countsOf(standing) }),
    carried: unlisted(all, found, previous),
    trend: [],
    uncounted: [],
  };
  const counts = { ...countsOf(drift.filter((each) => concerns(each, targets))), ...(version && { version }) };
  // The subject is left behind, and with it the texts of its files.
  const { history } = ingredients;
  return withHistory(session, report, counts, {
    checks,
    targets,
    history,
    previous: ingredients.previous,
    commit: subject.commit,
  });
}
