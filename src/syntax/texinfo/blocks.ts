import { append, gathered } from '../../collections.js';
import { DocdriftError } from '../../errors.js';
import { matchesIn } from '../../text/matches.js';
import { lineEnd, lineStart, type Place, placeIn, type Span, subSpan, trimSpan } from '../../text/span.js';
import { DEFINITIONS, ENVIRONMENTS, HEADING_LEVELS, TABLES, WITH_ITEMS } from './commands.js';
import { SKELETON } from './inline.js';

export type Block = Prose | LineCommand | Environment;

/** A run of lines between commands, with its comments blanked. */
export interface Prose {
  kind: 'prose';
  span: Span;
}

/** A command that takes the rest of its line: an index entry, a heading, a further head of a definition. */
export interface LineCommand {
  kind: 'line';
  name: string;
  argument: Span;
}

/** All between `@name` and `@end name`. */
export interface Environment {
  kind: 'environment';
  name: string;
  place: Place;
  /** The rest of its first line, such as the head of a definition. */
  argument: Span;
  /** The content or, in a table or a list, what precedes the first item. */
  blocks: Block[];
  entries: Entry[];
}

/** An `@item` with its `@itemx` lines and its text. In a multitable, a row. */
export interface Entry {
  terms: Span[];
  blocks: Block[];
  /** From the start of the `@item` line to the start of the line that begins the next entry or ends the table. */
  extent: Place;
}

const ITEMS = new Set(['item', 'itemx', 'headitem']);
const OPENERS = new Set(ENVIRONMENTS);
const FURTHER_HEADS = DEFINITIONS.map((name) => `${name}x`);
const HEADS = new Set([...DEFINITIONS, ...FURTHER_HEADS]);
const LINE_COMMANDS = ['node', SKELETON, '[a-z]+index', '(?:sub){0,2}heading', ...Object.keys(HEADING_LEVELS)];
const NAMES = ['end', ...ITEMS, ...ENVIRONMENTS, ...FURTHER_HEADS, ...LINE_COMMANDS];
const COMMAND = new RegExp(`@(${NAMES.join('|')})(?![\\w-])`, 'g');
const MAX_NESTING = 100;

/** The head of a definition goes on where its line ends in `@`. */
function endOfHead(text: string, index: number): number {
  let end = lineEnd(text, index);
  while (text[end - 1] === '@' && text[end - 2] !== '@' && end < text.length) end = lineEnd(text, end + 1);
  return end;
}

/** Parses the text of one node, which must be free of comments. */
export function parseBlocks(span: Span): Block[] {
  const top: Block[] = [];
  const open: Environment[] = [];
  const add = (block: Block) => {
    const parent = open.at(-1);
    (parent?.entries.at(-1)?.blocks ?? parent?.blocks ?? top).push(block);
  };
  const { text } = span;
  let done = 0;
  const addProse = (end: number) => {
    const prose = subSpan(span, done, end);
    if (/\S/.test(prose.text)) add({ kind: 'prose', span: prose });
  };
  COMMAND.lastIndex = 0;
  for (let match = COMMAND.exec(text); match; match = COMMAND.exec(text)) {
    const name = match[1] ?? '';
    const start = endsAfterProse(text, match.index, open) ? match.index : lineStart(text, match.index);
    const end = HEADS.has(name) ? endOfHead(text, match.index) : lineEnd(text, match.index);
    COMMAND.lastIndex = end;
    if (start < match.index && text.slice(start, match.index).trim() !== '') continue;
    addProse(start);
    done = end + 1;
    const argument = trimSpan(subSpan(span, match.index + match[0].length, end));
    const place = placeIn(span, match.index, match[0].length);
    const line = placeIn(span, start, Math.min(done, text.length) - start);
    if (name === 'end') close(open, argument.text, place, line);
    else if (ITEMS.has(name)) addItem(open, name, argument, line);
    else if (OPENERS.has(name)) {
      if (open.length >= MAX_NESTING) throw new DocdriftError(`blocks nest more than ${MAX_NESTING} deep`, place);
      const environment: Environment = { kind: 'environment', name, place, argument, blocks: [], entries: [] };
      add(environment);
      open.push(environment);
    } else add({ kind: 'line', name, argument });
  }
  addProse(text.length);
  const unclosed = open.at(-1);
  if (unclosed) throw unclosedError(unclosed);
  return top;
}

