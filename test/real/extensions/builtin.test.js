// The generic half of `builtin`.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { check, fix, list } from '../../../src/index.ts';
import { makeinfoFlags } from '../../support/makeinfo.js';
import { copyFolder, ids, scratch, serious, Workspace } from '../../support/trees.js';
import { lacksJudge, run } from '../compiler.js';
import { lacks, realTree } from '../trees.js';

const only = ['builtin'];
const isGeneric = ({ targets, name }) => !targets && !name.includes(' ');
const findingsIn = async (version) =>
  (await check({ tree: realTree(version), only, all: true })).findings.filter(isGeneric);

/** The names for which `__has_builtin` holds in C or in C++. */
function confirmed(names) {
  const source = names.map((name) => `#if __has_builtin (${name})\n"${name}"\n#endif\n`).join('');
  const outputs = ['c', 'c++'].map((language) => run('gcc', ['-E', '-P', '-x', language, '-'], source).stdout);
  return new Set(outputs.join('').match(/\w+/g));
}

describe.skipIf(lacks('12.2.0'))('12.2.0', () => {
  let findings;
  beforeAll(async () => {
    findings = await findingsIn('12.2.0');
  });

  test('the known drift is found, as backlog', () => {
    const backlog = ids(findings.filter((finding) => finding.backlog));
    expect(backlog).toContain('builtin/missing/__builtin_launder');
    expect(backlog).toContain('builtin/missing/__builtin_source_location');
    expect(serious(findings)).toEqual([]);
  });

  test.skipIf(lacksJudge())('gcc has each missing built-in and no stale one', () => {
    const has = confirmed(findings.map(({ name }) => name));
    expect(findings.filter(({ kind, name }) => kind === 'stale' && has.has(name))).toEqual([]);
    // `__has_builtin` does not know every keyword, but no keyword can name a variable.
    const isKeyword = (name) => run('gcc', ['-fsyntax-only', '-x', 'c++', '-'], `int ${name};`).status !== 0;
    const denied = findings.filter(({ kind, name }) => kind === 'missing' && !has.has(name) && !isKeyword(name));
    expect(denied).toEqual([]);
  });

  test.skipIf(lacksJudge())('each built-in that the manual names and gcc confirms is extracted', async () => {
    const text = readFileSync(join(realTree('12.2.0'), 'gcc/doc/extend.texi'), 'utf8');
    const generic = text.slice(0, text.indexOf('@node Target Builtins')) + text.slice(text.indexOf('@node Pragmas'));
    const has = confirmed([...new Set(generic.match(/\b__[a-z]\w+|(?<=@code\{)[a-z_]\w*(?=\})/g))]);
    const { items } = await list({ tree: realTree('12.2.0'), only });
    const extracted = new Set(items.filter(({ source }) => source).map(({ name }) => name.replace('__builtin_', '')));
    expect(has.size).toBeGreaterThan(500);
    expect([...has].filter((name) => !extracted.has(name.replace('__builtin_', '')))).toEqual([]);
  });
});

test.skipIf(lacks('10.3.0'))('10.3.0 omits modff, and misspells roundevenl', async () => {
  const findings = serious(await findingsIn('10.3.0'));
  expect(ids(findings).sort()).toEqual(['builtin/missing/modff', 'builtin/stale/roudnevenl']);
});

test.skipIf(lacks('15.0.1'))('15.0.1 documents isless without its prefix', async () => {
  const findings = await findingsIn('15.0.1');
  expect(serious(findings)).toEqual([]);
  expect(ids(findings)).not.toContain('builtin/missing/__builtin_isless');
});

const ROWS = {
  'Other Builtins': ['gcc/builtins.def', 'DEF_GCC_BUILTIN', '__builtin_', 'zigzag'],
  'Integer Overflow Builtins': ['gcc/builtins.def', 'DEF_GCC_BUILTIN', '__builtin_', 'div_overflow'],
  '__atomic Builtins': ['gcc/sync-builtins.def', 'DEF_SYNC_BUILTIN', '', '__atomic_fetch_max'],
};

/** The manuals and the generic tables, which is quicker to copy than a whole tree. */
function partOf(version) {
  const tree = new Workspace(scratch());
  const isWanted = (path) => /\/gcc(?:\/doc.*|\/cp|\/c-family|\/.*\.def|\/.*\/(?:c-common|decl|pt)\.cc)?$/.test(path);
  copyFolder(join(realTree(version), 'gcc'), tree.path('gcc'), isWanted);
  return tree;
}

for (const version of ['12.2.0', '15.0.1']) {
  test.skipIf(lacks(version))(`${version}: skeletons go into the right nodes, and makeinfo takes them`, async () => {
    const tree = partOf(version);
    for (const [path, macro, , name] of Object.values(ROWS))
      tree.write(path, `${tree.read(path)}${macro} (BUILT_IN_NEW, "${name}", BT_FN_INT_UINT, ATTR_NULL)\n`);
    const names = [...Object.values(ROWS).map(([, , prefix, name]) => prefix + name), '__is_layout_compatible'];
    const finding = names.map((name) => `builtin/missing/${name}`);
    await fix({ tree: tree.root, finding, stubs: true, write: true });

    const text = tree.read('gcc/doc/extend.texi');
    const nodeOf = (head) =>
      text
        .slice(0, text.indexOf(head))
        .match(/(?<=^@node ).*/gm)
        .at(-1);
    for (const [node, [, , prefix, name]] of Object.entries(ROWS))
      expect(nodeOf(`int ${prefix}${name} (unsigned int)`)).toBe(node);
    expect(nodeOf('__is_layout_compatible (')).toBe('Type Traits');

    const args = [...makeinfoFlags(tree.root, scratch()), '--no-split', '-o', '/dev/null'];
    const { status, stderr } = spawnSync('makeinfo', [...args, tree.path('gcc/doc/gcc.texi')], { encoding: 'utf8' });
    expect(status, stderr).toBe(0);
  });
}
