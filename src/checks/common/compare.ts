import { distance } from 'fastest-levenshtein';
import { byName, gathered, groupBy } from '../../collections.js';
import { DocdriftError } from '../../errors.js';
import { type Drift, type Edit, type Fix, type Item, inManual, inSource, type Pointer } from '../check.js';

function kindsIn(word: string): number {
  let bits = 0;
  for (let index = 0; index < word.length; index++) bits |= 1 << (word.charCodeAt(index) & 31);
  return bits;
}

function bitCount(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** The one name that `name` is plainly a misspelling of, if there is one. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Math.min(3, Math.floor(name.length / 4));
  let tied = false;
  const kinds = kindsIn(name);
  for (const candidate of candidates) {
    if (candidate === name || candidate === best || Math.abs(candidate.length - name.length) > least) continue;
    // One edit takes away one kind of character and adds one, at most.
    if (bitCount(kinds ^ kindsIn(candidate)) > 2 * least) continue;
    const cost = distance(name, candidate);
    if (cost > least) continue;
    tied = best !== undefined && cost === least;
    best = candidate;
    least = cost;
  }
  return tied ? undefined : best;
}

/** The items whose name `others` lacks, once for each name. */
export function absentFrom<T extends Item>(items: T[], others: { name: string }[]): T[] {
  const names = new Set(others.map(({ name }) => name));
  return [...byName(items).values()].filter(({ name }) => !names.has(name));
}

export function missing(item: Item, message: string, belongs?: Pointer, fix?: Fix): Drift {
  return {
    kind: 'missing',
    name: item.name,
    message,
    pointers: [inSource(item.place), ...(belongs ? [belongs] : [])],
    fix,
  };
}

export function stale(item: Item, message: string, known: { name: string }[], searched?: Pointer): Drift {
  return {
    kind: 'stale',
    name: item.name,
    message,
    pointers: [inManual(item.place), ...(searched ? [searched] : [])],
    suggestion: closestName(
      item.name,
      known.map(({ name }) => name),
    ),
  };
}

/** What is cosmetic or uncertain is a note, and its message says why. */
export const asNote = (drift: Drift, why: string): Drift => ({
  ...drift,
  severity: 'note',
  backlog: undefined,
  // What may need no entry gets no skeleton.
  fix: drift.fix?.kind === 'stub' ? undefined : drift.fix,
  message: `${drift.message} (a note: ${why})`,
});

/** One way in which the two sides of an item disagree. */
export interface Difference {
  /** Completes a sentence that starts with the item's name. */
  text: string;
  pointers: Pointer[];
  /** Why it is only a note, if it is one. */
  minor?: string;
}

const AND = '; it ';

/** The differences that the message of a `mismatch` lists, less the remark that may end it. */
export const differencesIn = (message: string): string[] =>
  message
    .replace(/^'[^']*' /, '')
    .replace(/ \([a-z][^()']*\)$/, '')
    .split(AND);

/** All differences of one item as one finding. Minor ones show only where there is nothing worse. */
export function mismatch(name: string, differences: Difference[], fix?: Fix): Drift[] {
  const serious = differences.filter(({ minor }) => !minor);
  const shown = serious.length > 0 ? serious : differences;
  const [first] = shown;
  if (!first) return [];
  // Sorted, so that moving an entry's lines about does not change the message.
  const texts = [...new Set(shown.map(({ text }) => text))].sort();
  const drift: Drift = {
    kind: 'mismatch',
    name,
    message: `'${name}' ${texts.join(AND)}`,
    pointers: first.pointers,
    fix,
  };
  return [first.minor ? asNote(drift, first.minor) : drift];
}

/** A fix of the kind and the action of `model`, with the edits of all `parts`. */
export const combined = (model: Fix, parts: Fix[]): Fix => ({
  ...model,
  edits: async (files) => (await Promise.all(parts.map((part) => part.edits(files)))).flat(),
});

const MAX_PLACES = 20;

/** Errors and warnings go before backlog, and that before other notes. */
export function gravestOf<T extends Drift>(group: T[]): T[] {
  const serious = group.filter(({ severity }) => severity !== 'note');
  const backlog = group.filter((each) => each.backlog);
  return [serious, backlog].find(({ length }) => length > 0) ?? group;
}

/** The backlog of other ports stays in a warning about some: left out, a port that gains it would go unnoticed. */
function backlogBeside(gravest: Drift[], group: Drift[]): Drift[] {
  if (!gravest.every(({ targets }) => targets)) return [];
  return group.filter((each) => each.backlog && each.targets && !gravest.includes(each));
}

/** The fix, with each edit marked as that of the finding's targets. */
function ownFix({ fix, targets }: Drift): Fix[] {
  if (!fix || !targets) return fix ? [fix] : [];
  const marked = (edit: Edit): Edit => ({ targets, ...edit });
  return [{ ...fix, edits: async (files) => (await fix.edits(files)).map(marked) }];
}

/** One finding for each kind and name, with the first places where it shows and every target. Notes give way to the rest. */
export function mergeRepeats(drift: Drift[]): Drift[] {
  return gathered([...groupBy(drift, ({ kind, name }) => `${kind}/${name}`).values()], (group) => {
    // Most findings are alone, and have nothing to put in order.
    if (group.length === 1 && !group[0]?.targets && !group[0]?.absorbs) return group;
    const gravest = gravestOf(group);
    const shown = [...gravest, ...backlogBeside(gravest, group)];
    const [first] = shown;
    if (!first) return [];
    const places = groupBy(
      shown.flatMap(({ pointers }) => pointers.slice(0, 1)),
      ({ place }) => `${place.path}:${place.offset}`,
    );
    const others = [...places.values()]
      .slice(1, MAX_PLACES)
      .flatMap(([pointer]) => (pointer ? [{ ...pointer, label: 'and here' }] : []));
    const targets = [...new Set(shown.flatMap((each) => each.targets ?? []))].sort();
    const fixesAlike = (each: Drift) => each.fix?.action === first.fix?.action;
    const fix =
      first.fix && gravest.every(fixesAlike)
        ? combined(first.fix, shown.filter(fixesAlike).flatMap(ownFix))
        : undefined;
    const absorbs = [...new Set(shown.flatMap((each) => each.absorbs ?? []))];
    return [
      { ...first, pointers: [...first.pointers, ...others], absorbs, ...(targets.length > 0 && { targets }), fix },
    ];
  });
}

/** One safe fix from the edits for several places. There is none if any place is unclear, or if nothing would change. */
export function correction(action: string, parts: (Edit[] | undefined)[]): Fix | undefined {
  const edits = parts.flatMap((part) => part ?? []);
  return edits.length > 0 && !parts.includes(undefined) ? { kind: 'safe', action, edits: () => edits } : undefined;
}

/** Real manuals stay far below this share of stale entries. */
const CREDIBLE_SHARE = 0.25;
const FLOOD = 50;

/** So many stale entries mean that the source was not all there to read. */
export function refuseFlood(unknown: Item[], entries: Item[], source: string): void {
  if (unknown.length <= Math.max(FLOOD, entries.length * CREDIBLE_SHARE)) return;
  const message = `${unknown.length} of ${entries.length} entries, such as this one, are not in ${source}; is a file missing or cut short?`;
  throw new DocdriftError(message, unknown[0]?.place);
}

/** For what a check of the first release has learnt to find since. A baseline of that release cannot have accepted it. */
export const byLaterRule = (drift: Drift): Drift => ({ ...drift, isByLaterRule: true });
