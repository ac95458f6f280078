import { setFlagsFromString } from 'node:v8';

/** In percent of what is in use. Tracing findings leaps about a history, and so holds more than a walk from commit to commit. */
const GROWTH = { walk: 80, tracing: 25 };

/** Left alone, the heap of each thread grows to four times what is in use. */
export const keepHeapSmall = (job: keyof typeof GROWTH): void =>
  setFlagsFromString(`--heap-growing-percent=${GROWTH[job]}`);
