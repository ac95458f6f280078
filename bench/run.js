// Times whole processes side by side. See docs/figures.md.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { makeinfoFlags } from '../test/support/makeinfo.js';
import { enlarge } from './enlarge.js';
import { COMMITS, CULPRIT, DRIVER, FINDING, INVOKE, makeHistory } from './history.js';

const ROUNDS = 7;
const RANGE = '25a3b4c5b9..6fb8d5e4a1';
const TIP = 'ed635cb211';
const FIRST_CHECKS = 'spec,omp,acc,libgomp,option,option-value,option-index,param,fortran-intrinsic,texinfo-ref';
const COMMAND = fileURLToPath(new URL('../dist/docdrift.cjs', import.meta.url));
const tree = join(process.env.DOCDRIFT_GCC_TREES ?? '', '12.2.0');
if (!existsSync(tree)) {
  console.error('Set DOCDRIFT_GCC_TREES to a directory that holds the GCC tree 12.2.0.');
  process.exit(2);
}
const scratch = mkdtempSync(join(tmpdir(), 'docdrift-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
const repository = process.env.DOCDRIFT_BENCH_HISTORY ?? join(scratch, 'history');
const realHistory = process.env.DOCDRIFT_GCC_HISTORY;
// Where extra certificates are named, Node 20 parses them all before it starts any program, which triples its start.
const env = { ...process.env, XDG_CACHE_HOME: join(scratch, 'cache'), NODE_EXTRA_CA_CERTS: undefined };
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

const OPTIONS = 'gcc/common.opt';
const SOURCE = 'gcc/tree.cc';
const restore = () => git('checkout', '-q', 'HEAD', '--', INVOKE, OPTIONS, DRIVER, SOURCE);

let edits = 0;
/** An edit that no earlier run has seen, in a checkout that has no other. */
const afterEditing = (path, edit) => ({
  command: docdrift('check'),
  cwd: repository,
  expect: 'New drift',
  before() {
    restore();
    const file = join(repository, path);
    writeFileSync(file, edit(readFileSync(file, 'latin1'), ++edits), 'latin1');
  },
});
const withComment = (text, number) => `// ${number}\n${text}`;
const warm = {
  entry: afterEditing(INVOKE, (text, number) => text.replace('@item -fgcse\n', `@item -fnew-${number}\nText.\n\n$&`)),
  comment: afterEditing(INVOKE, (text, number) => `@c ${number}\n${text}`),
  option: afterEditing(OPTIONS, (text, number) => `${text}\nfnew-${number}\nCommon\nText.\n`),
  driver: afterEditing(DRIVER, withComment),
  source: afterEditing(SOURCE, withComment),
};
measure(warm.entry);
const cold = (root, ...flags) => ({ command: docdrift('check', root, '--all', '--no-cache', ...flags) });
const checks = race(ROUNDS, {
  makeinfo: {
    command: ['makeinfo', '--xml', ...makeinfoFlags(tree, scratch), '-o', '/dev/null', join(tree, 'gcc/doc/gcc.texi')],
  },
  node: { command: [process.execPath, '-e', '0'] },
  ...warm,
  first: cold(tree, '--only', FIRST_CHECKS),
  largest: cold(tree, '--only', 'option'),
  every: cold(tree),
  large: cold(large),
});
restore();
const M = [checks.makeinfo, 'M'];
row('Node, doing nothing', checks.node, ...M);
row('Plain `check`, cache warm, after a new entry in `invoke.texi`', checks.entry, ...M, 1 / 4);
row('The same after a new option in `common.opt`', checks.option, ...M, 1 / 4);
row('The same after a comment in `invoke.texi`, which runs no check again', checks.comment, ...M);
row('The same after an edit to `gcc.cc`', checks.driver, ...M, 1 / 4);
row('The same after an edit to `tree.cc`', checks.source, ...M, 1 / 4);
row('The 18 checks of release 0.1, no cache', checks.first, ...M, 1 / 2.5);
row('`option` alone, the largest of them', checks.largest, ...M);
row('Every check, no cache', checks.every, ...M, 1.25);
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

if (realHistory) {
  const inGcc = (command, expect) => ({ command, cwd: realHistory, expect });
  const paths = ['gcc', 'libgomp', ':!*testsuite*', ':!gcc/po', ':!*ChangeLog*'];
  const walks = race(3, {
    log: inGcc(['git', 'log', '-p', RANGE, '--', ...paths]),
    history: inGcc(docdrift('history', '--no-cache', '--range', RANGE), 'changed the inputs'),
  });
  row("`history`, every check, no cache, over 1,379 of GCC's commits", walks.history, walks.log, '`git log -p`', 3);
  const { revList } = race(3, { revList: inGcc(['git', 'rev-list', TIP]) });
  const report = measure(inGcc(docdrift('report', '--rev', TIP, '--no-cache', '--out', join(scratch, 'report'))));
  row("The first `report`, no cache, on 94,677 of GCC's commits", report, revList, '`git rev-list`', 30);
} else console.error("Set DOCDRIFT_GCC_HISTORY to a repository with GCC's history to time `history` and `report` too.");
