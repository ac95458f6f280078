import { anyFailed, type CheckResult } from '../engine/result.js';
import { plural } from '../wording.js';
import { diagnostic } from './diagnostic.js';
import { countOf, coverage, SEVERITIES, statusInWords, tally } from './summary.js';
import { type Colors, columns, joinLines, printable } from './terminal.js';

export interface TextOptions {
  colors: Colors;
  notes: boolean;
}

function coverageTable({ checks, findings }: CheckResult): string[] {
  const rows = checks.map((check) => {
    if (check.status !== 'ran') return [check.id];
    const own = findings.filter((finding) => finding.check === check.id);
    const counts = SEVERITIES.map((severity) => String(countOf(own, severity)));
    const { words, percent } = coverage(check);
    return [check.id, words, `${percent}%`, ...counts];
  });
  const width = Math.max(...checks.map(({ id }) => id.length));
  const heading = ['check'.padEnd(width), 'documented', '', 'errors', 'warnings', 'notes'];
  return columns([heading, ...rows], [1, 2, 3, 4, 5]).map((line, index) => {
    const check = checks[index - 1];
    if (!check || check.status === 'ran') return line;
    return `${line.padEnd(width)}  ${check.status === 'failed' ? 'could not check' : printable(statusInWords(check))}`;
  });
}

export function checkText(result: CheckResult, { colors: c, notes }: TextOptions): string {
  const shown = result.findings.filter(({ severity }) => notes || severity !== 'note');
  const hint = shown.length < result.findings.length ? ' (--notes prints the notes)' : '';
  const failed = result.checks.filter(({ status }) => status === 'failed').length;
  const incomplete = anyFailed(result.checks)
    ? `Incomplete: ${plural(failed, 'check')} could not run. The others found `
    : '';
  return joinLines([
    printable(`Checked ${result.subject}: all drift.`),
    ...shown.flatMap((finding) => diagnostic(finding, c)),
    '',
    ...coverageTable(result),
    '',
    c.bold(failed === result.checks.length ? 'No check could run.' : `${incomplete}${tally(result.findings)}${hint}.`),
  ]);
}
