// A commit that inherits from the one opened before it must look the same as one that is opened afresh.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { Memory, SPAN_OF_MEMORY } from '../src/engine/memory.ts';
import { Session } from '../src/session/session.ts';
import { Fact } from '../src/tasks/fact.ts';
import { derived, shared } from '../src/tasks/task.ts';
import { seeded } from './support/random.js';
import { git, scratch } from './support/trees.js';

const FOLDERS = ['gcc', 'gcc/a', 'gcc/a/b', 'lib', 'lib/a'];
const PATHS = FOLDERS.flatMap((folder) => ['x.c', 'y.c', 'z.h'].map((name) => `${folder}/${name}`));
const LINKS = { 'gcc/a': '../lib', 'gcc/a/b': '../../lib/a', 'gcc/a/x.c': '../../lib/y.c', 'lib/z.h': '../gcc/z.h' };

const ofFile = derived('file', async (files, path) => (await files.exists(path)) && (await files.text(path)).text);
const ofFolder = derived('ids', async (files, path) => (await files.folder(path, /\.c$/)).files);
const ofSearch = derived('found', (files, path) => files.find(path, /\.h$/, 2));
const ofBoth = shared('both', (files, path) => Promise.all([files.ask(ofFolder, path), files.ask(ofSearch, path)]));
const QUESTIONS = [
  ...PATHS.map((path) => [ofFile, path]),
  ...FOLDERS.flatMap((path) => [ofFolder, ofSearch, ofBoth].map((task) => [task, path])),
];

function changeOf(random) {
  const [link, target] = random.pick(Object.entries(LINKS));
  const write = (mode, path, text) => `M ${mode} inline ${path}\ndata ${text.length}\n${text}\n`;
  const kind = random.below(12);
  if (kind === 0) return write(120000, link, target);
  if (kind === 1) return `D ${random.pick([...PATHS, link])}\n`;
  return write(644, random.pick(PATHS), `text ${random.below(4)}`);
}

function randomHistory(random) {
  const tree = scratch();
  git(tree, 'init', '-q', '--bare', '-b', 'main');
  const head =
    'commit refs/heads/main\ncommitter Test <test@example.org> 1 +0000\ndata 0\nM 644 inline gcc/gcc.c\ndata 0\n';
  const commits = Array.from({ length: 120 }, () => head + changeOf(random));
  execFileSync('git', ['fast-import', '--quiet'], { cwd: tree, input: commits.join('') });
  return { tree, commits: git(tree, 'rev-list', '--reverse', 'main').split('\n') };
}

test.each([1, 2, 3])('seed %i', async (seed) => {
  const random = seeded(seed);
  const { tree, commits } = randomHistory(random);
  await Session.use({ tree, cache: false }, async (session) => {
    const opened = [];
    for (const next of commits) {
      const commit = random.below(5) === 0 ? random.pick(commits) : next;
      opened.push({ heir: await session.atCommit(commit), fresh: (await session.open(commit)).snapshot });
      // Some commits are asked only part of it, and some after later ones have been opened.
      for (const { heir, fresh } of [opened.at(-1), random.pick(opened)]) {
        const asked = QUESTIONS.filter(() => random.below(4) > 0);
        const answersOf = (snapshot) => Promise.all(asked.map(([task, path]) => snapshot.ask(task, path)));
        expect(await answersOf(heir)).toEqual(await answersOf(fresh));
      }
    }
  });
});

test('a long walk forgets the facts that it has stopped using, and keeps the others', () => {
  const memory = new Memory();
  const shelf = memory.shelf('facts');
  for (const slot of ['gone', 'in use']) shelf.put(slot, 'key', Fact.of(slot));
  for (let commit = 0; commit < 2 * SPAN_OF_MEMORY; commit++) {
    shelf.get('in use', 'key');
    memory.stepOn();
  }
  expect(shelf.newest().map(({ value }) => value)).toEqual(['in use']);
});
