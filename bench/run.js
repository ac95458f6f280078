// Times whole processes side by side. See docs/speed.md.
import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { makeinfoFlags } from '../test/support/makeinfo.js';
import { enlarge } from './enlarge.js';
import { COMMITS, CULPRIT, DRIVER, FINDING, INVOKE, makeHistory, VERSIONS } from './history.js';

const ROUNDS = 7;
const COMMAND = fileURLToPath(new URL('../dist/docdrift.cjs', import.meta.url));
const tree = join(process.env.DOCDRIFT_GCC_TREES ?? '', '12.2.0');
if (!existsSync(tree)) {
  console.error('Set DOCDRIFT_GCC_TREES to a directory that holds the GCC tree 12.2.0.');
  process.exit(2);
}
const scratch = mkdtempSync(join(tmpdir(), 'docdrift-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
const repository = process.env.DOCDRIFT_BENCH_HISTORY ?? join(scratch, 'history');
const env = { ...process.env, XDG_CACHE_HOME: join(scratch, 'cache') };
const git = (...args) => execFileSync('git', args, { cwd: repository, encoding: 'utf8', maxBuffer: 2 ** 28 });

/** A job is a command line, what its output must hold, and what to do before each run. */
function measure({ command, cwd = scratch, expect = '', before }) {
  before?.();
  const peak = join(scratch, 'peak');
  const start = performance.now();
  const run = spawnSync('time', ['-q', '-f', '%M', '-o', peak, ...command], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.error || run.status > 1 || !run.stdout.includes(expect))
    throw new Error(`${command.join(' ')}: ${run.error ?? run.stderr}`);
  return { seconds, megabytes: Math.round(Number(readFileSync(peak, 'utf8')) / 1024) };
}

/** The jobs take turns, so that a slow spell of the machine falls on all alike. Gives the median of each. */
function race(rounds, jobs) {
  const runs = Array.from({ length: rounds }, () => Object.values(jobs).map(measure));
  const median = (index) => runs.map((round) => round[index]).sort((a, b) => a.seconds - b.seconds)[rounds >> 1];
  return Object.fromEntries(Object.keys(jobs).map((name, index) => [name, median(index)]));
}

function row(job, { seconds, megabytes }, yardstick, name, target) {
  const ratio = seconds / yardstick.seconds;
  const verdict = target === undefined ? '' : `${target.toFixed(2)}: ${ratio <= target ? 'met' : 'missed'}`;
  const cells = [
    job,
    `${seconds.toFixed(2)} s`,
    `${megabytes} MB`,
    `${name}, ${yardstick.seconds.toFixed(2)} s`,
    ratio.toFixed(2),
    verdict,
  ];
  console.log(`| ${cells.join(' | ')} |`);
}

const docdrift = (...args) => [process.execPath, COMMAND, ...args];

if (!existsSync(repository)) {
  console.error(`Making a history of ${COMMITS} commits in ${repository}`);
  await makeHistory(tree, `${repository}.part`);
  renameSync(`${repository}.part`, repository);
}
const large = join(scratch, 'large');
enlarge(tree, large);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}\n`);
console.log('| Job | Time | Memory | Yardstick | Ratio | Target |\n| --- | --- | --- | --- | --- | --- |');

let edits = 0;
/** An edit that no earlier run has seen, in a checkout that has no other. */
const afterEditing = (path, comment) => ({
  command: docdrift('check'),
  cwd: repository,
  expect: 'new drift only',
  before() {
    for (const each of [DRIVER, INVOKE]) writeFileSync(join(repository, each), git('show', `HEAD:${each}`));
    appendFileSync(join(repository, path), `${comment} ${++edits}\n`);
  },
});
const warm = { driver: afterEditing(DRIVER, '//'), manual: afterEditing(INVOKE, '@c') };
measure(warm.driver);
const checks = race(ROUNDS, {
  makeinfo: {
    command: ['makeinfo', '--xml', ...makeinfoFlags(tree, scratch), '-o', '/dev/null', join(tree, 'gcc/doc/gcc.texi')],
  },
  node: { command: [process.execPath, '-e', '0'] },
  every: { command: docdrift('check', tree, '--all', '--no-cache') },
  some: { command: docdrift('check', tree, '--all', '--no-cache', '--only', 'spec,omp-routine') },
  ...warm,
  large: { command: docdrift('check', large, '--all', '--no-cache') },
});
git('checkout', '-q', 'HEAD', '--', DRIVER, INVOKE);
row('Node, doing nothing', checks.node, checks.makeinfo, 'M');
row('Every check, no cache', checks.every, checks.makeinfo, 'M', 1 / 3);
row('`--only spec,omp-routine`, no cache', checks.some, checks.makeinfo, 'M', 1 / 8);
row('Plain `check` after an edit to `gcc.cc`, cache warm', checks.driver, checks.makeinfo, 'M', 1 / 6);
row('The same after an edit to `invoke.texi`', checks.manual, checks.makeinfo, 'M', 1 / 6);
row('Every check on inputs ten times the size', checks.large, checks.every, 'as they are', 12);

const inHistory = (command, expect) => ({ command, cwd: repository, expect });
const shell = (script, ...args) => ['sh', '-c', script, 'sh', ...args];
const searches = race(3, {
  revList: inHistory(['git', 'rev-list', '--first-parent', 'HEAD']),
  bisect: inHistory(docdrift('bisect', FINDING, '--no-cache'), `Commit ${CULPRIT}`),
});
const run = `git bisect start HEAD HEAD~${COMMITS} && git bisect run "$@"; git bisect reset`;
const gitBisect = measure(
  inHistory(shell(run, ...docdrift('bisect', FINDING, '--test', '--no-cache')), `Commit ${CULPRIT}`),
);
row(`\`bisect\` over ${COMMITS} commits, no cache`, searches.bisect, searches.revList, '`git rev-list`', 3);
row('The same', searches.bisect, gitBisect, '`git bisect run`');

const blobs = join(scratch, 'blobs');
const versions = git('log', '--reverse', '--format=', '--raw', '--no-abbrev', '--', INVOKE).match(/\w{40}(?= [AM]\t)/g);
writeFileSync(blobs, `${versions.join('\n')}\n`);
const history = (...flags) =>
  inHistory(docdrift('history', '--only', 'spec', '--no-cache', ...flags), 'changed the inputs');
const walks = race(1, {
  catFile: inHistory(shell('git cat-file --batch <"$1" | wc -c', blobs)),
  all: history(),
  fifth: history('--range', `HEAD~${COMMITS / 5}..HEAD`),
});
row(`\`history --only spec\` over ${VERSIONS} versions`, walks.all, walks.catFile, '`git cat-file` into a pipe', 3);
row('The same over a fifth of them', walks.fifth, walks.all, 'all');
