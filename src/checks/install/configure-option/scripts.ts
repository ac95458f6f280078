// The options that the configure scripts declare or read.
import type { Files } from '../../../tasks/files.js';
import { extractAll, extractor } from '../../../tasks/task.js';
import { blank, placeIn } from '../../../text/span.js';
import type { Item } from '../../check.js';

export const GCC_SCRIPT = 'gcc/configure.ac';

/** One spelling for all that set the same variable: `--disable-a_b` is `--enable-a-b`. */
export const canonical = (option: string): string =>
  option
    .replace(/[_.]/g, '-')
    .replace(/^--disable-/, '--enable-')
    .replace(/^--without-/, '--with-');

const COMMENT = /^[ \t]*(?:#|dnl\b).*/gm;

/** Whether the action after the help text is an error, so that the option is only turned down. */
function isRefusal(afterName: string): boolean {
  const rest = afterName.slice(afterName.indexOf(',') + 1);
  let depth = 0;
  for (const { 0: mark, index } of rest.matchAll(/[[\](),]/g)) {
    if (mark === ',' && depth === 0) return /^[\s[]*AC_MSG_ERROR/.test(rest.slice(index + 1));
    if ('[('.includes(mark)) depth++;
    else if (mark !== ',' && --depth < 0) break;
  }
  return false;
}

/** `AC_ARG_WITH(NAME`, `AC_ARG_ENABLE(NAME`, or a wrapper such as `GCC_ENABLE(NAME`. */
const DECLARATION = /\b(?:AC_ARG_(WITH|ENABLE)|[A-Z]+_ENABLE)\([\s[]*([a-z][\w+-]*)(?=\]?\s*[,)])/g;
const LONGEST_HELP = 1000;

export const declarations = extractor('configure-declarations', (file): Item[] => {
  if (!/AC_ARG_|_ENABLE\(/.test(file.text)) return [];
  const text = file.text.replace(COMMENT, blank);
  return [...text.matchAll(DECLARATION)].flatMap(({ 0: call, 1: kind = 'enable', 2: word = '', index }) => {
    const end = index + call.length;
    if (isRefusal(text.slice(end, end + LONGEST_HELP))) return [];
    const name = canonical(`--${kind.toLowerCase()}-${word}`);
    return [{ name, place: placeIn(file, end - word.length, word.length) }];
  });
});

const OPTION_OR_VARIABLE = /(?:\b|--)(?:with|without|enable|disable)[_-][\w+-]+/g;

function speltOptions(text: string): string[] {
  const words = new Set(text.match(OPTION_OR_VARIABLE));
  return [...words].map((word) => (word.startsWith('--') ? word : `--${word}`));
}

/** config.gcc takes `--with-NAME` for each name in `supported_defaults`. */
function defaultOptions(text: string): string[] {
  const lists = [...text.matchAll(/_defaults="([^"]*)"/g)];
  const names = lists.flatMap(([, list = '']) => list.match(/\w+/g) ?? []);
  return names.map((name) => `--with-${name}`);
}

const COMMENTED_TEST = /^[ \t]*#[ \t]*if test .*/gm;

/** The options whose test is kept in a comment, for when it is needed again. */
export const dormantOptions = extractor('configure-dormant', ({ text }) =>
  (text.match(COMMENTED_TEST) ?? []).flatMap(speltOptions).map(canonical),
);

const uses = extractor('configure-uses', (file) => {
  const text = file.text.replace(COMMENT, '');
  return [...speltOptions(text), ...defaultOptions(text)].map(canonical);
});

const HAND_WRITTEN =
  /^(?:configure\.(?:ac|in|tgt|host)|configfrag\.ac|config\.(?:gcc|host|build)|config-ml\.in|.*\.m4)$/;

async function scriptsIn(files: Files, folder: string): Promise<string[]> {
  if (folder === 'gcc') return files.find(folder, HAND_WRITTEN, 0);
  const near = await files.find(folder, HAND_WRITTEN, 1);
  const macros = await files.find(`${folder}/m4`, HAND_WRITTEN, 1);
  return [...new Set([...near, ...macros])];
}

export async function handWrittenScripts(files: Files): Promise<string[]> {
  const folders = await files.folders('');
  const inFolders = await Promise.all(folders.map((folder) => scriptsIn(files, folder)));
  return [...(await files.find('', HAND_WRITTEN, 0)), ...inFolders.flat()];
}

/** The folder's `configure.ac`, also under its older name, if it has one. */
export const mainScriptIn = (files: Files, folder: string) => files.find(folder, /^configure\.(?:ac|in)$/, 0);

/** A library with a `doc` folder is left out: it describes its options there. */
export async function libraryScripts(files: Files): Promise<string[]> {
  async function scriptOf(library: string): Promise<string[]> {
    const hasOwnManual = (await files.folders(library)).includes('doc');
    return hasOwnManual ? [] : mainScriptIn(files, library);
  }
  const libraries = (await files.folders('')).filter((folder) => folder !== 'gcc');
  return (await Promise.all(libraries.map(scriptOf))).flat();
}

/** Those of `names` that no script reads. Generated scripts are large, but only they show the names that m4 builds. */
export async function unusedOptions(files: Files, scripts: string[], names: string[]): Promise<Set<string>> {
  const unused = new Set(names);
  for (const name of await extractAll(files, uses, scripts)) unused.delete(name);
  if (unused.size === 0) return unused;
  const generated = [...(await files.find('', /^configure$/, 0)), ...(await files.find('gcc', /^configure$/, 0))];
  for (const name of await extractAll(files, uses, generated)) unused.delete(name);
  return unused;
}
