// The entries of predefined macros and operators in cpp.texi, and the reserved names that the manuals use anywhere.

import { byName } from '../../../collections.js';
import { isSkeleton, tablesIn } from '../../../syntax/texinfo/blocks.js';
import { plain, sentenceAround } from '../../../syntax/texinfo/inline.js';
import { type Manual, type Node, noSuchNode } from '../../../syntax/texinfo/manual.js';
import { extractNodes, nodeItem, nodeScanner, type ParsedNode } from '../../../syntax/texinfo/nodes.js';
import type { Files } from '../../../tasks/files.js';
import { matchesIn } from '../../../text/matches.js';
import { type Place, placeIn } from '../../../text/span.js';
import type { Item } from '../../check.js';
import type { ManualEntry } from '../../common/lists.js';

export interface MacroEntry extends ManualEntry {
  node: string;
  /** An operator has a node, and so none. */
  extent?: Place;
}

/** A name in a sentence that speaks of a macro as defined. */
export interface Claim extends Item {
  node: string;
}

export const isOperator = (name: string): boolean => name.startsWith('__has_');

export const operatorNodes = ({ nodes }: Manual): Node[] => nodes.filter(({ name }) => isOperator(name));

function tableEntries(node: ParsedNode): MacroEntry[] {
  const entries = tablesIn(node.blocks).flatMap((table) => (table.name === 'multitable' ? [] : table.entries));
  return entries.flatMap(({ terms, blocks, extent }) =>
    terms.flatMap((term) => {
      const shown = plain(term, { var: ['%', '%'] });
      const name = /^\w+(?=\s*(?:\(|$))/.exec(shown.text)?.[0];
      if (!name) return [];
      return [{ name, place: shown.place(0, name.length), node: node.name, extent, skeleton: isSkeleton(blocks) }];
    }),
  );
}

const entries = nodeScanner<MacroEntry>('macro-entries', (node) => {
  if (!isOperator(node.name)) return tableEntries(node);
  const name = /^\w+/.exec(node.name)?.[0] ?? node.name;
  return [{ name, place: nodeItem(node).place, node: node.name, skeleton: isSkeleton(node.blocks) }];
});

export async function readEntries(files: Files, cpp: Manual): Promise<MacroEntry[]> {
  const lists = cpp.nodes.filter(({ name }) => /^(?!System).* Predefined Macros$/.test(name));
  if (lists.length === 0) throw noSuchNode("the node 'Common Predefined Macros'", [cpp.root]);
  return extractNodes(files, entries, [...lists, ...operatorNodes(cpp)]);
}

const RESERVED = /_(?<=(?:^|\W|-D)_)(?!_builtin_)\w+/g;
const CLAIMED = /(?:@(?:code|samp)\{|@itemx? )(_+[A-Z]\w+)(?=[}\n])/g;
const ABOUT_MACROS = /macro|preprocessor|defin/i;
const DENIAL = /(?:\bnot|n't|never|no longer)\s+(?:pre)?define|formerly|previously|older|used to be/i;

function claimsIn({ name: node, text: span }: ParsedNode): Claim[] {
  return matchesIn(span.text, CLAIMED).flatMap(({ 0: match, 1: name = '', index }) => {
    const sentence = sentenceAround(span, index);
    const isClaim = (ABOUT_MACROS.test(sentence) || node.endsWith('Macros')) && !DENIAL.test(sentence);
    return isClaim ? [{ name, node, place: placeIn(span, index + match.length - name.length, name.length) }] : [];
  });
}

const uses = nodeScanner('macro-uses', (node) => {
  if (node.source.text.search(RESERVED) < 0) return [];
  const { text } = node.text;
  const names = [...new Set(text.match(RESERVED))];
  return [{ node: node.name, names, claims: claimsIn(node) }];
});

export async function readUses(files: Files, manuals: Manual[], entries: MacroEntry[]) {
  const nodes = manuals.flatMap((manual) => manual.nodes);
  const found = await extractNodes(files, uses, nodes);
  // A skeleton, and its line in a menu, name a macro without documenting it.
  const unwritten = byName(entries.filter(({ skeleton }) => skeleton));
  return {
    named: new Set(found.flatMap(({ names }) => names).filter((name) => !unwritten.has(name))),
    namesByNode: new Map(found.map(({ node, names }) => [node, names])),
    claims: found.flatMap(({ claims }) => claims),
  };
}
