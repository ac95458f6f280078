// The source files that the manuals name, against the tree.
import { groupBy } from '../../../collections.js';
import { NotApplicable } from '../../../errors.js';
import { EVERY_MANUAL_INPUTS, findTexinfoFiles, topFile } from '../../../syntax/texinfo/library.js';
import { loadManual } from '../../../syntax/texinfo/manual.js';
import { extractNodes } from '../../../syntax/texinfo/nodes.js';
import type { Files } from '../../../tasks/files.js';
import { type Check, type Drift, inManual } from '../../check.js';
import { asNote } from '../../common/compare.js';
import { respelling } from '../../common/respell.js';
import { judge, surveyTree, type Verdict } from './judge.js';
import { MODULES } from './libraries.js';
import { MAKEFILE } from './lookup.js';
import { EXTENSIONS, fileMentions, type Named } from './mentions.js';

/** In a manual for users, a file with no folder is theirs, and a header is an installed one. */
const isForDevelopers = (root: string): boolean => /int(?:ernals)?\.texi$/.test(root);

async function readMentions(files: Files): Promise<Named[]> {
  const manuals: Named[][] = [];
  for (const root of await findTexinfoFiles(files)) {
    const top = await files.ask(topFile, root);
    if (!top || top.generated) continue;
    const mentions = await extractNodes(files, fileMentions, (await loadManual(files, root)).nodes);
    const meant = mentions.filter(({ name }) => isForDevelopers(root) || (name.includes('/') && !name.endsWith('.h')));
    manuals.push(meant.map((mention) => ({ ...mention, root })));
  }
  return manuals.flat();
}

function staleFile(name: string, mentions: Named[], { nowCc, movedTo }: Verdict): Drift {
  const places = mentions.map(({ place }) => place);
  const message = `${name.endsWith('/') ? 'folder' : 'source file'} '${name}' is named in the manual but is not in the tree`;
  const port = /^(?:(?:lib)?gcc\/)?config\/([^/]+)\//.exec(name)?.[1];
  const pointers = places.map((place) => inManual(place));
  const drift: Drift = { kind: 'stale', name, message, pointers, ...(port && { targets: [port] }) };
  if (!nowCc) {
    if (movedTo) return { ...drift, suggestion: movedTo };
    return mentions.every(({ credits }) => credits) ? asNote(drift, 'it only says where an example comes from') : drift;
  }
  const suggestion = `${name}c`;
  return { ...drift, message: `${message}; it is now .cc`, suggestion, fix: respelling(name, suggestion, places) };
}

export const sourceFile: Check = {
  id: 'source-file',
  inputs: [...EVERY_MANUAL_INPUTS, MODULES, '**/*.in', ...EXTENSIONS.map((extension) => `**/*.${extension}`)],
  async run(files) {
    // Without it, this is an extract of a tree, in which a file that is absent says nothing.
    if (!(await files.exists(MAKEFILE))) throw new NotApplicable(`there is no ${MAKEFILE}`);
    const mentions = await readMentions(files);
    const survey = await surveyTree(files);
    const drift: Drift[] = [];
    for (const [name, all] of groupBy(mentions, (mention) => mention.name)) {
      const claim = all.find(({ doubtful }) => !doubtful);
      const verdict = claim && (await judge(files, survey, claim));
      if (verdict) drift.push(staleFile(name, all, verdict));
    }
    const manual = mentions.map(({ name, place }) => ({ name, place }));
    const gone = new Set(drift.map(({ name }) => name));
    return { source: manual.filter(({ name }) => !gone.has(name)), manual, drift };
  },
};
