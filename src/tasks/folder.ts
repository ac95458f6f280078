// Some files of one folder with their blob ids, as one string. A source has thousands, and few are ever looked at.
import { compareText } from '../collections.js';
import { digestOf } from './fact.js';

export interface Folder {
  /** Equal where `files` is. */
  stamp: string;
  /** `//NAME/ID` for each, by name. */
  files: string;
}

const stamped = (files: string): Folder => ({ stamp: digestOf(files), files });

export function folderOfIds(ids: [name: string, id: string][]): Folder {
  const sorted = ids.sort((a, b) => compareText(a[0], b[0]));
  return stamped(sorted.map((file) => `//${file[0]}/${file[1]}`).join(''));
}

/** The same folder once some files have new ids. */
export function withEdits({ files }: Folder, edited: Map<string, string>): Folder {
  let text = files;
  for (const [name, id] of edited) {
    const at = text.indexOf(`//${name}/`);
    const start = at + name.length + 3;
    if (at >= 0) text = text.slice(0, start) + id + text.slice(start + id.length);
  }
  return stamped(text);
}

const entriesIn = (files: string): string[] => files.split('//').slice(1);
const nameOf = (entry: string): string => entry.slice(0, entry.indexOf('/'));

export const namesIn = (files: string): string[] => entriesIn(files).map(nameOf);

/** The names of the files that only one side has. A file with other content is in both lists. */
export function changesIn(before: string, after: string): { gone: string[]; come: string[] } {
  const [was, now] = [entriesIn(before), entriesIn(after)];
  const changes = { gone: [] as string[], come: [] as string[] };
  for (let left = 0, right = 0; left < was.length || right < now.length; ) {
    const old = was[left];
    const fresh = now[right];
    if (old === fresh) {
      left++;
      right++;
      continue;
    }
    const order = old === undefined ? 1 : fresh === undefined ? -1 : compareText(nameOf(old), nameOf(fresh));
    if (order <= 0) changes.gone.push(nameOf(was[left++] ?? ''));
    if (order >= 0) changes.come.push(nameOf(now[right++] ?? ''));
  }
  return changes;
}
