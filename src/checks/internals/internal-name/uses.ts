// Where the manual has a name, and whether it speaks there of something in the source.

import { groupBy } from '../../../collections.js';
import { blankComments, sentenceAround } from '../../../syntax/texinfo/inline.js';
import { textAround } from '../../../syntax/texinfo/node-text.js';
import type { Files } from '../../../tasks/files.js';
import { lineStart, placeIn, type Span, withText } from '../../../text/span.js';
import type { Item } from '../../check.js';
import { EXAMPLE, type NodeNames } from './manual.js';

/**
 * An `entry` defines the name and a `claim` takes it to exist. A `doubt` may make it up, and a `passing` use, as in an
 * example, proves nothing. What is `unrelated` stays right when the source loses the name.
 */
const ROLES = ['entry', 'claim', 'doubt', 'passing', 'unrelated'] as const;
type Role = (typeof ROLES)[number];

export interface Use extends Item {
  role: Role;
}

const PAST =
  /\b(?:used to (?:be|provide|have)|no longer|formerly|previously|obsolete|older versions|ha(?:s|ve) been (?:removed|replaced)|(?:was|were) (?:removed|replaced|renamed|called)|no corresponding)\b/i;
const SUPPOSED =
  /\b(?:example|for instance|suppose|e\.g|would|might|say|perhaps|a new @code|in this case|named|called|various|through|(?:should|could) define|pattern|optab)\b/i;
const CALLED_ROUTINE = /\b(?:function|macro|hook)s?\s+@code\{$/;
const KIND_OF_THING =
  /\b(?:function|routine|macro|variable|field|member|structure|struct|class|pass|call|expression)(?:e?s)?\b(?!\})|described\sby|\}:@code/i;
const NEAR = 40;
/** Room for the markup and a word or two. */
const BESIDE = 20;
const LONGEST_DEFINITION = 3000;

const squeezed = (text: string): string => text.replace(/\s+/g, ' ');

function parameterLists(text: string): string[] {
  const heads = text.match(/^@def(?:.*@[ \t]*\n)*.*/gm) ?? [];
  return heads.flatMap((head) => (head.includes('(') ? [head.slice(head.indexOf('('))] : []));
}

const wordsOf = (lists: string[]): Set<string> => new Set(lists.join().toLowerCase().split(/\W+/));

/** The parameter lists of the definition that a place lies in. */
function parametersAround(text: string, index: number): string[] {
  const before = text.slice(Math.max(index - LONGEST_DEFINITION, 0), index);
  return parameterLists(before.slice(before.lastIndexOf('\n@end def') + 1));
}

function mayBeMadeUp(name: string, sentence: string, near: string, lists: string[]): boolean {
  // A definition that does not mark its parameters sets them in capitals, and not always under the same names.
  if (name === name.toUpperCase() && lists.some((list) => !/@var|^\((?:void)?\)/.test(list))) return true;
  // Two plain words may be a term of art.
  if (/^[a-z]+_[a-z]+$/.test(name) && !KIND_OF_THING.test(near)) return true;
  return SUPPOSED.test(sentence);
}

/** A name `isLocal` if the node also has it in an example, or as a parameter. */
function roleInProse(name: string, span: Span, index: number, isLocal: boolean): Role {
  const { text } = span;
  if (/^@[ft]index/.test(text.slice(lineStart(text, index), index))) return 'claim';
  const before = text.slice(Math.max(index - NEAR, 0), index);
  const sentence = squeezed(sentenceAround(span, index));
  const lists = parametersAround(text, index);
  const isParameter = wordsOf(lists).has(name.toLowerCase());
  if (PAST.test(sentence) || isParameter) return 'unrelated';
  if (!/@code\{(?:\w+ )?$/.test(before) || text.startsWith('@cindex', lineStart(text, index))) return 'passing';
  // The search covers only the compiler, and not the other libraries.
  if (/@file\{lib(?!gcc|cpp)/.test(sentence)) return 'doubt';
  if (CALLED_ROUTINE.test(before) && !/\bsuppose\b/i.test(sentence)) return 'claim';
  const after = text.slice(index + name.length, index + name.length + NEAR);
  const near = squeezed(before).slice(-BESIDE) + name + squeezed(after).slice(0, BESIDE);
  return isLocal || mayBeMadeUp(name, sentence, near, lists) ? 'doubt' : 'claim';
}

function wholeWords(name: string, text: string): number[] {
  const indexes: number[] = [];
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length))
    if (!/\w/.test(text.charAt(at - 1) + text.charAt(at + name.length))) indexes.push(at);
  return indexes;
}

function usesIn(node: NodeNames, source: Span, names: string[]): Use[] {
  const span = withText(source, blankComments(source.text));
  const examples = [...span.text.matchAll(EXAMPLE)];
  const isInExample = (at: number) => examples.some(({ 0: text, index }) => index <= at && at < index + text.length);
  const isOptionValue = (at: number) => /-\w+=[\w,]*$/.test(span.text.slice(Math.max(at - 2 * NEAR, 0), at));
  const parameters = wordsOf(parameterLists(span.text));
  return names.flatMap((name) => {
    const indexes = wholeWords(name, span.text);
    const isLocal = parameters.has(name.toLowerCase()) || indexes.some((at) => isInExample(at) || isOptionValue(at));
    const roleAt = (index: number): Role => {
      if (node.entries.some(({ place }) => place.offset === index)) return 'entry';
      return isInExample(index) ? 'passing' : roleInProse(name, span, index, isLocal);
    };
    return indexes.map((index) => ({ name, place: placeIn(span, index, name.length), role: roleAt(index) }));
  });
}

/** For each name, every use that is wrong once the source has lost it, the weightiest first. */
export async function usesOf(files: Files, nodes: NodeNames[], names: Set<string>): Promise<Map<string, Use[]>> {
  const found = nodes.map(async (node) => {
    const own = [...node.words.split(' '), ...node.entries.map(({ name }) => name)].filter((name) => names.has(name));
    return own.length > 0 ? usesIn(node, await textAround(files, node.place), [...new Set(own)]) : [];
  });
  const uses = (await Promise.all(found)).flat().filter(({ role }) => role !== 'unrelated');
  uses.sort((a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role));
  return groupBy(uses, ({ name }) => name);
}
