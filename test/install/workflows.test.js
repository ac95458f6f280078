import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { git, implement, PROJECT, scratch, undocumented, Workspace } from '../support/trees.js';
import { npm, pack } from './package.js';

const read = (name) => readFileSync(join(PROJECT, 'docs/workflows', name), 'utf8');
const NEW = undocumented('fresh');
let tarball;
beforeAll(() => {
  tarball = pack();
});

const shell = (tree, script, env) =>
  spawnSync('sh', ['-ec', script], { cwd: tree.root, encoding: 'utf8', env: { ...process.env, ...env } });

function addDrift(tree) {
  implement(tree, 'fresh').commit('Add a function');
}

/** Runs the `run` steps of an Actions job, and gives the outcome of the last. */
function runActions(name, tree, values) {
  const [{ steps }] = Object.values(parse(read(name)).jobs);
  const runner = { RUNNER_TEMP: scratch(), GITHUB_SERVER_URL: 'https://forge.example', GITHUB_REPOSITORY: 'gcc/gcc' };
  const context = { 'vars.DOCDRIFT_PACKAGE': tarball, ...values };
  const runs = steps
    .filter(({ run }) => run)
    .map(({ run, env = {} }) => {
      const filled = Object.entries(env).map(([key, value]) => [key, context[/\{\{ (.*) \}\}/.exec(value)[1]]]);
      return shell(tree, run, { ...runner, ...Object.fromEntries(filled) });
    });
  expect(runs[0].status).toBe(0);
  return runs.at(-1);
}

function runGitlab(job, tree, env) {
  const jobs = parse(read('gitlab-ci.yml'));
  const lines = [...jobs[jobs[job].extends].before_script, ...jobs[job].script];
  return shell(tree, lines.join('\n'), {
    DOCDRIFT_PACKAGE: tarball,
    CI_PROJECT_URL: 'https://forge.example/gcc',
    ...env,
  });
}

test.each([
  ['Actions', (tree) => runActions('actions-nightly.yml', tree)],
  ['GitLab', (tree) => runGitlab('drift-nightly', tree)],
])('the nightly job for %s fails on the night of new drift', (_, night) => {
  const tree = Workspace.copy().write('.gitignore', 'drift-report\n.docdrift\n').init();
  expect(night(tree).status).toBe(0);
  addDrift(tree);
  expect(night(tree).status).toBe(1);
  expect(tree.read('drift-report/report.md')).toMatch(/## New\n\n.*'fresh'.*\n.*https:\/\/forge\.example/);
});

test('the jobs for a patch report what it adds', () => {
  const tree = Workspace.copy().init();
  const base = tree.git('rev-parse', 'HEAD');
  addDrift(tree);
  const actions = runActions('actions-patch.yml', tree, { 'github.event.pull_request.base.sha': base });
  expect(actions).toMatchObject({ status: 1, stdout: expect.stringContaining(`title=${NEW}::`) });
  expect(runGitlab('drift-patch', tree, { CI_MERGE_REQUEST_DIFF_BASE_SHA: base }).status).toBe(1);
  expect(JSON.parse(tree.read('drift.json'))).toMatchObject([{ check_name: 'spec-function' }]);
});

test('the cron jobs print only for new drift', () => {
  const [tree, home, inbox] = [Workspace.copy().init(), scratch(), new Workspace(scratch())];
  npm(home, 'install', '--prefix', home, tarball);
  git(home, 'clone', '-q', '--mirror', tree.root, 'gcc.git');
  const PATH = `${home}/node_modules/.bin:${process.env.PATH}`;
  const env = { PATH, GCC: join(home, 'gcc.git'), REPORT: join(home, 'report'), INBOX: inbox.root };
  const [nightly, patches] = read('crontab').match(/(?<=^\S+ \S+ \* \* \* ).*/gm);
  const mail = (job) => shell(inbox, job, env).stdout;
  expect([mail(nightly), mail(patches), existsSync(join(env.REPORT, 'index.html'))]).toEqual(['', '', true]);
  addDrift(tree);
  inbox.write('1.patch', `${tree.git('format-patch', '-1', '--stdout')}\n`);
  expect([mail(patches), mail(patches), mail(nightly)]).toEqual([
    expect.stringContaining(NEW),
    '',
    expect.stringContaining(NEW),
  ]);
});
