import { type Command, Option } from 'commander';
import { exitStatus, FAIL_LEVELS, type FailLevel } from '../engine/result.js';
import { checkText } from '../reporters/text.js';
import { type SharedFlags, TREE_HELP, withSharedFlags } from './options.js';
import { print, reportFailures } from './output.js';

interface Flags extends SharedFlags {
  failOn: FailLevel;
  notes?: boolean;
}

export function addCheck(program: Command): void {
  withSharedFlags(program.command('check'))
    .description('report where the manuals and the source disagree')
    .argument('[tree]', TREE_HELP)
    .option('--all', 'report all drift')
    .option('--notes', 'print notes too')
    .addOption(
      new Option('--fail-on <level>', 'the least severity that gives exit status 1')
        .choices(FAIL_LEVELS)
        .default('warning'),
    )
    .action(async (tree: string | undefined, flags: Flags) => {
      const { check } = await import('../api/check.js');
      const result = await check({ ...flags, tree });
      print(flags, result, (_, colors) => checkText(result, { colors, notes: flags.notes || flags.failOn === 'note' }));
      reportFailures(result.checks);
      process.exitCode = exitStatus(result, flags.failOn);
    });
}
