import { remember } from '../collections.js';
import { DocdriftError } from '../errors.js';
import { decode } from '../text/decode.js';
import { LineIndex, type Span } from '../text/span.js';
import type { Tree } from '../tree/tree.js';
import type { Generation } from './lineage.js';
import type { Memory } from './memory.js';
import { Oracle } from './oracle.js';
import { Reader, type Source } from './reader.js';
import { Resolver } from './resolver.js';

function sourceOf(tree: Tree, memory: Memory, generation: Generation | undefined): Source {
  const texts = new Map<string, Promise<Span>>();
  const readText = async (path: string) => ({
    path,
    offset: 0,
    text: await source.peek(path, (bytes) => decode(bytes, path)),
  });
  const oracle = new Oracle(tree, () => memory.touch(), generation);
  const source: Source = {
    resolver: new Resolver(oracle, memory, (inputs) => new Reader(source, inputs), generation),
    shelf: (name) => memory.shelf(name),
    text: (path) => remember(texts, path, async () => memory.text(path, await tree.id(path), () => readText(path))),
    async peek(path, look) {
      const seen = await tree.peek(path, (bytes) => ({ value: look(bytes) }));
      if (!seen) throw new DocdriftError(`cannot find ${path}`);
      return seen.value;
    },
  };
  return source;
}

/** One tree as the checks see it. */
export class Snapshot extends Reader {
  readonly resolver: Resolver;
  private readonly lineIndexes = new Map<string, Promise<LineIndex>>();

  constructor(
    readonly tree: Tree,
    readonly memory: Memory,
    generation?: Generation,
  ) {
    const source = sourceOf(tree, memory, generation);
    super(source);
    this.resolver = source.resolver;
  }

  lines(path: string): Promise<LineIndex> {
    return remember(this.lineIndexes, path, async () => new LineIndex((await this.text(path)).text));
  }
}
