// What the nodes of a manual's chapter on options hold.

import { append, gathered } from '../../collections.js';
import {
  allBlocks,
  type Block,
  childrenOf,
  type Entry,
  isSkeleton,
  proseIn,
  tablesIn,
} from '../../syntax/texinfo/blocks.js';
import { braceCommands, PLACEHOLDERS, plainText } from '../../syntax/texinfo/inline.js';
import { nodeExtractor, type ParsedNode } from '../../syntax/texinfo/nodes.js';
import { linesOf, type Place, placeIn, type Span, withText } from '../../text/span.js';
import type { Item } from '../check.js';
import { type Spelling, spellingsIn } from './spelling.js';

export interface OptionEntry {
  spellings: Spelling[];
  extent: Place;
  /** Whether it stands in the table of another entry. */
  nested?: true;
  skeleton?: true;
  /** Only where an option takes a value: all its text, and the terms of each table in it. */
  body?: { prose: Place[]; tables: Term[][] };
}

/** A term of a table, with its entry. */
export interface Term extends Item {
  extent: Place;
  skeleton?: true;
}

export interface SummaryList {
  /** That which stands before it. */
  title: string;
  spellings: Spelling[];
}

export interface OptionNode {
  name: string;
  place: Place;
  level: number | undefined;
  entries: OptionEntry[];
  /** The `@opindex` lines, with a dash put in front. */
  indexed: Spelling[];
  /** The names of the options that the prose speaks of. */
  mentioned: string[];
  /** Only for the Option Summary. */
  summary: SummaryList[];
}

export const SUMMARY = 'Option Summary';

function termsOf({ terms, extent, blocks }: Entry): Term[] {
  const entry = { extent, ...(isSkeleton(blocks) && { skeleton: true as const }) };
  return terms.map((term) => ({ name: plainText(term, PLACEHOLDERS), place: placeIn(term), ...entry }));
}

function bodyOf({ blocks }: Entry): NonNullable<OptionEntry['body']> {
  const all = allBlocks(blocks);
  const terms = all.flatMap((block) =>
    block.kind === 'environment' ? block.entries.flatMap((each) => each.terms) : [],
  );
  return {
    prose: [...proseIn(all), ...terms].map((span) => placeIn(span)),
    tables: tablesIn(blocks).map((table) => table.entries.flatMap(termsOf)),
  };
}

function entriesIn(blocks: Block[], nested: boolean): OptionEntry[] {
  return gathered(tablesIn(blocks), (table) =>
    gathered(table.entries, (entry) => {
      const spellings = gathered(entry.terms, (term) => (/^(?:@\w+\{)*-/.test(term.text) ? spellingsIn(term) : []));
      const inner = entriesIn(entry.blocks, nested || spellings.length > 0);
      if (spellings.length === 0) return inner;
      const found: OptionEntry = { spellings, extent: entry.extent };
      if (nested) found.nested = true;
      if (isSkeleton(entry.blocks)) found.skeleton = true;
      if (spellings.some(({ name, rest }) => rest || name.endsWith('='))) found.body = bodyOf(entry);
      return [found, ...inner];
    }),
  );
}

/** An index line has no dash, or one fewer than the option. */
function indexedIn(argument: Span): Spelling[] {
  const [spelling] = spellingsIn(withText(argument, `-${argument.text}`));
  if (!spelling) return [];
  const at = argument.text.indexOf(spelling.name.slice(1));
  return [{ ...spelling, place: at < 0 ? placeIn(argument) : placeIn(argument, at, spelling.name.length - 1) }];
}

function summaryOf({ blocks }: ParsedNode): SummaryList[] {
  const lists: SummaryList[] = [];
  let title = '';
  const visit = (block: Block) => {
    if (block.kind === 'prose') {
      for (const { content } of braceCommands(block.span, ['emph'])) title = plainText(content);
    } else if (block.kind === 'environment' && block.name.endsWith('example')) {
      const lines = proseIn(allBlocks(block.blocks)).flatMap(linesOf);
      lists.push({ title, spellings: lines.flatMap(spellingsIn) });
    } else if (block.kind === 'environment') childrenOf(block).forEach(visit);
  };
  blocks.forEach(visit);
  return lists;
}

export const optionNodes = nodeExtractor<OptionNode>('option-nodes', (node) => {
  const indexed: Spelling[] = [];
  const mentioned = new Set<string>();
  const mention = ({ text }: Span) => {
    for (const use of text.match(/@(?:option|samp|code)\{-[^\s{}@=]+/g) ?? [])
      mentioned.add(use.slice(use.indexOf('{') + 1));
  };
  for (const block of allBlocks(node.blocks)) {
    if (block.kind === 'prose') mention(block.span);
    else if (block.kind === 'environment') for (const entry of block.entries) entry.terms.forEach(mention);
    else if (block.name === 'opindex') append(indexed, indexedIn(block.argument));
  }
  const { name, place, level } = node;
  const summary = name === SUMMARY ? summaryOf(node) : [];
  return [
    {
      name,
      place,
      level,
      entries: entriesIn(node.blocks, false),
      indexed,
      mentioned: [...mentioned],
      summary,
    },
  ];
});
