// Small parts of the options and of the manual. What asks for one does not run again after an edit to another.
import { groupBy } from '../../collections.js';
import { extractNodes } from '../../syntax/texinfo/nodes.js';
import { derived, shared } from '../../tasks/task.js';
import { type OptionNode, optionNodes } from './entries.js';
import { loadUserManual } from './manuals.js';
import { OptionSet } from './option-set.js';
import { findMachines, type Scope, scopeOf } from './scope.js';
import { optFile, readOptFiles } from './source.js';
import { survey } from './survey.js';

/** The paths of the .opt files, by the kind and the name of their scope. */
const pathsByScope = derived('opt-paths-by-scope', async (files) => {
  const optFiles = await readOptFiles(files);
  const machines = await findMachines(files);
  const groups = [...groupBy(optFiles, (file) => scopeOf(file, machines))];
  return Object.fromEntries(groups.map(([scope, group]) => [scope, group.map(({ path }) => path)]));
});

/** A scope's own options, with no others to back them. */
export const optionsOfScope = shared('options-of-scope', async (files, kind: Scope['kind'], name: string) => {
  const paths = (await files.ask(pathsByScope))[`${kind} ${name}`] ?? [];
  return new OptionSet(await files.ask(optFile.ofEach, paths));
});

/** The names of the nodes in each target's sections. */
const nodesByTarget = derived('option-nodes-by-target', async (files) => {
  const targets = (await survey(files)).scopes.filter(({ kind }) => kind === 'target');
  const namesIn = ({ sections }: Scope) => sections.flatMap(({ nodes }) => nodes).map(({ name }) => name);
  return targets.map((target) => ({ target: target.name, names: namesIn(target) }));
});

/** The nodes that document the options of the target in a folder of gcc/config. The first gives the title. */
export const sectionOfTarget = derived('section-of-target', async (files, folder: string): Promise<OptionNode[]> => {
  const names = new Set((await files.ask(nodesByTarget)).find(({ target }) => target === folder)?.names);
  const nodes = (await loadUserManual(files)).nodes.filter(({ name }) => names.has(name));
  return extractNodes(files, optionNodes, nodes);
});
