import { existsSync, realpathSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { DiskCache } from '../cache/disk-cache.js';
import { Generation } from '../engine/lineage.js';
import { Memory } from '../engine/memory.js';
import { Snapshot } from '../engine/snapshot.js';
import { DocdriftError, messageOf } from '../errors.js';
import { Repository, shortId } from '../git/repository.js';
import { DirectoryTree, findRootOnDisk, findUpwards } from '../tree/directory.js';
import { isDirectory } from '../tree/disk-folder.js';
import { KnownFolders } from '../tree/known-folders.js';
import { revisionTree } from '../tree/revision.js';
import { completed, mayBeSparse } from '../tree/sparse.js';
import { stagedTree } from '../tree/staged.js';
import { isGccRoot, notGcc, type Tree } from '../tree/tree.js';
import type { Watcher } from './watcher.js';

export interface TreeOptions {
  /** Any directory inside a GCC tree, or a bare repository. The default is the current directory. */
  tree?: string | undefined;
  /** Read this revision, not the files on disk. */
  rev?: string | undefined;
  /** False leaves the cache on disk alone. */
  cache?: boolean | undefined;
}

export interface SessionOptions extends TreeOptions, Watcher {
  /** Whether findings must be able to make the edits of their fixes. */
  keepsFixes?: boolean | undefined;
  /** Whether nothing is to be compared or remembered, so that files on disk need no blob ids. */
  isOneTree?: boolean | undefined;
}

const FOLDERS = 'folders on disk';

/** A tree to check, and its name for the user. */
export interface Subject {
  snapshot: Snapshot;
  description: string;
  /** Where it lies in its repository. Empty at the top, and where there is none. */
  folder: string;
  /** If it is a revision. */
  commit?: string;
  /** If it is what `git commit` would record. */
  isIndex?: true;
  /** If it is patched: the changes whose text the patch does not give, in words. */
  unchecked?: string[];
}

export const nameRevision = (name: string, commit: string): string =>
  commit.startsWith(name) ? shortId(commit) : `${name} (${shortId(commit)})`;

/** What one command needs to open trees: the place on disk, its repository, and what is known so far. */
export class Session {
  readonly directory: string;
  /** The GCC tree on disk. A bare repository has none. */
  readonly root: string | undefined;
  /** The top of the work tree, if there is one. */
  private readonly top: string | undefined;
  readonly isSparse: boolean;
  readonly isOneTree: boolean;
  readonly memory: Memory;
  readonly watcher: Watcher;
  private knownFolders: KnownFolders | undefined;
  private readonly disk: DiskCache | undefined;
  /** Of the commit that a walk has opened last. */
  private newest: Promise<Generation> | undefined;
  private opened: Promise<Repository> | undefined;

  private constructor(options: SessionOptions) {
    const { tree = '.', cache = true, keepsFixes, isOneTree = false } = options;
    this.watcher = options;
    this.disk = cache ? new DiskCache() : undefined;
    this.isOneTree = isOneTree;
    if (!isDirectory(tree)) throw new DocdriftError(`${tree}: ${existsSync(tree) ? 'not a' : 'no such'} directory`);
    this.directory = realpathSync(tree);
    const root = this.isGitDirectory ? undefined : findRootOnDisk(this.directory);
    this.top = this.isGitDirectory ? undefined : findUpwards(root ?? this.directory, ['.git']);
    this.isSparse = this.top !== undefined && mayBeSparse(this.top);
    // A sparse checkout may have left out every file that marks the root.
    this.root = root ?? (this.isSparse ? this.top : undefined);
    this.memory = new Memory({ disk: this.disk, place: this.root ?? this.directory, keepsFixes });
  }

  static async use<T>(options: SessionOptions, action: (session: Session) => Promise<T>): Promise<T> {
    const session = new Session(options);
    try {
      return await action(session);
    } finally {
      session.save();
      (await session.opened?.catch(() => undefined))?.close();
    }
  }

  private get folders(): KnownFolders {
    this.knownFolders ??= new KnownFolders(this.disk?.get(`${FOLDERS} ${this.root}`));
    return this.knownFolders;
  }

  private save(): void {
    if (!this.disk) return;
    const folders = this.knownFolders?.news();
    if (folders) this.disk.set(`${FOLDERS} ${this.root}`, [folders]);
    this.memory.save();
    this.disk.settle();
  }

  /** What this session has learnt, for that of another thread. */
  news(): Map<string, Uint8Array> {
    const news = this.memory.changes().news.set(FOLDERS, [this.folders.news() ?? Buffer.alloc(0)]);
    return new Map([...news].map(([name, pieces]) => [name, Buffer.concat(pieces)]));
  }

  absorb(news: Map<string, Uint8Array>): void {
    const buffers = new Map<string, Buffer>();
    for (const [name, { buffer, byteOffset, length }] of news) {
      const bytes = Buffer.from(buffer, byteOffset, length);
      if (name === FOLDERS) this.folders.absorb(bytes);
      else buffers.set(name, bytes);
    }
    this.memory.absorb(buffers);
  }

  private get isGitDirectory(): boolean {
    return ['HEAD', 'objects', 'refs'].every((name) => existsSync(`${this.directory}/${name}`));
  }

  /** Known without starting git, which a plain directory does not need. */
  private get underGit(): boolean {
    return this.isGitDirectory || this.top !== undefined;
  }

  repository(): Promise<Repository> {
    this.opened ??= Repository.open(this.root ?? this.directory);
    return this.opened;
  }

  /** Undefined for a plain directory, and where git is missing or refuses the repository. */
  async repositoryIfAny(): Promise<Repository | undefined> {
    return this.underGit ? this.repository().catch(() => undefined) : undefined;
  }

  /** Why git does not open the repository that is here, if it does not. */
  async gitRefusal(): Promise<string | undefined> {
    return this.underGit ? this.repository().then(() => undefined, messageOf) : undefined;
  }

  snapshot(tree: Tree): Snapshot {
    return new Snapshot(tree, this.memory);
  }

  /** One of many commits of a history. Undefined if it holds no GCC tree. */
  async atCommit(commit: string): Promise<Snapshot | undefined> {
    this.memory.stepOn();
    this.watcher.onCommit?.();
    const tree = await revisionTree(await this.repository(), commit);
    if (!tree) return undefined;
    const generation = this.newest?.then((last) => last.heir(tree)) ?? Promise.resolve(new Generation(tree));
    this.newest = generation;
    return new Snapshot(tree, this.memory, await generation);
  }

  async openIndex(): Promise<Subject> {
    const repository = await this.repository();
    if (!repository.hasWorkTree) throw new DocdriftError('a bare repository has no index');
    const tree = await stagedTree(repository, await repository.findCommit('HEAD'));
    if (!(await isGccRoot(tree).catch(() => true))) throw notGcc('the index');
    return { snapshot: this.snapshot(tree), description: 'the index', folder: repository.prefix, isIndex: true };
  }

  private async openFiles(root: string): Promise<Subject> {
    const onDisk = new DirectoryTree(root, this.isOneTree ? 'unneeded' : this.folders);
    const tree = this.isSparse ? await completed(onDisk, await this.repository()) : onDisk;
    if (this.isSparse && !(await isGccRoot(tree))) throw notGcc(this.directory);
    const folder = relative(this.top ?? root, root).replaceAll(sep, '/');
    return { snapshot: this.snapshot(tree), description: `the files in ${root}`, folder };
  }

  /** The given revision, else the files on disk, else the HEAD of a repository that has none checked out. */
  async open(rev: string | undefined): Promise<Subject> {
    if (rev === undefined && this.root) return this.openFiles(this.root);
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
