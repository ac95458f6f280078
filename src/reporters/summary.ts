import type { Severity } from '../checks/check.js';
import type { CheckStatus } from '../engine/result.js';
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
