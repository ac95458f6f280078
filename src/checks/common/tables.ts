// The gaps between the entries of a table, where a new entry can go.
import { groupBy } from '../../collections.js';
import { environmentsIn, parseBlocks } from '../../syntax/texinfo/blocks.js';
import { blankComments } from '../../syntax/texinfo/inline.js';
import { inFile, textAround } from '../../syntax/texinfo/node-text.js';
import type { Files } from '../../tasks/files.js';
import { lineStart, type Place, type Span, withText } from '../../text/span.js';
import { collapseSpace, joinLines } from '../../wording.js';
import type { Edit } from '../check.js';
import { indexFor, type Ranked, type Slot } from './order.js';

interface Row {
  extent: Place;
}

/** The start of the `@item` or the `@end` line that is to follow a new entry. */
export type Gap = Place;

export const endOf = ({ path, offset, length }: Place): Place => ({ path, offset: offset + length, length: 1 });

/** The runs of entries that follow one another directly. Several names may share an entry. */
export function tablesOf<T extends Row>(rows: T[]): T[][] {
  const tables: T[][] = [];
  for (const row of rows) {
    const table = tables.find((each) => {
      const { extent } = each.at(-1) ?? row;
      return extent.path === row.extent.path && [extent.offset, endOf(extent).offset].includes(row.extent.offset);
    });
    if (table) table.push(row);
    else tables.push([row]);
  }
  return tables;
}

const HEAD_LINE = /^[ \t]*@(?:itemx?|[a-z]+index|anchor|need)\b.*$/gm;
const LOOKS_BACK =
  /^(?:Likewise|Ditto|Similarly|The same|Same\b|As above)|^[^.]*\b(?:the above|as above|(?:previous|preceding) (?:\w+ )?(?:option|switch|flag|parameter))/;
const LOOKS_AHEAD = /\b(?:following|next) (?:\S+ ){0,3}(?:options?|switch(?:es)?|flags?|parameters?)\b[^.]*[.:]$|:$/;

/** Whether two entries read as one: they share their text, or one speaks of the other by its position. */
function boundIn(node: string): (earlier: Row, later: Row) => boolean {
  const bodyOf = ({ extent: { offset, length } }: Row) =>
    collapseSpace(node.slice(offset, offset + length).replace(HEAD_LINE, ''));
  return (earlier, later) =>
    earlier.extent.offset === later.extent.offset ||
    bodyOf(earlier) === '' ||
    LOOKS_AHEAD.test(bodyOf(earlier).slice(-200)) ||
    LOOKS_BACK.test(bodyOf(later));
}

/** The rows with those of their table that the caller left out, which may lean on them all the same. */
function completed(rows: (Row & Ranked)[], node: Span): (Row & Ranked)[] {
  const known = groupBy(rows, ({ extent }) => extent.offset);
  const tables = environmentsIn(parseBlocks(node), /table$/);
  const whole = tables.find(({ entries }) => entries.some(({ extent }) => known.has(extent.offset)));
  return whole?.entries.flatMap(({ extent }) => known.get(extent.offset) ?? [{ key: '', extent }]) ?? rows;
}

/** The gap nearest to a slot that parts nothing which belongs together. */
export async function gapAt<T extends Row & Ranked>(files: Files, key: string, rows: T[], slot: Slot<T>): Promise<Gap> {
  const span = await textAround(files, slot.beside.extent);
  const node = withText(span, blankComments(span.text));
  const table = completed(rows, node);
  const next = table[indexFor(key, table, slot, boundIn(node.text))];
  return next ? { ...next.extent, length: 1 } : endOf((table.at(-1) ?? slot.beside).extent);
}

/** The start of the run of lines before `offset` that match. */
export function backOver(text: string, offset: number, line: RegExp): number {
  let start = offset;
  while (start > 0 && line.test(text.slice(lineStart(text, start - 1), start - 1))) start = lineStart(text, start - 1);
  return start;
}

/** What stands above an `@item` and belongs to it. */
export const ABOVE_ITEM = /^@(?:[a-z]+index|anchor|need|c(?:omment)?(?! man | docdrift))\b/;

/** Puts the lines of an entry in a gap, with a blank line between it and its neighbour. */
export async function entryAt(files: Files, gap: Gap, lines: string[]): Promise<Edit> {
  const { path, offset } = await inFile(files, gap);
  const { text } = await files.text(path);
  const entry = joinLines(lines);
  if (/^\s*@end\b/.test(text.slice(offset, offset + 40)))
    return { place: { path, offset: backOver(text, offset, /^\s*$/), length: 0 }, text: `\n${entry}` };
  return { place: { path, offset: backOver(text, offset, ABOVE_ITEM), length: 0 }, text: `${entry}\n` };
}
