import { DocdriftError } from '../errors.js';

export interface Hunk {
  /** The first line that it covers, before and after, counted from 1. */
  oldStart: number;
  newStart: number;
  /** Each starts with ' ', '+' or '-'. */
  lines: string[];
}

export interface FilePatch {
  /** As the patch spells them, prefix and all. Undefined for a file that is created, or removed. */
  from: string | undefined;
  to: string | undefined;
  move?: 'rename' | 'copy';
  hunks: Hunk[];
}

const C_ESCAPES: Record<string, string> = { t: '\t', n: '\n' };

function pathOf(field: string): string | undefined {
  const inQuotes = /^"((?:[^"\\]|\\.)*)"/.exec(field)?.[1];
  if (inQuotes === undefined) {
    // diff -u gives a file that is absent the date of the epoch.
    if (/\t(?:1970-01-01 00:00:00(?:\.0+)? \+0000)/.test(field)) return undefined;
    const path = field.replace(/\t.*| +\d{4}-\d\d-\d\d \d\d:.*/, '').trimEnd();
    return path === '/dev/null' ? undefined : path;
  }
  const bytes = Buffer.from(inQuotes)
    .toString('latin1')
    .replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : (C_ESCAPES[code] ?? code),
    );
  return Buffer.from(bytes, 'latin1').toString();
}

/** Finds the unified diffs in a text, and passes over the prose around them. */
export function parsePatch(text: string): FilePatch[] {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: with color.ui=always, git colours a diff in a file too.
  const lines = (/^\x1b\[[\d;]*m(?:diff|---) /m.test(text) ? text.replace(/\x1b\[[\d;]*m/g, '') : text).split('\n');
  if (lines.at(-1) === '') lines.pop();
  const patches: FilePatch[] = [];
  /** From `diff --git` to the first hunk. Git writes no `---` line for a pure rename or an empty file. */
  let header: FilePatch | undefined;
  let current: FilePatch | undefined;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? '';
    const extended =
      header && /^(?:(rename|copy) (from|to) (.*)|(new|deleted) file mode|(Binary files|GIT binary))/.exec(line);
    if (line.startsWith('diff --git ')) {
      const names = line.slice('diff --git '.length);
      const path = pathOf(names.slice(Math.ceil(names.length / 2)).trimStart());
      header = current = { from: path, to: path, hunks: [] };
      patches.push(header);
    } else if (header && extended) {
      const [, move, end, path = '', mode, binary] = extended;
      if (binary) patches.pop();
      else if (mode) header[mode === 'new' ? 'from' : 'to'] = undefined;
      else Object.assign(header, { move, [end === 'from' ? 'from' : 'to']: pathOf(path) });
      if (binary) header = current = undefined;
    } else if (line.startsWith('--- ') && lines[at + 1]?.startsWith('+++ ') && lines[at + 2]?.startsWith('@@')) {
      current = header ?? { from: undefined, to: undefined, hunks: [] };
      if (!header) patches.push(current);
      if (!current.move)
        Object.assign(current, { from: pathOf(line.slice(4)), to: pathOf(lines[at + 1]?.slice(4) ?? '') });
      header = undefined;
      at++;
    } else if (current && !header && line.startsWith('@@')) at = readHunk(lines, at, current);
    else if (
      current &&
      !header &&
      /^[+-]/.test(line) &&
      !/^-- ?$|^---/.test(line) &&
      /^[ +-]/.test(lines[at - 1] ?? '')
    ) {
      throw damaged(current, current.hunks.length, 'has more lines than its header says');
    } else if (line === '' || line === '-- ') {
      // Prose follows, in which a line may start like a hunk's.
      if (!lines[at + 1]?.startsWith('@@ -')) header = current = undefined;
    }
  }
  return patches;
}

const damaged = ({ from, to }: FilePatch, number: number, how: string) =>
  new DocdriftError(`the patch is damaged: hunk ${number} of ${to ?? from} ${how}`);

/** Adds the hunk whose header is at `start`, and gives the index of its last line. */
function readHunk(lines: string[], start: number, patch: FilePatch): number {
  const number = patch.hunks.length + 1;
  const range = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/.exec(lines[start] ?? '');
  if (!range) throw damaged(patch, number, 'has no valid header');
  let before = Number(range[2] ?? 1);
  let after = Number(range[4] ?? 1);
  // An empty range names the line before it.
  const hunk: Hunk = {
    oldStart: Number(range[1]) + (before ? 0 : 1),
    newStart: Number(range[3]) + (after ? 0 : 1),
    lines: [],
  };
  let at = start;
  while (before > 0 || after > 0) {
    // Mailers strip the blank of an empty context line.
    const line = lines[++at] === '' ? ' ' : lines[at];
    if (line?.startsWith('\\')) continue;
    if (!line || !/^[ +-]/.test(line)) throw damaged(patch, number, 'is cut short, or a mailer has wrapped its lines');
    if (line[0] !== '+') before--;
    if (line[0] !== '-') after--;
    if (before < 0 || after < 0) throw damaged(patch, number, 'does not match the counts in its header');
    hunk.lines.push(line);
  }
  patch.hunks.push(hunk);
  return at;
}

/** Without its '+' lines a hunk is the old text, and without its '-' lines the new. */
export const linesWithout = ({ lines }: Hunk, sign: '+' | '-'): string[] =>
  lines.filter((line) => line[0] !== sign).map((line) => line.slice(1));

export function hunkHeader(hunk: Hunk): string {
  const range = (start: number, { length }: string[]) => `${length ? start : start - 1},${length}`;
  return `@@ -${range(hunk.oldStart, linesWithout(hunk, '+'))} +${range(hunk.newStart, linesWithout(hunk, '-'))} @@`;
}
