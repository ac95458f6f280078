import pc from 'picocolors';

export type Colors = ReturnType<typeof pc.createColors>;

export const colors = (enabled: boolean): Colors => pc.createColors(enabled);

/** Shows control and direction characters as `<U+001B>`, so that text from a repository cannot drive a terminal. */
export const printable = (text: string): string =>
  text.replace(/[^\P{Cc}\t]|[\u202A-\u202E\u2066-\u2069\u2028\u2029]/gu, (char) => {
    return `<U+${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}>`;
  });

/** Pads cells to the width of their column. The columns in `right` are aligned to the right. */
export function columns(rows: string[][], right: number[] = []): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    // A last cell that is not padded may be as long as it likes.
    for (const [index, cell] of row.entries()) {
      if (index < row.length - 1 || right.includes(index)) widths[index] = Math.max(widths[index] ?? 0, cell.length);
    }
  }
  const pad = (cell: string, index: number) =>
    right.includes(index) ? cell.padStart(widths[index] ?? 0) : cell.padEnd(widths[index] ?? 0);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}

/** Fills lines of at most `width` columns. A word that is longer than a line is cut. */
export function wrap(text: string, width: number, first = '', rest = first): string[] {
  const lines: string[] = [];
  let line = first;
  let empty = true;
  const longest = width - Math.max(first.length, rest.length);
  for (const word of text.match(new RegExp(`\\S{1,${longest}}`, 'gu')) ?? []) {
    if (!empty && line.length + 1 + word.length > width) {
      lines.push(line);
      line = rest + word;
    } else line += empty ? word : ` ${word}`;
    empty = false;
  }
  return [...lines, line];
}

export const joinLines = (lines: string[]): string => lines.map((line) => `${line}\n`).join('');
