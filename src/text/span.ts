import { lastAtMost } from '../collections.js';

/** A stretch of a file. Offsets count UTF-16 units of the decoded text; lines and columns are derived late. */
export interface Place {
  path: string;
  offset: number;
  length: number;
}

/** Text that knows where it stands: `text[i]` is at `offset + i` in the file. A whole file is a span at 0. */
export interface Span {
  path: string;
  offset: number;
  text: string;
}

export const placeIn = (span: Span, index = 0, length = span.text.length - index): Place => ({
  path: span.path,
  offset: span.offset + index,
  length,
});

export const subSpan = (span: Span, start: number, end?: number): Span => ({
  path: span.path,
  offset: span.offset + start,
  text: span.text.slice(start, end),
});

/** Other text that starts at the same place. Its places hold only as far as it keeps every position. */
export const withText = ({ path, offset }: Span, text: string): Span => ({ path, offset, text });

export function trimSpan(span: Span): Span {
  const start = span.text.length - span.text.trimStart().length;
  return subSpan(span, start, Math.max(start, span.text.trimEnd().length));
}

export function linesOf(span: Span): Span[] {
  let offset = span.offset;
  return span.text.split('\n').map((text) => {
    const line = { path: span.path, offset, text };
    offset += text.length + 1;
    return line;
  });
}

/** The index of the newline that ends the line holding `index`, or the length of the text. */
export function lineEnd(text: string, index: number): number {
  const end = text.indexOf('\n', index);
  return end < 0 ? text.length : end;
}

export const lineStart = (text: string, index: number): number =>
  index <= 0 ? 0 : text.lastIndexOf('\n', index - 1) + 1;

/** Spaces in place of everything but newlines: removes text and keeps every position. */
export const blank = (text: string): string =>
  text.includes('\n') ? text.replace(/[^\n]+/g, (run) => ' '.repeat(run.length)) : ' '.repeat(text.length);

export const characterCount = (text: string): number => (/[\uD800-\uDFFF]/.test(text) ? [...text].length : text.length);

/** Maps offsets of one text to 1-based lines, and to columns that count characters. */
export class LineIndex {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.starts.push(at + 1);
  }

  locate(offset: number): { line: number; column: number } {
    const index = lastAtMost(this.starts, offset);
    return { line: index + 1, column: characterCount(this.text.slice(this.starts[index], offset)) + 1 };
  }

  line(number: number): string | undefined {
    const start = this.starts[number - 1];
    return start === undefined ? undefined : this.text.slice(start, lineEnd(this.text, start));
  }
}
