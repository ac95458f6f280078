import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { COMMAND, scratch, Workspace } from './support/trees.js';

function manyFindings() {
  const records = Array.from({ length: 3000 }, (_, index) => `\nfmany${index}x\nCommon\nDo it.\n`).join('');
  return Workspace.copy().edit('gcc/common.opt', /$/, records);
}

const piped = (tree, consumer) =>
  spawnSync('sh', ['-c', `"$0" "$1" check --format json | ${consumer}`, process.execPath, COMMAND], {
    cwd: tree.root,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });

test('a closed pipe is quiet', () => {
  expect(piped(manyFindings(), 'head -c 1')).toMatchObject({ stdout: '{', stderr: '' });
});

test('a slow reader gets all of a large output', () => {
  expect(JSON.parse(piped(manyFindings(), '(sleep 2; cat)').stdout).findings.length).toBeGreaterThan(3000);
});

test('Ctrl-C is quiet, and leaves no git and no file', async () => {
  const tree = Workspace.copy().init();
  const [bin, out] = [new Workspace(scratch()), scratch()];
  const realGit = execFileSync('which', ['git'], { encoding: 'utf8' }).trim();
  // A git whose walk through history never ends.
  bin.write(
    'git',
    `#!/bin/sh\n[ "$1" != rev-list ] || { echo $$ >"$0.new"; mv "$0.new" "$0.pid"; exec sleep 600; }\nexec ${realGit} "$@"\n`,
  );
  chmodSync(bin.path('git'), 0o755);
  const env = { ...process.env, PATH: `${bin.root}:${process.env.PATH}` };
  const child = spawn(process.execPath, [COMMAND, 'history', '--output', `${out}/history.txt`], {
    cwd: tree.root,
    env,
  });
  let said = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      said += chunk;
    });
  }
  await vi.waitUntil(() => existsSync(bin.path('git.pid')), { timeout: 60_000 });
  child.kill('SIGINT');
  expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
  expect([said, readdirSync(out)]).toEqual(['', []]);
  const state = () =>
    spawnSync('ps', ['-o', 'stat=', '-p', bin.read('git.pid').trim()], { encoding: 'utf8' }).stdout ?? '';
  await vi.waitFor(() => expect(state()).toMatch(/^$|^Z/), { timeout: 60_000 });
});
