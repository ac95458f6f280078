import { setMaxListeners } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { RecentMemo } from '../collections.js';
import { DocdriftError, messageOf } from '../errors.js';
import { Listing } from './listing.js';
import { ObjectReader } from './objects.js';
import { type Loan, Ring } from './ring.js';
import { runGit } from './run.js';

interface Borrowed {
  content: Promise<Buffer>;
  /** Absent until the content starts to arrive. */
  loan?: Loan;
}

export const shortId = (commit: string): string => commit.slice(0, 10);

/** A git repository, bare or not. Nothing here writes to it. */
export class Repository {
  readonly objects: ObjectReader;
  private readonly listings = new RecentMemo<Promise<Listing>>(256);
  /** Several checks read the files that a commit has changed. */
  private readonly blobs = new RecentMemo<Borrowed>(256);
  private readonly ring = new Ring();
  private readonly commits = new RecentMemo<Promise<Buffer>>(64);
  private shallow: Promise<Set<string>> | undefined;

  private constructor(
    private readonly running: AbortController,
    /** Where git runs. */
    readonly directory: string,
    readonly hasWorkTree: boolean,
    /** The path of `directory` below the top of the work tree. */
    readonly prefix: string,
  ) {
    this.objects = new ObjectReader(directory);
  }

  static async open(directory: string): Promise<Repository> {
    const running = new AbortController();
    setMaxListeners(0, running.signal);
    try {
      const [inside, prefix = ''] = (
        await runGit(directory, ['rev-parse', '--is-inside-work-tree', '--show-prefix'], running.signal)
      ).split('\n');
      return new Repository(running, directory, inside === 'true', prefix.replace(/\/$/, ''));
    } catch (error) {
      const reason = /ENOENT/.test(messageOf(error)) ? 'git is not installed' : messageOf(error).split('\n')[0];
      throw new DocdriftError(`cannot open ${directory} as a git repository: ${reason}`);
    }
  }

  /** The output of a git command, without its last newline. Empty if it fails without a word, as `--quiet` does. */
  async run(...args: string[]): Promise<string> {
    try {
      return (await runGit(this.directory, args, this.running.signal)).replace(/\n$/, '');
    } catch (error) {
      throw new DocdriftError(`git ${args[0]} failed: ${messageOf(error)}`);
    }
  }

  /** The commits that `git rev-list` prints. */
  async list(...args: string[]): Promise<string[]> {
    return (await this.run('rev-list', ...args)).split('\n').filter(Boolean);
  }

  /** Where git keeps one of its own files, such as the hooks folder. */
  async gitPath(name: string): Promise<string> {
    return resolve(this.directory, await this.run('rev-parse', '--git-path', name));
  }

  async isShallow(): Promise<boolean> {
    return (await this.run('rev-parse', '--is-shallow-repository')) === 'true';
  }

  async isShallowBoundary(commit: string): Promise<boolean> {
    this.shallow ??= this.gitPath('shallow').then(
      (path) => new Set(existsSync(path) ? readFileSync(path, 'latin1').split('\n') : []),
    );
    return (await this.shallow).has(commit) && (await this.commitObject(commit)).includes('\nparent ');
  }

  async findCommit(revision: string): Promise<string | undefined> {
    if (revision.startsWith('-')) return undefined;
    if (revision === 'HEAD') return this.refCommit(revision);
    // A search such as ':/subject' takes all that follows as its pattern, and names a commit anyway.
    const expression = revision.startsWith(':/') ? revision : `${revision}^{commit}`;
    const id = await this.run('rev-parse', '--verify', '--quiet', expression).catch(() => '');
    return /^[0-9a-f]{40,64}$/.test(id) ? id : undefined;
  }

  /** The commit of a full ref name. Unlike `findCommit`, it starts no further git. */
  async refCommit(ref: string): Promise<string | undefined> {
    return this.objects.idOf(`${ref}^{commit}`);
  }

  async commitId(revision: string): Promise<string> {
    const id = await this.findCommit(revision);
    if (!id) throw new DocdriftError(`unknown revision '${revision}' in ${this.directory}`);
    return id;
  }

  async require(id: string, name: string, room?: (size: number) => Buffer): Promise<Buffer> {
    const content = await this.objects.read(id, name, room);
    if (!content) throw new DocdriftError(`the repository lacks the content of ${name} (object ${id})`);
    return content;
  }

  /** The content must not be changed, and holds only while `look` runs. */
  async peek<T>(id: string, name: string, look: (bytes: Buffer) => T): Promise<T> {
    const borrow = () => {
      const room = (size: number) => {
        borrowed.loan = this.ring.take(size);
        return borrowed.loan.bytes;
      };
      const borrowed: Borrowed = { content: this.require(id, name, room) };
      return borrowed;
    };
    const forgetIfSpent = ({ loan }: Borrowed) => loan?.isLasting() === false && this.blobs.delete(id);
    forgetIfSpent(this.blobs.get(id, borrow));
    const borrowed = this.blobs.get(id, borrow);
    // Nothing more is read from git before a promise that is settled has its turn.
    const content = await borrowed.content;
    forgetIfSpent(borrowed);
    return look(content);
  }

  commitObject(commit: string): Promise<Buffer> {
    return this.commits.get(commit, () => this.require(commit, 'a commit'));
  }

  async topTree(commit: string): Promise<string> {
    return (await this.commitObject(commit)).toString('latin1', 5, 5 + commit.length);
  }

  listing(tree: string, name: string): Promise<Listing> {
    return this.listings.get(tree, async () => new Listing(await this.require(tree, `${name}/`), tree.length / 2));
  }

  /** Ends every git process that is still running. */
  close(): void {
    this.running.abort();
    this.objects.close();
  }
}
