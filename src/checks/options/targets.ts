// A target's section is known by the options in it: its title need not resemble the target's folder.
import { addTo, gathered } from '../../collections.js';
import type { OptionNode } from './entries.js';
import type { Scope } from './scope.js';
import { stemOf } from './spelling.js';

const namesIn = (nodes: OptionNode[]): string[] =>
  gathered(
    gathered(nodes, ({ entries }) => entries),
    ({ spellings }) => spellings,
  ).map(({ name }) => name);

/** Runs of nodes, each of which starts with one of `level` or above. */
function runsOf(nodes: OptionNode[], level: number): OptionNode[][] {
  const runs: OptionNode[][] = [];
  for (const node of nodes) {
    if (runs.length === 0 || (node.level ?? level + 1) <= level) runs.push([]);
    runs.at(-1)?.push(node);
  }
  return runs;
}

/** The subsections of a section whose options mostly start with -m are those of targets and systems. */
export function splitByTarget(chapter: OptionNode[]): { general: OptionNode[]; specific: OptionNode[][] } {
  const level = (chapter[0]?.level ?? 1) + 1;
  const specific = runsOf(chapter, level).flatMap(([, ...below]) => {
    const names = namesIn(below);
    return names.filter((name) => name.startsWith('-m')).length * 2 > names.length ? runsOf(below, level + 1) : [];
  });
  const taken = new Set(specific.flat());
  return { general: chapter.filter((node) => !taken.has(node)), specific };
}

/** The share of a section's options that a target must have to own it, and the share if it owns no other. */
const OWNING_SHARE = 0.6;
const LAST_RESORT_SHARE = 0.3;

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');

interface Lookup {
  core: Scope | undefined;
  /** The targets and systems that have an option, by its stem. */
  holders: Map<string, Scope[]>;
}

/** A section with no -m option of its own falls to `core`, unless its title names a candidate. */
function ownerOf(
  nodes: OptionNode[],
  candidates: Scope[],
  { core, holders }: Lookup,
  least: number,
): Scope | undefined {
  const title = (nodes[0]?.name ?? '').replace(/ Options$/, '');
  const words = [title, ...title.split(/[\s/]/)].map(lettersOf);
  const stems = [...new Set(namesIn(nodes).map(stemOf))].filter((stem) => !core?.set.byStem.has(stem));
  if (!stems.some((stem) => stem.startsWith('-m'))) return candidates.find(({ name }) => words.includes(name)) ?? core;
  const held = new Map<Scope, number>();
  for (const stem of stems) for (const scope of holders.get(stem) ?? []) held.set(scope, (held.get(scope) ?? 0) + 1);
  let best: { scope: Scope; score: number } | undefined;
  for (const scope of candidates) {
    const score = (held.get(scope) ?? 0) / stems.length + (words.includes(scope.name) ? OWNING_SHARE : 0);
    const isSmaller = best?.score === score && scope.set.options.length < best.scope.set.options.length;
    if (!best || score > best.score || isSmaller) best = { scope, score };
  }
  return best && best.score >= least ? best.scope : undefined;
}

/** The target or system of each section. Undefined where none has enough of its options. */
export function ownersOf(
  sections: OptionNode[][],
  candidates: Scope[],
  core: Scope | undefined,
): (Scope | undefined)[] {
  const holders = new Map<string, Scope[]>();
  for (const scope of candidates) for (const stem of scope.set.byStem.keys()) addTo(holders, stem, scope);
  const lookup = { core, holders };
  const owners = sections.map((nodes) => ownerOf(nodes, candidates, lookup, OWNING_SHARE));
  const free = candidates.filter((scope) => scope.kind === 'target' && !owners.includes(scope));
  return sections.map((nodes, index) => owners[index] ?? ownerOf(nodes, free, lookup, LAST_RESORT_SHARE));
}
