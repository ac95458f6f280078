// What the checks say of a name that no option has.

import { enumerate } from '../../wording.js';
import { type Drift, inManual, inSource } from '../check.js';
import type { OptionSet } from './option-set.js';
import type { Scope } from './scope.js';
import type { Spelling } from './spelling.js';

/** Why nothing is surely stale before 4.6. */
export const PARSED_ELSEWHERE = 'this GCC parses some options outside the .opt files';

const MAX_TAKERS = 4;

function whoAccepts(spelling: Spelling, scopes: Scope[]): string {
  const takers = scopes
    .filter(({ set }) => set.acceptsItself(spelling))
    .map(({ kind, name }) => (kind === 'language' ? `the ${name} front end` : name))
    .sort();
  if (takers.length === 0) return 'nothing accepts it';
  const shown =
    takers.length > MAX_TAKERS + 1 ? [...takers.slice(0, MAX_TAKERS), `${takers.length - MAX_TAKERS} others`] : takers;
  return `only ${enumerate(shown)} ${takers.length === 1 ? 'accepts' : 'accept'} it`;
}

/**
 * A finding for a spelling that `set` does not accept. `said` is what the manual does with it.
 * Where `set` is not that of all options, `scopes` tell who does accept it.
 */
export function unknownOption(spelling: Spelling, said: string, set: OptionSet, scopes: Scope[] = []): Drift {
  const { name, place } = spelling;
  const relative = set.relativeOf(name);
  const reason = relative ? `the option is '${relative.name}', which has no such form` : whoAccepts(spelling, scopes);
  return {
    kind: 'stale',
    name,
    message: `option '${name}' is ${said}, but ${reason}`,
    pointers: [inManual(place), ...(relative ? [inSource(relative.place, 'defined here')] : [])],
    suggestion: relative ? undefined : set.closest(name),
  };
}
