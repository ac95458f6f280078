// One finding's part in a sweep: it judges commits, and says from what it has seen where to look next.
import type { Check, Sought } from '../checks/check.js';
import { unlessUnreadable } from '../errors.js';
import type { Comparable } from '../results/changes.js';
import { has, lacks } from './attribution.js';
import { type Clues, cluesOf, type Hunches } from './hunch.js';
import { NOTHING, type Prober } from './prober.js';
import type { State, Stretch } from './search.js';
import type { Probe } from './sweep.js';
import type { Wakings } from './waking.js';

export interface Traced extends Comparable {
  name: string;
  /** If so, the search is for the commit that mended it. */
  isFixed: boolean;
  clues: Clues;
}

/** What all the findings of a sweep share. */
interface Guides {
  prober: Prober;
  hunches: Hunches;
  wakings: Wakings;
}

export class Tracer {
  private clues: Clues;
  /** The last commit that was seen to have the finding, and what it was asked. */
  private lastHeld: { commit: string; sought: Sought[] } | undefined;
  /** The last one to which the check did not apply. */
  private lastAsleep: string | undefined;

  constructor(
    private readonly check: Check,
    private readonly finding: Traced,
    private readonly probe: Probe,
    private readonly guides: Guides,
  ) {
    this.clues = finding.clues;
  }

  readonly holds = async (commit: string, depth: number): Promise<State> => {
    const { check, finding } = this;
    const { verdict, sought } = await this.probe({ check, finding, commit, depth });
    if (has(verdict, finding)) this.lastHeld = { commit, sought };
    if (verdict === NOTHING) this.lastAsleep = commit;
    return (finding.isFixed ? lacks : has)(verdict, finding);
  };

  readonly hunch = async (stretch: Stretch): Promise<number | undefined> => {
    const { chain, newest, oldest } = stretch;
    if (this.lastAsleep === (await chain.at(oldest))) {
      const waking = await this.guides.wakings.in(stretch, this.check);
      if (waking >= newest && waking < oldest) return waking;
    }
    await this.refreshClues();
    return this.guides.hunches.about(this.clues, stretch);
  };

  /** Files move and lines change, so the clues are taken from the oldest commit that is known to have the finding. */
  private async refreshClues(): Promise<void> {
    const { check, finding, lastHeld } = this;
    if (!lastHeld) return;
    const located = this.guides.prober.locations(check, lastHeld.commit, finding.id, lastHeld.sought);
    const locations = await unlessUnreadable(located);
    if (locations) this.clues = cluesOf({ ...finding, locations });
  }
}
