// Tracing many findings at once through a history that is too long to go through commit by commit.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, report } from '../src/index.ts';
import { SCENARIOS } from './support/scenarios.js';
import { DRIVER, document, INVOKE, idle, implement, scratch, undocumented, Workspace } from './support/trees.js';

const only = ['spec-function'];

function commitAndWait(tree, subject) {
  const sha = tree.commit(subject);
  idle(tree, 40);
  return sha;
}

test('the commit is the right one, whether or not it is where the name came or went', async () => {
  const tree = Workspace.copy().init();
  const manual = tree.read(INVOKE);
  commitAndWait(document(implement(tree, 'sly'), 'sly'), 'Add a function with its entry');
  const lostEntry = commitAndWait(tree.write(INVOKE, manual), 'Lose the entry');
  const added = commitAndWait(implement(tree, 'plain'), 'Add a function');
  const driver = tree.read(DRIVER);
  commitAndWait(document(implement(tree, 'gone'), 'gone'), 'Add another with its entry');
  const removed = commitAndWait(tree.write(DRIVER, driver), 'Remove it');
  idle(tree, 256);

  const { findings } = await check({ tree: tree.root, only, all: true, blame: true });
  expect(Object.fromEntries(findings.map(({ id, blame }) => [id, blame.commit.sha]))).toMatchObject({
    [undocumented('sly')]: lostEntry,
    [undocumented('plain')]: added,
    'spec-function/stale/gone': removed,
  });
});

test('a lost name is traced to its last holder, and old drift to the commit with which its check came to apply', async () => {
  const tree = Workspace.copy(join(SCENARIOS, 'internals/internal-name'));
  const header = tree.read('gcc/system.h');
  tree.remove('gcc/system.h').write('gcc/first.cc', 'void polish_the_frame (void);\n').init();
  idle(tree, 100);
  const woken = commitAndWait(tree.write('gcc/system.h', header), 'Add the header');
  idle(tree, 300);
  commitAndWait(tree.write('gcc/second.cc', 'void polish_the_frame (void);\n'), 'Copy it');
  commitAndWait(tree.remove('gcc/first.cc'), 'Remove the first');
  idle(tree, 80);
  const lost = commitAndWait(tree.remove('gcc/second.cc'), 'Remove the copy');
  idle(tree, 480);

  const { findings } = await check({ tree: tree.root, only: ['internal-name'], all: true, blame: true });
  const others = findings.filter(({ name }) => name !== 'polish_the_frame');
  expect(findings.find((each) => !others.includes(each)).blame.commit.sha).toBe(lost);
  expect(new Set(others.map(({ blame }) => blame.commit.sha))).toEqual(new Set([woken]));
});

test.each([
  [50, true],
  [5000, false],
])('after %i commits, whether a report traces standing notes is %s', async (count, isTraced) => {
  const tree = Workspace.copy().init();
  idle(tree, count);
  const { findings } = await report({ tree: tree.root, out: scratch(), only: ['option'] });
  const tracedAmong = (isNote) =>
    new Set(
      findings.filter(({ severity }) => (severity === 'note') === isNote).map(({ blame }) => blame !== undefined),
    );
  expect([tracedAmong(false), tracedAmong(true)]).toEqual([new Set([true]), new Set([isTraced])]);
});
