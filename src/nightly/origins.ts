// The commit behind each finding of a report. Only what the previous run did not settle is searched for.

import type { Repository } from '../git/repository.js';
import { blameFindings } from '../history/blame.js';
import { sparingFirstCommit } from '../history/first-commit.js';
import { isNote } from '../results/changes.js';
import type { Attribution, Finding } from '../results/check.js';
import type { Session } from '../session/session.js';
import type { HistoryIngredients } from './ingredients.js';
import { type ReportResult, splitByAge } from './model.js';
import type { Previous } from './previous.js';
import { isLongHistory } from './sample.js';
import { isOfAnotherDocdrift } from './upgrade.js';

/** Whether there is now history beyond the commit where a shallow clone ended. */
async function hasDeepened(repository: Repository, boundary: string): Promise<boolean> {
  if (await repository.findCommit(boundary)) return !(await repository.isShallowBoundary(boundary));
  return !(await repository.isShallow());
}

/** The earlier answer, unless a new search could give a better one. */
async function stillHolding(
  repository: Repository,
  blame: Attribution,
  isUpgrade: boolean,
): Promise<Attribution | undefined> {
  if (blame.commit) return isUpgrade ? sparingFirstCommit(repository, blame) : blame;
  if (blame.boundary) return (await hasDeepened(repository, blame.boundary)) ? undefined : blame;
  return blame.obstacle === 'unreadable' && !isUpgrade ? blame : undefined;
}

async function recall(repository: Repository, standing: Finding[], previous: Previous): Promise<void> {
  const earlier = new Map(previous.findings.map((finding) => [finding.id, finding]));
  const isUpgrade = isOfAnotherDocdrift(previous);
  // Many findings share an answer.
  const answers = new Map<string, Attribution | undefined>();
  for (const finding of standing) {
    const before = earlier.get(finding.id);
    // The commit that brought a note need not be the one that made it an error.
    if (!before?.blame || (isUpgrade && isNote(before) !== isNote(finding))) continue;
    const key = JSON.stringify(before.blame);
    if (!answers.has(key)) answers.set(key, await stillHolding(repository, before.blame, isUpgrade));
    const blame = answers.get(key);
    if (blame) finding.blame = blame;
  }
}

/** Each search of a long history takes about a second, and most standing findings are notes that no one will look up. */
async function worthTracing(repository: Repository, tip: string, standing: Finding[]): Promise<Finding[]> {
  const untraced = standing.filter(({ blame }) => !blame);
  const serious = untraced.filter(({ severity }) => severity !== 'note');
  return serious.length < untraced.length && (await isLongHistory(repository, tip)) ? serious : untraced;
}

/** `meanwhile` is done once this thread has traced its share. */
export async function addOrigins(
  session: Session,
  report: ReportResult,
  tip: string,
  { previous, history }: HistoryIngredients,
  meanwhile: () => Promise<void>,
): Promise<void> {
  const repository = await session.repository();
  const { fresh, standing } = splitByAge(report);
  if (previous) await recall(repository, standing, previous);
  const hasBase = report.base?.sha && (await repository.findCommit(report.base.sha));
  const findings = [...fresh, ...(history ? await worthTracing(repository, tip, standing) : [])];
  await blameFindings(
    session,
    { findings, fixed: report.fixed, base: hasBase ? report.base : undefined },
    tip,
    meanwhile,
  );
}
