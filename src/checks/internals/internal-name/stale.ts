// The findings for names that are gone.

import { byName, gathered } from '../../../collections.js';
import type { Files } from '../../../tasks/files.js';
import { derived } from '../../../tasks/task.js';
import { type Drift, inManual, inSource } from '../../check.js';
import { asNote, refuseFlood } from '../../common/compare.js';
import { whereEdited } from './edited.js';
import { type Gone, goneAmong, goneNames, readPoisoned, soughtNames } from './gone.js';
import { hookNames } from './made.js';
import { readNodes } from './manual.js';
import { declaredNames } from './prototypes.js';
import { successorsAmong } from './successor.js';
import { type Use, usesOf } from './uses.js';

export const goneMessage = (name: string): string => `the internals manual names '${name}', which is not in the source`;

const singularOf = (name: string): string => name.replace(/s$/i, '');

/** Why the name may never have been meant as one of the source. `living` are the manual's names that the source has. */
function doubtOf(name: string, uses: Use[], living: string[], printable: string[]): string | undefined {
  if (uses.some(({ role }) => role === 'entry')) return undefined;
  if (!uses.some(({ role }) => role === 'claim')) return 'it may be only an example';
  const start = `${name}_`;
  if (living.some((other) => other.startsWith(start))) return 'it may stand for all the names that start so';
  if (living.includes(singularOf(name))) return 'it may be a plural';
  return printable.includes(name) ? 'a generator program may make it' : undefined;
}

async function driftFor(files: Files, { names, printable }: Gone): Promise<Drift[]> {
  const nodes = await files.ask(readNodes);
  const gone = new Set(names);
  const living = (await files.ask(soughtNames)).filter((name) => !gone.has(name));
  const poisoned = byName(await readPoisoned(files));
  const known = new Set([...(await files.ask(hookNames)), ...(await files.ask(declaredNames))]);
  for (const name of gone) known.delete(name);
  const successorOf = successorsAmong(known);

  async function driftOf([name, uses]: [string, Use[]]): Promise<Drift[]> {
    if (uses.every(({ role }) => role === 'passing')) return [];
    const places = await whereEdited(
      files,
      name,
      uses.map(({ place }) => place),
    );
    const pointers = places.map((place, index) => inManual(place, index > 0 ? 'and here' : undefined));
    const poison = poisoned.get(name);
    const doubt = poison ? undefined : doubtOf(name, uses, living, printable);
    const drift: Drift = { kind: 'stale', name, message: goneMessage(name), pointers };
    if (doubt) return [asNote(drift, doubt)];
    if (poison) {
      drift.message = `the internals manual names '${name}', which is poisoned`;
      pointers.push(inSource(poison.place, 'it is poisoned here'));
    }
    return [{ ...drift, suggestion: successorOf(name) }];
  }
  return (await Promise.all([...(await usesOf(files, nodes, gone))].map(driftOf))).flat();
}

const readEntries = async (files: Files) => [
  ...byName(gathered(await files.ask(readNodes), (node) => node.entries)).values(),
];

export const staleDrift = derived('internal-names-stale', async (files): Promise<Drift[]> => {
  const gone = await files.ask(goneNames);
  const [names, entries] = [new Set(gone.names), await readEntries(files)];
  refuseFlood(
    entries.filter(({ name }) => names.has(name)),
    entries,
    'the source',
  );
  return driftFor(files, gone);
});

/** So many entries show whether the source is there to read, and so few of them may be gone. */
const [SAMPLE, GONE_IN_SAMPLE] = [12, 2];

/** An order that has nothing to do with a name's subject, and is the same at every commit. */
const scattered = (name: string): number => (name.length * 31 + name.charCodeAt(name.length >> 1) * 7) % 97;

/** Right for `names` alone. Only those are sought, with the names that could excuse them. */
export async function staleDriftAmong(files: Files, names: string[]): Promise<Drift[]> {
  const all = await files.ask(soughtNames);
  const [meant, starts] = [new Set([...names, ...names.map(singularOf)]), names.map((name) => `${name}_`)];
  const bearing = new Set(all.filter((other) => meant.has(other) || starts.some((start) => other.startsWith(start))));
  const entries = new Set((await readEntries(files)).map(({ name }) => name));
  const others = all.filter((name) => entries.has(name) && !bearing.has(name));
  const sample = others.sort((a, b) => scattered(a) - scattered(b)).slice(0, SAMPLE);
  const gone = await goneAmong(files, [...bearing, ...sample], 'traced');
  const isSuspect = gone.names.filter((name) => sample.includes(name)).length > GONE_IN_SAMPLE;
  return isSuspect ? files.ask(staleDrift) : driftFor(files, gone);
}
