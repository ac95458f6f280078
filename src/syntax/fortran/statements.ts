import { append } from '../../collections.js';
import { blank, linesOf, type Span, subSpan, trimSpan, withText } from '../../text/span.js';

/**
 * Free-form statements. A continued one is a single span with its `&` and comments blanked, so positions hold. A line
 * that leaves a parenthesis open or ends in a comma is continued too, as a manual may drop the `&`.
 */
export function statementsOf(source: Span): Span[] {
  const text = source.text.replace(/"[^"\n]*"|'[^'\n]*'|![^\n]*|^[ \t]*#[^\n]*/gm, (token) =>
    /^["']/.test(token) ? token : blank(token),
  );
  const code = withText(source, text.replaceAll('&', ' '));
  const statements: Span[] = [];
  let start: number | undefined;
  let depth = 0;
  for (const line of linesOf({ ...source, offset: 0, text })) {
    const content = line.text.trim();
    if (content === '') continue;
    start ??= line.offset;
    depth += content.split('(').length - content.split(')').length;
    if (/[&,]$/.test(content) || depth > 0) continue;
    append(statements, splitOutside(subSpan(code, start, line.offset + line.text.length), ';'));
    [start, depth] = [undefined, 0];
  }
  if (start !== undefined) statements.push(trimSpan(subSpan(code, start)));
  return statements;
}

/** Cuts at each `separator` outside brackets. The pieces are trimmed, and none is empty. */
export function splitOutside(span: Span, separator: ',' | ';'): Span[] {
  const pieces: Span[] = [];
  let start = 0;
  let depth = 0;
  if (span.text.includes(separator)) {
    for (const { 0: char, index } of span.text.matchAll(/[()[\],;]/g)) {
      if ('(['.includes(char)) depth++;
      else if (')]'.includes(char)) depth--;
      else if (char === separator && depth === 0) {
        pieces.push(subSpan(span, start, index));
        start = index + 1;
      }
    }
  }
  return [...pieces, subSpan(span, start)].map(trimSpan).filter(({ text }) => text !== '');
}
