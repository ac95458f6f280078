import type { Manual, Node } from '../../syntax/texinfo/manual.js';
import { textOf } from '../../syntax/texinfo/nodes.js';
import { placeIn } from '../../tree/text.js';
import type { Edit, Fix } from '../check.js';
import type { Difference } from '../compare.js';
import { nodeSkeleton } from '../skeleton.js';
import type { IntrinsicNode } from './manual.js';
import type { Form } from './source.js';

/** A difference that replacing one word of the node mends. */
export interface Renaming extends Difference {
  rename?: { from: string; to: string; isKeyword: boolean };
}

/** A keyword stands in `@var`, and in the calls that the node shows in `@code`. */
export function correctNames(manual: Manual, entry: IntrinsicNode, differences: Renaming[]): Fix | undefined {
  const serious = differences.filter(({ minor }) => !minor);
  const node = manual.nodes.find(
    ({ place }) =>
      place.path === entry.place.path &&
      place.offset <= entry.place.offset &&
      entry.place.offset < place.offset + place.length,
  );
  if (!node || serious.length === 0 || serious.some(({ rename }) => !rename)) return undefined;
  return {
    kind: 'safe',
    action: 'Use the names that the compiler knows.',
    async edits(files) {
      const edits: Edit[] = [];
      for (const {
        rename,
        pointers: [pointer],
      } of serious) {
        if (!rename || !pointer) continue;
        edits.push({ place: pointer.place, text: rename.to });
        if (!rename.isKeyword) continue;
        const uses = new RegExp(
          `(?<=@var\\{|@code\\{(?=\\w+\\})|@code\\{[^{}]*\\b${entry.name} ?\\([^{}()]*)\\b${rename.from}\\b`,
          'g',
        );
        for (const span of await textOf(files, node)) {
          for (const { index } of span.text.matchAll(uses))
            edits.push({ place: placeIn(span, index, rename.from.length), text: rename.to });
        }
      }
      return edits;
    },
  };
}

export function intrinsicSkeleton(manual: Manual, peers: Node[], form: Form): Fix {
  const list = form.arguments.map(({ name, optional }, index) =>
    optional ? `${index ? ' [, ' : '['}${name}]` : `${index ? ', ' : ''}${name}`,
  );
  const call = `${form.category === 'function' ? 'RESULT =' : 'CALL'} ${form.name}(${list.join('')})`;
  const part = (title: string, text: string) => [`@item @emph{${title}}:`, text, ''];
  return nodeSkeleton(manual, {
    name: form.name,
    peers,
    body: () => [
      `@fnindex ${form.name}`,
      '',
      '@table @asis',
      '@item @emph{Description}:',
      '',
      ...(form.extension ? part('Standard', 'GNU extension') : []),
      ...part('Class', form.category === 'function' ? 'Function' : 'Subroutine'),
      ...part('Syntax', `@code{${call}}`).slice(0, -1),
      '@end table',
    ],
  });
}
