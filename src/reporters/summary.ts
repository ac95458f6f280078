import type { Severity } from '../checks/check.js';
import type { Attribution, CheckResult, CheckStatus } from '../engine/result.js';
import type { Commit } from '../git/commits.js';
import { shortId } from '../git/repository.js';
import { plural } from '../wording.js';

export const SEVERITIES: Severity[] = ['error', 'warning', 'note'];

export const countOf = (findings: { severity: Severity }[], severity: Severity): number =>
  findings.filter((finding) => finding.severity === severity).length;

/** `2 errors, 1 warning, 0 notes`. */
export const tally = (findings: { severity: Severity }[]): string =>
  SEVERITIES.map((severity) => plural(countOf(findings, severity), severity)).join(', ');

/** Of the names that need an entry, how many have one. The percentage is rounded down, so that 100 means all. */
export function coverage({ matched, undocumented }: CheckStatus): { percent: number; words: string } {
  const needed = matched + undocumented;
  return { percent: needed === 0 ? 100 : Math.floor((100 * matched) / needed), words: `${matched} of ${needed}` };
}

export const statusInWords = ({ status, reason }: CheckStatus): string =>
  `${status === 'failed' ? 'could not check' : 'not applicable'}: ${reason}`;

export const commitInWords = ({ sha, name, date, author, subject }: Commit): string =>
  `${name ?? shortId(sha)} ${subject} (${author}, ${date.slice(0, 10)})`;

/** `introduced by …`, or why no commit can be named. */
export const blameInWords = ({ commit, reason }: Attribution, verb: string): string =>
  commit ? `${verb} by ${commitInWords(commit)}` : `no commit is named: ${reason}`;

export const comparisonInWords = ({ subject, base }: Pick<CheckResult, 'subject' | 'base'>): string =>
  base
    ? `Compared ${subject} with ${base.description}: new drift only.`
    : `Checked ${subject} against no base: all drift.`;
