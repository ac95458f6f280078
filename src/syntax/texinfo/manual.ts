import { groupBy, lastAtMost } from '../../collections.js';
import { DocdriftError } from '../../errors.js';
import { type Files, firstExisting } from '../../tree/files.js';
import type { Place } from '../../tree/text.js';
import { resolveInside, splitPath } from '../../tree/tree.js';
import { collapseSpace } from '../../wording.js';
import { plainText } from './inline.js';
import { type Directive, HEADING_LEVELS, outline } from './outline.js';

export interface Node {
  name: string;
  /** Its `@node` line. */
  place: Place;
  /** Of its heading: 1 for a chapter, 2 for a section. */
  level: number | undefined;
  /** Its text, less what conditionals leave out, with what it includes. */
  parts: Place[];
  /** Includes in it that name no file of the tree. */
  lostIncludes: { name: string; place: Place }[];
}

/** A document as Info readers get it, cut into nodes but not yet parsed. */
export interface Manual {
  root: string;
  nodes: Node[];
}

/** Where the build looks for includes, after the directory of the including file. */
const INCLUDE_PATH = ['gcc/doc', 'gcc/doc/include'];
const MAX_INCLUDE_DEPTH = 32;

export const nodeName = (text: string): string =>
  /[@{}\t\n]| {2}/.test(text) ? collapseSpace(plainText({ path: '', offset: 0, text })) : text.trim();

export const loadManual = (files: Files, root: string): Promise<Manual> =>
  files.share(`manual ${root}`, (shared) => walkManual(shared, root));

async function walkManual(files: Files, root: string): Promise<Manual> {
  const nodes: Node[] = [];
  const flags = new Map<string, string>();
  const included = new Map<string, number>();
  let finished = false;

  async function include(directive: Directive, place: Place, stack: string[]): Promise<void> {
    const name = directive.argument.replace(/@value\{([^}]*)\}/g, (use, flag) => flags.get(flag) ?? use);
    // The build defines this flag, so the file is not ours to find.
    if (name.includes('@value')) return;
    const directories = [splitPath(place.path)[0], splitPath(root)[0], ...INCLUDE_PATH];
    const candidates = directories.map((directory) => resolveInside(directory, name));
    if (!candidates[0]) throw new DocdriftError(`@include ${name} leaves the tree`, place);
    const path = await firstExisting(files, [...new Set(candidates.flatMap((candidate) => candidate ?? []))]);
    if (!path) {
      nodes.at(-1)?.lostIncludes.push({ name, place });
      return;
    }
    if (stack.includes(path)) throw new DocdriftError(`@include cycle: ${[...stack, path].join(' -> ')}`, place);
    // Counting repeats too stops a few small files from expanding without end.
    included.set(path, (included.get(path) ?? 0) + 1);
    if (Math.max(stack.length, included.get(path) ?? 0) > MAX_INCLUDE_DEPTH) {
      throw new DocdriftError(`includes nest or repeat more than ${MAX_INCLUDE_DEPTH} times`, place);
    }
    await walk(path, [...stack, path]);
  }

  async function walk(path: string, stack: string[]): Promise<void> {
    const { directives, length } = await files.extract(outline, path);
    const placeOf = ({ start, end }: Directive) => ({ path, offset: start, length: end - start });
    let done = 0;
    const keep = (end: number) => {
      if (end > done && !finished) nodes.at(-1)?.parts.push({ path, offset: done, length: end - done });
    };
    let skipping: { opener: Directive; depth: number } | undefined;
    for (const directive of directives) {
      const { command, argument } = directive;
      if (finished) return;
      if (skipping) {
        if (command === skipping.opener.command) skipping.depth++;
        else if (command === `end ${skipping.opener.command}` && --skipping.depth === 0) skipping = undefined;
        done = directive.end;
        continue;
      }
      if (command in HEADING_LEVELS) {
        const node = nodes.at(-1);
        if (node) node.level ??= HEADING_LEVELS[command];
        continue;
      }
      keep(directive.start);
      done = command === 'node' ? directive.start : directive.end;
      const [, flag = '', value = ''] = (command !== 'node' && /^(\S*)\s*(.*)/.exec(argument)) || [];
      if (command === 'node') {
        const name = nodeName(argument.split(',')[0] ?? '');
        nodes.push({ name, place: placeOf(directive), level: undefined, parts: [], lostIncludes: [] });
      } else if (command === 'include') await include(directive, placeOf(directive), stack);
      else if (command === 'set') flags.set(flag, value);
      else if (command === 'clear') flags.delete(flag);
      else if (command === 'bye') finished = true;
      else if (command.startsWith('if') && !holds(command, flags.has(flag))) skipping = { opener: directive, depth: 1 };
    }
    if (skipping) {
      const { command } = skipping.opener;
      throw new DocdriftError(`@${command} has no matching @end ${command}`, placeOf(skipping.opener));
    }
    keep(length);
  }

  await walk(root, [root]);
  return { root, nodes };
}

function holds(conditional: string, flagIsSet: boolean): boolean {
  if (conditional === 'ifset') return flagIsSet;
  if (conditional === 'ifclear') return !flagIsSet;
  if (conditional.startsWith('ifcommand')) return conditional === 'ifcommanddefined';
  return conditional.startsWith('ifnot') ? conditional !== 'ifnotinfo' : conditional === 'ifinfo';
}

/** The named node and the nodes below it. Empty if the manual has no such node. */
export function sectionOf({ nodes }: Manual, name: string): Node[] {
  const start = nodes.findIndex((node) => node.name === name);
  if (start < 0) return [];
  const level = nodes[start]?.level ?? Number.POSITIVE_INFINITY;
  const end = nodes.findIndex((node, index) => index > start && (node.level ?? level + 1) <= level);
  return nodes.slice(start, end < 0 ? undefined : end);
}

export const noSuchNode = (what: string, paths: string[]): DocdriftError =>
  new DocdriftError(
    `cannot find ${what} in ${paths.join(' or ')}; if that is a placeholder, as in Debian's source packages, ` +
      'the real manual is needed',
  );

/** The files that some nodes are made of, each with a test of whether a place in it is part of them. */
export function withinNodes(nodes: Node[]): [path: string, isLive: (place: Place) => boolean][] {
  return [
    ...groupBy(
      nodes.flatMap(({ parts }) => parts),
      ({ path }) => path,
    ),
  ].map(([path, parts]) => {
    parts.sort((a, b) => a.offset - b.offset);
    const starts = parts.map(({ offset }) => offset);
    return [
      path,
      ({ offset }) => {
        const part = parts[lastAtMost(starts, offset)];
        return part !== undefined && part.offset <= offset && offset < part.offset + part.length;
      },
    ];
  });
}
