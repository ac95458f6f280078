// The parameters of --param: records of .opt files or, before GCC 10, rows of params.def.

import { DocdriftError, NotApplicable } from '../../../errors.js';
import { blankComments, closingBracket } from '../../../syntax/c/lexical.js';
import type { Files } from '../../../tasks/files.js';
import { derived, extractor } from '../../../tasks/task.js';
import { placeIn } from '../../../text/span.js';
import type { Item } from '../../check.js';
import { readEveryOptFile } from '../source.js';
import { withoutEquals } from '../spelling.js';

export interface Param extends Item {
  help: string;
  /** Whether it is marked as not for users. */
  hidden: boolean;
  /** Undefined where the source has no plain number. */
  initial: number | undefined;
  range: [least: number, most: number] | undefined;
  targets?: string[];
}

export const DEFINITIONS = 'gcc/params.def';
const MAIN = 'gcc/params.opt';

const LITERAL = String.raw`(0x[\da-f]+|\d+)`;
const PRODUCT = new RegExp(String.raw`^(-?)${LITERAL}(?:\s*(\*|<<)\s*${LITERAL})?$`, 'i');

/** A literal, or a product or shift of literals. */
function numberOf(text = ''): number | undefined {
  const [, sign, left, operator, right = '1'] = PRODUCT.exec(text.trim()) ?? [];
  if (left === undefined) return undefined;
  const factor = operator === '<<' ? 2 ** Number(right) : Number(right);
  return (sign ? -1 : 1) * Number(left) * factor;
}

function rangeOf(least: string | undefined, most: string | undefined): Param['range'] {
  const [low, high] = [numberOf(least), numberOf(most)];
  return low !== undefined && high !== undefined && high > low ? [low, high] : undefined;
}

const definitions = extractor<Param[]>('params-def', (file) => {
  const text = blankComments(file.text);
  return [...text.matchAll(/^(DEFPARAM\w*)\s*\(/gm)].map(({ 0: head, 1: macro, index }) => {
    const open = index + head.length;
    const row = /^(\s*\w+\s*,\s*")([^"]+)"\s*,((?:\s*"(?:[^"\\]|\\.)*")+)\s*,(.*)$/s.exec(
      text.slice(open, closingBracket(text, open - 1)),
    );
    if (!row) throw new DocdriftError('cannot parse this parameter', placeIn(file, index, head.length));
    const [, lead = '', name = '', help = '', rest = ''] = row;
    const [initial, least, most] = macro === 'DEFPARAM' ? rest.split(',') : [];
    return {
      name,
      place: placeIn(file, open + lead.length, name.length),
      help: help.replace(/"\s*"/g, '').trim().slice(1, -1),
      hidden: false,
      initial: numberOf(initial),
      range: rangeOf(least, most),
    };
  });
});

const everyParam = derived('params', async (files): Promise<Param[]> => {
  const optFiles = await readEveryOptFile(files);
  const main = optFiles.some(({ path }) => path === MAIN) ? MAIN : DEFINITIONS;
  if (!(await files.exists(main))) {
    if (optFiles.length === 0) throw new NotApplicable('the tree has neither .opt files nor params.def');
    throw new DocdriftError(`cannot find ${MAIN} or ${DEFINITIONS}`);
  }
  const params = main === DEFINITIONS ? [...(await files.ask(definitions, main))] : [];
  for (const { path, options } of optFiles) {
    const target = /^gcc\/config\/([^/]+)\//.exec(path)?.[1];
    for (const { name, place, help, standing, alias, initial, range, enumeration } of options) {
      const bare = name.startsWith('--param=') ? withoutEquals(name.slice('--param='.length)) : '';
      if (!bare) continue;
      const [least, most] = range?.split(',') ?? [];
      params.push({
        name: bare,
        place: { ...place, offset: place.offset + '-param='.length, length: bare.length },
        help,
        hidden: standing !== undefined || alias !== undefined,
        initial: enumeration ? undefined : numberOf(initial),
        range: rangeOf(least, most),
        ...(target && { targets: [target] }),
      });
    }
  }
  if (!params.some(({ place }) => place.path === main)) throw new DocdriftError(`${main} defines no parameter`);
  return params;
});

export const readParams = (files: Files): Promise<Param[]> => files.ask(everyParam);
