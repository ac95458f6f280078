/** What changes whenever a file does, or the list of a folder. */
export interface Signature {
  size: number;
  mtimeMs: number;
  ctimeMs: number;
  ino: number;
}

/** A file that changed this lately could change again, and its times not show it. */
const SETTLED_MS = 2000;

export const NOTHING: Signature = { size: -1, mtimeMs: 0, ctimeMs: 0, ino: 0 };

export const signatureOf = ({ size, mtimeMs, ctimeMs, ino }: Signature): Signature => ({ size, mtimeMs, ctimeMs, ino });

export const areEqual = (a: Signature, b: Signature): boolean =>
  a.size === b.size && a.mtimeMs === b.mtimeMs && a.ctimeMs === b.ctimeMs && a.ino === b.ino;

export const isSettled = ({ mtimeMs, ctimeMs }: Signature): boolean =>
  Date.now() - Math.max(mtimeMs, ctimeMs) >= SETTLED_MS;
