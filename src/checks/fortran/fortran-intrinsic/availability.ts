// What files beside intrinsic.cc say of whether a program can use an intrinsic.

import { blankComments, cutFunction } from '../../../syntax/c/lexical.js';
import { type Files, firstExisting } from '../../../tasks/files.js';
import { extractAll, extractor } from '../../../tasks/task.js';
import { subSpan } from '../../../text/span.js';
import type { Form } from './source.js';

export const AVAILABILITY_INPUTS = ['gcc/fortran/check.c', 'gcc/fortran/check.cc', 'gcc/fortran/iso-*.def'];

/** A checker that starts with an error refuses every call. One that has only internal errors never sees a user's. */
const refusingCheckers = extractor<string[]>('fortran-refusing-checkers', (file) =>
  [
    ...file.text.matchAll(
      /^(gfc_check_\w+) \([^{}]*\)\s*\n\{(?:(?!\n\})[\s\S])*?(?:has been removed|gfc_internal_error)/gm,
    ),
  ].flatMap(({ 1: name = '', index }) => {
    const body = blankComments(cutFunction(subSpan(file, index), name)?.text ?? '');
    return /^[^{]*\{\s*gfc_error\b/.test(body) || !/\bgfc_error\b|_check \(/.test(body) ? [name] : [];
  }),
);

export async function usableAmong(files: Files, forms: Form[]): Promise<Form[]> {
  const path = forms.length > 0 && (await firstExisting(files, ['gcc/fortran/check.cc', 'gcc/fortran/check.c']));
  const refusing = path ? await files.ask(refusingCheckers, path) : [];
  return forms.filter(({ checker }) => !refusing.includes(checker));
}

const quotedNames = extractor<{ name: string }[]>('fortran-module-names', ({ text }) =>
  [...text.matchAll(/"(\w+)"/g)].map(([, name = '']) => ({ name: name.toUpperCase() })),
);

/** The names in the intrinsic modules, whose procedures had no add_sym call before 4.9. */
export async function moduleNames(files: Files): Promise<{ name: string }[]> {
  const paths = await files.find('gcc/fortran', /^iso-.*\.def$/);
  return await extractAll(files, quotedNames, paths);
}
