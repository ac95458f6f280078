import { hasCode, systemReason } from '../errors.js';
import { closeRepositories } from '../git/repository.js';
import { complain } from './output.js';

/** Makes Ctrl-C and a closed pipe quiet. A handler runs between tasks, and so never in the middle of a write. */
export function endQuietly(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      closeRepositories();
      // With no handler left, this ends the process as the signal would have, which is what a shell looks for.
      process.kill(process.pid, signal);
    });
  }
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error) => {
    if (hasCode(error, 'EPIPE', 'ECONNRESET')) return;
    complain(`cannot write to standard output: ${systemReason(error)}`);
    process.exit(2);
  });
}
