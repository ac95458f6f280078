import { MessageChannel, type MessagePort } from 'node:worker_threads';

let nowhere: MessagePort | undefined;

/**
 * Frees a buffer that has its memory to itself, and leaves it empty. A walk takes gigabytes from git, and waiting for the
 * garbage collector to find them would have it go through the whole heap again and again.
 */
export function discard({ buffer, byteLength }: Buffer): void {
  if (byteLength !== buffer.byteLength) return;
  if (!nowhere) {
    nowhere = new MessageChannel().port1;
    nowhere.close();
  }
  nowhere.postMessage(undefined, [buffer as ArrayBuffer]);
}
