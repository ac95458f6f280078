// What one of libgomp's public C headers declares.

import { DocdriftError } from '../../errors.js';
import {
  blankComments,
  closingBracket,
  DIRECTIVE,
  hollow,
  refuseDeepNesting,
  resolveConditionals,
} from '../../syntax/c/lexical.js';
import { parseC, query, type SyntaxNode } from '../../syntax/c/parser.js';
import { attachDefaults, prototypeOf, tidyType } from '../../syntax/c/prototype.js';
import { extractor } from '../../tasks/task.js';
import { blank, placeIn, type Span, withText } from '../../text/span.js';
import { collapseSpace } from '../../wording.js';
import type { Item } from '../check.js';

export interface Routine extends Item {
  /** False for a macro or an inline function. */
  needsSymbol: boolean;
  returnType: string;
  parameters: { type: string; default?: string | undefined }[];
}

export interface Header {
  routines: Routine[];
  /** `retired` is for a deprecated one, or a second name for another. */
  constants: (Item & { enumeration: string; retired: boolean })[];
  /** `aliasOf` is for a typedef that only renames another type. */
  types: (Item & { aliasOf?: string })[];
}

/** `__SIZE_TYPE__` is how a header that may include nothing says `size_t`. */
const standardType = (type: string): string =>
  type.replace(/\b__(\w+)_TYPE__\b/g, (_, name) => `${name.toLowerCase()}_t`);

/** The header as a C compiler sees it. C++ adds overloads and templates that the manual does not list. */
function inC(condition: string): boolean | undefined {
  if (!condition.includes('__cplusplus') || condition.includes('||')) return undefined;
  return /^!\s*(?:defined[\s(]*)?__cplusplus/.test(condition);
}

function objectMacros(code: Span): (Item & { body: string })[] {
  return [...code.text.matchAll(DIRECTIVE)].flatMap((match) => {
    const [, name, body = ''] = (match[1] === 'define' && /^\s+(\w+)(?![\w(])(.*)/s.exec(match[2] ?? '')) || [];
    if (!name) return [];
    const place = placeIn(code, match.index + match[0].indexOf(name, match[0].indexOf('define') + 6), name.length);
    return [{ name, place, body: collapseSpace(body.replaceAll('\\', '')) }];
  });
}

function blankAttributes(code: string): string {
  let text = '';
  for (const match of code.matchAll(/\b(?:__attribute__|_Pragma|__asm__)\s*\(/g)) {
    const close = closingBracket(code, match.index + match[0].length - 1);
    if (match.index < text.length || close < 0) continue;
    text += code.slice(text.length, match.index) + blank(code.slice(match.index, close + 1));
  }
  return text + code.slice(text.length);
}

/** Macros elsewhere may defeat the parser, but a routine that it missed would be reported as gone. */
function requireEveryRoutine(code: Span, routines: Routine[]): void {
  const parsed = new Set(routines.map(({ place }) => place.offset));
  for (const match of hollow(code, () => false).text.matchAll(/\b(?:ompx?|acc)_\w+(?=\s*\((?!\s*0\s*\)\s*\())/g)) {
    if (parsed.has(match.index)) continue;
    throw new DocdriftError(`cannot parse the declaration of ${match[0]}`, placeIn(code, match.index, match[0].length));
  }
}

export const header = extractor<Header>('libgomp-header', (file) => {
  const code = withText(file, blankComments(file.text));
  refuseDeepNesting(code);
  const macros = objectMacros(code);
  const defaultOf = new Map(macros.filter(({ body }) => body[0] === '=').map((macro) => [macro.name, macro.body]));
  const defaults: { index: number; value: string }[] = [];
  const text = blankAttributes(resolveConditionals(code, inC).text)
    .replace(/@\w+@/g, (slot) => '1'.repeat(slot.length))
    // libgomp's own reserved macros are decorations, or default arguments in C++. The compiler's end in '__'.
    .replace(/\b__[A-Z][A-Z\d_]*[A-Z\d]\b/g, (word, index: number) => {
      const value = defaultOf.get(word);
      if (value) defaults.push({ index, value: value.slice(1).trim() });
      return blank(word);
    });
  const root = parseC(text);
  const result: Header = { routines: [], constants: [], types: [] };
  const itemAt = (node: SyntaxNode, name = node.text) => ({
    name,
    place: placeIn(file, node.startIndex, name.length),
  });
  for (const match of query('declarations', root)) {
    if (match.function && match.parameters && !match.parameters.hasError) {
      const prototype = prototypeOf(text, match.function, match.parameters);
      attachDefaults(prototype, defaults);
      result.routines.push({
        ...itemAt(match.function),
        needsSymbol: !/^\s*\{/.test(text.slice(prototype.list.end, prototype.list.end + 200)),
        returnType: standardType(prototype.returnType),
        parameters: prototype.parameters.map((each) => ({ type: standardType(each.type), default: each.default })),
      });
    } else if (match.enumerator && match.members) {
      const { endIndex } = match.enumerator;
      const rest = /^[^,}]*/.exec(code.text.slice(endIndex, endIndex + 400))?.[0] ?? '';
      result.constants.push({
        ...itemAt(match.enumerator),
        enumeration: /^\s*(\w*)/.exec(text.slice(match.members.endIndex, match.members.endIndex + 200))?.[1] ?? '',
        retired: /deprecated|=\s*[a-z]\w*\s*$/i.test(rest),
      });
    } else if (match.typedef && match.type) {
      const item = itemAt(match.typedef, /\w+/.exec(match.typedef.text)?.[0]);
      const renames = match.typedef.type === 'type_identifier' && !match.type.text.includes('{');
      result.types.push(renames ? { ...item, aliasOf: standardType(tidyType(match.type.text)) } : item);
    }
  }
  requireEveryRoutine(withText(file, text), result.routines);
  for (const { name, place, body } of macros) {
    const target = result.routines.find((routine) => routine.name === body);
    if (target) result.routines.push({ ...target, name, place, needsSymbol: false });
  }
  return result;
});
