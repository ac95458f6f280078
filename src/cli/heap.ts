import { setFlagsFromString } from 'node:v8';
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';

/**
 * How far the heap of each thread may grow before it is collected, in percent of what is in use. One run keeps nearly all
 * that it allocates. A walk from commit to commit keeps little, and tracing findings leaps about, and so holds more.
 */
const GROWTH = { run: 600, walk: 80, tracing: 20 };

type Job = keyof typeof GROWTH;

export function fitHeapTo(job: Job): void {
  setEnvironmentData('job', job);
  setFlagsFromString(`--heap-growing-percent=${GROWTH[job]}`);
}

/** The start of another thread undoes the setting. */
export function refitHeap(): void {
  const job = getEnvironmentData('job');
  if (job) fitHeapTo(job as Job);
}
