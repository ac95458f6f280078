// The patterns that no table lists, because the compiler calls them by name: `gen_NAME`, `HAVE_NAME`, `CODE_FOR_NAME`.

import { blankComments } from '../../../syntax/c/lexical.js';
import { namesIn } from '../../../tasks/folder.js';
import { derived } from '../../../tasks/task.js';

export const CALLER_INPUTS = ['gcc/*.c', 'gcc/*.cc', 'gcc/*.h'];

/** These files are enough as a rule. The others are read only for a name that they lack. */
const LIKELY_CALLERS = /^(?:cfgexpand|emit-rtl|targhooks)\.cc?$/;
/** The generator programs only print such names. */
const ALL_CALLERS = /^(?!gen).*\.(?:cc?|h)$/;

/** A member such as `targetm.gen_NAME` does not count: it exists only through target-insns.def. */
const CALL = /(?<![\w.]|->)(?:gen|HAVE|CODE_FOR)_(\w+)/g;

function callsIn(bytes: Buffer, names: string[]): string[] {
  const mayCall = (name: string) => ['gen_', 'HAVE_', 'CODE_FOR_'].some((prefix) => bytes.includes(prefix + name));
  if (!names.some(mayCall)) return [];
  return Array.from(blankComments(bytes.toString('latin1')).matchAll(CALL), ([, name = '']) => name);
}

/** Those of `names` that the compiler proper does not call. */
export const uncalledPatterns = derived('uncalled-patterns', async (files, names: string[]) => {
  const uncalled = new Set(names);
  for (const callers of [LIKELY_CALLERS, ALL_CALLERS]) {
    if (uncalled.size === 0) break;
    for (const file of namesIn((await files.folder('gcc', callers)).files)) {
      const called = await files.peek(`gcc/${file}`, (bytes) => callsIn(bytes, [...uncalled]));
      for (const name of called) uncalled.delete(name);
      if (uncalled.size === 0) break;
    }
  }
  return [...uncalled];
});
