import { expect, test } from 'vitest';
import { effectOf, Workspace } from './support/trees.js';

const MANUAL = 'gcc/fortran/intrinsic.texi';
const SOURCE = 'gcc/fortran/intrinsic.cc';

test.each([
  ['X [, COUNT]', 'A [, COUNT]', "the argument 'A' but its keyword is 'X'"],
  ['X [, COUNT]', 'X, COUNT', "'COUNT' as required but takes it as optional"],
  ['X [, COUNT]', '[X, COUNT]', "'X' as optional but requires it"],
  ['X [, COUNT]', '[COUNT,] X', "its arguments as '(COUNT, X)' but takes '(X, COUNT)'"],
  ['X [, COUNT]', 'X', "without its optional argument 'COUNT'"],
  ['RESULT = TWICE', 'CALL TWICE', 'as a subroutine but is a function'],
  ['RESULT = TWICE', 'RESULT = BEEP', "a Syntax line that names 'BEEP'"],
  ['Fortran 95 and later', 'GNU extension', 'as a GNU extension but registered as standard'],
])('%s as %s is a mismatch', async (from, to, words) => {
  const { added, message } = await effectOf('fortran-intrinsic', [MANUAL, from, to]);
  expect(added).toEqual(['error fortran-intrinsic/mismatch/TWICE']);
  expect(message).toContain(words);
});

test.each([
  [
    [MANUAL, 'Subroutine\n', 'Subroutine\n\nImplemented, documentation pending.\n'],
    'warning fortran-intrinsic/missing/BEEP',
  ],
  [[MANUAL, '@fnindex DOUBLE_IT\n', ''], 'note fortran-intrinsic/missing/DOUBLE_IT'],
  [[SOURCE, /add_sym_1 \("dtwice"[^;]*;/, ''], 'error fortran-intrinsic/stale/DTWICE'],
])('%j gives %s', async (edit, finding) => {
  expect((await effectOf('fortran-intrinsic', edit)).added).toEqual([finding]);
});

test('an intrinsic whose checker refuses every call needs no entry', async () => {
  const tree = Workspace.copy().edit(SOURCE, /("thrice"[^;]*?)NULL/, '$1gfc_check_thrice');
  tree.write('gcc/fortran/check.cc', 'bool\ngfc_check_thrice (expr *x)\n{\n  gfc_error ("It has been removed");\n}\n');
  const { findings } = await tree.check({ only: ['fortran-intrinsic'] });
  expect(findings.map(({ name }) => name)).toEqual(['BEEP']);
});

test('a keyword of unknown value fails the check', async () => {
  await expect(effectOf('fortran-intrinsic', [SOURCE, '*n = "note"', '*m = "note"'])).rejects.toThrow(/keyword n/);
});
