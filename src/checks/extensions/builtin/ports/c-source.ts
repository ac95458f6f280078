// The built-ins that a port's C files name: in whole strings, or through macros that paste a prefix.

import { blankComments, closingBracket, tokens } from '../../../../syntax/c/lexical.js';
import { matchesIn } from '../../../../text/matches.js';
import { lineEnd, type Place, type Span } from '../../../../text/span.js';
import type { Item } from '../../../check.js';
import { expandCall, type Macro, macrosIn, namingMacros } from './macros.js';

export interface Named extends Item {
  /** What follows the name in its row. */
  row(): string;
}

export interface Names {
  named: Named[];
  /** The names of preprocessor macros, which users can call as they do built-ins. */
  aliases: Item[];
  /** The starts of names that are completed in a way that is not followed. */
  open: Item[];
}

const DIRECTIVE = String.raw`|#[ \t]*(define|undef|include|if|el|endif)(?:[^\n\\/]+|\\[ \t]*\n|/\*[^]*?\*/|[\\/])*`;
const STRINGS = /"__builtin_[^"\n]*"(?:\s*"[^"\n]*")*/y;
const ROW_REACH = 400;
const LOOK_BACK = 80;
/** A string that is shown or compared defines nothing. */
const ONLY_USED =
  /\b(?:error|warning|inform|sorry|strn?cmp|startswith|strlen|get_identifier)\w* ?\((?:[^;(){}]|\((?:[^;(){}]|\([^;(){}]*\))*\))*$/;

/** Up to the bracket that closes the row, or the end of the statement. A macro's statements all belong together. */
function restOfRow(text: string, start: number, isExpansion: boolean): string {
  const rest = text.slice(start, start + ROW_REACH);
  let depth = 0;
  for (const { 0: mark, index } of rest.matchAll(/[(){};]|"__builtin_/g)) {
    if (mark === '(' || mark === '{') depth++;
    else if (mark === ')' || mark === '}') depth--;
    if (depth < 0 || mark.length > 1 || (mark === ';' && !isExpansion)) return rest.slice(0, index);
  }
  return rest;
}

class Reader {
  readonly names: Names = { named: [], aliases: [], open: [] };
  private readonly macros = new Map<string, Macro>();
  private readonly naming: Set<string>;
  private readonly includes: Map<string, Span>;

  constructor(file: Span, includes: Map<string, Span>) {
    this.includes = new Map(includes);
    this.naming = pastesNames(file.text)
      ? namingMacros([file, ...includes.values()].flatMap(({ text }) => macrosIn(text)))
      : new Set();
  }

  read({ path, text }: Span): void {
    const calls = this.naming.size > 0 ? String.raw`|\b(${[...this.naming].join('|')})\b\s*` : '';
    const token = tokens(DIRECTIVE + calls);
    /** How many conditionals are open, from an `#if 0` on. */
    let dead = 0;
    for (let match = token.exec(text); match; match = token.exec(text)) {
      const { 0: head, 1: directive, 2: callee, index } = match;
      if (directive === 'if' && (dead > 0 || /^#\s*if\s+0\s*(?:\/|$)/.test(head))) dead++;
      else if (dead > 0) dead -= directive === 'endif' || (directive === 'el' && dead === 1) ? 1 : 0;
      else if (directive) this.obey(directive, head, { path, offset: index, length: head.length });
      else if (callee) token.lastIndex = this.readCall(callee, { path, text, offset: 0 }, index, token.lastIndex);
      else if (head.startsWith('"__builtin_'))
        this.readString(text, index, { path, offset: index + 1, length: head.length - 2 });
    }
  }

  private obey(directive: string, line: string, place: Place): void {
    const [, operand = ''] = /^#\s*\w+\s*"?([\w./-]+)/.exec(line) ?? [];
    if (directive === 'undef') this.macros.delete(operand);
    if (directive === 'include') this.include(operand.slice(operand.lastIndexOf('/') + 1));
    if (directive !== 'define') return;
    if (operand.startsWith('__builtin_')) this.names.aliases.push({ name: operand, place });
    const [macro] = this.naming.has(operand) ? macrosIn(line) : [];
    if (macro) this.macros.set(operand, macro);
  }

  private include(name: string): void {
    const file = this.includes.get(name);
    if (!file || this.macros.size === 0) return;
    // It may be included again later, but not by itself.
    this.includes.delete(name);
    this.read(file);
    this.includes.set(name, file);
  }

  /** Gives the index at which reading goes on. */
  private readCall(callee: string, { path, text }: Span, start: number, open: number): number {
    const macro = this.macros.get(callee);
    if (!macro || (macro.parameters && text[open] !== '(')) return open;
    const close = macro.parameters ? closingBracket(text, open) : start + callee.length - 1;
    if (close < 0) return text.length;
    const expansion = expandCall(macro, blankComments(text.slice(open, close + 1)), this.macros);
    for (const { index } of matchesIn(expansion, /"__builtin_/g))
      this.readString(expansion, index, { path, offset: start, length: close + 1 - start }, true);
    return close + 1;
  }

  private readString(text: string, index: number, place: Place, isExpansion = false): void {
    STRINGS.lastIndex = index;
    const [strings = ''] = STRINGS.exec(text) ?? [];
    const [, written, after] = /^(\w+)(.?)/.exec(strings.replace(/"\s*"?/g, '')) ?? [];
    if (!written) return;
    const end = index + strings.length;
    const isTable = isExpansion || place.path.endsWith('.def');
    if (!isTable && ONLY_USED.test(text.slice(Math.max(index - LOOK_BACK, 0), index))) return;
    const name = isExpansion && text.includes('tolower') ? written.toLowerCase() : written;
    const follower = /^\s*(\S)/.exec(text.slice(end, end + LOOK_BACK))?.[1] ?? '';
    // A macro's name completes it, or it is kept in a variable for later use.
    const goesOn = /\w/.test(follower) || (follower === ';' && !isExpansion);
    if (after === '=') this.names.aliases.push({ name, place });
    else if (after === '%' || (!after && (goesOn || name.endsWith('_')))) this.names.open.push({ name, place });
    else if (!after) this.names.named.push({ name, place, row: () => restOfRow(text, end, isExpansion) });
  }
}

/** Whether a string that starts a name stands in a `#define`. */
export function pastesNames(text: string): boolean {
  for (let at = text.indexOf('"__builtin_'); at >= 0; at = text.indexOf('"__builtin_', at)) {
    const start = text.lastIndexOf('\n', at);
    const isContinued = /\\[ \t]*$/.test(text.slice(Math.max(start - 8, 0), Math.max(start, 0)));
    if (isContinued || /^\s*#/.test(text.slice(start + 1, at))) return true;
    at = lineEnd(text, at);
  }
  return false;
}

/** `includes` holds the tables that the file includes, by their names. */
export function namesIn(file: Span, includes: Map<string, Span>): Names {
  const reader = new Reader(file, includes);
  reader.read(file);
  return reader.names;
}
