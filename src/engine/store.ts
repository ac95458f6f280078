import type { DiskCache } from './disk-cache.js';

/** In characters of JSON. It holds the extractions of a few whole trees. */
const MEMORY_BUDGET = 16 * 2 ** 20;

/** Extractions by key: recent ones in memory, the rest on disk. */
export class Store {
  /** In order of last use. */
  private readonly recent = new Map<string, { value: Promise<unknown>; size: number }>();
  private size = 0;

  constructor(private readonly disk?: DiskCache) {}

  get<T>(key: string, compute: () => Promise<T>): Promise<T> {
    let entry = this.recent.get(key);
    if (entry) this.recent.delete(key);
    else {
      entry = { value: this.load(key, compute).then((json) => this.admit(key, json)), size: 0 };
      entry.value.catch(() => this.forget(key));
    }
    this.recent.set(key, entry);
    return entry.value as Promise<T>;
  }

  private async load(key: string, compute: () => Promise<unknown>): Promise<string> {
    const cached = this.disk?.get(key);
    if (cached !== undefined) return cached;
    const json = JSON.stringify(await compute());
    this.disk?.set(key, json);
    return json;
  }

  /** A fresh value passes through JSON too: it is then the same as a cached one, and pins no file's text in memory. */
  private admit(key: string, json: string): unknown {
    const entry = this.recent.get(key);
    if (entry?.size === 0) {
      entry.size = key.length + json.length;
      this.size += entry.size;
    }
    for (const oldest of this.recent.keys()) {
      if (this.size <= MEMORY_BUDGET) break;
      this.forget(oldest);
    }
    return JSON.parse(json);
  }

  private forget(key: string): void {
    this.size -= this.recent.get(key)?.size ?? 0;
    this.recent.delete(key);
  }
}
