// The compiler options that the manuals name in their running text.

import { remember } from '../../collections.js';
import { sentenceAround } from '../../syntax/texinfo/inline.js';
import type { Node } from '../../syntax/texinfo/manual.js';
import { textAround } from '../../syntax/texinfo/node-text.js';
import { extractNodes, nodeScanner } from '../../syntax/texinfo/nodes.js';
import type { Files } from '../../tasks/files.js';
import { type Place, subSpan, withText } from '../../text/span.js';
import { type Spelling, spellingsIn, stemOf } from './spelling.js';

const COMPILER_OPTION = /^-[fWm]../;

const namedOptions = nodeScanner<Spelling>('options-in-prose', ({ text: node }) => {
  const found: Spelling[] = [];
  for (const { 1: content = '', index } of node.text.matchAll(/@option\{(-[fWm](?:[^{}]|\{[^{}]*\})+)\}/g)) {
    const span = subSpan(node, index + '@option{'.length, index + '@option{'.length + content.length);
    const spellings = spellingsIn(withText(span, content.replaceAll('/-', ' -')));
    for (const spelling of spellings) if (COMPILER_OPTION.test(spelling.name)) found.push(spelling);
  }
  return found;
});

const HEDGES = [
  // Another program.
  /\b(?:linker|assembler|binutils|gas|ld|gdb|gcov[\w-]*|clang|llvm|g77|(?:other|another|some|vendor's|native|system) (?:\w+ )?compilers?)\b/i,
  // The past.
  /\b(?:no longer|removed|deprecated|obsolete|used to be|formerly|previously|renamed|replace[sd]|(?:older|earlier|previous|prior|old) (?:\w+ )?(?:releases?|versions?|names?))\b/i,
  // An option that is made up, or said not to exist.
  /\b(?:not (?:yet )?(?:supported|implemented|accepted|recognized)|unrecognized|invalid option|there is no|option like)\b|-[fWm]?(?:no-)?foo\b/i,
];

export const sentenceAt = async (files: Files, place: Place): Promise<string> =>
  sentenceAround(await textAround(files, place), place.offset);

/** Whether the options in a sentence need not be those of this GCC. */
export function isHedged(sentence: string): boolean {
  const line = sentence.replace(/\s+/g, ' ');
  return HEDGES.some((hedge) => hedge.test(line));
}

/** The options that the text takes for GCC's own, and that `isKnown` turns down. */
export async function unknownInProse(
  files: Files,
  nodes: Node[],
  isKnown: (spelling: Spelling) => boolean,
): Promise<Spelling[]> {
  const unknown: Spelling[] = [];
  const verdicts = new Map<string, boolean>();
  const hedged = new Set<string>();
  for (const spelling of await extractNodes(files, namedOptions, nodes)) {
    if (remember(verdicts, spelling.name + spelling.rest, () => isKnown(spelling))) continue;
    unknown.push(spelling);
    const sentence = await sentenceAt(files, spelling.place);
    const others = [...sentence.matchAll(/@option\{(-[^fWm{}][\w-]+)\}/g)].map(([, name = '']) => ({
      ...spelling,
      name,
      rest: '',
    }));
    // Where the options beside it are not GCC's either, the sentence is about something else.
    if (isHedged(sentence) || !others.every(isKnown)) hedged.add(stemOf(spelling.name));
  }
  return unknown.filter(({ name }) => !hedged.has(stemOf(name)));
}
