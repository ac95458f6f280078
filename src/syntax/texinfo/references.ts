// Cross references, menu lines and anchors.
import { DocdriftError } from '../../errors.js';
import type { Extractor, Files } from '../../tree/files.js';
import { lineEnd, linesOf, type Place, placeIn, type Span, subSpan, trimSpan } from '../../tree/text.js';
import { blankComments, braceCommands, isCommentedOut } from './inline.js';
import { type Manual, nodeName, withinNodes } from './manual.js';

export interface Reference {
  /** Of the node or anchor. */
  name: string;
  place: Place;
  /** `xref`, `pxref`, `ref`, `menu` or, for what is a target itself, `anchor`. */
  command: string;
  /** The Info name of another manual. */
  manual?: string;
}

function referenceTo(target: Span, command: string, other = ''): Reference {
  const [prefix = '', manual = other] = /^\s*\(([^()]*)\)/.exec(target.text) ?? [];
  const node = trimSpan(subSpan(target, prefix.length));
  return {
    name: nodeName(node.text),
    place: placeIn(node),
    command,
    ...(manual && { manual: manual.replace(/\.info$/, '') }),
  };
}

/** Cuts at the commas that stand outside braces. */
function argumentsOf(content: Span): Span[] {
  const pieces: Span[] = [];
  let start = 0;
  let depth = 0;
  for (const { 0: token, index } of content.text.matchAll(/@[@{},]|[{},]/g)) {
    if (token === '{' || token === '}') depth += token === '{' ? 1 : -1;
    else if (token === ',' && depth === 0) {
      pieces.push(subSpan(content, start, index));
      start = index + 1;
    }
  }
  return [...pieces, subSpan(content, start)];
}

export const crossReferences: Extractor<Reference[]> = {
  name: 'texinfo-references',
  extract: (file) =>
    braceCommands(file, ['xref', 'pxref', 'ref', 'anchor']).flatMap(({ name, content }) => {
      if (isCommentedOut(file.text, content.offset)) return [];
      const [target = content, , , manual, book] = argumentsOf({ ...content, text: blankComments(content.text) });
      // A printed book with no Info name is not ours to find.
      if (book?.text.trim() && !manual?.text.trim()) return [];
      return [referenceTo(target, name, nodeName(manual?.text ?? ''))];
    }),
};

/** `* Node::` or `* Label: Node.`, one list for each menu. */
export const menus: Extractor<Reference[][]> = {
  name: 'texinfo-menus',
  extract(file) {
    const found: Reference[][] = [];
    const pattern = /@(menu|direntry)[ \t]*\n/g;
    for (let match = pattern.exec(file.text); match; match = pattern.exec(file.text)) {
      if (isCommentedOut(file.text, match.index)) continue;
      const end = file.text.indexOf(`@end ${match[1]}`, match.index);
      const body = subSpan(file, pattern.lastIndex, end < 0 ? undefined : end);
      pattern.lastIndex = lineEnd(file.text, body.offset + body.text.length);
      found.push(
        linesOf(body).flatMap((line) => {
          const [, lead = '', target] =
            /^(\*[ \t])([^:]+)::/.exec(line.text) ??
            /^(\*[ \t][^:]+:)(\s*(?:\([^()]*\))?(?:[^.,\t]|\.(?=\S))*)/.exec(line.text) ??
            [];
          return target ? [referenceTo(subSpan(line, lead.length, lead.length + target.length), 'menu')] : [];
        }),
      );
    }
    return found;
  },
};

/** A menu that ends in this many lines without a node belongs to a file that has lost its end. */
const LOST_AT_END = 3;

/** Refuses a manual one of whose files is cut short between two nodes, where no table is left open to show it. */
export const requireWhole = (files: Files, manual: Manual): Promise<void> =>
  files.share(`whole ${manual.root}`, (shared) => checkMenus(shared, manual));

async function checkMenus(files: Files, manual: Manual): Promise<void> {
  const names = new Set(manual.nodes.map(({ name }) => name));
  if (manual.nodes.some(({ lostIncludes }) => lostIncludes.length > 0)) return;
  for (const [path, isLive] of withinNodes(manual.nodes)) {
    for (const menu of await files.extract(menus, path)) {
      const lines = menu.filter(({ place, manual: other }) => !other && isLive(place));
      const lost = lines.slice(lines.findLastIndex(({ name }) => names.has(name)) + 1);
      if (!lost[0] || lost.length < LOST_AT_END) continue;
      const message = `the manual is truncated: it lacks the last ${lost.length} nodes of this menu, from '${lost[0].name}' on`;
      throw new DocdriftError(message, lost[0].place);
    }
  }
}
