// Which branches hold the work of others, and where HEAD leaves them.

import type { Repository } from '../git/repository.js';

/** Most specific first. A clone that was not made by `git clone` has no HEAD among its remote's branches. */
const TRUNKS = ['HEAD', 'master', 'trunk', 'main'];
const RELEASES = 'releases/gcc-';

const REMOTES = 'refs/remotes';

/** The trunk of a remote, and then its release branches, newest first. */
function mainLinesOf(refs: string[], remote: string): string[] {
  const trunk = TRUNKS.map((name) => `${REMOTES}/${remote}/${name}`).filter((ref) => refs.includes(ref));
  const prefix = `${REMOTES}/${remote}/${RELEASES}`;
  return [...trunk.slice(0, 1), ...refs.filter((ref) => ref.startsWith(prefix) && !ref.includes('/', prefix.length))];
}

interface Tracking {
  /** The branch that is checked out. */
  name: string;
  /** The full name of the one that it tracks. */
  tracked: string;
}

/** The full names of the remotes' branches, highest version first, and what the branch that is checked out tracks. */
async function readBranches(repository: Repository): Promise<{ refs: string[]; tracking: Tracking | undefined }> {
  const flags = ['--format=%(HEAD)%(refname) %(upstream)', '--sort=-version:refname'];
  const lines = (await repository.run('for-each-ref', ...flags, 'refs/heads', REMOTES)).split('\n');
  const refs = lines.map((line) => line.slice(1).split(' ')[0] ?? '').filter((ref) => ref.startsWith(REMOTES));
  const [, name, tracked] = /^\*refs\/heads\/(\S+) (\S+)$/m.exec(lines.join('\n')) ?? [];
  const isThere = name && tracked && (await repository.refCommit(tracked));
  return { refs, tracking: isThere ? { name, tracked } : undefined };
}

/** Whether a branch tracks its own copy in someone's fork. GCC's scripts call a vendor's remote vendors/NAME. */
function tracksOwnCopy({ name, tracked }: Tracking, gccRemote: string): boolean {
  const isShared = [gccRemote, 'vendors'].some((remote) => tracked.startsWith(`${REMOTES}/${remote}/`));
  return !isShared && tracked.startsWith(`${REMOTES}/`) && tracked.endsWith(`/${name}`);
}

/** Sets of branches whose commits are not local work. The first that leaves some local work counts. */
export async function upstreamsOf(repository: Repository): Promise<string[][]> {
  const { refs, tracking } = await readBranches(repository);
  const configured = refs.length > 0 && (await repository.run('config', '--get', 'gcc-config.upstream'));
  for (const remote of configured ? [configured, 'upstream'] : ['upstream']) {
    const mainLines = mainLinesOf(refs, remote);
    if (mainLines.length === 0) continue;
    if (!tracking) return [mainLines];
    const together = [tracking.tracked, ...mainLines];
    if (!tracksOwnCopy(tracking, remote)) return [together];
    // Others may push to a fork's trunk too, so unpushed commits are measured against it.
    const isTopic = !TRUNKS.includes(tracking.name) && !tracking.name.startsWith('releases/');
    return isTopic ? [mainLines] : [together, mainLines];
  }
  return [tracking ? [tracking.tracked] : mainLinesOf(refs, 'origin')];
}

/** The newest commit under `head` that one of `refs` has, if `head` has commits of its own. */
async function lastShared(repository: Repository, head: string, refs: string[]): Promise<string | undefined> {
  // `git merge-base` would walk down to where the oldest release branch starts.
  const listed = await repository.list('--boundary', '--date-order', head, '--not', ...refs, '--');
  const shared = listed.flatMap((line) => (line.startsWith('-') ? [line.slice(1)] : []));
  if (shared.length < 2) return shared[0];
  const newest = (await repository.run('merge-base', '--independent', ...shared)).split('\n');
  return shared.find((commit) => newest.includes(commit));
}

/** The short name of the first of `refs` that has the commit, as one of them does. */
async function branchWith(repository: Repository, commit: string, refs: string[]): Promise<string> {
  const [ref = '', ...others] = refs;
  const lacksIt = others.length > 0 && (await repository.list('-n1', commit, '--not', ref, '--')).length > 0;
  return lacksIt ? branchWith(repository, commit, others) : repository.run('rev-parse', '--abbrev-ref', ref);
}

/** Where the commits of `head` leave upstream, and the name of that branch. Undefined if it has none of its own. */
export async function forkPoint(
  repository: Repository,
  head: string,
  upstreams: string[][],
): Promise<{ commit: string; branch: string } | undefined> {
  for (const refs of upstreams) {
    const commit = refs.length > 0 && (await lastShared(repository, head, refs));
    if (commit) return { commit, branch: await branchWith(repository, commit, refs) };
  }
  return undefined;
}
