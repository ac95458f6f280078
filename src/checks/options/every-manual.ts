// Looks for some words in all of a tree's manuals, and opens only those that have them.

import { findTexinfoFiles, topFile } from '../../syntax/texinfo/library.js';
import { loadManual } from '../../syntax/texinfo/manual.js';
import { extractNodes, nodeScanner, type ParsedNode } from '../../syntax/texinfo/nodes.js';
import type { Files } from '../../tasks/files.js';
import { extractAll, extractor } from '../../tasks/task.js';
import { splitPath } from '../../tree/tree.js';
import { loadUserManual } from './manuals.js';

interface Glance {
  path: string;
  hasWords: boolean;
  includes: string[];
}

/** Whether a file, or one that it includes, has the words. Files are told apart by their bare names. */
function leadsToWords(top: Glance, all: Glance[]): boolean {
  const reached = new Set([top]);
  for (const { includes } of reached) {
    for (const file of all) if (includes.includes(splitPath(file.path)[1])) reached.add(file);
  }
  return [...reached].some(({ hasWords }) => hasWords);
}

/** Gives a function that runs `scan` on each node that has any of `words`, in the user's manual first. */
export function searchOfManuals<T>(name: string, words: string[], scan: (node: ParsedNode) => T[]) {
  const hasWords = (text: string) => words.some((word) => text.includes(word));
  const scanner = nodeScanner(name, (node) => (hasWords(node.source.text) ? scan(node) : []));
  const glance = extractor<Glance[]>(`${name}-glance`, ({ path, text }) => {
    const includes = [...text.matchAll(/@include[ \t]+(\S+)/g)].map(([, file = '']) => splitPath(file)[1]);
    return [{ path, hasWords: hasWords(text), includes }];
  });

  return async (files: Files): Promise<T[]> => {
    const user = await loadUserManual(files);
    const paths = await findTexinfoFiles(files);
    const all = await extractAll(files, glance, paths);
    const heads = await files.ask(topFile.ofEach, paths);
    const edited = all.filter((_, index) => heads[index]?.generated === false);
    const tops = edited.filter((file) => file.path !== user.root && leadsToWords(file, all));
    const manuals = [user, ...(await Promise.all(tops.map(({ path }) => loadManual(files, path))))];
    return extractNodes(
      files,
      scanner,
      manuals.flatMap(({ nodes }) => nodes),
    );
  };
}
