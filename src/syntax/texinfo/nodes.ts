// Parsing some nodes of a manual, and extracting from them.
import { DocdriftError } from '../../errors.js';
import type { Files } from '../../tree/files.js';
import { type Place, placeIn, type Span, subSpan } from '../../tree/text.js';
import { type Block, isSkeleton, parseBlocks } from './blocks.js';
import type { Node } from './manual.js';

export interface ParsedNode extends Node {
  blocks: Block[];
}

export async function textOf(files: Files, node: Node): Promise<Span[]> {
  const spans: Span[] = [];
  for (const { path, offset, length } of node.parts)
    spans.push(subSpan(await files.text(path), offset, offset + length));
  return spans;
}

/** A pure function from parsed nodes to JSON data. It does not get the nodes that are only skeletons. */
export interface NodeExtractor<T> {
  name: string;
  extract(nodes: ParsedNode[]): T;
}

const keyOf = (parts: Place[]): string => parts.map(({ path, offset, length }) => `${path}:${offset}+${length}`).join();

export function extractNodes<T>(files: Files, extractor: NodeExtractor<T>, nodes: Node[]): Promise<T> {
  const lost = nodes.flatMap((node) => node.lostIncludes)[0];
  if (lost) throw new DocdriftError(`cannot find the included file ${lost.name}`, lost.place);
  const parts = nodes.flatMap((node) => node.parts);
  const key = `${extractor.name} ${keyOf(parts)}`;
  return files.derive(key, [...new Set(parts.map(({ path }) => path))], async () => {
    const parsed: ParsedNode[] = [];
    for (const node of nodes)
      parsed.push({
        ...node,
        blocks: await files.share(`blocks ${keyOf(node.parts)}`, async (shared) =>
          parseBlocks(await textOf(shared, node)),
        ),
      });
    return extractor.extract(parsed.filter(({ blocks }) => !isSkeleton(blocks)));
  });
}

/** The node's name, where the `@node` line has it. */
export function nodeItem(node: ParsedNode): { name: string; place: Place } {
  const line = node.blocks.find((block) => block.kind === 'line' && block.name === 'node');
  return { name: node.name, place: line?.kind === 'line' ? placeIn(line.argument, 0, node.name.length) : node.place };
}
