// From one version of a file to the next, most of its definitions only move.
import type { Span } from '../text/span.js';
import { digestOf, Fact } from './fact.js';
import type { Shelf } from './files.js';

/**
 * What a pure function finds in one part of a file, as JSON data whose places all lie in that part. A part that only has
 * moved is not read again. `name` tells it from the other parts.
 */
export type PartReader = <T>(name: string, part: Span, read: (part: Span) => T) => T;

function moved<T>(value: T, distance: number): T {
  const shifted = (key: string, field: unknown) => (key === 'offset' ? (field as number) + distance : field);
  return JSON.parse(JSON.stringify({ value }), shifted).value;
}

/** The shelf is opened only if a part is read. */
export const partReader =
  (openShelf: () => Shelf<unknown>): PartReader =>
  <T>(name: string, part: Span, read: (part: Span) => T) => {
    const shelf = openShelf() as Shelf<T>;
    const [slot, key] = [`${part.path} ${name}`, digestOf(part.text)];
    const fact = shelf.get(slot, key) ?? shelf.put(slot, key, Fact.of(moved(read(part), -part.offset)));
    return moved(fact.value, part.offset);
  };
