/** Orders by code unit, so that output is the same in every locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

export function addTo<K, T>(groups: Map<K, T[]>, key: K, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

/** As `list.push(...items)`, which overflows the stack when the items are many. */
export function append<T>(list: T[], items: Iterable<T>): void {
  for (const item of items) list.push(item);
}

/** As `lists.flat()`, which takes many times as long. */
export function concatenated<T>(lists: T[][]): T[] {
  const all: T[] = [];
  for (const list of lists) for (let index = 0; index < list.length; index++) all.push(list[index] as T);
  return all;
}

/** As `items.flatMap(listOf)`, for long lists. */
export const gathered = <T, U>(items: T[], listOf: (item: T) => U[]): U[] => concatenated(items.map(listOf));

/** Indexes items by name. The first of a name wins. */
export function byName<T extends { name: string }>(items: Iterable<T>): Map<string, T> {
  const index = new Map<string, T>();
  for (const item of items) if (!index.has(item.name)) index.set(item.name, item);
  return index;
}

export function remember<K, V>(map: Map<K, V>, key: K, compute: () => NoInfer<V>): V {
  let value = map.get(key);
  if (value === undefined) {
    value = compute();
    map.set(key, value);
  }
  return value;
}

/** A memo that forgets what was least recently used, so that memory stays flat over a long history. */
export class RecentMemo<V> {
  private readonly values = new Map<string, V>();

  constructor(private readonly capacity: number) {}

  delete(key: string): void {
    this.values.delete(key);
  }

  has(key: string): boolean {
    return this.values.has(key);
  }

  get(key: string, compute: () => V): V {
    const value = this.values.get(key) ?? compute();
    this.values.delete(key);
    this.values.set(key, value);
    if (this.values.size > this.capacity) this.values.delete(this.values.keys().next().value ?? key);
    return value;
  }
}

/** The index of the last of some ascending numbers that is at most `value`, or 0 if none is. */
export function lastAtMost(numbers: number[], value: number): number {
  let low = 0;
  let high = numbers.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((numbers[middle] ?? 0) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
