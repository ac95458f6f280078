// Extracting facts from the nodes of a manual. A node whose content has been seen is not read again.
import { concatenated, gathered } from '../../collections.js';
import { DocdriftError } from '../../errors.js';
import { Fact } from '../../tasks/fact.js';
import type { Files, Task } from '../../tasks/files.js';
import { answerOfAll, register } from '../../tasks/task.js';
import { type Place, placeIn, type Span, withText } from '../../text/span.js';
import { type Block, isSkeletonNode, parseBlocks } from './blocks.js';
import { blankComments } from './inline.js';
import { layout, type NodeLayout, rootOf } from './layout.js';
import type { Node } from './manual.js';
import { expanded, hasMacros } from './node-text.js';

/** One node, read no further than it is asked for. */
export class ParsedNode {
  readonly name: string;
  readonly place: Place;
  readonly level: number | undefined;
  private span: Span | undefined;
  private parsed: Block[] | undefined;

  constructor(private readonly layout: NodeLayout) {
    ({ name: this.name, place: this.place, level: this.level } = layout);
  }

  get hasMacros(): boolean {
    return hasMacros(this.layout);
  }

  /** With its comments. */
  get source(): Span {
    return { path: this.place.path, offset: 0, text: expanded(this.layout).text };
  }

  /** With its comments blanked. */
  get text(): Span {
    this.span ??= withText(this.source, blankComments(this.source.text));
    return this.span;
  }

  get blocks(): Block[] {
    const [lost] = this.layout.lostIncludes;
    if (lost) throw new DocdriftError(`cannot find the included file ${lost.name}`, lost.place);
    this.parsed ??= parseBlocks(this.text);
    return this.parsed;
  }
}

const parsedNodes = new WeakMap<NodeLayout, ParsedNode>();

function parsed(node: NodeLayout): ParsedNode {
  const known = parsedNodes.get(node) ?? new ParsedNode(node);
  parsedNodes.set(node, known);
  return known;
}

/** Runs of nodes by their indexes: the first, and the one past the last. */
type Runs = [start: number, end: number][];

export type NodeExtractor<T> = Task<[root: string, runs: Runs], T[][]>;

/** A pure function from one node to a list of JSON data. Its places count from the start of the node. */
export function nodeScanner<T>(name: string, scan: (node: ParsedNode) => T[]): NodeExtractor<T> {
  async function run(files: Files, root: string, runs: Runs) {
    const { nodes } = await files.ask(layout, root);
    const shelf = files.shelf<T[]>(`${name} ${root}`);
    const facts = gathered(runs, ([start, end]) => nodes.slice(start, end)).map((node) => {
      const slot = node.place.path.slice(root.length);
      return shelf.get(slot, node.key) ?? shelf.put(slot, node.key, Fact.of(scan(parsed(node))));
    });
    return answerOfAll(facts);
  }
  return register({ name, run });
}

/** The same for what reads a node's blocks. It does not get the nodes that are only skeletons. */
export const nodeExtractor = <T>(name: string, extract: (node: ParsedNode) => T[]): NodeExtractor<T> =>
  nodeScanner(name, (node) => (isSkeletonNode(node.blocks) ? [] : extract(node)));

function runsOf(nodes: Node[]): { root: string; runs: Runs }[] {
  const manuals: { root: string; runs: Runs }[] = [];
  for (const { place, index } of nodes) {
    const root = rootOf(place.path) ?? '';
    if (manuals.at(-1)?.root !== root) manuals.push({ root, runs: [] });
    const runs = manuals.at(-1)?.runs ?? [];
    const last = runs.at(-1);
    if (last?.[1] === index) last[1]++;
    else runs.push([index, index + 1]);
  }
  return manuals;
}

/** What an extractor finds in some nodes, as one list. */
export async function extractNodes<T>(files: Files, extractor: NodeExtractor<T>, nodes: Node[]): Promise<T[]> {
  const byManual = await Promise.all(runsOf(nodes).map(({ root, runs }) => files.ask(extractor, root, runs)));
  return concatenated(concatenated(byManual));
}

const oneNode = register({
  name: 'parsed-node',
  async run(files: Files, root: string, index: number) {
    const node = (await files.ask(layout, root)).nodes[index];
    return { stamp: `${node?.name} ${node?.key}`, value: node && parsed(node) };
  },
});

/** For what has to see several nodes at once. Skeletons are left out. */
export async function parseNodes(files: Files, nodes: Node[]): Promise<ParsedNode[]> {
  const all = await Promise.all(nodes.map(({ place, index }) => files.ask(oneNode, rootOf(place.path) ?? '', index)));
  return all.flatMap((node) => (node && !isSkeletonNode(node.blocks) ? [node] : []));
}

/** The node's name, where the `@node` line has it. */
export function nodeItem(node: ParsedNode): { name: string; place: Place } {
  const line = node.blocks.find((block) => block.kind === 'line' && block.name === 'node');
  return { name: node.name, place: line?.kind === 'line' ? placeIn(line.argument, 0, node.name.length) : node.place };
}
