// The system's gcc and gfortran as judges of the 12.2.0 tree. They must be 12.2.0 too, as Debian 12's are.
import { spawnSync } from 'node:child_process';
import { scratch } from '../support/trees.js';
import { lacks } from './trees.js';

export function run(command, args, input) {
  const env = { ...process.env, LC_ALL: 'C' };
  return spawnSync(command, args, { input, env, cwd: scratch(), encoding: 'utf8', maxBuffer: 2 ** 26 });
}

export function lacksJudge() {
  const matches = ['gcc', 'gfortran'].every(
    (compiler) => run(compiler, ['-dumpfullversion']).stdout?.trim() === '12.2.0',
  );
  if (!matches && process.env.CI) throw new Error('gcc and gfortran 12.2.0 are needed');
  return !matches || lacks('12.2.0');
}

/** gfortran's errors for a main program. Empty if it compiles. */
export const fortranErrors = (body, ...flags) =>
  run(
    'gfortran',
    ['-fsyntax-only', '-x', 'f95', '-ffree-form', '-ffree-line-length-none', ...flags, '-'],
    `${body}\nend\n`,
  )
    .stderr.split('\n')
    .filter((line) => line.includes('Error'))
    .join('\n');
