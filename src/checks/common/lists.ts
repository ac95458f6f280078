// A list in the source against a list in the manual.

import { byName, gathered, groupBy } from '../../collections.js';
import type { Files } from '../../tasks/files.js';
import { enumerate } from '../../wording.js';
import type { Check, Drift, Fix, Item, Outcome, Pointer, Severity } from '../check.js';
import { asBacklog, asLesser } from './backlog.js';
import { absentFrom, asNote, type Difference, mergeRepeats, mismatch, missing, refuseFlood, stale } from './compare.js';
import { onTargets } from './ports.js';
import { placesOf, withRespelling } from './respell.js';
import { stillSkeleton } from './skeleton.js';

export interface ManualEntry extends Item {
  /** Whether it carries the stub mark, and so documents nothing yet. */
  skeleton?: boolean;
}

/** No finding, a note or backlog with its reason, or undefined for an ordinary finding. */
export type Exemption = 'silent' | { note: string } | { backlog: string } | undefined;

/** Where a new entry belongs, and the skeleton that `fix --stubs` puts there. */
export interface Home {
  pointer?: Pointer | undefined;
  fix?: Fix | undefined;
}

export interface List<S extends Item = Item, M extends ManualEntry = ManualEntry> {
  /** What one item is called: `attribute`. */
  noun: string;
  source: S[];
  manual: M[];
  /** The targets that the whole comparison is about. Its messages name them. */
  targets?: string[];
  /** The name of a finding, and so its id, if that is not the item's: `-march=NAME`. */
  findingName?(name: string): string;
  /** Whether a misspelt entry is only stale, and the name that it stands for is not missing as well. */
  mergeMisspelt?: boolean;
  /** False if the manual does not set out to be complete. */
  missing?: false | MissingRules<S>;
  stale?: false | StaleRules<M>;
  differences?(entry: M, item: S): Difference[];
}

interface MissingRules<S> {
  /** Follows the noun and the name. By default, `is not documented`. */
  text?: string;
  severity?: Severity | 'backlog';
  exempt?(item: S, hasSkeleton: boolean): Exemption;
  home?(item: S): Home;
}

interface StaleRules<M> {
  /** Follows the noun and the name. By default, `is documented but not defined`. */
  text?: string;
  severity?: Severity;
  exempt?(entry: M): Exemption;
  /** Names that the manual may have although the list does not. */
  alsoValid?: { name: string }[];
  /** Names in the prose: they can be stale, but document nothing. */
  mentions?: M[];
  /** Where the source lists the others. */
  pointer?: Pointer;
  suggest?: false;
  /** Gives a finding its fix, in place of the respelling of its entries. It sees the entry's own name. */
  repair?(drift: Drift, entry: M): Drift;
}

/** The outcome of one list. */
export interface Compared extends Outcome {
  targets?: string[];
}

const shownName = (list: List, name: string): string => list.findingName?.(name) ?? name;

function graded(drift: Drift, severity: MissingRules<never>['severity'], exemption: Exemption): Drift[] {
  if (exemption === 'silent') return [];
  if (exemption) return ['note' in exemption ? asNote(drift, exemption.note) : asLesser(drift, exemption.backlog)];
  if (severity === 'backlog') return [asBacklog(drift)];
  return [severity ? { ...drift, severity } : drift];
}

/** For an item that only some targets have, in a list that is for all. */
const onTargetsOf = ({ targets }: Item, drift: Drift): Drift =>
  targets ? { ...drift, targets, message: `on ${enumerate(targets)}, ${drift.message}` } : drift;

function missingIn(list: List, written: ManualEntry[]): Drift[] {
  if (list.missing === false) return [];
  const { text = 'is not documented', severity, exempt, home } = list.missing ?? {};
  const skeletons = byName(list.manual.filter(({ skeleton }) => skeleton));
  return absentFrom(list.source, written).flatMap((item) => {
    const skeleton = skeletons.get(item.name);
    const exemption = exempt?.(item, skeleton !== undefined);
    if (exemption === 'silent') return [];
    const { pointer, fix }: Home = skeleton ? { pointer: stillSkeleton(skeleton) } : (home?.(item) ?? {});
    const drift = missing(item, `${list.noun} '${shownName(list, item.name)}' ${text}`, pointer, fix);
    return graded(onTargetsOf(item, drift), severity, exemption);
  });
}

