// The values that an option's entry lists.

import { byName } from '../../../collections.js';
import {
  type BraceCommand,
  blankComments,
  braceCommands,
  PLACEHOLDERS,
  plainText,
} from '../../../syntax/texinfo/inline.js';
import { textAt } from '../../../syntax/texinfo/node-text.js';
import type { Files } from '../../../tasks/files.js';
import { placeIn, type Span, withText } from '../../../text/span.js';
import { collapseSpace } from '../../../wording.js';
import type { Item } from '../../check.js';
import type { OptionEntry } from '../entries.js';
import { comparable } from '../option-set.js';
import type { Option } from '../source.js';
import { patternOf, withoutEquals } from '../spelling.js';

/** Not a placeholder, nor a stand-in such as xxx. */
const VALUE = /^(?!x{3}$|foo$)\w[\w+.-]*$/;
const WORD = String.raw`@(?:samp|code|option|var)\{[^{}]*\}`;
const SERIES = new RegExp(
  String.raw`${WORD}(?:(?:\s*\([^()]*\))?(?:,\s*(?:(?:and|or)\s+)?|\s+(?:and|or)\s+)${WORD})+`,
  'g',
);

interface Series {
  words: Item[];
  /** Whether it has only the words, with no remark on any, and no placeholder. */
  isPlain: boolean;
}

/** Each run such as `@samp{a}, @samp{b} or @samp{c}`. */
function seriesIn(span: Span): Series[] {
  // A noun after it shows that it lists something else: '… or @code{section} attributes'.
  const runs = [...span.text.matchAll(SERIES)].filter(
    ({ 0: run, index }) => !/^\s+\w{3,}s\b/.test(span.text.slice(index + run.length, index + run.length + 40)),
  );
  return runs.map(({ 0: run, index }) => ({
    isPlain: !/\(|@var/.test(run),
    words: [
      ...run
        .replace(/\([^()]*\)/g, (aside) => ' '.repeat(aside.length))
        .matchAll(/(@(?:samp|code|option)\{)([^{}]*)\}/g),
    ].map(({ 1: lead = '', 2: name = '', index: at }) => ({
      name,
      place: placeIn(span, index + at + lead.length, name.length),
    })),
  }));
}

/** Text that counts the members of a list, which one more would make wrong. */
const BY_POSITION =
  /\bthe (?:first|second|third|fourth|last|former|latter)\b|\b(?:two|three|four|five) (?:\w+ )?values\b/;

/** `values` are those of the source. They tell a list of values from a list of other things. */
export async function readValues(files: Files, record: Option, entries: OptionEntry[], values: Item[]) {
  const option = record.name;
  const known = new Set(values.map(({ name }) => name.toLowerCase()));
  const taken = new Set(values.map(({ name }) => comparable(record, name)));
  const isTaken = ({ name }: Item) => taken.has(comparable(record, name));
  // A misplaced bracket in a term glues one value to each of the others.
  const isRunTogether = ({ name, place }: Item) =>
    inTerms.some((term) => term.place === place) &&
    values.some(
      (first) => name.startsWith(first.name) && first.name.length > 3 && taken.has(name.slice(first.name.length)),
    );
  const prose: Span[] = [];
  for (const place of entries.flatMap(({ body }) => body?.prose ?? [])) {
    const span = await textAt(files, place);
    prose.push(withText(span, blankComments(span.text)));
  }
  const bare = (items: Item[]): Item[] =>
    items.flatMap(({ name, place }) =>
      (name.startsWith(option) ? name.slice(option.length) : name)
        .split(/[,|]\s*/)
        .map((value) => ({ name: value.replace(/(?<!\s)\s+\(.*/s, ''), place })),
    );
  const isOfValues = (items: Item[]) => {
    const count = items.filter(({ name }) => known.has(name.toLowerCase())).length;
    return count * 2 > items.length || (count > 0 && count * 2 === items.length && count * 2 >= known.size);
  };
  const inTerms = entries
    .flatMap(({ spellings }) => spellings)
    .flatMap(({ name, rest, place }) => ((name + rest).startsWith(option) ? bare([{ name: name + rest, place }]) : []));
  const inTables = entries
    .flatMap(({ body }) => body?.tables ?? [])
    .map(bare)
    .filter(isOfValues)
    .flat();
  const series = prose.flatMap(seriesIn);
  const inSeries = series
    .map(({ words }) => bare(words))
    .filter(isOfValues)
    .flat();

  const marked = prose.flatMap((span) => braceCommands(span, ['option', 'samp', 'code']));
  const itemsOf = (commands: BraceCommand[]) =>
    commands.map(({ content }) => ({ name: content.text, place: placeIn(content) }));
  const inUses = bare(itemsOf(marked.filter(({ content }) => content.text.startsWith(option))));
  // Values may be strewn over several sentences. That shows in one markup holding little else.
  const strewn = ['samp', 'code'].flatMap((markup) => {
    const words = [
      ...byName(itemsOf(marked.filter(({ name, content }) => name === markup && VALUE.test(content.text)))).values(),
    ];
    const valid = words.filter(isTaken);
    const isList = inTerms.concat(inTables, inSeries).every(({ name }) => !VALUE.test(name));
    return isList && valid.length >= 2 && words.length <= valid.length + 1 ? words : valid;
  });
  const samples = marked.flatMap(({ name, content }) => (name === 'samp' ? [plainText(content, PLACEHOLDERS)] : []));
  const patterns = [...[...inTerms, ...inTables].map(({ name }) => name), ...samples]
    .filter((name) => /\w‹|›\w/.test(name))
    .map(patternOf);
  const text = [...prose.map((span) => plainText(span, PLACEHOLDERS)), ...inTerms.map(({ name }) => name)]
    .join('\n')
    .toLowerCase();
  const words = new Set(text.match(/[\w+.-]+/g)?.map((word) => word.replace(/(?<![.-])[.-]+$/, '')));
  const listed = [...inTerms, ...inTables, ...inSeries, ...inUses, ...strewn].filter(({ name }) => VALUE.test(name));
  const spelt = new Set(listed.map(({ name }) => comparable(record, name)));
  const inAnyCase = new Set(listed.map(({ name }) => name.toLowerCase()));
  const isCounted = BY_POSITION.test(collapseSpace(text));
  return {
    listed,
    /** The runs of words that another can join. */
    plainSeries: isCounted ? [] : series.flatMap(({ words, isPlain }) => (isPlain ? [words] : [])),
    unknown: listed.filter((item) => !isTaken(item) && !isRunTogether(item)),
    /** Whether the entry names another option. */
    refersTo: (other: string) => text.includes(withoutEquals(other.toLowerCase())),
    /** Letter case counts in a list, but not in running text, where a value may start a sentence. */
    mentions(value: string): boolean {
      const lower = value.toLowerCase();
      if (inAnyCase.has(lower)) return spelt.has(comparable(record, value));
      if (words.has(lower) || (/[^\w+.-]/.test(value) && text.includes(lower))) return true;
      return patterns.some((pattern) => pattern.test(value));
    },
  };
}
