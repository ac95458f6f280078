import { DocdriftError } from '../../errors.js';
import type { Extractor } from '../../tree/files.js';
import { lineEnd, lineStart, placeIn, type Span } from '../../tree/text.js';
import { blankComments } from './inline.js';

/** A line that shapes the document: a node, a heading, an include, a flag, a conditional or a block to skip. */
export interface Directive {
  command: string;
  argument: string;
  /** The start of its line. */
  start: number;
  /** Just past its line or, for a skipped block, past the line that ends the block. */
  end: number;
}

export const HEADING_LEVELS: Record<string, number> = {
  top: 0,
  chapter: 1,
  unnumbered: 1,
  appendix: 1,
  section: 2,
  unnumberedsec: 2,
  appendixsec: 2,
  subsection: 3,
  unnumberedsubsec: 3,
  appendixsubsec: 3,
  subsubsection: 4,
  unnumberedsubsubsec: 4,
  appendixsubsubsec: 4,
};

/** Blocks whose content is not Texinfo of this document. */
const SKIPPED = ['ignore', 'verbatim', 'macro', 'rmacro', 'tex', 'html', 'xml', 'docbook', 'latex'];
const COMMANDS = ['node', 'include', 'set', 'clear', 'bye', 'if[a-z]+', 'end[ \\t]+if[a-z]+'];
const DIRECTIVE = `@(${[...COMMANDS, ...SKIPPED, ...Object.keys(HEADING_LEVELS)].join('|')})(?![\\w{-])`;

/** Finds a file's directives without reading its prose, so that a check parses only the nodes that it needs. */
export const outline: Extractor<{ directives: Directive[]; length: number }> = {
  name: 'texinfo-outline',
  extract(file) {
    const { text } = file;
    const directives: Directive[] = [];
    const pattern = new RegExp(DIRECTIVE, 'g');
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const start = lineStart(text, match.index);
      const rest = pattern.lastIndex;
      let end = lineEnd(text, rest);
      if (text.slice(start, match.index).trim() === '') {
        const command = (match[1] ?? '').replace(/\s+/, ' ');
        const argument = blankComments(text.slice(rest, end)).trim();
        if (SKIPPED.includes(command)) end = endOfBlock(file, command, match.index);
        directives.push({ command, argument, start, end: Math.min(end + 1, text.length) });
      }
      pattern.lastIndex = end;
    }
    if (text.startsWith('\\input') && !directives.some(({ command }) => command === 'bye')) {
      throw new DocdriftError('the manual is truncated: it ends without @bye', placeIn(file, text.trimEnd().length, 0));
    }
    return { directives, length: text.length };
  },
};

function endOfBlock(file: Span, command: string, start: number): number {
  const pattern = new RegExp(`\\n[ \\t\\f]*@(end[ \\t]+)?${command}(?![\\w{-])`, 'g');
  pattern.lastIndex = start;
  let depth = 1;
  for (let match = pattern.exec(file.text); match; match = pattern.exec(file.text)) {
    if (match[1]) depth--;
    else if (command.endsWith('macro')) depth++;
    if (depth === 0) return lineEnd(file.text, pattern.lastIndex);
  }
  throw new DocdriftError(`@${command} has no matching @end ${command}`, placeIn(file, start, command.length + 1));
}
