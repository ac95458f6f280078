import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { DRIVER, document, git, INVOKE, ids, implement, scratch, undocumented, Workspace } from './support/trees.js';

function clone() {
  const origin = Workspace.copy().init();
  const tree = new Workspace(scratch());
  git(tree.root, 'clone', '-q', origin.root, '.');
  return { origin, tree };
}

describe('plain check', () => {
  test('reports everything where there is no local work', () => {
    const { tree } = clone();
    const { status, stdout } = tree.write('notes.txt', 'not read by any check').run(['check']);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^Checked the files in .* against no base: all drift\.\n/);
  });

  test('reports what an edit adds and fixes, and counts the rest', () => {
    const tree = document(implement(Workspace.copy().init(), 'fresh'), 'join');
    const index = readFileSync(tree.path('.git/index'));
    const { status, stdout } = tree.run(['check']);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^Compared the files in .* with HEAD \(\w{10}\): new drift only\.\n/);
    expect(stdout.match(/\[[\w-]+\/.*\]/g)).toEqual([`[${undocumented('fresh')}]`]);
    expect(stdout).toContain(`Fixed: ${undocumented('join')}`);
    expect(stdout).toMatch(/^\d+ older findings not shown/m);
    expect(readFileSync(tree.path('.git/index'))).toEqual(index);
    expect(document(tree, 'fresh').run(['check']).status).toBe(0);
  });

  test.each([
    ['the upstream branch', []],
    ["origin's default branch", ['checkout', '-q', '-b', 'topic']],
    ["origin's default branch, on a detached HEAD", ['checkout', '-q', '--detach']],
  ])('counts commits ahead of %s, and not what came there since', async (_, args) => {
    const { origin, tree } = clone();
    if (args.length > 0) tree.git(...args);
    implement(tree, 'mine').commit('Mine');
    document(origin, 'join').commit('Theirs');
    tree.git('fetch', '-q');
    const result = await tree.check();
    expect(ids(result.findings)).toEqual([undocumented('mine')]);
    expect(result.base.description).toMatch(/^the merge base with origin\/main/);
    expect((await tree.check({ all: true })).findings.length).toBeGreaterThan(5);
  });

  test('an untracked file is local work', async () => {
    const tree = Workspace.copy().edit(INVOKE, '@item %T', '@include more.texi\n@item %T');
    tree.write('gcc/doc/include/more.texi', '').init().write('gcc/doc/more.texi', '@item %Z\n');
    expect(ids((await tree.check()).findings)).toEqual(['spec-directive/stale/%Z']);
  });

  test('moved lines and a renamed driver are not new, but a mismatch that changes is', async () => {
    const tree = Workspace.copy().init().edit(INVOKE, '@section', '\n\n\n@section');
    tree.git('mv', DRIVER, 'gcc/gcc.c');
    expect(await tree.check()).toMatchObject({ findings: [], fixed: [] });
    tree.edit(INVOKE, 'takes no arguments', 'takes three arguments');
    expect(await tree.check()).toMatchObject({ findings: [{ id: 'spec-function/mismatch/sanitize' }], fixed: [] });
  });

  test('a base that cannot be read is a failure, not a flood', async () => {
    const tree = Workspace.copy()
      .edit(DRIVER, /do_spec_1/g, 'old_name')
      .init()
      .edit(DRIVER, /old_name/g, 'do_spec_1');
    const { checks, findings } = await tree.check({ only: ['spec-directive'] });
    expect(checks[0]).toMatchObject({ status: 'failed', reason: expect.stringContaining('cannot check the base') });
    expect(findings).toEqual([]);
  });
});

test('--since starts at the merge base', async () => {
  const tree = Workspace.copy().init();
  tree.git('checkout', '-q', '-b', 'topic');
  implement(tree, 'mine').commit('Mine');
  tree.git('checkout', '-q', 'main');
  document(tree, 'join').commit('Theirs');
  expect(await tree.check({ rev: 'topic', since: 'main' })).toMatchObject({ findings: [{ name: 'mine' }], fixed: [] });
});

describe('--staged', () => {
  test('sees the index and not the files', async () => {
    const tree = implement(Workspace.copy().init(), 'staged');
    tree.git('add', '-A');
    implement(document(tree, 'staged'), 'unstaged');
    expect(ids((await tree.check({ staged: true })).findings)).toEqual([undocumented('staged')]);
  });

  test('does not count what a merge brings in', async () => {
    const tree = Workspace.copy().init();
    tree.git('checkout', '-q', '-b', 'theirs');
    implement(tree, 'theirs').commit('Theirs');
    tree.git('checkout', '-q', 'main');
    tree.git('merge', '-q', '--no-ff', '--no-commit', 'theirs');
    expect((await tree.check({ staged: true })).findings).toEqual([]);
  });
});

test('revisions and paths that look like flags or commands stay data', () => {
  const name = "-a $(touch pwned) 'b';c";
  const parent = new Workspace(scratch());
  const tree = Workspace.copy(undefined, parent.path(name)).init();
  tree.git('branch', 'a;touch$IFSpwned');
  expect(parent.run(['check', '--rev', 'a;touch$IFSpwned', '--', name]).status).toBe(1);
  for (const args of [
    ['check', '--rev'],
    ['check', '--since'],
    ['history', '--range'],
    ['bisect', 'join', '--good'],
  ]) {
    for (const value of ['--output=pwned', '$(touch pwned)', 'HEAD\n--all', '-h']) {
      const run = tree.run([...args.slice(0, -1), `${args.at(-1)}=${value}`]);
      expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('unknown revision') });
    }
  }
  expect(tree.git('status', '--porcelain')).toBe('');
});
