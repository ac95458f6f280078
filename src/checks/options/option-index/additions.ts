// The edits that put an option in the Option Summary and in the index. Both are complete, and carry no stub mark.
import { inFile } from '../../../syntax/texinfo/node-text.js';
import type { Files } from '../../../tasks/files.js';
import { lineEnd, type Place } from '../../../text/span.js';
import { joinLines } from '../../../wording.js';
import type { Edit } from '../../check.js';
import { escaped } from '../../common/help-text.js';
import type { IndexLines } from '../../common/skeleton.js';
import { type OptionEntry, SUMMARY, type SummaryList } from '../entries.js';
import type { Section } from '../scope.js';
import { type Spelling, stemOf } from '../spelling.js';
import type { Survey } from '../survey.js';

/** The lists of the summary in a section's own manual that have its title or, failing that, all of them. */
export function summaryFor(section: Section, { sections }: Survey): SummaryList[] {
  const home = section.owner?.kind === 'language' ? section : sections[0];
  const lists = home?.nodes.find(({ name }) => name === SUMMARY)?.summary ?? [];
  const own = lists.filter(({ title }) => title === section.nodes[0]?.name);
  return own.length > 0 ? own : lists;
}

/**
 * The list that has most of the options of some entries of a node. A target's options never go under another title
 * than its own. Empty if no list is plainly the one.
 */
export function summaryListFor(entries: OptionEntry[], section: Section, survey: Survey): Spelling[] {
  const isSpecific = section.owner?.kind === 'target' || section.owner?.kind === 'system';
  const stems = new Set(entries.flatMap(({ spellings }) => spellings.map(({ name }) => stemOf(name))));
  let best: Spelling[] = [];
  let most = 0;
  for (const { title, spellings } of summaryFor(section, survey)) {
    const listed = new Set(spellings.map(({ name }) => stemOf(name)).filter((stem) => stems.has(stem))).size;
    const isPlainlyOwn = title === section.nodes[0]?.name || listed * 2 > stems.size;
    if (listed > most && (isPlainlyOwn || !isSpecific)) [best, most] = [spellings, listed];
  }
  return best;
}

/** What an option is indexed under: its name with no dash in front, and no `=` behind. */
const indexTermOf = (name: string): string => escaped(name.replace(/^--?/, '').replace(/[=,-]$/, ''));

/** The ways in which manuals index an option, each with the lines that show it. */
const INDEX_FORMS: [RegExp, (term: string) => string][] = [
  [/^@opindex [^@]/gm, (term) => `@opindex ${term}`],
  [/^@opindex @code\{/gm, (term) => `@opindex @code{${term}}`],
  [/^@cindex @option\{-\S*\}$/gm, (term) => `@cindex @option{-${term}}`],
];

/** The index lines for some options, as most of a file has them. One with no such lines gets none. */
function indexLinesFor(names: string[], text: string): IndexLines {
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  const [commonest] = INDEX_FORMS.map(([pattern, lineFor]) => ({ uses: count(pattern), lineFor }))
    .filter(({ uses }) => uses > 0)
    .sort((a, b) => b.uses - a.uses);
  return {
    isAbove: count(/^@item.*\r?\n@(?:op|c)index /gm) <= count(/^@(?:op|c)index .*\r?\n@item /gm),
    lines: commonest ? [...new Set(names.map(indexTermOf))].map(commonest.lineFor) : [],
  };
}

/** As `indexLinesFor`. A section with no `@opindex` gets none: the first would have every other entry lack its own. */
export function indexLinesIn({ nodes }: Section, names: string[], text: string): IndexLines {
  const index = indexLinesFor(names, text);
  if (nodes.some(({ indexed }) => indexed.length > 0)) return index;
  return { ...index, lines: index.lines.filter((line) => !line.startsWith('@opindex')) };
}

/** Adds an index line for each name to the entry at `extent`, above or below its terms as most of its file has them. */
export async function indexEdits(files: Files, extent: Place, names: string[]): Promise<Edit[]> {
  const { path, offset: start } = await inFile(files, extent);
  const { text } = await files.text(path);
  const { lines, isAbove } = indexLinesFor(names, text);
  const nextLine = (at: number) => Math.min(lineEnd(text, at) + 1, text.length);
  let offset = start;
  if (!isAbove) {
    do offset = nextLine(offset);
    while (/^@(?:itemx|opindex|need)\b/.test(text.slice(offset, lineEnd(text, offset))));
  }
  return [{ place: { path, offset, length: 0 }, text: joinLines(lines) }];
}
