import { anyFailed, type CheckResult } from '../engine/result.js';
import { plural } from '../wording.js';
import { diagnostic } from './diagnostic.js';
import { commitInWords, comparisonInWords, countOf, coverage, SEVERITIES, statusInWords, tally } from './summary.js';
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

function remarks({ fixed = [], older, baseline }: CheckResult, notes: boolean): string[] {
  const lines = fixed
    .filter(({ severity }) => notes || severity !== 'note')
    .map(({ id, blame }) => `Fixed: ${id}${blame?.commit ? `, by ${commitInWords(blame.commit)}` : ''}`);
  if (older) {
    const counts = SEVERITIES.map((severity) => plural(older[severity], severity)).join(', ');
    lines.push(
      `${plural(older.error + older.warning + older.note, 'older finding')} not shown: ${counts} (--all prints them).`,
    );
  }
  if (baseline) {
    lines.push(
      `${plural(baseline.accepted.length, 'finding')} accepted by ${baseline.path}.`,
      ...baseline.expired.map((id) => `The baseline entry has expired: ${id}`),
      ...baseline.fixed.map((id) => `Fixed, and 'docdrift baseline --prune' removes its entry: ${id}`),
    );
  }
  return lines.map(printable);
}

function verdict({ checks, findings, base }: CheckResult, hidesNotes: boolean): string {
  const failed = checks.filter(({ status }) => status === 'failed').length;
  if (failed === checks.length) return 'No check could run.';
  const counts = `${base ? 'New drift: ' : ''}${tally(findings)}${hidesNotes ? ' (--notes prints the notes)' : ''}.`;
  return failed > 0 ? `Incomplete: ${plural(failed, 'check')} could not run. ${counts}` : counts;
}

export function checkText(result: CheckResult, { colors: c, notes }: TextOptions): string {
  const shown = result.findings.filter(({ severity }) => notes || severity !== 'note');
  return joinLines([
    printable(comparisonInWords(result)),
    ...shown.flatMap((finding) => diagnostic(finding, c)),
    '',
    // A hook prints this on every commit, where coverage that has not moved is noise.
    ...(result.base && !anyFailed(result.checks) && shown.length === 0 ? [] : [...coverageTable(result), '']),
    ...remarks(result, notes),
    c.bold(verdict(result, shown.length < result.findings.length)),
  ]);
}
