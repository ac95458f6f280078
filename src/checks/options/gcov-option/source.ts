// What the getopt_long loops of a gcov tool accept.
import { blankComments, cutFunction } from '../../../syntax/c/lexical.js';
import { rowsOf, stringIn } from '../../../syntax/c/tables.js';
import { extractor } from '../../../tasks/task.js';
import { placeIn, type Span, withText } from '../../../text/span.js';
import type { Item } from '../../check.js';

/** `-x` or `--long`. */
export interface Option extends Item {
  /** What getopt_long returns for it, as the source writes that: `'x'` or `900`. */
  code: string;
  /** The first label of the case that handles it, if there is one. Options that share it do the same. */
  action: string | undefined;
  takesArgument: boolean;
}

export interface Loop {
  /** Absent for the options of the tool itself. */
  subcommand: Item | undefined;
  options: Option[];
}

const CALL = /\bgetopt_long\s*\(\s*\w+,\s*\w+,\s*("[^"\n]*"|\w+),\s*(\w+)/;
const LABEL = /\bcase\s+('.'|\w+)\s*:\s*/g;
const DISPATCH = /(\bstrcmp\s*\(\w+,\s*")([\w-]+)"\)(?:\s*==\s*0)?\)\s*return\s+(\w+)/g;

function actionsIn({ text }: Span): Map<string, string> {
  const actions = new Map<string, string>();
  let first = '';
  let end = -1;
  for (const { 0: label, 1: code = '', index } of text.matchAll(LABEL)) {
    if (index !== end) first = code;
    actions.set(code, first);
    end = index + label.length;
  }
  return actions;
}

/** `letters` is the literal with the short options, or the variable that holds it. */
function shortOptions(code: Span, letters: string): Omit<Option, 'action'>[] | undefined {
  const literal = letters.startsWith('"')
    ? letters
    : new RegExp(`\\b${letters}(?:\\[\\])?\\s*=\\s*("[^"\\n]*")\\s*;`).exec(code.text)?.[1];
  if (!literal) return undefined;
  const start = code.text.indexOf(literal);
  return [...literal.matchAll(/(\w)(:?)/g)].map(({ 1: letter, 2: colon, index }) => ({
    name: `-${letter}`,
    place: placeIn(code, start + index, 1),
    code: `'${letter}'`,
    takesArgument: colon === ':',
  }));
}

function longOptions(file: Span, array: string): Omit<Option, 'action'>[] | undefined {
  return rowsOf(file, array)?.flatMap(({ args: [first, argument, flag, code] }) => {
    const string = stringIn(first);
    if (!string) return [];
    // With a flag, getopt_long stores the code and needs no case.
    const setsFlag = flag?.text.startsWith('&');
    const takesArgument = argument?.text === 'required_argument';
    return [{ name: `--${string.name}`, place: string.place, code: setsFlag ? '' : (code?.text ?? ''), takesArgument }];
  });
}

function optionsOf(file: Span, code: Span): Option[] | undefined {
  const [, letters, array] = CALL.exec(code.text) ?? [];
  const short = letters && shortOptions(code, letters);
  const long = array && longOptions(file, array);
  const actions = actionsIn(code);
  if (!short || !long || actions.size === 0) return undefined;
  // A letter with no case gets the answer that an unknown one gets.
  const handled = short.filter((option) => actions.has(option.code));
  return [...long, ...handled].map((option) => ({
    ...option,
    action: option.code ? actions.get(option.code) : option.name,
  }));
}

/** A function without its comments. */
function codeOf(file: Span, name: string): Span | undefined {
  const code = cutFunction(file, name);
  return code && withText(code, blankComments(code.text));
}

/** By the name of the function that runs each. */
function subcommandsIn(file: Span): Map<string | undefined, Item> {
  const main = codeOf(file, 'main');
  if (!main) return new Map();
  return new Map(
    [...main.text.matchAll(DISPATCH)].map(({ 1: lead = '', 2: name = '', 3: handler, index }) => [
      handler,
      { name, place: placeIn(main, index + lead.length, name.length) },
    ]),
  );
}

/** The names of the functions that call getopt_long. A definition has its name in column 0. */
function parsersIn({ text }: Span): Set<string> {
  const names = new Set<string>();
  let current = '';
  for (const { 1: name } of text.matchAll(/^(\w+) ?\(|\bgetopt_long ?\(/gm)) {
    if (name) current = name;
    else names.add(current);
  }
  return names;
}

/** Empty if the tool has no such loop, or one that cannot be read. */
export const getoptLoops = extractor('getopt-loops', (file): Loop[] => {
  const subcommands = subcommandsIn(file);
  const loops: Loop[] = [];
  for (const name of parsersIn(file)) {
    const code = name ? codeOf(file, name) : undefined;
    const options = code && optionsOf(file, code);
    if (!options) return [];
    loops.push({ subcommand: subcommands.get(name), options });
  }
  const ownLoops = loops.filter(({ subcommand }) => !subcommand);
  return ownLoops.length === 1 ? loops : [];
});
