import { createHash } from 'node:crypto';

/** The same choices for the same seed, on every machine. */
export function seeded(seed) {
  let draws = 0;
  const below = (limit) => createHash('sha1').update(`${seed}:${draws++}`).digest().readUInt32BE() % limit;
  const pick = (items) => {
    if (items.length === 0) throw new Error('nothing to pick from');
    return items[below(items.length)];
  };
  return { below, pick, word: () => `zq${Array.from({ length: 6 }, () => pick('bcdfghjklm')).join('')}` };
}
