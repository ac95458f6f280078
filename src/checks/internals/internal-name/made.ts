// Names that no file spells out, since the preprocessor or a generator program makes them.

import { byName } from '../../../collections.js';
import { scopeScanner } from '../../../search/each-file.js';
import { blankComments } from '../../../syntax/c/lexical.js';
import type { Files } from '../../../tasks/files.js';
import { derived, extractAll, extractor } from '../../../tasks/task.js';
import { decode } from '../../../text/decode.js';
import { rows } from './headers.js';

export const findHookFiles = (files: Files): Promise<string[]> => files.find('gcc', /^(?:\w+-)?target\.def$/, 1);

/** A hook's macro is its member's name in capitals, after the prefix that is in force. */
const hooksIn = extractor<string[]>('hook-names', ({ text }) => {
  const names: string[] = [];
  let prefix = '';
  for (const [, newPrefix, member] of text.matchAll(/^#define HOOK_PREFIX "(\w*)"|^DEFHOOK\w*\s*\(\s*(\w+)/gm)) {
    if (member) names.push(member, prefix + member.toUpperCase());
    else prefix = newPrefix ?? '';
  }
  return names;
});

export const hookNames = derived('all-hook-names', async (files) =>
  extractAll(files, hooksIn, await findHookFiles(files)),
);

/** What a macro pastes in front of an argument, or after it. */
interface Paste {
  macro: string;
  prefixes: string[];
  suffixes: string[];
}

const MACRO = /^#[ \t]*define[ \t]+(\w+)\(([^()]*)\)((?:.*\\[ \t]*\n)*.*)/gm;

function pastesIn(path: string, bytes: Buffer): Paste[] {
  if (!bytes.includes('##')) return [];
  return [...decode(bytes, path).matchAll(MACRO)].flatMap(([, macro = '', list = '', body = '']) => {
    if (!body.includes('##')) return [];
    const parameters = new Set(list.match(/\w+/g));
    const code = blankComments(body);
    const fixedPieces = (pattern: RegExp) => (code.match(pattern) ?? []).filter((piece) => !parameters.has(piece));
    return [{ macro, prefixes: fixedPieces(/\b\w+(?=\s*##)/g), suffixes: fixedPieces(/\b(?<=##\s*)\w+/g) }];
  });
}

const HEADERS = { areas: [{ directory: 'gcc', depth: 0 }], pattern: /\.(?:h|def)$/.source };

/** Few of the hundreds of headers paste, so the others are not even decoded. */
const allPastes = scopeScanner('pastes', HEADERS, pastesIn);

/** All that the macros of a .def file paste to the names of its rows. */
interface Table {
  path: string;
  prefixes: string[];
  suffixes: string[];
}

const macrosIn = extractor<string[]>('def-macros', ({ text }) => [
  ...new Set(Array.from(text.matchAll(/\n(?:#define )?([A-Z]\w+) ?\(/g), ([, macro = '']) => macro)),
]);

const pastedTables = derived('pasted-tables', async (files): Promise<Table[]> => {
  const pastes = await files.ask(allPastes);
  const tables = (await files.find('gcc', /\.def$/)).map(async (path) => {
    const macros = await files.ask(macrosIn, path);
    const own = pastes.filter(({ macro }) => macros.includes(macro));
    const prefixes = [...new Set(own.flatMap((paste) => paste.prefixes))];
    const suffixes = [...new Set(own.flatMap((paste) => paste.suffixes))];
    return { path, prefixes, suffixes };
  });
  return Promise.all(tables);
});

/** One macro may hand its result to another, which pastes again. */
const MAX_PASTES = 3;

/** The names of the rows from which a table would make a name. */
function stemsOf(name: string, table: Table, pastesLeft = MAX_PASTES): string[] {
  if (pastesLeft === 0) return [];
  const rests = [
    ...table.prefixes.filter((prefix) => name.startsWith(prefix)).map((prefix) => name.slice(prefix.length)),
    ...table.suffixes.filter((suffix) => name.endsWith(suffix)).map((suffix) => name.slice(0, -suffix.length)),
  ];
  return rests.flatMap((rest) => [rest, ...stemsOf(rest, table, pastesLeft - 1)]);
}

async function pastedAmong(files: Files, names: string[], table: Table): Promise<string[]> {
  if (table.prefixes.length + table.suffixes.length === 0) return [];
  const candidates = names.filter((name) => stemsOf(name, table).length > 0);
  const stems = byName(candidates.length > 0 ? await files.ask(rows, table.path) : []);
  return candidates.filter((name) => stemsOf(name, table).some((stem) => stems.has(stem)));
}

function withoutAny(names: string[], made: Set<string>): string[] {
  // The prose may call a hook by its macro's name, in lower case and without the prefix.
  const isHookInProse = (name: string) => name === name.toLowerCase() && made.has(`TARGET_${name.toUpperCase()}`);
  return names.filter((name) => !made.has(name) && !isHookInProse(name));
}

export const withoutHooks = async (files: Files, names: string[]): Promise<string[]> =>
  withoutAny(names, new Set(await files.ask(hookNames)));

/** Those of some names that are not pasted from the rows of a table. */
export async function withoutPasted(files: Files, names: string[]): Promise<string[]> {
  const made = new Set<string>();
  for (const table of await files.ask(pastedTables))
    for (const name of await pastedAmong(files, names, table)) made.add(name);
  return withoutAny(names, made);
}

/** `"gen_%s"` in C, and `"MASK_" name` in awk. */
const printedIn = extractor<string[]>('printed-prefixes', ({ text }) => [
  ...new Set(text.match(/\b[A-Za-z]\w*_(?=%s|")/g)),
]);

/** What the generator programs print in front of a name from a machine description or an option file. */
export const printedPrefixes = derived('all-printed-prefixes', async (files) => {
  const generators = await files.find('gcc', /^gen(?!eric).*\.cc?$|^opt.*\.awk$/);
  return [...new Set(await extractAll(files, printedIn, generators))];
});
