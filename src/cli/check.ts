import type { Command } from 'commander';
import { checkText } from '../formats/text.js';
import { type CheckResult, exitStatus, type FailLevel } from '../results/check.js';
import { invocationOf } from './invocation.js';
import {
  type ComparisonFlags,
  type SharedFlags,
  TREE_HELP,
  withComparisonFlags,
  withSharedFlags,
  withTargetFlag,
  withVerdictFlags,
} from './options.js';
import { asJson, emit, print, reportFailures } from './output.js';
import { patchSources } from './patch-flag.js';
import { withProgress } from './progress.js';
import { tuneFor } from './tuning.js';

interface Flags extends SharedFlags, ComparisonFlags {
  failOn: FailLevel;
  notes?: boolean;
  blame?: boolean;
}

type Render = (result: CheckResult, options: { notes: boolean; failOn: FailLevel }) => Promise<string>;

/** The formats for CI, each loaded only when asked for. */
const FORMATS: Record<string, Render> = {
  sarif: async (result) => asJson((await import('../formats/sarif.js')).checkSarif(result)),
  junit: async (result, { failOn }) => (await import('../formats/junit.js')).checkJunit(result, failOn),
  github: async (result, { notes }) => (await import('../formats/github.js')).checkGithub(result, notes),
  gitlab: async (result) => asJson((await import('../formats/gitlab.js')).checkGitlab(result)),
  markdown: async (result, { notes }) => (await import('../formats/markdown.js')).checkMarkdown(result, notes),
};

export function addCheck(program: Command): void {
  const command = withSharedFlags(program.command('check'), ['text', 'json', ...Object.keys(FORMATS)]);
  withVerdictFlags(withTargetFlag(withComparisonFlags(command)))
    .description('report where the manuals and the source disagree')
    .argument('[tree]', TREE_HELP)
    .option('--all', 'report all drift, not only what local work adds')
    .option('--blame', 'name the commit that introduced each finding')
    .option('--notes', 'print standing notes too')
    .action(async (tree: string | undefined, flags: Flags) => {
      if (flags.blame) tuneFor('tracing');
      const { check } = await import('../api/check.js');
      const patch = await patchSources(flags.patch);
      const notes = flags.notes || flags.failOn === 'note';
      const options = { ...flags, tree, patch, locateNotes: notes || flags.format !== 'text' };
      const result = await (flags.blame
        ? withProgress('Checking', (watcher) => check({ ...options, ...watcher }))
        : check(options));
      const run = invocationOf(tree, flags, result.base !== undefined);
      const render = FORMATS[flags.format];
      if (render) emit(flags, await render(result, { notes, failOn: flags.failOn }));
      else print(flags, result, (_, colors) => checkText(result, { colors, notes, run }));
      reportFailures(result.checks);
      process.exitCode = exitStatus(result, flags.failOn);
    });
}
