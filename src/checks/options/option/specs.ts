// Options that no .opt file has, but that a spec or the driver's code tests for.

import { gathered } from '../../../collections.js';
import type { Files } from '../../../tasks/files.js';
import { extractAll, extractor } from '../../../tasks/task.js';
import type { Span } from '../../../text/span.js';
import type { Scope } from '../scope.js';
import { type Spelling, stemOf } from '../spelling.js';

export const SPEC_INPUTS = ['gcc/gcc.c', 'gcc/gcc.cc', 'gcc/config/**/*.h', 'gcc/*/lang-specs.h', 'gcc/*/*spec.c'];

/** The switches in `%{a|b*:…; c:…}`, and the strings that are an option and no more. A prefix keeps its star. */
function testedIn({ path, text }: Span): string[] {
  const found = new Set<string>();
  if (text.includes('%{')) {
    for (const [, test = ''] of text.matchAll(/(?:%W?@?\{|;)([\w\s\\!|&*=+,.#-]+)[:}]/g)) {
      for (const name of test.match(/[\w#-][\w=+,.#-]*\*?/g) ?? []) if (!/^[fmWg]\*$/.test(name)) found.add(`-${name}`);
    }
  }
  if (path.endsWith('.c')) for (const [, name = ''] of text.matchAll(/"(-[\w#-][\w=+,.#-]*)"/g)) found.add(name);
  return [...found];
}

interface Rewrite {
  from: string;
  to: string;
}

/** Each `%{a:-b}`, which turns one switch into one other. */
const rewritesIn = ({ text }: Span): Rewrite[] =>
  [...text.matchAll(/%\{([\w+-]+): ?(-[\w+-]+) ?\}/g)].map(([, from, to = '']) => ({ from: `-${from}`, to }));

/** The `-m` switches that a spec adds when it sees some other, as `-b` and `-c` in `%{a:-b -c}`. */
const suppliedIn = ({ text }: Span): string[] =>
  [...text.matchAll(/%\{([^:{}\n]*):([^%{}]*)/g)].flatMap(([, test = '', body = '']) =>
    (body.match(/(?<![\w,-])-m[\w-]+=?/g) ?? []).filter((name) => !test.includes(stemOf(name).slice(2))),
  );

const specsInFile = extractor('switches-in-specs', (file) => [
  { tested: testedIn(file), rewrites: rewritesIn(file), supplied: suppliedIn(file) },
]);

export async function rewritesOf(files: Files, owner: Scope): Promise<Rewrite[]> {
  const specs = await extractAll(files, specsInFile, await sourcesFor(files, owner, false));
  return gathered(specs, ({ rewrites }) => rewrites);
}

/** Those that are installed for programs to include are large, and hold no specs. */
const CONFIGURING_HEADER = /^(?!arm_|.*intrin|.*-protos).*\.h$/;

async function headersOf(files: Files, { kind, name }: Scope): Promise<string[]> {
  if (kind !== 'target' && kind !== 'system') return [];
  if ((await files.folders('gcc/config')).includes(name)) return files.find(`gcc/config/${name}`, CONFIGURING_HEADER);
  return (await files.find('gcc/config', /\.h$/)).filter((path) => path.startsWith(`gcc/config/${name}`));
}

/** The switches that the specs of a target or a system test for, and those that they add. */
export async function switchesInSpecs(files: Files, scope: Scope) {
  const specs = await extractAll(files, specsInFile, await headersOf(files, scope));
  return {
    tested: new Set(gathered(specs, ({ tested }) => tested).map((name) => stemOf(name.replace(/\*$/, '')))),
    supplied: new Set(gathered(specs, ({ supplied }) => supplied)),
  };
}

async function sourcesFor(files: Files, owner: Scope, thorough: boolean): Promise<string[]> {
  const folder = owner.kind === 'target' ? `gcc/config/${owner.name}` : 'gcc/config';
  const driver = () => files.find('gcc', /^(?:gcc\.cc?|lang-specs\.h|.*spec\.c)$/, 1);
  if (thorough)
    return (await Promise.all([driver(), files.find('gcc/config', /\.h$/), files.find(folder, /\.h$/)])).flat();
  if (owner.kind === 'core' || owner.kind === 'language') return driver();
  const header = `${folder}/${owner.name}.h`;
  return (await files.exists(header)) ? [header] : [];
}

/**
 * Whether the specs that a compiler for `owner` has name an option. From 4.6 on that is not enough to accept one, so
 * only a `thorough` look takes in every header, and a test for a prefix.
 */
export async function specsOf(files: Files, owner: Scope, thorough: boolean): Promise<(spelling: Spelling) => boolean> {
  const specs = await extractAll(files, specsInFile, await sourcesFor(files, owner, thorough));
  const names = new Set(gathered(specs, ({ tested }) => tested));
  const prefixes = thorough ? [...names].filter((name) => name.endsWith('*')).map((name) => name.slice(0, -1)) : [];
  return ({ name, rest }) =>
    [name, name + rest, `${name}*`].some((form) => names.has(form)) ||
    prefixes.some((prefix) => name.startsWith(prefix));
}
