import { compareText, remember } from '../collections.js';
import { DocdriftError } from '../errors.js';
import type { Extractor, Files } from '../tree/files.js';
import { decode, LineIndex, type Span } from '../tree/text.js';
import { joinPath, type Tree } from '../tree/tree.js';
import type { Store } from './store.js';

/** One tree as the checks see it: decoded text, and extractions shared with every tree that has the same blobs. */
export class Snapshot implements Files {
  private readonly texts = new Map<string, Promise<Span>>();
  private readonly lineIndexes = new Map<string, Promise<LineIndex>>();

  constructor(
    readonly tree: Tree,
    private readonly store: Store,
  ) {}

  async exists(path: string): Promise<boolean> {
    return (await this.tree.id(path)) !== undefined;
  }

  async find(directory: string, name: RegExp, depth = 0): Promise<string[]> {
    const found = await Promise.all(
      (await this.tree.list(directory))
        .filter((entry) => !entry.name.startsWith('.') && (entry.isDirectory ? depth > 0 : name.test(entry.name)))
        .map((entry) => {
          const path = joinPath(directory, entry.name);
          return entry.isDirectory ? this.find(path, name, depth - 1) : [path];
        }),
    );
    return found.flat().sort(compareText);
  }

  text(path: string): Promise<Span> {
    return remember(this.texts, path, async () => {
      const bytes = await this.tree.read(path);
      if (!bytes) throw new DocdriftError(`cannot find ${path}`);
      return { path, offset: 0, text: decode(bytes, path) };
    });
  }

  lines(path: string): Promise<LineIndex> {
    return remember(this.lineIndexes, path, async () => new LineIndex((await this.text(path)).text));
  }

  extract<T>(extractor: Extractor<T>, path: string): Promise<T> {
    return this.derive(extractor.name, [path], async () => extractor.extract(refuseConflict(await this.text(path))));
  }

  async derive<T>(key: string, paths: string[], compute: () => Promise<T>): Promise<T> {
    const ids = await Promise.all(paths.map((path) => this.tree.id(path)));
    return this.store.get(JSON.stringify([key, paths, ids]), compute);
  }
}

function refuseConflict(file: Span): Span {
  const marker = file.text.includes('<<<<<<<') ? /^<{7}(?: |$)/m.exec(file.text) : null;
  if (!marker) return file;
  throw new DocdriftError('unresolved merge conflict', { path: file.path, offset: marker.index, length: 7 });
}
