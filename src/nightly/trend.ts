// How much drift there was over time.
import { createHash } from 'node:crypto';
import type { Check } from '../checks/check.js';
import type { Targets } from '../results/targets.js';
import type { Session } from '../session/session.js';
import { Census, type Counts } from './census.js';
import type { HistoryIngredients } from './ingredients.js';
import { dayOf, type ReportResult, THIS_DOCDRIFT, type TrendPoint } from './model.js';
import type { Previous } from './previous.js';
import { sampleHistory } from './sample.js';

/** Counts can be compared only if the same rules made them. */
function nameRules(checks: Check[], targets: Targets): string {
  const rules = [THIS_DOCDRIFT.build, checks.map(({ id }) => id), targets];
  return `${THIS_DOCDRIFT.version}+${createHash('sha1').update(JSON.stringify(rules)).digest('hex').slice(0, 8)}`;
}

/** What the previous run counted by the same rules, or could not count, by commit. */
function recall(previous: Previous | undefined, rules: string): Map<string, Counts | undefined> {
  const known = new Map<string, Counts | undefined>();
  for (const { sha, countedBy } of previous?.uncounted ?? []) if (countedBy === rules) known.set(sha, undefined);
  for (const { sha, countedBy, onDisk, version, error, warning, note } of previous?.trend ?? []) {
    if (sha && !onDisk && countedBy === rules) known.set(sha, { error, warning, note, ...(version && { version }) });
  }
  return known;
}

const haveSameCounts = (a: Counts, b: Counts): boolean =>
  a.error === b.error && a.warning === b.warning && a.note === b.note;

/** `current` counts the subject's drift, whatever a baseline accepts. */
export async function trendOf(
  session: Session,
  report: ReportResult,
  current: Counts,
  { checks, targets, previous, history, commit }: HistoryIngredients,
): Promise<Pick<ReportResult, 'trend' | 'uncounted'>> {
  session.watcher.onStage?.('Counting the drift over time');
  const ran = checks.filter((check) => report.checks.some(({ id, status }) => id === check.id && status !== 'failed'));
  const countedBy = nameRules(ran, targets);
  const known = recall(previous, countedBy);
  if (commit) known.set(commit, current);
  const isCounted = (sha: string) => known.get(sha) !== undefined;
  const sampled = report.sha && history ? await sampleHistory(await session.repository(), report.sha, isCounted) : [];

  const census = new Census(session, ran, targets);
  const unknown = sampled.filter(({ sha }) => !known.has(sha));
  for (const [done, { sha }] of unknown.entries()) {
    session.watcher.onProgress?.(done, unknown.length);
    known.set(sha, await census.countAt(sha));
  }

  const points = sampled.toReversed().flatMap(({ sha, seconds }): TrendPoint[] => {
    const counts = known.get(sha);
    return counts ? [{ date: dayOf(seconds * 1000), sha, ...counts, countedBy }] : [];
  });
  const last = points.at(-1);
  if (!(last && haveSameCounts(last, current)) && ran.length === checks.length) {
    const { date, sha } = report;
    points.push({ date, ...(sha && { sha }), ...(!commit && { onDisk: true }), ...current, countedBy });
  }
  // A shallow clone or a plain directory has little history, but the earlier runs remember more.
  const remembered = previous && String(previous.targets) === String(targets) ? previous.trend : [];
  return {
    trend: [...remembered.filter(({ date }) => date < (points[0]?.date ?? report.date)), ...points],
    uncounted: sampled.filter(({ sha }) => !isCounted(sha)).map(({ sha }) => ({ sha, countedBy })),
  };
}
