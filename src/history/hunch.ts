// Where a finding most likely came in: at the last commit that brought its name into a file, or took it out of one.
// That costs a few files for each commit that is tried, where a check may read thousands. It only says where to look first.
import { RecentMemo, remember } from '../collections.js';
import { unlessUnreadable } from '../errors.js';
import type { Finding, Location } from '../results/check.js';
import { lastHoldersOf } from '../search/absent.js';
import { isWord } from '../search/bytes.js';
import { formerHolders } from '../search/changes.js';
import { Scanner } from '../search/scan.js';
import { COMPILER_SOURCE } from '../search/scope.js';
import { revisionTree } from '../tree/revision.js';
import type { StoredTree } from '../tree/stored.js';
import type { Prober } from './prober.js';
import type { Stretch } from './search.js';

interface Clue {
  path: string;
  name: string;
}

export interface Clues {
  /** The names that the finding points at. */
  pointedAt: Clue[];
  /** The lines that those stand in, for drift that came when the names were there already. */
  lines: Clue[];
  /** A word that the source has lost, from files that the finding cannot point at. */
  lost: string | undefined;
}

const SHORTEST_NAME = 3;
/** A word that more files had is too common to tell anything. */
const MOST_HOLDERS = 40;

export function cluesOf({ kind, name, locations }: Pick<Finding, 'kind' | 'name' | 'locations'>): Clues {
  const cluesBy = (cut: (location: Location) => string) =>
    locations
      .slice(0, 2)
      .map((location) => ({ path: location.path, name: cut(location) }))
      .filter((clue) => clue.name.length >= SHORTEST_NAME);
  return {
    pointedAt: cluesBy(({ text, column, length }) => text.slice(column - 1, column - 1 + length).replace(/^-+/, '')),
    lines: cluesBy(({ text }) => text.trim()),
    lost: kind === 'stale' && isWord(name) && name.length >= SHORTEST_NAME ? name : undefined,
  };
}

/** Old names live on in the comments of the source. */
const isNamedIn = ({ path, name }: Clue, bytes: Buffer): boolean =>
  bytes.includes(name) && (!isWord(name) || path.endsWith('.texi') || new Scanner([name]).take(path, bytes).length > 0);

export class Hunches {
  private readonly trees = new RecentMemo<Promise<StoredTree | undefined>>(64);
  /** By the two commits. */
  private readonly holders = new Map<string, Promise<Map<string, string[]>>>();
  /** By blob id and name. */
  private readonly sightings = new RecentMemo<Promise<boolean>>(4096);

  /** `lostWords` are those of all the findings that will be asked about, which can be sought in one pass. */
  constructor(
    private readonly prober: Prober,
    private readonly lostWords: string[],
  ) {}

  private treeAt(commit: string): Promise<StoredTree | undefined> {
    return this.trees.get(commit, () => revisionTree(this.prober.repository, commit));
  }

  private async shows(clue: Clue, commit: string): Promise<boolean> {
    const tree = await this.treeAt(commit);
    const id = await tree?.id(clue.path);
    if (!tree || !id) return false;
    const look = async () => (await tree.peek(clue.path, (bytes) => isNamedIn(clue, bytes))) ?? false;
    return this.sightings.get(`${id} ${clue.name}`, look);
  }

  private async formerHolders(name: string, newer: string, older: string): Promise<string[]> {
    const holders = await remember(this.holders, newer + older, async () => {
      const trees = [await this.treeAt(newer), await this.treeAt(older)];
      const [now, before] = trees.map((tree) => tree && this.prober.session.snapshot(tree));
      return now && before ? formerHolders(now, before, COMPILER_SOURCE, this.lostWords) : new Map();
    });
    return [...holders].flatMap(([path, names]) => (names.includes(name) ? [path] : []));
  }

  /** The check itself may have just seen the name, which spares a search of all the files that differ. */
  private async cluesToLoss(name: string, { chain, newest, oldest, isFirst }: Stretch): Promise<Clue[]> {
    const [newer = '', older = ''] = [await chain.at(newest), await chain.at(oldest)];
    const seen = lastHoldersOf(this.prober.session.memory, name);
    const paths = seen ?? (isFirst ? await this.formerHolders(name, newer, older) : []);
    return paths.length > MOST_HOLDERS ? [] : paths.map((path) => ({ path, name }));
  }

  private async lastAlike(clues: Clue[], { chain, newest, oldest }: Stretch): Promise<number | undefined> {
    const at = async (index: number) => (await chain.at(index)) ?? '';
    const states = new Map<Clue, boolean>();
    for (const clue of clues) states.set(clue, await this.shows(clue, await at(newest)));
    const differingAt = async (commit: string, some: Clue[]) => {
      const now = await Promise.all(some.map((clue) => this.shows(clue, commit)));
      return some.filter((clue, index) => now[index] !== states.get(clue));
    };

    let suspects = await differingAt(await at(oldest), clues);
    if (suspects.length === 0) return undefined;
    let [low, high] = [newest, oldest];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      const differing = await differingAt(await at(middle), suspects);
      if (differing.length === 0) low = middle;
      else [high, suspects] = [middle, differing];
    }
    return low;
  }

  private async likeliest({ pointedAt, lines, lost }: Clues, stretch: Stretch): Promise<number | undefined> {
    const names = [...pointedAt, ...(lost ? await this.cluesToLoss(lost, stretch) : [])];
    return (await this.lastAlike(names, stretch)) ?? this.lastAlike(lines, stretch);
  }

  /** An index into a chain, from `newest` to just before `oldest`. Undefined if the clues are the same at both. */
  about(clues: Clues, stretch: Stretch): Promise<number | undefined> {
    return unlessUnreadable(this.likeliest(clues, stretch));
  }
}
