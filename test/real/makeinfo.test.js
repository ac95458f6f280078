import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { environmentsIn, parseBlocks } from '../../src/syntax/texinfo/blocks.ts';
import { plainText } from '../../src/syntax/texinfo/inline.ts';
import { loadManual } from '../../src/syntax/texinfo/manual.ts';
import { textOf } from '../../src/syntax/texinfo/nodes.ts';
import { makeinfoFlags } from '../support/makeinfo.js';
import { variantsOf } from '../support/memory.js';
import { scratch } from '../support/trees.js';
import { lacks, realTree } from './trees.js';

// makeinfo turns dashes and quotes into typographic ones, so only what is left of a term is compared.
const essence = (text) => text.replace(/[^\w%<>{}@=+*|:,()[\]]/g, '');
const ENTITIES = { lt: '<', gt: '>', amp: '&', lbrace: '{', rbrace: '}', arobase: '@', comma: ',' };
const textOfXml = (xml) =>
  xml.replace(/<!--.*?-->|<[^>]*>/gs, '').replace(/&(\w+);/g, (_, name) => ENTITIES[name] ?? '');

function judged(root, manual) {
  const args = ['--xml', '--ifinfo', ...makeinfoFlags(root, scratch()), '-o', '-', join(root, manual)];
  const xml = execFileSync('makeinfo', args, { encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe' });
  return xml
    .split(/<node /)
    .slice(1)
    .map((node) => ({
      name: essence(textOfXml(/<nodename[^>]*>(.*?)<\/nodename>/s.exec(node)[1])),
      terms: [...node.matchAll(/<itemx?(?: [^>]*)?>(.*?)<\/itemx?>/gs)]
        .map(([, term]) => essence(textOfXml(term.replace(/<indexterm.*?<\/indexterm>/gs, ''))))
        .sort(),
      rows: node.match(/<row>/g)?.length ?? 0,
    }));
}

async function parsed(root, manual) {
  const files = variantsOf(root)();
  const nodes = [];
  for (const node of (await loadManual(files, manual)).nodes) {
    const blocks = parseBlocks(await textOf(files, node));
    const entries = (name) => environmentsIn(blocks, name).flatMap((table) => table.entries);
    nodes.push({
      name: essence(node.name),
      terms: entries(/^[fv]?table$/)
        .flatMap(({ terms }) => terms.map((term) => essence(plainText(term))))
        .sort(),
      rows: entries(/^multitable$/).length,
    });
  }
  return nodes;
}

for (const version of ['11.3.0', '12.2.0']) {
  describe.skipIf(lacks(version))(version, () => {
    test.each(['gcc/doc/gcc.texi', 'libgomp/libgomp.texi'])(
      'makeinfo sees the same nodes and items in %s',
      async (manual) => {
        const expected = judged(realTree(version), manual);
        expect(expected.length).toBeGreaterThan(100);
        expect(await parsed(realTree(version), manual)).toEqual(expected);
      },
    );
  });
}
