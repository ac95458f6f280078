import type { Kind, Severity } from '../checks/check.js';
import { asAdded } from '../checks/common/backlog.js';
import { differencesIn } from '../checks/common/compare.js';
import { concerns, type Targets } from './targets.js';

/** What two runs are compared by. None of it holds a path or a line. */
export interface Comparable {
  id: string;
  kind: Kind;
  severity: Severity;
  message: string;
  targets?: string[] | undefined;
  backlog?: true | undefined;
  /** The ids of the findings that it stands for too. */
  absorbs?: string[] | undefined;
  parts?: string[] | undefined;
}

/** Backlog is a warning only in the run that finds it new. */
export const isNote = ({ severity, backlog }: Pick<Comparable, 'severity' | 'backlog'>): boolean =>
  severity === 'note' || backlog === true;

/** Just what is compared. */
export function comparable({ id, kind, severity, message, targets, backlog, absorbs, parts }: Comparable): Comparable {
  return { id, kind, severity, message, targets, backlog, absorbs, parts };
}

/** The ids of some findings, and of those that they stand for. */
export const idsCoveredBy = (findings: Comparable[]): Set<string> =>
  new Set(findings.flatMap(({ id, absorbs = [] }) => [id, ...absorbs]));

/**
 * Whether `now` was there already. A note that became an error was not, nor was a mismatch with a new difference, nor drift
 * that has reached another target.
 */
function continues(now: Comparable, before: Comparable | undefined, targets: Targets): boolean {
  if (!before) return false;
  if (isNote(now) !== isNote(before)) return isNote(now);
  const reached = now.targets?.filter((target) => before.targets?.includes(target) === false) ?? [];
  if (reached.length > 0 && concerns({ targets: reached }, targets)) return false;
  if (now.parts) return now.parts.every((part) => before.parts?.includes(part));
  if (now.kind !== 'mismatch' || now.message === before.message) return true;
  const known = differencesIn(before.message);
  return differencesIn(now.message).every((difference) => known.includes(difference));
}

const indexById = <T extends Comparable>(findings: T[]) => new Map(findings.map((finding) => [finding.id, finding]));

/**
 * With several bases, as a merge has, new drift is in none of them and fixed drift was in all. With `targets`, only what
 * has changed for one of them counts.
 */
export function changesBetween<T extends Comparable>(
  bases: T[][],
  now: T[],
  targets?: Targets,
): { added: T[]; fixed: T[] } {
  if (bases.length > 0 && bases.every((base) => base === now)) return { added: [], fixed: [] };
  const current = indexById(now);
  const earlier = bases.map(indexById);
  const covered = idsCoveredBy(now);
  const absorbedNow = new Set(now.flatMap(({ absorbs = [] }) => absorbs));
  const isGone = (finding: T) => {
    const successor = current.get(finding.id);
    if (!successor) return !covered.has(finding.id);
    const hasLeft = successor.targets !== undefined && !concerns(successor, targets);
    return hasLeft || (isNote(successor) && !isNote(finding) && !absorbedNow.has(finding.id));
  };
  // Backlog that one finding stood for, as a note does for all the gaps of a table, is not new once it is spelt out.
  const absorbed = new Set(bases.flat().flatMap(({ absorbs = [] }) => absorbs));
  // Nor is the next of a run of gaps, when the first is mended and it becomes the warning.
  const isBacklog = (finding: T) => finding.backlog || earlier.some((base) => base.get(finding.id)?.backlog);
  const isOld = (finding: T) =>
    (isBacklog(finding) && absorbed.has(finding.id)) ||
    earlier.some((base) => continues(finding, base.get(finding.id), targets));
  const isChosen = (finding: T) => concerns(finding, targets);
  const added = now.filter((finding) => isChosen(finding) && !isOld(finding));
  return {
    added: bases.length > 0 ? added.map(asAdded) : added,
    fixed: (bases[0] ?? [])
      .filter(isChosen)
      .filter((finding) => isGone(finding) && earlier.every((base) => base.has(finding.id))),
  };
}
