// Choosing what a tree is compared with.

import type { Check } from '../checks/check.js';
import { differingPaths } from '../engine/departures.js';
import { stepsOf } from '../engine/evaluate.js';
import type { Snapshot } from '../engine/snapshot.js';
import { DocdriftError } from '../errors.js';
import { parentsOf } from '../git/commits.js';
import { type Repository, shortId } from '../git/repository.js';
import { StoredTree } from '../tree/stored.js';
import { isGccRoot } from '../tree/tree.js';
import { nameRevision, type Session, type Subject } from './session.js';
import { forkPoint, upstreamsOf } from './upstream.js';

/** The GCC tree that a commit has in the very folder that is checked out. */
async function sameFolderAt(session: Session, commit: string, description: string): Promise<Subject | undefined> {
  const repository = await session.repository();
  const tree = new StoredTree(repository, await repository.topTree(commit), repository.prefix);
  return (await isGccRoot(tree))
    ? { snapshot: session.snapshot(tree), description, commit, folder: tree.prefix }
    : undefined;
}

const mergeBase = (repository: Repository, a: string, b: string): Promise<string> =>
  a === b ? Promise.resolve(a) : repository.run('merge-base', a, b);

/** The merge base of the subject and `since`. */
export async function baseSince(session: Session, subject: Subject, since: string): Promise<Subject> {
  const repository = await session.repository();
  const other = await repository.commitId(since);
  const commit = await mergeBase(repository, subject.commit ?? (await repository.commitId('HEAD')), other);
  if (!commit) throw new DocdriftError(`there is no merge base with ${since}; in a shallow clone, fetch more history`);
  const description =
    commit === other ? nameRevision(since, commit) : `the merge base with ${since} (${shortId(commit)})`;
  return session.openCommit(commit, description, `the merge base with ${since}`);
}

/** The parents of the commit that the index would make. */
export async function basesOfIndex(session: Session): Promise<Subject[]> {
  const repository = await session.repository();
  const bases = await Promise.all(
    ['HEAD', 'MERGE_HEAD'].map(async (name) => {
      const commit = await repository.findCommit(name);
      return commit && sameFolderAt(session, commit, nameRevision(name, commit));
    }),
  );
  return bases.flatMap((base) => base || []);
}

/** The parents of a commit. */
export async function basesOfCommit(session: Session, commit: string): Promise<Subject[]> {
  const repository = await session.repository();
  if (await repository.isShallowBoundary(commit))
    throw new DocdriftError(`this shallow clone lacks the parent of ${shortId(commit)}; fetch more history`);
  const parents = await parentsOf(repository, commit);
  return Promise.all(parents.map((parent) => session.openCommit(parent, `its parent ${shortId(parent)}`)));
}

export interface Fork {
  base: Subject;
  /** Whether HEAD has commits that the base lacks. */
  ahead: boolean;
}

/** Where local work would start: the fork from upstream, else HEAD. Undefined if there is no base at all. */
export async function findFork(session: Session): Promise<Fork | undefined> {
  const repository = await session.repositoryIfAny();
  if (!repository) return undefined;
  const [head, upstreams] = await Promise.all([repository.findCommit('HEAD'), upstreamsOf(repository)]);
  if (!head) return undefined;
  const fork = await forkPoint(repository, head, upstreams);
  if (fork) {
    const { commit, branch } = fork;
    const base = await sameFolderAt(session, commit, `the merge base with ${branch} (${shortId(commit)})`);
    if (base) return { base, ahead: true };
  }
  const base = await sameFolderAt(session, head, nameRevision('HEAD', head));
  return base && { base, ahead: false };
}

/** Whether any file that the checks read differs between two trees. Line ends that git converted do not count. */
export async function readsDiffer(checks: Check[], work: Snapshot, base: Snapshot): Promise<boolean> {
  const textOf = (snapshot: Snapshot, path: string) =>
    snapshot.text(path).then(
      ({ text }) => text,
      () => undefined,
    );
  const compared = new Set<string>();
  for (const step of await stepsOf(checks, work)) {
    for await (const path of differingPaths(step, work, base)) {
      if (compared.has(path)) continue;
      compared.add(path);
      if ((await textOf(work, path)) !== (await textOf(base, path))) return true;
    }
  }
  return false;
}
