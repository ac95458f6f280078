import { Argument, type Command, Option } from 'commander';
import { joinLines, printable } from '../wording.js';
import { TREE_HELP } from './options.js';

export function addHook(program: Command): void {
  program
    .command('hook')
    .description('install or remove a git hook that stops new drift')
    .addArgument(new Argument('<action>').choices(['install', 'remove']))
    .argument('[tree]', TREE_HELP)
    .option('--pre-commit', 'check the index before each commit (the default)')
    .addOption(new Option('--pre-push', 'check the commits before each push').conflicts('preCommit'))
    .action(async (action: string, tree: string | undefined, flags: { preCommit?: boolean; prePush?: boolean }) => {
      const { installHook, removeHook } = await import('../api/hook.js');
      const type = flags.prePush ? 'pre-push' : flags.preCommit ? 'pre-commit' : undefined;
      const lines =
        action === 'install'
          ? [`Installed ${await installHook({ tree, type })}`]
          : (await removeHook({ tree, type })).map((path) => `Removed ${path}`);
      process.stdout.write(joinLines(lines.length > 0 ? lines.map(printable) : ['No hook of docdrift is installed.']));
    });
}
