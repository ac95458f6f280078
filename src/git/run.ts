import { spawn } from 'node:child_process';
import { swept } from '../sweeper.js';

/** What a git command prints. It fails with git's complaint; one that fails without a word, as `--quiet` does, does not. */
export function runGit(directory: string, args: string[], signal: AbortSignal): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = swept(() => spawn('git', args, { cwd: directory, signal, stdio: ['ignore', 'pipe', 'pipe'] }));
    const [output, complaint]: [Buffer[], Buffer[]] = [[], []];
    child.stdout.on('data', (chunk) => output.push(chunk));
    child.stderr.on('data', (chunk) => complaint.push(chunk));
    child.on('error', reject);
    child.on('close', (status, killer) => {
      if (killer) reject(new Error(`git was ended by ${killer}`));
      else if (status !== 0 && complaint.length > 0) reject(new Error(String(Buffer.concat(complaint))));
      else resolve(String(Buffer.concat(output)));
    });
  });
}
