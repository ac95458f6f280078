import type { Command } from 'commander';
import { historyCsv, historyText } from '../formats/commits.js';
import { type SharedFlags, TREE_HELP, withSharedFlags, withTargetFlag } from './options.js';
import { complain, print } from './output.js';
import { withProgress } from './progress.js';
import { tuneFor } from './tuning.js';

interface Flags extends SharedFlags {
  range?: string;
  firstParent?: boolean;
  notes?: boolean;
}

export function addHistory(program: Command): void {
  withTargetFlag(withSharedFlags(program.command('history'), ['text', 'json', 'csv']))
    .description('list the drift that each commit introduced and fixed')
    .argument('[tree]', TREE_HELP)
    .option('--range <A..B>', 'the commits that B has and A lacks (default: all up to HEAD)')
    .option('--first-parent', 'count what a branch did as the work of its merge')
    .option('--notes', 'print notes too')
    .action(async (tree: string | undefined, flags: Flags) => {
      tuneFor('walk');
      const { history } = await import('../api/history.js');
      const result = await withProgress('Going through the commits', ({ onProgress }) =>
        history({ ...flags, tree, onProgress }),
      );
      print(flags, result, (_, c) =>
        flags.format === 'csv' ? historyCsv(result) : historyText(result, c, flags.notes ?? false),
      );
      for (const { check, reason } of result.failed) complain(`${check} cannot read the newest commit: ${reason}`);
      if (result.failed.length > 0) process.exitCode = 2;
    });
}
