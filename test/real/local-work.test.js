import { expect, test } from 'vitest';
import { document, ids, implement, undocumented } from '../support/trees.js';
import { copyOf, lacks } from './trees.js';

test.skipIf(lacks('12.2.0'))('a new spec function is one finding in every mode, until it is documented', () => {
  const tree = copyOf('12.2.0').init();
  const modes = () => {
    tree.git('add', '-A');
    const input = `${tree.git('diff', '--cached')}\n`;
    const modeFlags = [[], ['--staged'], ['--rev', 'HEAD', '--patch', '-']];
    return modeFlags.map((flags) => tree.run(['check', '--format', 'json', ...flags], { input }));
  };
  implement(tree, 'fresh');
  for (const run of modes()) expect([run.status, ids(run.json().findings)]).toEqual([1, [undocumented('fresh')]]);
  document(tree, 'fresh');
  for (const run of modes()) expect([run.status, run.json().findings]).toEqual([0, []]);
});
