// Which options belong to which part of which manual.

import { gathered, groupBy } from '../../collections.js';
import type { Manual } from '../../syntax/texinfo/manual.js';
import type { Files } from '../../tasks/files.js';
import { shared } from '../../tasks/task.js';
import type { OptionNode } from './entries.js';
import { loadUserManual, readFrontEndManual, readInvokingChapter } from './manuals.js';
import { OptionSet } from './option-set.js';
import { findMachines, type Scope, type Section, scopeOf } from './scope.js';
import { readOptFiles } from './source.js';
import { ownersOf, splitByTarget } from './targets.js';

export interface Survey {
  /** The user's manual, and those of the front ends that are Texinfo. */
  manuals: Manual[];
  scopes: Scope[];
  /** The first is all of the user's manual that is not for one target or system. */
  sections: Section[];
  /** Every option of every front end and target. */
  all: OptionSet;
  /** False before 4.6, when the driver's options were in no .opt file. */
  coversDriver: boolean;
  /** False before 4.1, when most targets had no .opt file. */
  coversTargets: boolean;
}

const optionSurvey = shared('option-survey', takeSurvey);

export const survey = (files: Files): Promise<Survey> => files.ask(optionSurvey);

/** Apart from the survey, so that what the sets have looked up outlasts an edit to a manual. */
const optionSets = shared('option-sets', async (files) => {
  const optFiles = await readOptFiles(files);
  const machines = await findMachines(files);
  const grouped = groupBy(optFiles, (file) => scopeOf(file, machines));
  const ofKind = (kind: Scope['kind'], backing: OptionSet[]) =>
    [...grouped]
      .filter(([key]) => key.startsWith(kind))
      .map(([key, group]) => ({ kind, name: key.slice(kind.length + 1), set: new OptionSet(group, backing) }));
  const cores = ofKind('core', []);
  const base = cores.map(({ set }) => set);
  const [languages, systems] = [ofKind('language', base), ofKind('system', base)];
  const common = [...base, ...[...languages, ...systems].map(({ set }) => set)];
  const targets = ofKind('target', common);
  return {
    sets: [...cores, ...languages, ...systems, ...targets],
    all: new OptionSet([], [...common, ...targets.map(({ set }) => set)]),
    coversDriver: optFiles.some(({ servesDriver }) => servesDriver),
  };
});

async function takeSurvey(files: Files): Promise<Survey> {
  const { sets, all, coversDriver } = await files.ask(optionSets);
  const manual = await loadUserManual(files);
  const { general, specific } = splitByTarget(await readInvokingChapter(files, manual));
  const machines = await findMachines(files);
  const scopes = sets.map((scope): Scope => ({ ...scope, sections: [] }));
  const ofKind = (kind: Scope['kind']) => scopes.filter((scope) => scope.kind === kind);
  const [[core], targets] = [ofKind('core'), ofKind('target')];

  const sections: Section[] = [];
  const add = (nodes: OptionNode[], owner: Scope | undefined, set = all) => {
    const entries = gathered(nodes, (node) => node.entries);
    const spellings = gathered(entries, (entry) => entry.spellings).filter(({ name }) => !name.startsWith('--param'));
    const summary = gathered(nodes, (node) => node.summary);
    const section = { nodes, entries, spellings, summary, owner, set };
    sections.push(section);
    owner?.sections.push(section);
  };
  add(general, core);
  const owners = ownersOf(specific, [...targets, ...ofKind('system')], core);
  // Before 4.1, a target's options were macros in its headers, so a section without an .opt file proves nothing.
  const described = owners.filter((owner) => owner?.kind === 'target').length * 2 >= machines.size;
  const coversTargets = described && targets.length > 0;
  for (const [index, nodes] of specific.entries()) {
    const owner = owners[index];
    if (owner || coversTargets) add(nodes, owner, owner?.kind === 'target' ? owner.set : all);
  }
  const manuals = [manual];
  for (const language of ofKind('language')) {
    const found = await readFrontEndManual(files, language.name);
    if (found && 'nodes' in found) {
      add(found.nodes, language);
      if (found.manual) manuals.push(found.manual);
    } else language.words = found?.words;
  }
  return { manuals, scopes, sections, all, coversDriver, coversTargets };
}
