import type { Fix, Item, Pointer } from '../check.js';
import { entrySkeleton, neighbourOf, stillSkeleton } from '../skeleton.js';
import type { SpecManual, Term } from './manual.js';

/** Removes the terms that bear a name, and each entry that has no other. */
export function removal(name: string, terms: Term[]): Fix {
  const gone = terms.filter((term) => term.name === name);
  const shares = ({ extent }: Term) =>
    terms.some((other) => other.name !== name && other.extent.offset === extent.offset);
  return {
    kind: 'safe',
    action: 'Remove.',
    edits: () => gone.map((term) => ({ place: (shares(term) && term.alone) || term.extent, text: '' })),
  };
}

/** Where the entry for an item belongs, and the skeleton that would go there. `term` is as Texinfo. */
export function placeFor(
  { name }: Item,
  term: string,
  peers: Term[],
  { skeletons }: SpecManual,
  belongs: Pointer,
): [Pointer, Fix?] {
  const skeleton = skeletons.find((each) => each.name === name);
  if (skeleton) return [stillSkeleton(skeleton)];
  return [belongs, entrySkeleton(() => neighbourOf(name, peers)?.extent, { term })];
}
