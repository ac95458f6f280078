// makeinfo's HTML judges the anchors, and the tree's own scripts judge the files.
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readIndexPage } from '../../../src/checks/options/option-url/html-index.ts';
import { check, fix } from '../../../src/index.ts';
import { makeinfoFlags } from '../../support/makeinfo.js';
import { variantsOf } from '../../support/memory.js';
import { seeded } from '../../support/random.js';
import { copyFolder, scratch, Workspace } from '../../support/trees.js';
import { copyOf, lacks, realTree } from '../trees.js';
import { EDITS } from './index-edits.js';

const MANUALS = ['gcc/doc/gcc.texi', 'gcc/d/gdc.texi', 'gcc/fortran/gfortran.texi'];
const only = ['option-url'];

/** A folder that holds the manuals as `make html` lays them out. */
function htmlOf(root) {
  const html = scratch();
  const flags = makeinfoFlags(root, scratch());
  for (const path of MANUALS)
    spawnSync('makeinfo', ['--html', '--force', ...flags, '-o', join(html, basename(path, '.texi')), join(root, path)]);
  return html;
}

test.skipIf(lacks('12.2.0'))('every link in the indices of 12.2.0 is the one that makeinfo writes', async () => {
  const html = htmlOf(realTree('12.2.0'));
  const snapshot = variantsOf(realTree('12.2.0'))();
  for (const page of [
    'gcc/Option-Index.html',
    'gcc/Keyword-Index.html',
    'gdc/Index.html',
    'gfortran/Option-Index.html',
    'gfortran/Keyword-Index.html',
  ]) {
    const links = readFileSync(join(html, page), 'utf8').matchAll(/<a href="([^"]+#index-[^"]*)"/g);
    const expected = [...links].map(([, url]) => url.replaceAll('_002d', '-').replaceAll('_002a', '*'));
    const listed = await readIndexPage(snapshot, page);
    expect(expected.length).toBeGreaterThan(100);
    expect(listed.map(({ url }) => url.slice(url.indexOf('/') + 1)).sort()).toEqual(expected.sort());
  }
});

/** What the tree's own scripts change, as a diff. */
function changedByScripts(tree) {
  const html = htmlOf(tree.root);
  tree.git('init', '-q');
  tree.git('add', '*urls*');
  for (const script of readdirSync(tree.path('gcc')).filter((name) => /^regenerate-\w+-urls\.py$/.test(name)))
    execFileSync('python3', [tree.path(`gcc/${script}`), html, tree.root]);
  tree.git('add', '--intent-to-add', '*.urls');
  return tree.git('diff', '--unified=0');
}

/** A copy of just the files that the check reads. */
function inputsOf(version) {
  const root = realpathSync(realTree(version));
  const isInput = (path) => statSync(path).isDirectory() || /\.(?:opt|urls|texi|py)$|urls\.def$|\/gcc\.cc$/.test(path);
  const tree = new Workspace(scratch());
  copyFolder(join(root, 'gcc'), tree.path('gcc'), isInput);
  return tree;
}

describe.each([
  ['14.3.0', 'gcc/config/vax/vax.opt.urls'],
  ['15.0.1', 'gcc/config/i386/emx.opt.urls'],
])('%s', (version, outdated) => {
  test.skipIf(lacks(version))(`only ${outdated} is out of date`, async () => {
    const { findings } = await check({ tree: realTree(version), only, all: true });
    expect(findings.map(({ name }) => name)).toEqual([outdated]);
  });

  test.skipIf(lacks(version))("after twenty edits, fix writes the files that the tree's scripts write", async () => {
    const tree = inputsOf(version);
    const random = seeded(process.env.SEED ?? version);
    expect(EDITS).toHaveLength(20);
    for (const edit of EDITS) edit(tree, random);
    expect((await fix({ tree: tree.root, only, write: true })).files.length).toBeGreaterThan(10);
    expect(changedByScripts(tree)).toBe('');
  });

  test.skipIf(lacks(version))('the scripts have nothing to add to a patch with every fix and skeleton', async () => {
    const tree = copyOf(version);
    await fix({ tree: tree.root, stubs: true, write: true });
    expect(changedByScripts(tree)).toBe('');
  });
});
