import type { Command } from 'commander';
import { splitByAge } from '../nightly/model.js';
import { exitStatus, type FailLevel } from '../results/check.js';
import { joinLines, printable } from '../wording.js';
import { type SharedFlags, TREE_HELP, withSharedFlags, withTargetFlag, withVerdictFlags } from './options.js';
import { print, reportFailures } from './output.js';
import { withProgress } from './progress.js';
import { tuneFor } from './tuning.js';

interface Flags extends SharedFlags {
  out: string;
  since?: string;
  previous?: string;
  urlTemplate?: string;
  commitUrlTemplate?: string;
  history: boolean;
  baseline?: string | false;
  failOn: FailLevel;
}

export function addReport(program: Command): void {
  withVerdictFlags(withTargetFlag(withSharedFlags(program.command('report'))))
    .description('write the nightly report as HTML, JSON, Markdown and plain text')
    .argument('[tree]', TREE_HELP)
    .requiredOption('--out <dir>', 'the folder to write to')
    .option('--since <rev|date>', 'what is new came after this revision or date')
    .option('--previous <file>', "the last run's report.json (default: the one in the folder, if any)")
    .option('--url-template <url>', 'link each line to a forge, as https://host/gcc/blob/{rev}/{path}#L{line}')
    .option('--commit-url-template <url>', 'link each commit, as https://host/gcc/commit/{rev}')
    .option('--no-history', 'leave out the trend, and the commits of findings that are not new')
    .action(async (tree: string | undefined, flags: Flags) => {
      tuneFor('tracing');
      const { report } = await import('../publish.js');
      const { headline, remarksOn } = await import('../formats/overview.js');
      const result = await withProgress('Checking', (watcher) => report({ ...flags, tree, ...watcher }));
      print(flags, result, () =>
        joinLines([headline(result), ...remarksOn(result), `Wrote the report to ${flags.out}.`].map(printable)),
      );
      reportFailures(result.checks);
      process.exitCode = exitStatus({ checks: result.checks, findings: splitByAge(result).fresh }, flags.failOn);
    });
}
