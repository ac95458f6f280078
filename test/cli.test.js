import { describe, expect, test } from 'vitest';
import { colors } from '../src/formats/terminal.ts';
import { checkText } from '../src/formats/text.ts';
import { readJson, violations } from './support/schemas.js';
import { DRIVER, docdrift, git, INVOKE, LIBGOMP, OMP_H, SAMPLE, scratch, Workspace } from './support/trees.js';

describe('check', () => {
  test("prints findings in the style of GCC's diagnostics", () => {
    const { status, stdout } = Workspace.copy().run(['check', '--only', 'spec-directive']);
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /^gcc\/gcc\.cc:\d+:9: warning: spec directive '%M' is not documented \[spec-directive\/missing\/%M\]\n +\d+ \| {11}case 'M':\n {6}\| {16}\^~~\n.*: note: its entry belongs here$/m,
    );
    expect(stdout).toMatch(/^spec-directive +8 of 9 +88% +1 +1 +0$/m);
    expect(stdout).not.toContain('\x1b');
  });

  test('colours only when asked to', async () => {
    const result = await Workspace.copy().check();
    expect(checkText(result, { colors: colors(true), notes: false, run: {} })).toContain('\x1b[31merror:');
  });

  test('counts notes, and prints them with --notes', () => {
    const tree = Workspace.copy();
    expect(tree.run(['check']).stdout).not.toContain('acc-routine/mismatch/acc_wait');
    expect(tree.run(['check', '--notes']).stdout).toContain('acc-routine/mismatch/acc_wait');
  });

  test('leaves standing notes without locations only when told to', async () => {
    const tree = Workspace.copy();
    const { findings } = await tree.check();
    const withoutPlaces = (finding) => (finding.severity === 'note' ? { ...finding, locations: [] } : finding);
    expect(findings.find(({ severity }) => severity === 'note').locations).not.toEqual([]);
    expect((await tree.check({ locateNotes: false })).findings).toEqual(findings.map(withoutPlaces));
  });

  test('the JSON follows its schema, and is what the library returns', async () => {
    const tree = Workspace.copy();
    const json = tree.run(['check', '--format', 'json'], { cwd: tree.path('gcc/doc') }).json();
    expect(violations('check', json)).toEqual([]);
    expect(json).toEqual(await tree.check());
  });

  test.each([
    ['spec-comment', 'warning', 1],
    ['spec-comment', 'error', 0],
    ['spec-name', 'error', 1],
    ['spec-name', 'never', 0],
  ])('--only %s --fail-on %s exits %i', (only, level, status) => {
    expect(Workspace.copy().run(['check', '--only', only, '--fail-on', level]).status).toBe(status);
  });

  test('--skip leaves checks out, and --output writes a file', () => {
    const tree = Workspace.copy();
    const run = tree.run([
      'check',
      '--only',
      'spec',
      '--skip',
      'spec-name,spec-form',
      '--format',
      'json',
      '--output',
      'o',
    ]);
    expect(run.stdout).toBe('');
    const ran = JSON.parse(tree.read('o')).checks.map(({ id }) => id);
    expect(ran).toEqual(['spec-directive', 'spec-comment', 'spec-function']);
  });

  test('--rev reads a bare, shallow repository', async () => {
    const tree = Workspace.copy().init();
    const { findings } = await tree.check();
    const bare = scratch();
    git(bare, 'clone', '-q', '--bare', '--depth=1', `file://${tree.root}`, '.');
    expect(docdrift(['check', bare, '--rev', 'main', '--format', 'json']).json().findings).toEqual(findings);
    expect(docdrift(['check', bare, '--format', 'json']).json().findings).toEqual(findings);
  });
});

