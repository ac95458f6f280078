import { expect, test } from 'vitest';
import { Memory } from '../src/engine/memory.js';
import { Snapshot } from '../src/engine/snapshot.js';
import { absentNames } from '../src/search/absent.js';
import { COMPILER_SOURCE, inputsOf } from '../src/search/scope.js';
import { blobId } from '../src/tree/tree.js';

const SCOPE = { areas: [{ directory: 'gcc/testsuite/lib', depth: 0 }], pattern: '.' };

/** A file whose text is null cannot be read. */
async function absent(texts, names, memory = new Memory(), reads = []) {
  const tree = {
    ids: async () => Object.entries(texts).map(([name, text]) => [name, blobId(Buffer.from(String(text)))]),
    async peek(path, look) {
      const name = path.split('/').pop();
      reads.push(name);
      return texts[name] === null ? undefined : look(Buffer.from(texts[name]));
    },
  };
  return [...(await absentNames(new Snapshot(tree, memory), SCOPE, names))];
}

test.each([
  ['a.cc', `/* no */ '"' // no\nnot "//\\nyes"`],
  ['a.h', ' #pragma GCC poison x \\\n no\nyes'],
  ['a.md', '; no\n(x "a;" { f (); yes; /* no */ }) ; no'],
  ['a.opt', '; no\nhelp; yes'],
  ['a.exp', '# no\nputs "# yes" ;# no'],
  ['a.ac', 'dnl no\ntest $# = yes'],
  ['b.ac', '# define no\ncat <<EOF\n#define yes 1\nEOF'],
  ['a.adb', 'yes; -- no'],
  ['a.f90', "print '!', yes ! no"],
])('only code counts in %s', async (name, text) => {
  expect(await absent({ [name]: text }, ['yes', 'no'])).toEqual(['no']);
});

test('a file that cannot be read matters only if a name is still absent', async () => {
  const texts = { 'a.c': null, 'b.c': 'x' };
  expect(await absent(texts, ['x'])).toEqual([]);
  await expect(absent(texts, ['x', 'y'])).rejects.toThrow('lib/a.c');
});

test('a change costs only its own files', async () => {
  const [memory, reads] = [new Memory(), []];
  await absent({ 'a.c': 'x', 'b.c': 'y' }, ['x', 'y', 'z'], memory);
  expect(await absent({ 'a.c': 'x', 'b.c': 'y w' }, ['w', 'x', 'y', 'z'], memory, reads)).toEqual(['z']);
  expect(reads).toEqual(['b.c']);
});

test('a name that was absent is followed, so that it costs no other file when it goes or is asked for again', async () => {
  const [memory, reads] = [new Memory(), []];
  const ask = (b, c, names) => absent({ 'a.c': 'x', 'b.c': b, 'c.c': c }, names, memory, reads);
  expect(await ask('', '', ['x', 'rare'])).toEqual(['rare']);
  reads.length = 0;
  expect(await ask('rare', 'rare', ['x'])).toEqual([]);
  expect(await ask('', 'rare', ['x', 'rare'])).toEqual([]);
  expect(await ask('', '', ['x', 'rare'])).toEqual(['rare']);
  expect(reads).not.toContain('a.c');
});

test('a file that could not be read is not taken to lack a name', async () => {
  const memory = new Memory();
  await absent({ 'a.c': 'x' }, ['x', 'rare'], memory);
  expect(await absent({ 'a.c': 'x', 'b.c': null }, ['x'], memory)).toEqual([]);
  await expect(absent({ 'a.c': 'x', 'b.c': null }, ['x', 'rare'], memory)).rejects.toThrow('lib/b.c');
});

test('inputs cover the folders below an area', () => {
  expect(inputsOf(COMPILER_SOURCE)).toEqual(expect.arrayContaining(['gcc/**', 'libgcc/*']));
});

test.each(['w', 'a_long_word_'])('a remembered search for %s… finds what a plain one does', async (stem) => {
  let seed = 7;
  const below = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  const words = (count) => Array.from({ length: count }, () => stem + below(16));
  const [memory, texts] = [new Memory(), {}];
  let names = words(12);
  for (let step = 0; step < 300; step++) {
    const name = `f${below(6)}.c`;
    if (below(4) === 0) delete texts[name];
    else texts[name] = `${words(3)} // ${words(2)}`;
    if (below(3) === 0) names = words(12);
    const inCode = Object.values(texts).flatMap((text) => text.split(' ')[0].split(','));
    const expected = [...new Set(names)].filter((each) => !inCode.includes(each)).sort();
    expect(await absent(texts, names, memory)).toEqual(expected);
  }
});

test.each([1, 4, 5, 6, 10, 11, 12, 30])('a name of %i letters is found wherever it stands whole', async (length) => {
  const name = 'abcdefghijklmnopqrstuvwxyz0123'.slice(0, length);
  for (let margin = 0; margin < 12; margin++) {
    const space = ' '.repeat(margin);
    for (const text of [space + name, name + space, `${space}"\\t${name}"`, `${space}/*${name}*/${name}`])
      expect(await absent({ 'a.c': text }, [name]), text).toEqual([]);
    for (const text of [`${space}_${name}`, `${space}${name}_`, space + name.slice(0, -1), `${space}"\\${name}"`])
      expect(await absent({ 'a.c': text }, [name]), text).toEqual([name]);
  }
});

test('a name is still found after many words that share its parts', async () => {
  const name = 'target_function_value_regno';
  const lookAlikes = `x${name.slice(1)} ${name.slice(0, -1)}x `.repeat(1000);
  for (let count = 1; count < 8; count++) {
    const texts = Object.fromEntries(Array.from({ length: count }, (_, index) => [`a${index}.c`, lookAlikes]));
    expect(await absent(texts, [name])).toEqual([name]);
    for (const margin of ['', ' ', '  ', '   '])
      expect(await absent({ ...texts, 'b.c': margin + name }, [name])).toEqual([]);
  }
});
