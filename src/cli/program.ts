import { Command, CommanderError } from 'commander';
import { DocdriftError, messageOf } from '../errors.js';
import { COMMAND, packagePath, version } from '../package.js';
import { allowThreads } from '../session/thread.js';
import { addBaseline } from './baseline.js';
import { addBisect } from './bisect.js';
import { addCheck } from './check.js';
import { joinParameters } from './dashed-name.js';
import { addExplain } from './explain.js';
import { addFix } from './fix.js';
import { addHistory } from './history.js';
import { addHook } from './hook.js';
import { addList } from './list.js';
import { complain } from './output.js';
import { addReport } from './report.js';
import { endQuietly } from './signals.js';
import { tuneFor, untune } from './tuning.js';

export async function run(): Promise<void> {
  endQuietly();
  // Node would take its heap apart first.
  process.once('beforeExit', () => process.exit());
  // The bytecode is to hold every check, so the build keeps them in one thread.
  if (process.env.DOCDRIFT_WRITE_BYTECODE) process.prependListener('exit', untune);
  else allowThreads({ script: packagePath(COMMAND), beforeStart: untune });
  tuneFor('run');
  const program = new Command('docdrift')
    .description("Tells GCC's contributors where the manuals and the source disagree.")
    .version(version)
    .exitOverride()
    .showHelpAfterError('(add --help for usage)')
    .addHelpText(
      'after',
      `
Examples:
  docdrift check ~/src/gcc
  docdrift check --rev releases/gcc-14 --only spec --format json
  docdrift check --patch 0001-add-an-option.patch
  docdrift check --all --target riscv
  docdrift fix --new --stubs --write
  docdrift bisect spec-function/mismatch/sanitize
  docdrift explain -fipa-pta

Exit status: 0 no drift, 1 drift, 2 could not check or wrong usage.`,
    );

  for (const add of [addCheck, addBisect, addHistory, addReport, addFix, addBaseline, addExplain, addList, addHook])
    add(program);

  try {
    await program.parseAsync(joinParameters(process.argv));
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else {
      complain(error instanceof DocdriftError ? error.message : `internal error: ${messageOf(error)}`);
      process.exitCode = 2;
    }
  }
}
