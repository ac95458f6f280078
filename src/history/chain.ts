import type { Check } from '../checks/check.js';
import type { Repository } from '../git/repository.js';

/** Pathspecs for what the checks read. `prefix` is the folder of the GCC tree in the repository. */
export function pathspecsOf(checks: Check[], prefix: string): string[] {
  const folder = prefix ? `${prefix.replace(/[*?[\\]/g, '\\$&')}/` : '';
  const globs = [...new Set(checks.flatMap(({ inputs }) => inputs))];
  // Git tries every pathspec on every entry of a tree, so those that another covers are left out.
  const wholeFolders = globs.flatMap((glob) => /^[^*?[]+\/(?=\*\*$)/.exec(glob) ?? []);
  const isCovered = (glob: string) => wholeFolders.some((whole) => glob.startsWith(whole) && glob !== `${whole}**`);
  return globs.filter((glob) => !isCovered(glob)).map((glob) => `:(top,glob)${folder}${glob}`);
}

/** The flags with which `git rev-list` gives the commits of `history`, newest first. */
export const orderOfHistory = (firstParent = false): string[] =>
  firstParent ? ['--first-parent'] : ['--full-history', '--date-order'];

const FIRST_PAGE = 256;
const GROWTH = 32;

/** A commit and its first parents, newest first, fetched as far as they are asked for. */
export class Chain {
  private readonly commits: string[];
  private complete = false;
  private next: Promise<void> | undefined;

  /** With `pathspecs`, only the tip and the commits that change them. */
  constructor(
    private readonly repository: Repository,
    tip: string,
    private readonly pathspecs: string[] = [],
  ) {
    this.commits = [tip];
  }

  private async fetch(): Promise<void> {
    const last = this.commits.at(-1) ?? '';
    const count = this.pathspecs.length > 0 ? FIRST_PAGE : Math.max(FIRST_PAGE, this.commits.length * GROWTH);
    const page = await this.repository.list('--first-parent', `-n${count}`, last, '--', ...this.pathspecs);
    this.complete = page.length < count;
    for (const commit of page) if (commit !== last) this.commits.push(commit);
    this.next = undefined;
  }

  /** `index`, or the index of the oldest commit if the chain ends sooner. */
  async clamp(index: number): Promise<number> {
    while (index >= this.commits.length && !this.complete) {
      this.next ??= this.fetch();
      await this.next;
      // Git gets the next page while the search goes on. With pathspecs, that is too much work to do in vain.
      if (!this.complete && !this.next && this.pathspecs.length === 0) {
        this.next = this.fetch();
        this.next.catch(() => {});
      }
    }
    return Math.min(index, this.commits.length - 1);
  }

  async at(index: number): Promise<string | undefined> {
    await this.clamp(index);
    return this.commits[index];
  }
}
