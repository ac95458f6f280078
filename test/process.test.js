import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { expect, onTestFinished, test, vi } from 'vitest';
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

const WAIT = { timeout: 60_000 };

/** Starts the command, and gives a function that signals it and tells how it ended. `preload` runs before it. */
function start(tree, args, { preload = '', env } = {}) {
  const script = new Workspace(scratch()).write('preload.cjs', preload).path('preload.cjs');
  const child = spawn(process.execPath, ['--require', script, COMMAND, ...args], {
    cwd: tree.root,
    env: { ...process.env, ...env },
  });
  onTestFinished(() => child.kill('SIGKILL'));
  let said = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      said += chunk;
    });
  }
  return async (signal) => {
    child.kill(signal);
    const [, endedBy] = await once(child, 'close');
    return { endedBy, said };
  };
}

/** A folder with a git that has a child and never ends, once a condition of the shell holds. It writes both ids to `git.pids`. */
function endlessGit(condition) {
  const realGit = execFileSync('which', ['git'], { encoding: 'utf8' }).trim();
  // More than a pipe holds, so that it goes on only when the command has finished starting it, and reads.
  const handshake = 'head -c 4000000 /dev/zero';
  const hang = `${handshake}; sleep 600 & echo $$,$! >"$0.new"; mv "$0.new" "$0.pids"; wait; exit`;
  const bin = new Workspace(scratch());
  bin.write('git', `#!/bin/sh\nif ${condition}; then ${hang}; fi\nexec ${realGit} "$@"\n`);
  chmodSync(bin.path('git'), 0o755);
  return bin;
}

async function expectEnded(bin) {
  const states = () => spawnSync('ps', ['-o', 'stat=', '-p', bin.read('git.pids').trim()], { encoding: 'utf8' }).stdout;
  await vi.waitFor(() => expect(states()).not.toMatch(/^\s*[^Z\s]/m), WAIT);
}

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('%s quietly ends an endless loop, and every git', async (signal) => {
  const [tree, bin, out] = [Workspace.copy().init(), endlessGit('[ "$1" = rev-list ]'), scratch()];
  const preload = `
    const fs = require('node:fs');
    setInterval(() => {
      if (!fs.existsSync(${JSON.stringify(bin.path('git.pids'))})) return;
      fs.writeFileSync(${JSON.stringify(bin.path('looping'))}, '');
      for (;;);
    }, 10);`;
  const env = { PATH: `${bin.root}:${process.env.PATH}` };
  const end = start(tree, ['history', '--output', `${out}/history.txt`], { preload, env });
  await vi.waitUntil(() => existsSync(bin.path('looping')), WAIT);
  expect(await end(signal)).toEqual({ endedBy: signal, said: '' });
  expect(readdirSync(out)).toEqual([]);
  await expectEnded(bin);
});

test.skipIf(availableParallelism() < 2)("a signal ends the second thread's git too", async () => {
  const tree = Workspace.copy().init();
  const bin = endlessGit('[ "$2" = --is-inside-work-tree ] && ! mkdir "$0.opened" 2>/dev/null');
  const end = start(tree, ['check', '--rev', 'HEAD', '--no-cache'], {
    env: { PATH: `${bin.root}:${process.env.PATH}` },
  });
  await vi.waitUntil(() => existsSync(bin.path('git.pids')), WAIT);
  expect(await end('SIGTERM')).toEqual({ endedBy: 'SIGTERM', said: '' });
  await expectEnded(bin);
});

test('the sweeper is there before the first git', () => {
  const spy = new Workspace(scratch()).write(
    'spy.cjs',
    `const processes = require('node:child_process');
    const { spawn } = processes;
    processes.spawn = (program, ...rest) => {
      require('node:fs').writeSync(2, program + '\\n');
      return spawn(program, ...rest);
    };`,
  );
  const env = { NODE_OPTIONS: `--require "${spy.path('spy.cjs')}"` };
  const { stderr } = Workspace.copy().init().run(['check', '--rev', 'HEAD', '--only', 'spec-name'], { env });
  expect(stderr.split('\n').slice(0, 2)).toEqual(['/bin/sh', 'git']);
});

test('a signal in the middle of a write leaves the old file and no other, whatever its name', async () => {
  const name = 'a \\n $(b) *\n.txt';
  const out = new Workspace(scratch()).write(name, 'old');
  const preload = `require('node:fs').renameSync = () => { for (;;); };`;
  const args = ['check', '--only', 'spec-name', '--no-cache', '--output', out.path(name)];
  const end = start(Workspace.copy(), args, { preload });
  await vi.waitUntil(() => readdirSync(out.root).length > 1, WAIT);
  expect(await end('SIGTERM')).toEqual({ endedBy: 'SIGTERM', said: '' });
  expect([readdirSync(out.root), out.read(name)]).toEqual([[name], 'old']);
});

test("each thread starts under V8's usual settings, and so takes the bytecode", () => {
  const spy = new Workspace(scratch()).write(
    'spy.cjs',
    `const vm = require('node:vm');
    vm.Script = class extends vm.Script {
      constructor(...args) {
        super(...args);
        require('node:fs').writeSync(2, this.cachedDataRejected === false ? 'taken\\n' : 'refused\\n');
      }
    };`,
  );
  const env = { NODE_OPTIONS: `--require "${spy.path('spy.cjs')}"` };
  const threads = Math.min(availableParallelism(), 2);
  expect(Workspace.copy().run(['check', '--no-cache'], { env }).stderr).toBe('taken\n'.repeat(threads));
});
