import { DocdriftError } from '../errors.js';
import { OverlayTree, replacementOf } from '../tree/overlay.js';
import { decode } from '../tree/text.js';
import { joinPath, splitPath, type Tree } from '../tree/tree.js';
import { unpackMail } from './mail.js';
import { type FilePatch, type Hunk, hunkHeader, linesWithout, parsePatch } from './parse.js';

/** The diffs in a patch file, a mail or a series of mails. */
export async function readPatches(bytes: Buffer, name: string): Promise<FilePatch[]> {
  const parts = await unpackMail(decode(bytes, name));
  const patches = parts.flatMap((part) => parsePatch(typeof part === 'string' ? part : decode(part, name)));
  if (patches.length === 0) throw new DocdriftError(`${name} holds no unified diff`);
  return patches;
}

/** Lays patches over a tree in memory, one after the other. */
export async function applyPatches(base: Tree, patches: FilePatch[]): Promise<Tree> {
  const tree = new OverlayTree(base);
  for (const patch of patches) {
    const { source, target } = await pathsOf(tree, patch);
    // A change of mode alone.
    if (source === target && patch.hunks.length === 0) continue;
    const bytes = source === undefined ? undefined : await tree.read(source);
    const name = source ?? target ?? '';
    const text = bytes ? decode(bytes, name) : '';
    const result = applyHunks(text, patch.hunks, name);
    if (source !== undefined && source !== target && patch.move !== 'copy') tree.changes.set(source, null);
    if (target !== undefined) tree.changes.set(target, replacementOf(result));
  }
  return tree;
}

/** A name with none, one, two and more of its leading folders dropped. None if it climbs. */
function suffixesOf(name: string): string[] {
  const parts = name.split('/').filter((part) => part !== '' && part !== '.');
  return parts.includes('..') ? [] : parts.map((_, index) => parts.slice(index).join('/'));
}

const leaves = (name: string) => new DocdriftError(`the patch names ${name}, which is outside the tree`);
const withoutPrefix = (name: string) => name.replace(/^[a-z]\//, '');

async function pathsOf(
  tree: Tree,
  { from, to, move, hunks }: FilePatch,
): Promise<{ source?: string; target?: string }> {
  const name = to ?? from;
  if (name === undefined) throw new DocdriftError('the patch is damaged: a diff names no file');
  if (suffixesOf(name).length === 0) throw leaves(name);
  if (from === undefined) return { target: await newPath(tree, name) };

  // `diff -u` may name a backup on either side, and may have run in gcc/.
  const candidates = (move ? [from] : [name, from]).flatMap(suffixesOf);
  for (const source of [...candidates, ...candidates.map((path) => joinPath('gcc', path))]) {
    if (!(await tree.id(source))) continue;
    if (to === undefined) return { source };
    return { source, target: move ? await newPath(tree, to) : source };
  }
  // `diff -N` in another time zone: the old side is there in name only.
  if (hunks.length === 1 && hunks[0]?.lines.every((line) => line[0] === '+'))
    return { target: await newPath(tree, name) };
  if (from.startsWith('/') || suffixesOf(from).length === 0) throw leaves(from);
  throw new DocdriftError(`the patch does not apply: hunk 1 is for ${withoutPrefix(from)}, which is not in the tree`);
}

async function newPath(tree: Tree, name: string): Promise<string> {
  const suffixes = suffixesOf(name).filter((path) => path.includes('/'));
  const firstIn = async (folderOf: (path: string) => string) => {
    for (const path of suffixes) if ((await tree.list(folderOf(path))).length > 0) return path;
    return undefined;
  };
  const known = (await firstIn((path) => splitPath(path)[0])) ?? (await firstIn((path) => path.split('/')[0] ?? ''));
  if (!known && name.startsWith('/')) throw leaves(name);
  const path = known ?? withoutPrefix(name);
  if (await tree.id(path)) throw new DocdriftError(`the patch does not apply: hunk 1 creates ${path}, which exists`);
  return path;
}

/** The match of `wanted` that is nearest to `guess`, at `from` or later. Blanks at the ends of lines do not count. */
function nearestMatch(lines: string[], wanted: string[], guess: number, from: number): number | undefined {
  const trimmed = wanted.map((line) => line.trimEnd());
  const last = lines.length - wanted.length;
  const start = Math.max(from, Math.min(guess, last));
  const fits = (at: number) =>
    at >= from && at <= last && trimmed.every((line, i) => lines[at + i]?.trimEnd() === line);
  for (let distance = 0; start - distance >= from || start + distance <= last; distance++) {
    if (fits(start + distance)) return start + distance;
    if (fits(start - distance)) return start - distance;
  }
  return undefined;
}

function applyHunks(text: string, hunks: Hunk[], path: string): string {
  const lines = text.split('\n');
  if (lines.at(-1) === '') lines.pop();
  const pieces: string[][] = [];
  let done = 0;
  let shift = 0;
  for (const [index, hunk] of hunks.entries()) {
    const [before, after] = [linesWithout(hunk, '+'), linesWithout(hunk, '-')];
    const guess = hunk.oldStart - 1 + shift;
    const at = nearestMatch(lines, before, guess, done);
    if (at === undefined) {
      const hint =
        after.length > 0 && nearestMatch(lines, after, guess, 0) !== undefined
          ? '; it seems to be applied already'
          : '';
      throw new DocdriftError(
        `the patch does not apply: hunk ${index + 1} (${hunkHeader(hunk)}) does not match ${path}${hint}`,
      );
    }
    pieces.push(lines.slice(done, at), after);
    done = at + before.length;
    shift = at - (hunk.oldStart - 1);
  }
  return [...pieces.flat(), ...lines.slice(done), ''].join('\n');
}
