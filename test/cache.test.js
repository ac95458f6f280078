import { execFile } from 'node:child_process';
import {
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { COMMAND, implement, scratch, Workspace } from './support/trees.js';

const ARGS = ['check', '--format', 'json', '--fail-on', 'never'];
/** What is known of files is stored only once they are two seconds old. */
const settled = () => new Promise((resolve) => setTimeout(resolve, 2100));
let tree;
let expected;

beforeAll(async () => {
  tree = Workspace.copy();
  await settled();
  expected = tree.run([...ARGS, '--no-cache']).stdout;
});

const run = (home, env) => tree.run(ARGS, { env: { XDG_CACHE_HOME: home, ...env } }).stdout;
const filesIn = (home) => readdirSync(join(home, 'docdrift')).map((name) => join(home, 'docdrift', name));

test('a second run reads what the first wrote, and --no-cache writes nothing', () => {
  const home = scratch();
  tree.run([...ARGS, '--no-cache'], { env: { XDG_CACHE_HOME: home } });
  expect(existsSync(join(home, 'docdrift'))).toBe(false);
  expect(run(home)).toBe(expected);
  const written = () => filesIn(home).map((file) => [file, statSync(file).mtimeMs]);
  const before = written();
  expect(run(home)).toBe(expected);
  expect(written()).toEqual(before);
});

test.each(
  Object.entries({
    emptied: () => '',
    'cut short': (text) => text.slice(0, text.length / 2),
    'edited and still JSON': (text) => text.replaceAll('getenv', 'setenv'),
    swapped: (_, other) => other,
  }),
)('entries that are %s change nothing', (_, damage) => {
  const home = scratch();
  run(home);
  const texts = filesIn(home).map((file) => readFileSync(file, 'utf8'));
  for (const [index, file] of filesIn(home).entries()) writeFileSync(file, damage(texts[index], texts.at(index - 1)));
  expect(run(home)).toBe(expected);
});

test('a cache that cannot be written changes nothing', () => {
  const file = join(scratch(), 'file');
  writeFileSync(file, '');
  expect(run(file)).toBe(expected);
});

test('runs may share a cache while it is being trimmed to its limit', async () => {
  const home = scratch();
  const env = { ...process.env, XDG_CACHE_HOME: home, DOCDRIFT_CACHE_MIB: '0.02' };
  const start = () => promisify(execFile)(process.execPath, [COMMAND, ...ARGS], { cwd: tree.root, env });
  for (const { stdout } of await Promise.all([start(), start(), start(), start()])) expect(stdout).toBe(expected);
  await start();
  expect(filesIn(home).reduce((sum, file) => sum + statSync(file).size, 0)).toBeLessThan(0.02 * 2 ** 20);
});

test('any one entry may be dropped, as when the cache is trimmed', () => {
  const home = scratch();
  run(home);
  // The results lie in the largest entries.
  const bySize = () => filesIn(home).sort((a, b) => statSync(b).size - statSync(a).size);
  for (let rank = 0; rank < 4; rank++) {
    rmSync(bySize()[rank]);
    expect(run(home)).toBe(expected);
  }
});

test('what an edit has outdated does not pile up', () => {
  const [edited, home] = [Workspace.copy(), scratch()];
  const counts = Array.from({ length: 8 }, (_, round) => {
    implement(edited, `new${round}`).run(ARGS, { env: { XDG_CACHE_HOME: home } });
    return filesIn(home).length;
  });
  expect(counts.at(-1)).toBe(counts.at(-3));
});

test('a folder that has settled is still watched for every kind of change', async () => {
  const [edited, home, outside] = [Workspace.copy(), scratch(), scratch()];
  const option = (name) => `f${name}\nCommon\nDoes something.\n`;
  const path = (name) => join(edited.root, 'gcc', name);
  edited.write('gcc/first.opt', option('aaaa'));
  writeFileSync(join(outside, 'linked.opt'), option('cccc'));
  symlinkSync(join(outside, 'linked.opt'), path('fortran/linked.opt'));
  const stamp = new Date(2020, 0);
  utimesSync(path('first.opt'), stamp, stamp);
  const changes = {
    '-faaaa': () => {},
    // Neither its size nor its time of writing shows it.
    '-fbbbb': () => {
      writeFileSync(path('first.opt'), option('bbbb'));
      utimesSync(path('first.opt'), stamp, stamp);
    },
    '-fdddd': () => writeFileSync(join(outside, 'linked.opt'), option('dddd')),
    '-feeee': () => edited.write('gcc/second.opt', option('eeee')),
  };
  for (const [name, change] of Object.entries(changes)) {
    change();
    await settled();
    const { findings } = JSON.parse(edited.run(ARGS, { env: { XDG_CACHE_HOME: home } }).stdout);
    expect(findings.map(({ id }) => id)).toContain(`option/missing/${name}`);
  }
});