/** Makeinfo lets the `@end` of the innermost environment follow the last words of a paragraph. */
function endsAfterProse(text: string, index: number, open: Environment[]): boolean {
  if (!text.startsWith('@end ', index) || !/[^@]/.test(text[index - 1] ?? '')) return false;
  const isAfterProse = text.slice(lineStart(text, index), index).trim() !== '';
  return isAfterProse && text.slice(index + '@end '.length, lineEnd(text, index)).trim() === open.at(-1)?.name;
}

const unclosedError = ({ name, place }: Environment) =>
  new DocdriftError(`@${name} has no matching @end ${name}`, place);

function close(open: Environment[], name: string, place: Place, line: Place): void {
  const environment = OPENERS.has(name) ? open.pop() : undefined;
  if (!environment) throw new DocdriftError(`@end ${name} has no matching @${name}`, place);
  if (environment.name !== name) throw unclosedError(environment);
  endEntry(environment, line);
}

function endEntry(table: Environment, next: Place): void {
  const extent = table.entries.at(-1)?.extent;
  if (extent) extent.length = next.offset - extent.offset;
}

function addItem(open: Environment[], command: string, term: Span, line: Place): void {
  const table = open.findLast(({ name }) => WITH_ITEMS.includes(name));
  if (!table) throw new DocdriftError(`@${command} stands outside a table or a list`, line);
  const last = table.entries.at(-1);
  if (command === 'itemx' && last) last.terms.push(term);
  else {
    endEntry(table, line);
    table.entries.push({ terms: [term], blocks: [], extent: line });
  }
}

export const isSkeleton = (blocks: Block[]): boolean =>
  blocks.some((block) => block.kind === 'line' && block.name === SKELETON);

const isUnwritten = ({ terms: [label], blocks }: Entry): boolean =>
  label?.text.startsWith('@emph{Description') === true && isSkeleton(blocks);

/** A node that is a table of labelled parts has its mark where the description is to go. */
export const isSkeletonNode = (blocks: Block[]): boolean =>
  isSkeleton(blocks) || blocks.some((block) => block.kind === 'environment' && block.entries.some(isUnwritten));

/** The tables among `blocks`, but not those nested in another table. */
export function tablesIn(blocks: Block[]): Environment[] {
  const tables: Environment[] = [];
  for (const block of blocks) {
    if (block.kind !== 'environment') continue;
    if (TABLES.includes(block.name)) tables.push(block);
    else append(tables, tablesIn(childrenOf(block)));
  }
  return tables;
}

export const childrenOf = (environment: Environment): Block[] => [
  ...environment.blocks,
  ...gathered(environment.entries, (entry) => entry.blocks),
];

/** Every block, nested ones too, in the order of the text. */
export function allBlocks(blocks: Block[], found: Block[] = []): Block[] {
  for (const block of blocks) {
    found.push(block);
    if (block.kind !== 'environment') continue;
    allBlocks(block.blocks, found);
    for (const entry of block.entries) allBlocks(entry.blocks, found);
  }
  return found;
}

export function environmentsIn(blocks: Block[], name: RegExp): Environment[] {
  return allBlocks(blocks).filter(
    (block): block is Environment => block.kind === 'environment' && name.test(block.name),
  );
}

/** The prose that stands directly among `blocks`. */
export const proseIn = (blocks: Block[]): Span[] =>
  blocks.filter((block) => block.kind === 'prose').map(({ span }) => span);

/** The cells of a multitable row. A cell may run over several lines, and so over several spans. */
export function cellsOf(row: Entry): Span[][] {
  const cells: Span[][] = [[]];
  for (const span of [...row.terms, ...proseIn(row.blocks)]) {
    let start = 0;
    for (const match of matchesIn(span.text, /@@|@tab(?![\w-])/g)) {
      if (match[0] === '@@') continue;
      cells.at(-1)?.push(subSpan(span, start, match.index));
      cells.push([]);
      start = match.index + match[0].length;
    }
    cells.at(-1)?.push(subSpan(span, start));
  }
  return cells.map((cell) => cell.map(trimSpan).filter(({ text }) => text !== ''));
}
