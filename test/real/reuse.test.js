import { expect, test } from 'vitest';
import { CHECKS } from '../../src/checks/registry.ts';
import { stepsOf } from '../../src/engine/evaluate.ts';
import { allBelow, argumentsIn, nameIn } from '../../src/engine/step.ts';
import { namesIn } from '../../src/tasks/folder.ts';
import { expectAboutToAgree } from '../support/about.js';
import { expectWarmToEqualCold } from '../support/edits.js';
import { variantsOf } from '../support/memory.js';
import { seeded } from '../support/random.js';
import { copyOf, lacks, realTree } from './trees.js';

const EDITED = ['doc/invoke.texi', 'doc/extend.texi', 'common.opt', 'config/i386/i386.opt', 'gcc.cc', 'tree.h'];

test.skipIf(lacks('12.2.0'))('after each of some edits to 12.2.0, a warm run equals one with no cache', async () => {
  const paths = EDITED.map((path) => `gcc/${path}`);
  await expectWarmToEqualCold(copyOf('12.2.0').init(), paths, seeded('real'), 10);
});

const patternOf = (glob) => {
  const source = glob.replace(/\*\*\/|\/\*\*$|[*.+]/g, (token) => {
    return { '**/': '(?:.*/)?', '/**': '/.*', '*': '[^/]*' }[token] ?? `\\${token}`;
  });
  return new RegExp(`^${source}$`);
};

async function filesRead(check, snapshot) {
  const [step] = await stepsOf([check], snapshot);
  const paths = allBelow([step]).leaves.map(async ({ key }) => {
    const [path, pattern] = argumentsIn(key);
    if (nameIn(key) === 'id') return [path];
    if (nameIn(key) !== 'folder') return [];
    return namesIn((await snapshot.folder(path, new RegExp(pattern))).files).map((name) =>
      path ? `${path}/${name}` : name,
    );
  });
  return (await Promise.all(paths)).flat();
}

// History skips the commits that touch none of a check's inputs.
for (const version of ['4.4.7', '11.3.0', '12.2.0', '15.0.1']) {
  test.skipIf(lacks(version))(`on ${version}, each check's inputs cover all that it reads`, async () => {
    const snapshot = variantsOf(realTree(version))();
    const uncovered = [];
    for (const check of CHECKS) {
      const patterns = check.inputs.map(patternOf);
      const paths = (await filesRead(check, snapshot)).filter((path) => !patterns.some((each) => each.test(path)));
      if (paths.length > 0) uncovered.push(`${check.id}: ${paths.slice(0, 5).join(' ')}`);
    }
    expect(uncovered).toEqual([]);
  });
}

test.skipIf(lacks('12.2.0')).each(CHECKS.filter(({ about }) => about))(
  'on 12.2.0, $id judges a few findings as it does with the rest',
  (check) => {
    const random = seeded(check.id);
    const someOf = (drift, count) => Array.from({ length: count }, () => random.pick(drift));
    const groups = (drift) => [someOf(drift, 1), someOf(drift, 5), drift.filter(({ name }) => /^-|^\w+_/.test(name))];
    return expectAboutToAgree(check, variantsOf(realTree('12.2.0'))(), groups);
  },
);
