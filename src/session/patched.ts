// From what the user names as patches to a subject with them applied.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { DocdriftError, systemReason } from '../errors.js';
import { applyPatches, readPatches, UnknownContent } from '../patch/apply.js';
import type { Diff } from '../patch/model.js';
import { promiseOf } from '../patch/unpack.js';
import { refuseOversize } from '../size-limit.js';
import { readUserFile } from '../tree/directory.js';
import { isDirectory } from '../tree/disk-folder.js';
import type { Session, Subject } from './session.js';

/** The path of a file or of a folder of files, or the bytes of a patch. */
export type PatchSource = string | Uint8Array;

function namesIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => !name.startsWith('.'));
    return names.sort(new Intl.Collator('en', { numeric: true }).compare);
  } catch (error) {
    throw new DocdriftError(`cannot read ${folder}: ${systemReason(error)}`);
  }
}

async function readFolder(folder: string): Promise<Diff[]> {
  const diffs: Diff[][] = [];
  for (const name of namesIn(folder)) {
    const path = join(folder, name);
    if (isDirectory(path)) throw new DocdriftError(`${path} is a folder within a series; give it a --patch of its own`);
    diffs.push(await readPatches(readUserFile(path), path, promiseOf(name)));
  }
  if (diffs.every(({ length }) => length === 0)) throw new DocdriftError(`${folder} holds no unified or context diff`);
  return diffs.flat();
}

function readSource(source: PatchSource, name: string): Promise<Diff[]> {
  if (typeof source === 'string')
    return isDirectory(source) ? readFolder(source) : readPatches(readUserFile(source), name);
  refuseOversize(name, source.length);
  return readPatches(Buffer.from(source), name);
}

/** Applies a patch, or several in order, in memory. */
export async function withPatches(
  session: Session,
  subject: Subject,
  patch: PatchSource | PatchSource[],
): Promise<Subject> {
  const sources = Array.isArray(patch) ? patch : [patch];
  if (sources.length === 0) throw new DocdriftError('the list of patches is empty');
  const names: string[] = [];
  const read: Diff[][] = [];
  for (const [index, source] of sources.entries()) {
    const unnamed = sources.length > 1 ? `patch ${index + 1}` : 'the patch';
    const name = typeof source === 'string' ? source : unnamed;
    names.push(name);
    read.push(await readSource(source, name));
  }
  const diffs = read.flat();
  if (diffs.length === 0) throw new DocdriftError(`${names.join(', ')} holds no diff, only a cover letter`);

  const tree = await applyPatches(subject.snapshot.tree, diffs);
  return {
    ...subject,
    snapshot: session.snapshot(tree),
    description: `${subject.description} plus ${names.join(', ')}`,
    unchecked: [...tree.changes.values()].flatMap((change) => (change instanceof UnknownContent ? change.reason : [])),
  };
}
