// A long history is walked in legs, each from a fresh start. Nothing may show where they join.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { LEG } from '../src/history/timeline.ts';
import { history } from '../src/index.ts';
import { DRIVER, document, implement, undocumented, Workspace } from './support/trees.js';

/** One for each thread. */
const CHECKS = ['spec-function', 'option'];
const CONFLICT = '<<<<<<< ours\n';

/** Adds commits that change an input, and no finding. */
function pad(tree, count) {
  const commits = Array.from({ length: count }, (_, index) => {
    const parent = index === 0 ? `from ${tree.git('rev-parse', 'HEAD')}\n` : '';
    const change = `M 100644 inline gcc/COUNT\ndata <<END\n${index}\nEND\n`;
    return `commit refs/heads/main\ncommitter Test <test@example.org> 1700000000 +0000\ndata 4\nPad\n${parent}${change}`;
  });
  execFileSync('git', ['fast-import', '--quiet'], { cwd: tree.root, input: commits.join('') });
  tree.git('reset', '-q', '--hard');
}

test('events, gaps and progress run on across the end of a leg, with and without threads', async () => {
  const tree = Workspace.copy().init();
  const range = `${tree.git('rev-parse', 'HEAD')}..`;
  const introducing = implement(tree, 'fresh').commit('Add a function');
  pad(tree, LEG - 3);
  const first = tree.edit(DRIVER, /^/, CONFLICT).commit('Leave a conflict');
  pad(tree, 3);
  const last = tree.git('rev-parse', 'HEAD');
  tree.edit(DRIVER, CONFLICT, '').commit('Resolve it');
  const mending = document(tree, 'fresh').commit('Document the function');

  const steps = [];
  const onProgress = (done, total) => steps.push([done, total]);
  const result = await history({ tree: tree.root, range, only: CHECKS, onProgress });
  const total = LEG + 4;
  expect(result.events).toMatchObject([
    { commit: { sha: introducing }, introduced: [undocumented('fresh')] },
    { commit: { sha: mending }, fixed: [undocumented('fresh')] },
  ]);
  expect(result.gaps).toMatchObject([{ first, last, commits: 4 }]);
  expect(result.commits).toEqual({ total, untouched: 0, checked: total - 4, unchecked: 4 });
  expect(steps).toEqual(Array.from({ length: total }, (_, done) => [done, total]));

  const command = ['history', '--range', range, '--only', CHECKS.join(), '--format', 'json'];
  expect(JSON.parse(tree.run(command).stdout)).toEqual(result);
});

test('a long walk names the checks that cannot read its newest commit, once', async () => {
  const tree = Workspace.copy().init();
  pad(tree, LEG);
  tree.edit(DRIVER, /^/, CONFLICT).commit('Leave a conflict');
  const { failed } = await history({ tree: tree.root, only: CHECKS });
  expect(failed.filter(({ check }) => check === 'spec-function')).toHaveLength(1);
});
