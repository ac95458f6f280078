import { closeSync, openSync, readSync } from 'node:fs';

let scratch = Buffer.alloc(0);

/**
 * A file that should have `size` bytes, with one more if it has grown, in a buffer that the next call overwrites. Fresh
 * memory for each of thousands of files would cost more than reading them.
 */
export function readIntoScratch(path: string, size: number): Buffer {
  if (scratch.length <= size) scratch = Buffer.allocUnsafeSlow(2 * size + 1);
  const descriptor = openSync(path, 'r');
  try {
    let done = 0;
    let count: number;
    do {
      count = readSync(descriptor, scratch, done, size + 1 - done, done);
      done += count;
    } while (done < size && count > 0);
    return scratch.subarray(0, done);
  } finally {
    closeSync(descriptor);
  }
}