function staleIn(list: List): Drift[] {
  if (list.stale === false) return [];
  const rules = list.stale ?? {};
  const { text = 'is documented but not defined', alsoValid = [], mentions = [] } = rules;
  const named = [...list.manual, ...mentions];
  const unknown = absentFrom(named, [...list.source, ...alsoValid]);
  const exemptions = new Map(unknown.map((entry) => [entry, rules.exempt?.(entry)]));
  const unexcused = unknown.filter((entry) => !exemptions.get(entry));
  refuseFlood(unexcused, named, 'the source');

  const documented = byName(list.manual);
  const respell = (drift: Drift, entry: ManualEntry): Drift => {
    const wouldRepeatEntry = documented.has(entry.name) && documented.has(drift.suggestion ?? '');
    return wouldRepeatEntry ? drift : withRespelling(drift, placesOf(named, entry.name));
  };
  const { repair = respell } = rules;
  const candidates = rules.suggest === false ? [] : list.source;
  return unknown.flatMap((entry) => {
    const exemption = exemptions.get(entry);
    if (exemption === 'silent') return [];
    const drift = stale(entry, `${list.noun} '${shownName(list, entry.name)}' ${text}`, candidates, rules.pointer);
    // What may be right as it stands is not rewritten.
    return graded(onTargetsOf(entry, exemption ? drift : repair(drift, entry)), rules.severity, exemption);
  });
}

function mismatchesIn(list: List, written: ManualEntry[]): Drift[] {
  const { differences } = list;
  if (!differences) return [];
  const defined = byName(list.source);
  return [...groupBy(written, ({ name }) => name)].flatMap(([name, entries]) => {
    const item = defined.get(name);
    const found = item ? entries.flatMap((entry) => differences(entry, item)) : [];
    // The message stays as it is: a baseline holds a digest of its numbers, and `i386` has one.
    return onTargets(mismatch(shownName(list, name), found), item?.targets);
  });
}

/** The names that misspelt entries stand for. A note or a mention is too weak to stand for a missing entry. */
function intendedNames(staleDrift: Drift[], written: ManualEntry[]): Set<string | undefined> {
  const entries = byName(written);
  const misspelt = staleDrift.filter(({ name, severity }) => entries.has(name) && severity !== 'note');
  return new Set(misspelt.map(({ suggestion }) => suggestion));
}

export function compareList<S extends Item, M extends ManualEntry>(list: List<S, M>): Compared {
  const written = list.manual.filter(({ skeleton }) => !skeleton);
  const staleDrift = staleIn(list);
  const intended = intendedNames(list.mergeMisspelt ? staleDrift : [], written);
  const lacking = missingIn(list, written);
  const missingDrift = lacking.filter(({ name }) => !intended.has(name));
  const absorbed = byName(lacking.filter(({ name }) => intended.has(name)));

  const renamed = <T extends { name: string }>(each: T): T =>
    list.findingName ? { ...each, name: list.findingName(each.name) } : each;
  const presented = (drift: Drift): Drift => ({
    ...renamed(drift),
    ...(drift.suggestion && { suggestion: shownName(list, drift.suggestion) }),
    ...(drift.suggestion &&
      absorbed.has(drift.suggestion) && { absorbs: [`missing/${shownName(list, drift.suggestion)}`] }),
  });
  const drift = [...missingDrift.map(presented), ...staleDrift.map(presented), ...mismatchesIn(list, written)];

  // What needs no entry does not count against the manual's coverage.
  const exempt = list.missing ? list.missing.exempt : undefined;
  const documented = byName(written);
  const counted = list.source.filter((item) => documented.has(item.name) || exempt?.(item, false) !== 'silent');
  const { targets } = list;
  return { source: counted.map(renamed), manual: written.map(renamed), drift, ...(targets && { targets }) };
}

const keyOf = ({ kind, name }: Drift): string => `${kind}/${name}`;

/** What several lists find is one finding, and it names their targets unless one of the lists is for all. */
function mergeLists(lists: Compared[]): Drift[] {
  const general = lists.flatMap(({ drift, targets }) => (targets ? [] : drift));
  const targeted = lists.flatMap(({ drift, targets }) => (targets ? onTargets(drift, targets) : []));
  const generalKeys = new Set(general.map(keyOf));
  const seriousKeys = new Set(general.filter(({ severity }) => severity !== 'note').map(keyOf));
  const adds = (drift: Drift) => !(drift.severity === 'note' ? generalKeys : seriousKeys).has(keyOf(drift));
  const named = mergeRepeats(targeted.filter(adds)).map((drift) => ({
    ...drift,
    message: `on ${enumerate(drift.targets ?? [], 'and')}, ${drift.message}`,
  }));
  return mergeRepeats([...general, ...named]);
}

interface ListCheck extends Omit<Check, 'run'> {
  /** Each comes from `compareList`. */
  lists(files: Files): Promise<Compared[]>;
}

export const listCheck = ({ lists, ...check }: ListCheck): Check => ({
  ...check,
  async run(files) {
    const compared = await lists(files);
    return {
      source: gathered(compared, ({ source, targets }) => onTargets(source, targets)),
      manual: gathered(compared, ({ manual, targets }) => onTargets(manual, targets)),
      drift: mergeLists(compared),
    };
  },
});
