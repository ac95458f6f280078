// A macro that a manual names, that the source does not have, and that is almost the name of a real one.
import { distance } from 'fastest-levenshtein';
import { groupBy } from '../../../collections.js';
import { absentNames } from '../../../search/absent.js';
import type { Files } from '../../../tasks/files.js';
import { splitPath } from '../../../tree/tree.js';
import { type Drift, inManual, inSource } from '../../check.js';
import type { Compared } from '../../common/lists.js';
import { portsNamedBy, targetOfPath } from '../../common/ports.js';
import { withRespelling } from '../../common/respell.js';
import type { Claim } from './manual.js';

export interface Real {
  name: string;
  path: string;
}

const MAX_SLIP = 2;
/** Shorter names that differ in a letter or two are mostly two macros. */
const LONG_NAME = 10;
const MIN_SHARED_WORDS = 3;
export const SOURCE_FILE = /\.(?:cc?|h|def|opt)$/.source;

const wordsOf = (name: string): string[] => name.split('_').filter(Boolean);
const digitsOf = (name: string): string => name.replace(/\D/g, '');

/** A further word at the end makes another member of a family, so only one in the middle counts. */
function hasExtraWord(longer: string[], shorter: string[]): boolean {
  if (shorter.length < MIN_SHARED_WORDS || longer.length !== shorter.length + 1) return false;
  const at = shorter.findIndex((word, index) => word !== longer[index]);
  return at > 0 && longer.slice(at + 1).join() === shorter.slice(at).join();
}

/** A name with what it is compared by. */
function shapeOf(name: string) {
  const words = wordsOf(name);
  return { name, words, letters: words.join(''), digits: digitsOf(name) };
}

type Shape = ReturnType<typeof shapeOf>;

function isNearMiss(written: Shape, real: Shape): boolean {
  const [a, b] = [written.letters, real.letters];
  if (a === b) return true;
  if (written.digits !== real.digits) return false;
  if (hasExtraWord(written.words, real.words) || hasExtraWord(real.words, written.words)) return true;
  const isCloseInLength = Math.abs(a.length - b.length) <= MAX_SLIP;
  return Math.max(a.length, b.length) >= LONG_NAME && isCloseInLength && distance(a, b) <= MAX_SLIP;
}

/** Whether a name is also absent from the installed headers, its node's port and the port of the macro that it resembles. */
async function isAbsent(files: Files, { name, node }: Claim, like: Real[]): Promise<boolean> {
  const ports = portsNamedBy(node, await files.folders('gcc/config')).map((port) => `gcc/config/${port}`);
  const folders = like.map(({ path }) => splitPath(path)[0]).filter((folder) => folder.startsWith('gcc/config'));
  const areas = [...new Set([...folders, ...ports, 'gcc/ginclude'])].map((directory) => ({ directory, depth: 0 }));
  const absent = await absentNames(files, { areas, pattern: SOURCE_FILE }, [name, `D${name}`], `macro ${name}`);
  return absent.size === 2;
}

async function report(files: Files, claims: Claim[], like: Real[]): Promise<Compared[]> {
  const [claim] = claims;
  const [real] = like;
  if (!claim || !real || !(await isAbsent(files, claim, like))) return [];
  const source = await files.text(real.path);
  const offset = Math.max(source.text.search(new RegExp(`(?<="|-D)${real.name}\\b`)), 0);
  const drift: Drift = {
    kind: 'stale',
    name: claim.name,
    message: `macro '${claim.name}' is named in the manual but not defined`,
    suggestion: real.name,
    pointers: [
      inManual(claim.place),
      inSource({ path: real.path, offset, length: real.name.length }, 'this one is defined'),
      ...claims.slice(1).map(({ place }) => inManual(place, 'and here')),
    ],
  };
  const owners = like.map(({ path }) => targetOfPath(path));
  const targets = [...new Set(owners.filter((owner) => owner !== undefined))];
  const places = claims.map(({ place }) => place);
  return [
    { source: [], manual: [], drift: [withRespelling(drift, places)], ...(!owners.includes(undefined) && { targets }) },
  ];
}

/** `unknown` are the claims that no literal accounts for. A node that also has the real name tells the two apart. */
export async function nearMisses(
  files: Files,
  unknown: Claim[],
  real: Real[],
  namesByNode: Map<string, string[]>,
): Promise<Compared[]> {
  const definitions = groupBy(real, ({ name }) => name);
  const byInitial = groupBy([...definitions.keys()].map(shapeOf), ({ letters }) => letters[0]);
  const reports = [...groupBy(unknown, ({ name }) => name)].map(([name, claims]) => {
    const written = shapeOf(name);
    const [only, ...others] = byInitial.get(written.letters[0])?.filter((each) => isNearMiss(written, each)) ?? [];
    if (!only || others.length > 0) return [];
    const isToldApart = claims.some(({ node }) => namesByNode.get(node)?.includes(only.name));
    return isToldApart ? [] : report(files, claims, definitions.get(only.name) ?? []);
  });
  return (await Promise.all(reports)).flat();
}
