import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { PROJECT, scratch } from '../support/trees.js';

export const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

/** The path of a fresh tarball of the project. */
export function pack() {
  const folder = scratch();
  return join(folder, npm(PROJECT, 'pack', '--pack-destination', folder).split('\n').at(-1));
}
