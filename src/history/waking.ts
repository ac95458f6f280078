// Much old drift dates from the commit with which its check came to apply. No name in a file leads there.
import type { Check } from '../checks/check.js';
import { remember } from '../collections.js';
import type { Chain } from './chain.js';
import { NOTHING, type Prober } from './prober.js';
import type { Stretch } from './search.js';

export class Wakings {
  /** The searches of one check all end at the same commit, so the first one's answer serves the rest. */
  private readonly found = new Map<Chain, Map<Check, Promise<number>>>();

  constructor(private readonly prober: Prober) {}

  /** With no finding asked about, the check only looks whether it has a subject. */
  private async applies(check: Check, chain: Chain, index: number): Promise<boolean> {
    return (await this.prober.verdict(check, (await chain.at(index)) ?? '', [])) !== NOTHING;
  }

  private async search(check: Check, { chain, newest, oldest }: Stretch): Promise<number> {
    let [low, high] = [newest, oldest];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (await this.applies(check, chain, middle)) low = middle;
      else high = middle;
    }
    return low;
  }

  /** The oldest commit of a stretch to which a check applies. Its oldest end must be one to which it does not. */
  in(stretch: Stretch, check: Check): Promise<number> {
    const byCheck = remember(this.found, stretch.chain, () => new Map());
    return remember(byCheck, check, () => this.search(check, stretch));
  }
}
