import { setFlagsFromString } from 'node:v8';

/** For a walk through history, which keeps little: left alone, the heap of each thread grows to four times that. */
export const keepHeapSmall = (): void => setFlagsFromString('--heap-growing-percent=45');
