import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { Repository } from '../src/git/repository.ts';
import { Ring } from '../src/git/ring.ts';
import { blobId } from '../src/tree/tree.ts';
import { seeded } from './support/random.js';
import { git, scratch } from './support/trees.js';

test('blobs stay whole however many have been read since, and whatever their size', async () => {
  const [root, random] = [scratch(), seeded(1)];
  git(root, 'init', '-q', '--bare');
  const sizes = [0, 3e6, ...Array.from({ length: 40 }, () => random.below(1e6))];
  const blobs = sizes.map((size, index) => Buffer.alloc(size, `blob ${index}`));
  const input = Buffer.concat(blobs.flatMap((blob) => [Buffer.from(`blob\ndata ${blob.length}\n`), blob]));
  execFileSync('git', ['fast-import', '--quiet'], { cwd: root, input });

  const [repository, ids] = [await Repository.open(root), blobs.map(blobId)];
  try {
    for (let round = 0; round < 20; round++) {
      const asked = Array.from({ length: 20 }, () => random.pick(ids));
      expect(await Promise.all(asked.map((id) => repository.peek(id, 'a blob', blobId)))).toEqual(asked);
    }
  } finally {
    repository.close();
  }
});

test('the next object leaves the last one whole, since both may arrive before either is looked at', () => {
  for (let size = 2 ** 16; size <= 2 ** 22; size += 2 ** 16) {
    const ring = new Ring();
    ring.take(100);
    const { bytes } = ring.take(size);
    bytes.fill(1);
    ring.take(size).bytes.fill(2);
    expect(bytes.includes(2), `${size} bytes`).toBe(false);
  }
});