describe('what cannot be checked is status 2, with its cause', () => {
  test.each([
    ['a renamed do_spec_1', (t) => t.edit(DRIVER, /do_spec_1/g, 'expand'), /do_spec_1 in gcc\/gcc\.cc/],
    ['no Spec Files node', (t) => t.edit(INVOKE, '@node Spec Files', '@node Specs'), /'Spec Files' in .*invoke\.texi/],
    ['a placeholder manual', (t) => t.write(LIBGOMP, '@c removed\n'), /libgomp\.texi; if that is a placeholder/],
    ['no header', (t) => t.remove(OMP_H), /cannot find libgomp\/omp\.h\.in/],
    ['an empty header', (t) => t.write(OMP_H, ''), /omp\.h\.in declares no OpenMP routine/],
    ['no driver', (t) => t.remove(DRIVER), /cannot find gcc\/gcc\.cc or gcc\/gcc\.c/],
  ])('%s', (_, damage, cause) => {
    const run = damage(Workspace.copy()).run(['check', '--fail-on', 'never', '--format', 'json']);
    expect(run.status).toBe(2);
    expect(run.stderr).toMatch(cause);
    const { checks, findings } = run.json();
    const failed = checks.filter(({ status }) => status === 'failed').map(({ id }) => id);
    expect(findings.filter(({ check }) => failed.includes(check))).toEqual([]);
    expect(findings.length).toBeGreaterThan(0);
  });

  test.each([
    [['check', '/'], /\/ is not a GCC tree/],
    [['check', 'nowhere'], /nowhere: no such directory/],
    [['check', '--rev', 'nothing'], /unknown revision 'nothing'/],
    [['check', '--only', 'spec-fuction'], /did you mean 'spec-function'/],
    [['check', '--format', 'yaml'], /Allowed choices/],
    [['check', '--output', 'no/such/file'], /cannot write no\/such\/file/],
    [['explain', 'omp_get_leve'], /did you mean 'omp_get_level'/],
    [['explain', '-ffold', '--formt=json'], /unknown option '--formt=json'/],
    [['frobnicate'], /unknown command/],
  ])('%j', (args, cause) => {
    const { status, stderr } = Workspace.copy().init().run(args);
    expect(status).toBe(2);
    expect(stderr).toMatch(cause);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

test('list shows both sides, matching or not', () => {
  const { status, stdout } = Workspace.copy().run(['list', '--only', 'spec-function']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^ {2}getenv +gcc\/gcc\.cc:\d+:\d+ +gcc\/doc\/invoke\.texi:\d+:\d+$/m);
  expect(stdout).toMatch(/^ {2}join +gcc\/gcc\.cc:\d+:\d+ +-$/m);
});

test("explain shows a check's rule with no tree, and both sides of an item", () => {
  expect(docdrift(['explain', 'spec-name'], { cwd: scratch() }).stdout).toContain('A built-in spec string');
  const tree = Workspace.copy();
  expect(tree.run(['explain', 'omp_set_lock']).stdout).toMatch(/In the source.*void omp_set_lock \(omp_lock_t \*\)/);
  expect(tree.run(['explain', 'spec-directive/stale/%p']).stdout).toContain('Not in the source.');
});

test.each([
  [['-ffold-twice'], '-ffold-twice'],
  [['-fno-fold-twice', '--only', 'option'], '-ffold-twice'],
  [['-fsplit=random'], '-fsplit=random'],
  [['-fsplit=3', '.'], '-fsplit='],
  [['--param', 'fold-depth=2'], 'fold-depth'],
  [['--', '--param=fold-depth'], 'fold-depth'],
])('explain takes %j as GCC would', (words, name) => {
  const { items } = docdrift(['explain', '--format', 'json', ...words], { cwd: SAMPLE }).json();
  expect([...new Set(items.map((item) => item.name))]).toEqual([name]);
});

test('--help and --version exit 0', () => {
  expect(docdrift(['--version'])).toMatchObject({ status: 0, stdout: `${readJson('package.json').version}\n` });
  expect(docdrift(['check', '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--fail-on') });
});
