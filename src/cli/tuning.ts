// V8's settings, which hold for all threads. Bytecode, be it ours or Node's own, is taken only under the usual ones.
// So they are changed once a thread has loaded its code, and put back while another does.
import { setFlagsFromString } from 'node:v8';
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';

/**
 * How far the heap of each thread may grow before it is collected, in percent of what is in use. One run keeps nearly all
 * that it allocates. A walk from commit to commit keeps little, and tracing findings leaps about, and so holds more.
 */
const GROWTH = { run: 600, walk: 80, tracing: 20 };

type Job = keyof typeof GROWTH;
type Setting = { ours: string; usual: string };

function settingsFor(job: Job): Setting[] {
  const settings = [
    { ours: `--heap-growing-percent=${GROWTH[job]}`, usual: '--heap-growing-percent=0' },
    // Nearly all that a check allocates lives to its end, so collecting often gains nothing.
    { ours: '--semi-space-growth-factor=16', usual: '--semi-space-growth-factor=2' },
    // Both cores are busy, so sharing out a collection only adds to the work.
    { ours: '--no-parallel-scavenge', usual: '--parallel-scavenge' },
    // Nearly every pattern meets a long text, so it is compiled at once and not first interpreted.
    { ours: '--regexp-tier-up-ticks=0', usual: '--regexp-tier-up-ticks=1' },
  ];
  // Node 20 would optimise much code that runs only for a moment, on the core that our second thread needs.
  if (process.versions.node.startsWith('20.'))
    settings.push({ ours: '--interrupt-budget=1000000', usual: '--interrupt-budget=67584' });
  return settings;
}

function apply(side: keyof Setting): void {
  const job = getEnvironmentData('job') as Job | undefined;
  for (const setting of job ? settingsFor(job) : []) setFlagsFromString(setting[side]);
}

export const untune = (): void => apply('usual');
export const retune = (): void => apply('ours');

export function tuneFor(job: Job): void {
  setEnvironmentData('job', job);
  retune();
}
