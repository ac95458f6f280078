// Pointing at the file that people edit, where the manual's own is generated.
import { blankComments } from '../../../syntax/c/lexical.js';
import { inFile } from '../../../syntax/texinfo/node-text.js';
import { inTemplate, templateOf } from '../../../syntax/texinfo/template.js';
import type { Files } from '../../../tasks/files.js';
import { shared } from '../../../tasks/task.js';
import { type Place, placeIn, withText } from '../../../text/span.js';
import { findHookFiles } from './made.js';

const hookTexts = shared('hook-texts', async (files) => {
  const texts = await Promise.all((await findHookFiles(files)).map((path) => files.text(path)));
  return texts.map((file) => withText(file, blankComments(file.text)));
});

/** In a string, a name may follow an escaped newline. */
async function inHookFiles(files: Files, name: string): Promise<Place[]> {
  const word = new RegExp(String.raw`${name}\b(?<=(?:\W|\\n)${name})`, 'g');
  return (await files.ask(hookTexts)).flatMap((file) =>
    Array.from(file.text.matchAll(word), ({ index }) => placeIn(file, index, name.length)),
  );
}

/** The places of a name, with those in tm.texi led back to tm.texi.in or target.def where these have it. */
export async function whereEdited(files: Files, name: string, places: Place[]): Promise<Place[]> {
  const edited: Place[] = [];
  const generated: Place[] = [];
  for (const place of places) {
    const written = await inFile(files, place);
    const template = await templateOf(files, written.path);
    const original = template ? await inTemplate(files, written, template) : place;
    if (original) edited.push(original);
    else generated.push(place);
  }
  const inHooks = generated.length > 0 ? await inHookFiles(files, name) : [];
  // The template may be out of date, or a placeholder, as in Debian's source packages.
  const unexplained = inHooks.length < generated.length ? generated : [];
  return [...edited, ...inHooks, ...unexplained];
}
