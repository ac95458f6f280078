import { randomUUID } from 'node:crypto';
import { remember } from '../collections.js';
import type { Answer } from '../tasks/files.js';
import type { Tree } from '../tree/tree.js';
import type { Generation } from './lineage.js';
import { chance, folderOf, QUESTIONS } from './questions.js';
import { argumentsIn, failure, type Leaf, MOST_VERSIONS, nameIn } from './step.js';

interface Reply {
  leaf: Leaf;
  answer: Answer<unknown>;
}

/** Puts each question to one tree once, and knows which earlier answers hold in it. */
export class Oracle {
  private readonly replies = new Map<string, Promise<Reply>>();
  /** A leaf that holds here, for each question whose answer is known. */
  private readonly answered = new Map<string, Leaf>();
  private readonly versions = new Map<string, string | undefined>();
  private readonly pendingVersions = new Map<string, Promise<unknown>>();

  constructor(
    private readonly tree: Tree,
    /** Hears that an earlier leaf has gained a version. */
    private readonly onVersion: () => void,
    private readonly generation?: Generation,
  ) {}

  ask(key: string): Reply | Promise<Reply> {
    return this.generation?.reply(key) ?? remember(this.replies, key, () => this.put(key));
  }

  private async put(key: string): Promise<Reply> {
    const question = QUESTIONS.get(nameIn(key)) ?? chance;
    const args = argumentsIn(key) as string[];
    const path = args[0] ?? '';
    const leaf: Leaf = { key, stamp: '', folder: folderOf(question, path), versions: [] };
    let answer: Answer<unknown>;
    try {
      const reply = await question.ask(this.tree, path, args[1] ?? '');
      answer = reply;
      leaf.stamp = reply.stamp;
      const version = question === chance ? undefined : await this.tree.version?.(leaf.folder, true);
      if (version !== undefined) leaf.versions.push(version);
      this.generation?.add(leaf, answer);
    } catch (error) {
      [answer, leaf.stamp] = [failure(error), randomUUID()];
    }
    this.answered.set(key, leaf);
    return { leaf, answer };
  }

  private holdsByVersion(leaf: Leaf): boolean {
    const version = this.versions.get(leaf.folder);
    return version !== undefined && leaf.versions.includes(version);
  }

  private answerTo(key: string): Leaf | undefined {
    return this.answered.get(key) ?? this.generation?.reply(key)?.leaf;
  }

  private holdsByAnswer(leaf: Leaf): boolean {
    const now = this.answerTo(leaf.key);
    if (now?.stamp !== leaf.stamp) return false;
    const gained = now.versions.filter((version) => !leaf.versions.includes(version));
    if (gained.length > 0) {
      leaf.versions = [...gained, ...leaf.versions].slice(0, MOST_VERSIONS);
      this.onVersion();
    }
    return true;
  }

  /** Those of some leaves that have another answer here. Only the folders that have changed are looked into. */
  async departures(leaves: Leaf[]): Promise<Leaf[]> {
    if (this.tree.version) {
      const folders = [...new Set(leaves.map(({ folder }) => folder))];
      await Promise.all(folders.map((folder) => this.learnVersion(folder)));
    }
    const doubtful: Leaf[] = [];
    for (const leaf of leaves) {
      if (this.holdsByVersion(leaf)) this.answered.set(leaf.key, leaf);
      else doubtful.push(leaf);
    }
    await Promise.all(doubtful.filter(({ key }) => !this.answerTo(key)).map(({ key }) => this.ask(key)));
    return doubtful.filter((leaf) => !this.holdsByAnswer(leaf));
  }

  private learnVersion(folder: string): Promise<unknown> {
    return remember(this.pendingVersions, folder, async () =>
      this.versions.set(folder, await this.tree.version?.(folder).catch(() => undefined)),
    );
  }
}
