// The rows of an array, and the calls of macros or functions. Each is cut out and parsed alone.

import { RecentMemo } from '../../collections.js';
import { DocdriftError } from '../../errors.js';
import { matchesIn } from '../../text/matches.js';
import { blank, type Place, placeIn, type Span, subSpan, trimSpan, withText } from '../../text/span.js';
import {
  blankComments,
  cleanCode,
  closingBracket,
  cutArray,
  DIRECTIVE,
  resolveConditionals,
  tokens,
} from './lexical.js';
import { literalValue, parseC, query } from './parser.js';

export interface Row {
  /** The macro or function. Empty for a row in braces, and for a bare value, which is its own one argument. */
  callee: string;
  place: Place;
  /** Comments and preprocessor lines in them are blank. They are parsed on first use. */
  readonly args: Span[];
}

type Range = [start: number, end: number];

const WITH_SEPARATORS = tokens('|[(){},]');

/** As the preprocessor does it, for arguments that are no C expressions: types, pasted names, or nothing. */
export function splitAtCommas(group: string): Range[] {
  const ranges: Range[] = [];
  let start = 1;
  let depth = 0;
  for (const { 0: token, index } of matchesIn(group, WITH_SEPARATORS)) {
    if (token === '(' || token === '{') depth++;
    if (token === ')' || token === '}') depth--;
    if (depth === 0 || (depth === 1 && token === ',')) {
      ranges.push([start, index]);
      start = index + 1;
    }
  }
  return ranges;
}

/** From one version of a file to the next, most rows only move. */
const parsed = new RecentMemo<Range[]>(8192);

function parseGroup(group: string): Range[] {
  const lead = group[0] === '(' ? 'int row = f' : 'int row = ';
  const root = parseC(`${lead}${group};`);
  if (root.hasError) return splitAtCommas(group);
  return query('arguments', root).flatMap(({ argument }): Range[] =>
    argument ? [[argument.startIndex - lead.length, argument.endIndex - lead.length]] : [],
  );
}

/** The row whose name starts at `start` and whose bracket is at `open`. */
function rowAt(code: Span, callee: string, start: number, open: number): Row {
  const close = closingBracket(code.text, open);
  if (close < 0) throw new DocdriftError('this bracket is never closed', placeIn(code, open, 1));
  const group = subSpan(code, open, close + 1);
  return {
    callee,
    place: placeIn(code, start, close + 1 - start),
    get args() {
      const ranges = parsed.get(group.text, () => parseGroup(group.text));
      return ranges.map(([from, to]) => trimSpan(subSpan(group, from, to)));
    },
  };
}

/** The rows of an array, from every branch of an #if. Undefined if the file has no such array. */
export function rowsOf(file: Span, array: string): Row[] | undefined {
  const cut = cutArray(file, array);
  if (!cut) return undefined;
  const code = cleanCode(cut);
  const rows: Row[] = [];
  const next = /\{|(\w+)\s*\(|(?:"(?:[^"\\\n]|\\.)*"\s*)+|\w+/g;
  next.lastIndex = code.text.indexOf('{') + 1;
  for (let match = next.exec(code.text); match; match = next.exec(code.text)) {
    const { 0: head, 1: callee = '', index } = match;
    if (head === '{' || callee) {
      const row = rowAt(code, callee, index, index + head.length - 1);
      rows.push(row);
      next.lastIndex = index + row.place.length;
    } else {
      const value = trimSpan(subSpan(code, index, index + head.length));
      rows.push({ callee, place: placeIn(value), args: [value] });
    }
  }
  return rows;
}

/** Turns the body of each #define into plain code. */
const exposeMacroBodies = (text: string): string =>
  text.replace(DIRECTIVE, (line, command) => {
    if (command !== 'define') return line;
    return line.replace(/^\s*#\s*define\s+\w+(?:\([^)]*\))?/, blank).replace(/\\(?=[ \t]*\n)/g, ' ');
  });

/** The calls of some names, or of those that a pattern matches, in #defines too. Only `#if 0` is left out. */
export function callsIn(file: Span, callees: string[] | RegExp): Row[] {
  const isWanted = (name: string) => (Array.isArray(callees) ? callees.includes(name) : callees.test(name));
  if (Array.isArray(callees) && !callees.some((name) => file.text.includes(name))) return [];
  const code = resolveConditionals(withText(file, exposeMacroBodies(blankComments(file.text))), () => undefined);
  const rows: Row[] = [];
  for (const { 0: head, 1: callee, index } of code.text.matchAll(tokens(String.raw`|\b(\w+)\s*\(`))) {
    if (!callee || !isWanted(callee)) continue;
    const row = rowAt(code, callee, index, index + head.length - 1);
    const isDefinition = code.text.startsWith('\n{', index + row.place.length);
    if (!isDefinition) rows.push(row);
  }
  return rows;
}

const STRING = /"(?:[^"\\\n]|\\[\s\S])*"/g;

/** The value of an argument that is one or more string literals, and the place inside its quotes. */
export function stringIn(argument: Span | undefined): { name: string; place: Place } | undefined {
  const literals = argument?.text.match(STRING);
  if (!argument || !literals || argument.text.replace(STRING, '').trim() !== '') return undefined;
  const name = literals.map((literal) => literalValue(literal.replaceAll('\\\n', ''))).join('');
  return { name, place: placeIn(argument, 1, argument.text.length - 2) };
}
