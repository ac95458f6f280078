import type { Item } from './check.js';

/** A declaration in a node, with the routine that it is meant to describe. */
export interface Attributed<T> {
  routine: string;
  shown: T;
}

/**
 * A declaration describes the routine that it names, with one exception. If no declaration of a listing names the
 * node's own routine, one was copied from elsewhere or misspelt, and it stands for the node's routine.
 */
export function attribute<T extends Item>(
  node: string,
  listing: T[],
  isDeclared: (name: string) => boolean,
  hasNode: (name: string) => boolean,
): Attributed<T>[] {
  const lacksOwn = isDeclared(node) && !listing.some(({ name }) => name === node);
  const impostor = lacksOwn
    ? (listing.find(({ name }) => hasNode(name) || !isDeclared(name)) ?? listing[0])
    : undefined;
  return listing.map((shown) => ({ routine: shown.name === impostor?.name ? node : shown.name, shown }));
}
