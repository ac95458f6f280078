import type { Command } from 'commander';
import { plural, printable } from '../wording.js';
import { type SharedFlags, TREE_HELP, withSharedFlags } from './options.js';
import { emit, print, remark, reportFailures } from './output.js';

interface Flags extends SharedFlags {
  finding?: string[];
  stubs?: boolean;
  write?: boolean;
}

export function addFix(program: Command): void {
  withSharedFlags(program.command('fix'))
    .description('print a patch that mends the manuals, with its ChangeLog entry')
    .argument('[tree]', TREE_HELP)
    .option('--finding <id>', 'mend only this finding (may be repeated)', (id: string, earlier: string[] = []) => [
      ...earlier,
      id,
    ])
    .option('--stubs', 'also add skeleton entries for what is missing')
    .option('--write', 'edit the manuals in place, too')
    .action(async (tree: string | undefined, flags: Flags) => {
      const { fix } = await import('../api/fix.js');
      const result = await fix({ ...flags, tree });
      const { patch, encoding, fixes, files, withheld } = result;
      if (flags.format === 'json') print(flags, result, () => '');
      else if (!flags.output && process.stdout.isTTY) emit(flags, patch.split(/\r?\n/).map(printable).join('\n'));
      else emit(flags, Buffer.from(patch, encoding));
      for (const { id, reason } of withheld) remark(`left ${id} alone: ${reason}`);
      if (fixes.length === 0) remark('nothing to fix');
      else if (flags.write) remark(`wrote ${plural(fixes.length, 'fix', 'fixes')} to ${files.join(', ')}`);
      reportFailures(result.checks);
    });
}
