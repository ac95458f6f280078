import { buffer } from 'node:stream/consumers';
import { type Command, Option } from 'commander';
import { exitStatus, FAIL_LEVELS, type FailLevel } from '../engine/result.js';
import { checkText } from '../reporters/text.js';
import { type SharedFlags, TREE_HELP, withSharedFlags } from './options.js';
import { print, reportFailures } from './output.js';

interface Flags extends SharedFlags {
  failOn: FailLevel;
  notes?: boolean;
  all?: boolean;
  since?: string;
  staged?: boolean;
  patch?: string;
  baseline?: string | false;
  blame?: boolean;
}

export function addCheck(program: Command): void {
  withSharedFlags(program.command('check'))
    .description('report where the manuals and the source disagree')
    .argument('[tree]', TREE_HELP)
    .option('--all', 'report all drift, not only what local work adds')
    .option('--since <rev>', 'report what is new since the merge base with this revision')
    .option('--staged', 'check the index, against HEAD')
    .option('--patch <file>', "report what a patch, a mail or a series would add ('-' reads standard input)")
    .option('--baseline <file>', 'accepted drift (default: .docdrift-baseline.json at the root, if it exists)')
    .option('--no-baseline', 'accept nothing')
    .option('--blame', 'name the commit that introduced each finding')
    .option('--notes', 'print notes too')
    .addOption(
      new Option('--fail-on <level>', 'the least severity that gives exit status 1')
        .choices(FAIL_LEVELS)
        .default('warning'),
    )
    .action(async (tree: string | undefined, flags: Flags) => {
      const { check } = await import('../api/check.js');
      const patch = flags.patch === '-' ? await buffer(process.stdin) : flags.patch;
      const result = await check({ ...flags, tree, patch });
      print(flags, result, (_, colors) => checkText(result, { colors, notes: flags.notes || flags.failOn === 'note' }));
      reportFailures(result.checks);
      process.exitCode = exitStatus(result, flags.failOn);
    });
}
