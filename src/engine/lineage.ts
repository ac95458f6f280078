// A walk from revision to revision. Each inherits all that is known of the one before, less what its changes reach.
import { remember } from '../collections.js';
import type { Answer } from '../tasks/files.js';
import { type Folder, withEdits } from '../tasks/folder.js';
import type { StoredTree } from '../tree/stored.js';
import { joinPath } from '../tree/tree.js';
import { type FolderChange, WatchedFolder } from '../tree/watched.js';
import { CHANCE, fileId, folderIds } from './questions.js';
import { argumentsIn, keyOf, type Leaf, nameIn, Step } from './step.js';

/** The last result of one task or question. It holds in the generations from `from` to just before `until`. */
interface Entry {
  held: Step | Leaf;
  /** Of a leaf, unless only its stamp is known. */
  answer: Answer<unknown> | undefined;
  from: number;
  until: number;
  /** All that have ever asked for it. */
  readonly askers: Set<Entry>;
}

/** The questions about one folder. */
interface Asked {
  all: Entry[];
  /** Those for the ids of many files. */
  ids: { entry: Entry; pattern: RegExp }[];
}

/** Entries that nothing asks for any more stay until the lineage ends. So it does, after this many changes of folders. */
const MAX_CHANGES = 3000;
/** The end of an entry that holds in the newest generation. */
const STILL = 2 ** 30 - 1;

class Lineage {
  readonly entries = new Map<string, Entry>();
  readonly root = new WatchedFolder();
  /** The generation that may add entries. */
  newest = 0;
  changes = 0;
  private readonly byFolder = new Map<string, Asked>();

  /** Adds a result of the newest generation, with all below it. */
  add(held: Step | Leaf, answer?: Answer<unknown>): Entry {
    const entry = this.entries.get(held.key) ?? this.open(held);
    if (entry.until === STILL) {
      entry.answer ??= answer;
      return entry;
    }
    Object.assign(entry, { held, answer, from: this.newest, until: STILL });
    if (held instanceof Step) for (const input of held.inputs) this.add(input).askers.add(entry);
    return entry;
  }

  private open(held: Step | Leaf): Entry {
    const entry: Entry = { held, answer: undefined, from: 0, until: 0, askers: new Set() };
    this.entries.set(held.key, entry);
    if (held instanceof Step) return entry;
    if (!this.byFolder.has(held.folder)) this.root.watch(held.folder ? held.folder.split('/') : []);
    const asked = remember(this.byFolder, held.folder, () => ({ all: [], ids: [] }));
    asked.all.push(entry);
    if (nameIn(held.key) === folderIds.name)
      asked.ids.push({ entry, pattern: new RegExp(argumentsIn(held.key)[1] as string) });
    return entry;
  }

  /** Ends an entry with the last generation, and all that rest on it. */
  end(entry: Entry | undefined): void {
    if (entry?.until !== STILL) return;
    entry.until = this.newest;
    if (entry.held instanceof Step) entry.held.shed();
    for (const asker of entry.askers) this.end(asker);
  }

  apply({ folder, edited }: FolderChange): void {
    const asked = this.byFolder.get(folder);
    if (!edited) {
      for (const entry of asked?.all ?? []) this.end(entry);
      return;
    }
    for (const name of edited.keys()) this.end(this.entries.get(keyOf(fileId.name, [joinPath(folder, name)])));
    for (const { entry, pattern } of asked?.ids ?? []) {
      if (entry.until !== STILL || ![...edited.keys()].some((name) => pattern.test(name))) continue;
      this.end(entry);
      if (!entry.answer) continue;
      const value = withEdits(entry.answer.value as Folder, edited);
      this.add({ key: entry.held.key, stamp: value.stamp, folder, versions: [] }, { value });
    }
  }
}

/** What one revision has of a lineage. */
export class Generation {
  private readonly number: number;

  constructor(
    private readonly tree: StoredTree,
    private readonly lineage = new Lineage(),
  ) {
    this.number = lineage.newest;
  }

  /** The generation of any other revision. Each can have only one such heir, and adds nothing once it has. */
  async heir(tree: StoredTree): Promise<Generation> {
    const { lineage } = this;
    lineage.newest++;
    if (lineage.changes > MAX_CHANGES) return new Generation(tree);
    const sideOf = async (each: StoredTree) => ({ tree: each, id: await each.rootId() });
    try {
      const changes = await lineage.root.changes(await sideOf(this.tree), await sideOf(tree));
      for (const change of changes) lineage.apply(change);
      lineage.changes += changes.length;
    } catch {
      // Whatever cannot be read is an error only for the checks that need it.
      return new Generation(tree);
    }
    lineage.end(lineage.entries.get(CHANCE));
    return new Generation(tree, lineage);
  }

  private holding(key: string): Entry | undefined {
    const entry = this.lineage.entries.get(key);
    return entry && entry.from <= this.number && this.number < entry.until ? entry : undefined;
  }

  step(key: string): Step | undefined {
    return this.holding(key)?.held as Step | undefined;
  }

  reply(key: string): { leaf: Leaf; answer: Answer<unknown> } | undefined {
    const entry = this.holding(key);
    return entry?.answer && { leaf: entry.held as Leaf, answer: entry.answer };
  }

  /** Whether a very step or leaf is known to hold. */
  holds(each: Step | Leaf): boolean {
    return this.holding(each.key)?.held === each;
  }

  /** The last step of a task, whichever revision it was for. */
  lastStep(key: string): Step | undefined {
    return this.lineage.entries.get(key)?.held as Step | undefined;
  }

  add(held: Step | Leaf, answer?: Answer<unknown>): void {
    if (this.number === this.lineage.newest) this.lineage.add(held, answer);
  }
}
