// Names that the base had only in name: their definitions went earlier, and some dead code still used them.

import { blankComments, DIRECTIVE, resolveConditionals } from '../../../syntax/c/lexical.js';
import type { Files } from '../../../tasks/files.js';
import { withText } from '../../../text/span.js';

/** A call that starts a statement, or follows an operator. A declaration has a type there, or starts in column 0. */
const callsOf = (name: string): RegExp =>
  new RegExp(String.raw`(?:^[ \t]+|[=(,!|?+][ \t]*|&& |\breturn )${name} ?\((?![^;]*\)\s*\{)`, 'gm');

/** `holders` has the files of the base, each with those of the names that it has. */
export async function leftoversAmong(base: Files, holders: Map<string, string[]>): Promise<Set<string>> {
  const leftovers = new Set([...holders.values()].flat());
  for (const [path, names] of holders) {
    if (!/\.cc?$/.test(path)) {
      for (const name of names) leftovers.delete(name);
      continue;
    }
    const file = await base.text(path);
    const code = withText(file, blankComments(file.text));
    const directives = code.text.match(DIRECTIVE) ?? [];
    const text = [resolveConditionals(code, () => undefined).text, ...directives].join('\n');
    for (const name of names) {
      const uses = text.match(new RegExp(`\\b${name}\\b`, 'g'))?.length;
      if (uses !== text.match(callsOf(name))?.length) leftovers.delete(name);
    }
  }
  return leftovers;
}
