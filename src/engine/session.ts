import { existsSync, realpathSync } from 'node:fs';
import { RecentMemo } from '../collections.js';
import { DocdriftError } from '../errors.js';
import { Repository } from '../git/repository.js';
import { DirectoryTree, findRootOnDisk, findUpwards, isDirectory } from '../tree/directory.js';
import { revisionTree } from '../tree/revision.js';
import { notGcc, type Tree } from '../tree/tree.js';
import { Snapshot } from './snapshot.js';

export interface TreeOptions {
  /** Any directory inside a GCC tree, or a bare repository. The default is the current directory. */
  tree?: string | undefined;
  /** Read this revision, not the files on disk. */
  rev?: string | undefined;
}

/** A tree to check, and its name for the user. */
export interface Subject {
  snapshot: Snapshot;
  description: string;
  /** If it is a revision. */
  commit?: string;
}

export const shortId = (commit: string): string => commit.slice(0, 10);

/** What one command needs to open trees: the place on disk, its repository, and the extractions so far. */
export class Session {
  private readonly directory: string;
  /** The GCC tree on disk. A bare repository has none. */
  readonly root: string | undefined;
  private readonly memo = new RecentMemo<Promise<unknown>>(4000);
  private opened: Promise<Repository> | undefined;

  private constructor({ tree = '.' }: TreeOptions) {
    if (!isDirectory(tree)) throw new DocdriftError(`${tree}: ${existsSync(tree) ? 'not a' : 'no such'} directory`);
    this.directory = realpathSync(tree);
    this.root = this.isGitDirectory ? undefined : findRootOnDisk(this.directory);
  }

  static async use<T>(options: TreeOptions, action: (session: Session) => Promise<T>): Promise<T> {
    const session = new Session(options);
    try {
      return await action(session);
    } finally {
      (await session.opened?.catch(() => undefined))?.close();
    }
  }

  private get isGitDirectory(): boolean {
    return ['HEAD', 'objects', 'refs'].every((name) => existsSync(`${this.directory}/${name}`));
  }

  /** Known without starting git, which a plain directory does not need. */
  get underGit(): boolean {
    return this.isGitDirectory || findUpwards(this.root ?? this.directory, ['.git']) !== undefined;
  }

  repository(): Promise<Repository> {
    this.opened ??= Repository.open(this.root ?? this.directory);
    return this.opened;
  }

  snapshot(tree: Tree): Snapshot {
    return new Snapshot(tree, this.memo);
  }

  /** Undefined if the commit holds no GCC tree. */
  async atCommit(commit: string): Promise<Snapshot | undefined> {
    const tree = await revisionTree(await this.repository(), commit);
    return tree && this.snapshot(tree);
  }

  /** The given revision, else the files on disk, else the HEAD of a repository that has none checked out. */
  async open(rev: string | undefined): Promise<Subject> {
    if (rev === undefined && this.root) {
      return { snapshot: this.snapshot(new DirectoryTree(this.root)), description: `the files in ${this.root}` };
    }
    if (rev === undefined && !this.isGitDirectory) throw notGcc(this.directory);
    const name = rev ?? 'HEAD';
    const commit = await (await this.repository()).commitId(name);
    const snapshot = await this.atCommit(commit);
    if (!snapshot) throw notGcc(`revision ${name}`);
    return {
      snapshot,
      commit,
      description: commit.startsWith(name) ? shortId(commit) : `${name} (${shortId(commit)})`,
    };
  }
}
