// One finding in the style of GCC's diagnostics.

import type { Severity } from '../checks/check.js';
import type { Finding, Location } from '../results/check.js';
import { enumerate, printable, WIDE } from '../wording.js';
import { hintFor, type Invocation } from './fix-command.js';
import { blameInWords } from './summary.js';
import type { Colors } from './terminal.js';

export const positionOf = ({ path, line, column }: Location): string => printable(`${path}:${line}:${column}`);

const paintOf = (severity: Severity, c: Colors) => ({ error: c.red, warning: c.magenta, note: c.cyan })[severity];

/** A line as a terminal shows it, and the width of what stands before the character with some index. */
function onScreen(text: string): { shown: string; widthBefore(index: number): number } {
  if (!/[^ -~]/.test(text)) return { shown: text, widthBefore: (index) => Math.min(index, text.length) };
  let shown = '';
  let width = 0;
  const starts: number[] = [];
  for (const char of text) {
    starts.push(width);
    const piece = char === '\t' ? ' '.repeat(8 - (width % 8)) : printable(char);
    shown += piece;
    width += piece !== char || char < '\x80' ? piece.length : WIDE.test(char) ? 2 : /\p{M}/u.test(char) ? 0 : 1;
  }
  return { shown, widthBefore: (index) => starts[index] ?? width };
}

/** The line with its number, and a caret under the place. */
export function excerpt({ text, line, column, length }: Location, paint: (text: string) => string): string[] {
  const { shown, widthBefore } = onScreen(text);
  const from = widthBefore(column - 1);
  const to = widthBefore(column - 1 + length);
  const gutter = String(line).padStart(5);
  const caret = paint(`^${'~'.repeat(Math.max(to - from - 1, 0))}`);
  return [`${gutter} | ${shown}`, `${' '.repeat(gutter.length)} | ${' '.repeat(from)}${caret}`];
}

/** Nearly every message names its targets itself. */
function withTargets({ message, targets = [] }: Finding): string {
  const words = message.split(/[^\w-]+/);
  return targets.every((target) => words.includes(target)) ? message : `on ${enumerate(targets)}, ${message}`;
}

export function diagnostic(finding: Finding, c: Colors, run: Invocation): string[] {
  const { id, severity, locations, blame } = finding;
  const lines = locations.flatMap((location, index) => {
    const level = index === 0 ? severity : 'note';
    const paint = paintOf(level, c);
    const text =
      index === 0
        ? `${printable(withTargets(finding))} [${paint(printable(id))}]`
        : printable(location.label ?? 'see also');
    return [`${c.bold(`${positionOf(location)}:`)} ${c.bold(paint(`${level}:`))} ${text}`, ...excerpt(location, paint)];
  });
  const remarks = [blame && blameInWords(blame, 'introduced'), hintFor(finding, run)].filter(
    (remark) => remark !== undefined,
  );
  return [...lines, ...remarks.map((remark) => `      = ${printable(remark)}`)];
}
