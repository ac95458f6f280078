import { append, concatenated, remember } from '../../../collections.js';
import { DocdriftError } from '../../../errors.js';
import { EARLY_INPUTS, excuseEarlyTree } from '../../../syntax/texinfo/early.js';
import { EVERY_MANUAL_INPUTS, findTexinfoFiles, topFile } from '../../../syntax/texinfo/library.js';
import { loadManual, type Manual, noSuchNode } from '../../../syntax/texinfo/manual.js';
import { menusOf, requireWhole } from '../../../syntax/texinfo/menus.js';
import { extractNodes } from '../../../syntax/texinfo/nodes.js';
import { isStretch, outline } from '../../../syntax/texinfo/outline.js';
import { crossReferences, type Reference } from '../../../syntax/texinfo/references.js';
import type { Files } from '../../../tasks/files.js';
import { splitPath } from '../../../tree/tree.js';
import { type Check, type Drift, type Item, inManual } from '../../check.js';
import { asNote, mergeRepeats, stale } from '../../common/compare.js';
import { withRespelling } from '../../common/respell.js';
import { unknownCommands } from './unknown-commands.js';

interface Read {
  manual: Manual;
  targets: Map<string, Item>;
  references: Reference[];
}

/** Undefined for a placeholder. */
async function read(files: Files, root: string): Promise<Read | undefined> {
  const manual = await loadManual(files, root);
  if (manual.nodes.length < 2) return undefined;
  await requireWhole(files, manual);
  const found = concatenated([
    await extractNodes(files, crossReferences, manual.nodes),
    ...(await menusOf(files, manual)),
  ]);
  const targets = [...manual.nodes, ...found.filter(({ command }) => command === 'anchor')];
  return {
    manual,
    targets: new Map(targets.map(({ name, place }) => [name, { name, place }])),
    references: found.filter(({ command, name }) => command !== 'anchor' && name !== '' && !/^top$/i.test(name)),
  };
}

const SUBJECTS: Record<string, string> = { menu: 'a menu line', node: 'a pointer of a @node line' };

function dangling(reference: Reference, { manual, targets }: Read): Drift {
  const { name, command } = reference;
  const where = reference.manual ? `the manual '${reference.manual}'` : 'this manual';
  const message = `${SUBJECTS[command] ?? `@${command}`} names '${name}', but ${where} has no such node or anchor`;
  const drift = stale(reference, message, [...targets.values()]);
  drift.suggestion = [...targets.keys()].find((each) => each.toLowerCase() === name.toLowerCase()) ?? drift.suggestion;
  if (reference.unknownFlag) return asNote(drift, `the tree does not set its ${reference.unknownFlag}`);
  const [lost] = manual.lostIncludes;
  return lost ? asNote(drift, `it may be in ${lost}, which the tree lacks`) : withRespelling(drift, [reference.place]);
}

/** Whether a manual's own top file has the node under a conditional. An included file may have it for another manual. */
async function isInOtherEdition(files: Files, root: string, name: string): Promise<boolean> {
  return (await files.ask(outline, root)).some(
    (piece) => isStretch(piece) && piece.node?.split(',')[0]?.trim() === name,
  );
}

function placeholder(path: string): Drift {
  const name = splitPath(path)[1];
  const message = `the manual ${name} has no nodes, so references in it and to it are not checked`;
  return asNote(
    { kind: 'missing', name, message, pointers: [inManual({ path, offset: 0, length: 1 })] },
    'it is a placeholder',
  );
}

export const texinfoRef: Check = {
  id: 'texinfo-ref',
  inputs: [...EVERY_MANUAL_INPUTS, ...EARLY_INPUTS],
  async run(files) {
    const paths = await findTexinfoFiles(files);
    const asked = await Promise.all(paths.map(async (path) => ({ path, top: await files.ask(topFile, path) })));
    const tops = asked.flatMap(({ path, top }) => (top ? [{ path, ...top }] : []));
    if (tops.length === 0) await excuseEarlyTree(files, 'manual');
    if (tops.length === 0) throw new DocdriftError('cannot find gcc/doc/gcc.texi, or the top file of any other manual');
    const manuals = new Map<string, Promise<Read | undefined>>();
    const manualAt = (path: string) => remember(manuals, path, () => read(files, path));
    // A manual that began as a copy of another may still claim that one's name.
    const topNamed = (name: string) => {
      const claimants = tops.filter((top) => top.name === name);
      return claimants.find(({ path }) => path.endsWith(`/${name}.texi`)) ?? claimants[0];
    };

    const outcome = { source: [] as Item[], manual: [] as Item[], drift: [] as Drift[] };
    for (const { path, name } of tops.filter(({ generated }) => !generated)) {
      const own = await manualAt(path);
      if (!own && name === 'gcc' && path.endsWith('/gcc.texi')) throw noSuchNode('any node below Top', [path]);
      append(outcome.drift, own ? await unknownCommands(files, own.manual) : [placeholder(path)]);
      for (const reference of own?.references ?? []) {
        const root = reference.manual ? topNamed(reference.manual)?.path : path;
        const other = root && (await manualAt(root));
        if (!root || !other) continue;
        const target = other.targets.get(reference.name);
        outcome.manual.push(reference);
        if (target) outcome.source.push(target);
        else if (root !== path && (await isInOtherEdition(files, root, reference.name)))
          outcome.drift.push(
            asNote({ ...dangling(reference, other), fix: undefined }, 'another edition of that manual has one'),
          );
        else outcome.drift.push(dangling(reference, other));
      }
    }
    return { ...outcome, drift: mergeRepeats(outcome.drift) };
  },
};
