// What the driver implements of the specs language.

import { DocdriftError } from '../../errors.js';
import { parseDefinition, required } from '../../syntax/c/definition.js';
import { cleanCode, cutArray, cutFunction, hollow } from '../../syntax/c/lexical.js';
import { literalValue } from '../../syntax/c/parser.js';
import { rowsOf, stringIn } from '../../syntax/c/tables.js';
import { type Files, findSource } from '../../tasks/files.js';
import type { PartReader } from '../../tasks/parts.js';
import { type Extractor, extractor } from '../../tasks/task.js';
import { type Place, placeIn, type Span } from '../../text/span.js';
import type { Item } from '../check.js';
import { type Arity, handlerArity } from './arity.js';

export const DRIVER_INPUTS = ['gcc/gcc.c', 'gcc/gcc.cc'];

export async function readDriver<T>(files: Files, extractor: Extractor<T>): Promise<T> {
  return files.ask(extractor, await findSource(files, 'gcc/gcc'));
}

/** Items, and the name of the definition that lists them. */
export interface Listed<T = Item> {
  items: T[];
  place: Place;
}

/** An extractor of what one function lists. */
const inFunction = (task: string, name: string, read: (cut: Span) => Listed) =>
  extractor(task, (file, inPart) => inPart(name, required(cutFunction(file, name), name, file), read));

export const directives = inFunction('spec-directives', 'do_spec_1', (cut) => {
  const place = placeIn(cut, 0, 'do_spec_1'.length);
  // Only the switches matter. Emptying all else hides the C++ from a C parser.
  const code = hollow(
    cleanCode(cut),
    (inside, before) => /\bcase\b/.test(inside) || /\b(?:switch|for|^do_spec_1)\s*\($/.test(before),
  );
  const definition = parseDefinition(code);
  const matches = definition.query('spec-directives');
  const start = Math.min(...matches.flatMap(({ cases }) => cases?.startIndex ?? []));
  const labels = matches.flatMap(({ label, block }) => (label && block ? [{ label, block }] : []));
  const items = labels
    .filter(({ label, block }) => block.startIndex === start && label.type === 'char_literal')
    .map(({ label }) => ({ name: `%${literalValue(label.text)}`, place: definition.placeOf(label) }))
    .filter(({ name }) => name !== '%\0');
  if (items.length === 0) throw new DocdriftError("do_spec_1 has no switch over what follows '%'", place);
  if (labels.length !== code.text.replace(/"(?:[^"\\\n]|\\.)*"/g, '').match(/\bcase\b/g)?.length) {
    throw new DocdriftError('cannot parse every case of do_spec_1', place);
  }
  return { items, place };
});

/** `%include` and its kin, which read_specs compares the start of a line with. */
export const fileCommands = inFunction('spec-file-commands', 'read_specs', (cut) => {
  const definition = parseDefinition(cleanCode(cut));
  const items = definition.query('string-literals').flatMap(({ string }) => {
    // Two letters or fewer would be a printf format.
    const name = string && /^"(%[a-z][a-z_-]{2,}) ?"$/.exec(string.text)?.[1];
    return name ? [{ name, place: definition.placeOf(string) }] : [];
  });
  const place = placeIn(cut, 0, 'read_specs'.length);
  if (items.length === 0) throw new DocdriftError('read_specs tests for no %-command', place);
  return { items, place };
});

/** The rows of a table that start with a name. Any other ends the table, or is a macro that adds a target's rows. */
function namedRows(cut: Span, table: string): Listed<Item & { value: string }> {
  const place = placeIn(cut, 0, table.length);
  const unreadable = () => new DocdriftError(`cannot parse ${table}`, place);
  const items = (rowsOf(cut, table) ?? []).flatMap(({ args: [first, value] }) => {
    if (!first?.text.includes('"')) return [];
    const name = stringIn(first)?.name;
    if (name === undefined || !value) throw unreadable();
    return [{ name, place: placeIn(first), value: value.text }];
  });
  if (items.length === 0) throw unreadable();
  return { items, place };
}

const readTable = (file: Span, inPart: PartReader, table: string) =>
  inPart(table, required(cutArray(file, table), table, file), (cut) => namedRows(cut, table));

export const specNames = extractor<Listed>('spec-names', (file, inPart) => readTable(file, inPart, 'static_specs'));

export interface SpecFunction extends Item {
  arity: Arity | undefined;
}

/** Null for a driver that has no spec functions yet. */
export const specFunctions = extractor<Listed<SpecFunction> | null>('spec-functions', (file, inPart) => {
  if (!file.text.includes('spec_function')) return null;
  const { items, place } = readTable(file, inPart, 'static_spec_functions');
  return {
    place,
    items: items.map(({ value, ...item }) => {
      const handler = cutFunction(file, value.replace(/^&\s*/, ''));
      return { ...item, detail: value, arity: handler && inPart(value, handler, handlerArity) };
    }),
  };
});

/** The names in a target header's EXTRA_SPEC_FUNCTIONS, and in the macros that are pasted into it. */
export const targetFunctions = extractor<string[]>('target-spec-functions', ({ text }) =>
  [...text.matchAll(/#\s*define\s+\w*SPEC_FUNCTIONS\b((?:[^\n\\]|\\[ \t]*\n|\\)*)/g)].flatMap(([, body = '']) =>
    [...body.matchAll(/\{\s*"([^"]+)"/g)].map(([, name = '']) => name),
  ),
);
