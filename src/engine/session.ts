import { existsSync, realpathSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { DocdriftError } from '../errors.js';
import { Repository, shortId } from '../git/repository.js';
import { DirectoryTree, findRootOnDisk, findUpwards, isDirectory } from '../tree/directory.js';
import { revisionTree } from '../tree/revision.js';
import { stagedTree } from '../tree/staged.js';
import { isGccRoot, notGcc, type Tree } from '../tree/tree.js';
import { DiskCache } from './disk-cache.js';
import { Evaluator } from './evaluator.js';
import { Snapshot } from './snapshot.js';
import { Store } from './store.js';

export interface TreeOptions {
  /** Any directory inside a GCC tree, or a bare repository. The default is the current directory. */
  tree?: string | undefined;
  /** Read this revision, not the files on disk. */
  rev?: string | undefined;
  /** False leaves the cache on disk alone. */
  cache?: boolean | undefined;
}

/** A tree to check, and its name for the user. */
export interface Subject {
  snapshot: Snapshot;
  description: string;
  /** Where it lies in its repository. Empty at the top, and where there is none. */
  folder: string;
  /** If it is a revision. */
  commit?: string;
}

export const nameRevision = (name: string, commit: string): string =>
  commit.startsWith(name) ? shortId(commit) : `${name} (${shortId(commit)})`;

/** What one command needs to open trees: the place on disk, its repository, and the extractions so far. */
export class Session {
  private readonly directory: string;
  /** The GCC tree on disk. A bare repository has none. */
  readonly root: string | undefined;
  readonly evaluator = new Evaluator();
  private readonly disk: DiskCache | undefined;
  private readonly store: Store;
  private opened: Promise<Repository> | undefined;

  private constructor({ tree = '.', cache = true }: TreeOptions) {
    this.disk = cache ? new DiskCache() : undefined;
    this.store = new Store(this.disk);
    if (!isDirectory(tree)) throw new DocdriftError(`${tree}: ${existsSync(tree) ? 'not a' : 'no such'} directory`);
    this.directory = realpathSync(tree);
    this.root = this.isGitDirectory ? undefined : findRootOnDisk(this.directory);
  }

  static async use<T>(options: TreeOptions, action: (session: Session) => Promise<T>): Promise<T> {
    const session = new Session(options);
    try {
      return await action(session);
    } finally {
      session.disk?.settle();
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
    return new Snapshot(tree, this.store);
  }

  /** Undefined if the commit holds no GCC tree. */
  async atCommit(commit: string): Promise<Snapshot | undefined> {
    const tree = await revisionTree(await this.repository(), commit);
    return tree && this.snapshot(tree);
  }

  async openIndex(): Promise<Subject> {
    const repository = await this.repository();
    if (!repository.hasWorkTree) throw new DocdriftError('a bare repository has no index');
    const tree = await stagedTree(repository, await repository.findCommit('HEAD'));
    if (!(await isGccRoot(tree).catch(() => true))) throw notGcc('the index');
    return { snapshot: this.snapshot(tree), description: 'the index', folder: repository.prefix };
  }

  /** The given revision, else the files on disk, else the HEAD of a repository that has none checked out. */
  async open(rev: string | undefined): Promise<Subject> {
    if (rev === undefined && this.root) {
      const folder = relative(findUpwards(this.root, ['.git']) ?? this.root, this.root).replaceAll(sep, '/');
      return {
        snapshot: this.snapshot(new DirectoryTree(this.root)),
        description: `the files in ${this.root}`,
        folder,
      };
    }
    if (rev === undefined && !this.isGitDirectory) throw notGcc(this.directory);
    const name = rev ?? 'HEAD';
    const commit = await (await this.repository()).commitId(name);
    return this.openCommit(commit, nameRevision(name, commit), `revision ${name}`);
  }

  /** `what` names the commit in the error, if it holds no GCC tree. */
  async openCommit(commit: string, description: string, what = description): Promise<Subject> {
    const tree = await revisionTree(await this.repository(), commit);
    if (!tree) throw notGcc(what);
    return { snapshot: this.snapshot(tree), commit, description, folder: tree.prefix };
  }
}
