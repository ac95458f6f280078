import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch, Workspace } from './support/trees.js';

// Real trees have such links, and all tests share them.
test('an edit through a link in a copy leaves the original alone', () => {
  const original = new Workspace(scratch()).write('library/file', 'before');
  symlinkSync('library', original.path('alias'));
  const copy = Workspace.copy(original.root).write('alias/file', 'after');
  expect([original.read('library/file'), copy.read('library/file')]).toEqual(['before', 'after']);
});
