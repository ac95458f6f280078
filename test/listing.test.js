import { expect, test } from 'vitest';
import { Listing } from '../src/git/listing.ts';

const ID_BYTES = 20;
const idOf = (text) => Buffer.from(text.padEnd(ID_BYTES, '.'), 'latin1');
const file = (text) => ({ kind: 'file', id: idOf(text).toString('hex') });

function listingOf(rows) {
  const pieces = rows.flatMap(([name, id, mode = '100644']) => [Buffer.from(`${mode} ${name}\0`), idOf(id)]);
  return new Listing(Buffer.concat(pieces), ID_BYTES);
}

test('a name is found as a whole entry, and not in an id or at the end of a longer name', () => {
  const listing = listingOf([
    ['a', '100644 c\0'],
    ['a b', 'long'],
    ['b', 'short'],
    ['é', 'accent'],
  ]);
  expect(['b', 'c', 'é'].map((name) => listing.get(name))).toEqual([file('short'), undefined, file('accent')]);
});

const MANY = Array.from({ length: 100 }, (_, index) => [`file-${index}`, 'old']);

test('the changes are the entries with another id, wherever they stand', () => {
  const edited = MANY.with(0, ['file-0', 'new']).with(60, ['file-60', 'new']).with(99, ['file-99', 'new']);
  expect([...listingOf(edited).changesSince(listingOf(MANY))]).toEqual(
    [0, 60, 99].map((n) => [`file-${n}`, file('new')]),
  );
});

test.each([
  ['name', ['file-xx', 'old']],
  ['mode', ['file-60', 'old', '120000']],
])('a listing with another %s has no list of changes', (_, row) => {
  expect(listingOf(MANY.with(60, row)).changesSince(listingOf(MANY))).toBeUndefined();
});

test.each(['100644name\0', '100644 name'])('an entry such as %j is refused as damaged', (entry) => {
  const listing = new Listing(Buffer.concat([Buffer.from(entry), idOf('id')]), ID_BYTES);
  expect(() => listing.entries()).toThrow('damaged tree object');
});
