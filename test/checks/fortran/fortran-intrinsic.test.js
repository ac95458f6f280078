import { describe, expect, test } from 'vitest';
import { fix } from '../../../src/index.ts';
import { NO_EFFECT, scenario } from '../../support/scenarios.js';

const { copy, effectOf } = scenario('fortran/intrinsics');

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
  [[MANUAL, 'Subroutine\n', 'Subroutine\n\nNot yet implemented here.\n'], 'warning fortran-intrinsic/missing/BEEP'],
  [[MANUAL, '@fnindex DOUBLE_IT\n', ''], 'note fortran-intrinsic/missing/DOUBLE_IT'],
  [[SOURCE, /add_sym_1 \("dtwice"[^;]*;/, ''], 'error fortran-intrinsic/stale/DTWICE'],
])('%j gives %s', async (edit, finding) => {
  expect((await effectOf('fortran-intrinsic', edit)).added).toEqual([finding]);
});

test('a row of the table may hold a list of arguments', async () => {
  expect(await effectOf('fortran-intrinsic', [MANUAL, '@item @var{NOTE}', '@item @var{NOTE, ...}'])).toEqual(NO_EFFECT);
});

test('a mismatch that is mended in part is not new, and one that grows is', async () => {
  const tree = copy().edit(MANUAL, 'X [, COUNT]', 'A, COUNT').init();
  const newIn = async (changed) =>
    (await changed.check({ only: ['fortran-intrinsic'] })).findings.map(({ name }) => name);
  expect(await newIn(tree.edit(MANUAL, 'A, COUNT', 'X, COUNT'))).toEqual([]);
  expect(await newIn(tree.edit(MANUAL, 'RESULT = TWICE', 'CALL TWICE'))).toEqual(['TWICE']);
});

test('an intrinsic whose checker refuses every call needs no entry', async () => {
  const tree = copy().edit(SOURCE, /("thrice"[^;]*?)NULL/, '$1gfc_check_thrice');
  tree.write('gcc/fortran/check.cc', 'bool\ngfc_check_thrice (expr *x)\n{\n  gfc_error ("It has been removed");\n}\n');
  const { findings } = await tree.check({ only: ['fortran-intrinsic'] });
  expect(findings.map(({ name }) => name)).toEqual(['BEEP']);
});

test('a checker with no end is refused at its own line', async () => {
  const checker = 'bool\ngfc_check_thrice (expr *x)\n{\n  gfc_error ("It has been removed");\n';
  const { checks } = await copy()
    .write('gcc/fortran/check.cc', `\n\n${checker}`)
    .check({ only: ['fortran-intrinsic'] });
  expect(checks[0]).toMatchObject({ status: 'failed', reason: expect.stringContaining('gcc/fortran/check.cc:4:') });
});

test('a keyword of unknown value fails the check', async () => {
  await expect(effectOf('fortran-intrinsic', [SOURCE, '*n = "note"', '*m = "note"'])).rejects.toThrow(/keyword n/);
});

test.each([
  ['a further item', '@item @emph{Synopsis}:\n@item '],
  ['an @itemx', '@item @emph{Synopsis}:\n@itemx '],
  ['on the line of its label', '@item @emph{Synopsis}: '],
])('a call that is %s is compared', async (_, lead) => {
  const synopsis = [MANUAL, /@item @emph\{Syntax\}:\n(?=@code\{RESULT)/, lead];
  expect(await effectOf('fortran-intrinsic', synopsis)).toEqual(NO_EFFECT);
  const { added } = await effectOf('fortran-intrinsic', synopsis, [MANUAL, 'X [, COUNT]', 'X, COUNT']);
  expect(added).toEqual(['error fortran-intrinsic/mismatch/TWICE']);
});

test.each(['toLowerCase', 'toUpperCase'])('labels are read after %s', async (recase) => {
  const labels = [MANUAL, /(?<=@emph\{)[^}]+/g, (label) => label[recase]()];
  expect(await effectOf('fortran-intrinsic', labels)).toEqual(NO_EFFECT);
  for (const edit of [
    ['Elemental function', 'Subroutine'],
    ['Fortran 95 and later', 'GNU extension'],
  ]) {
    const { added } = await effectOf('fortran-intrinsic', labels, [MANUAL, ...edit]);
    expect(added).toEqual(['error fortran-intrinsic/mismatch/TWICE']);
  }
});

describe('renaming', () => {
  const ID = 'fortran-intrinsic/mismatch/BEEP';
  const describing = (syntax, row, text) =>
    copy()
      .edit(MANUAL, 'CALL BEEP(PITCH)', `CALL ${syntax}`)
      .edit(MANUAL, '@var{NOTE} @tab How high.', `@var{${row}} @tab ${text}`);
  const findingIn = async (tree) =>
    (await tree.check({ only: ['fortran-intrinsic'] })).findings.find(({ id }) => id === ID);

  test.each([
    ['BEEP(NOTE)', 'LOGICAL', 'Of type @code{LOGICAL}.', 'Of type @code{LOGICAL}.'],
    ['BEEP(NOTE)', 'TWICE', 'See @ref{TWICE}.', 'See @ref{TWICE}.'],
    ['BEEP(P)', 'NOTE', '@var{p}, @code{P} or @code{BEEP(P)}.', '@var{NOTE}, @code{NOTE} or @code{BEEP(NOTE)}.'],
    ['TWICE(NOTE)', 'NOTE', 'See @ref{TWICE}.', 'See @ref{TWICE}.'],
  ])('mends %s with the row %s: %s', async (syntax, row, text, right) => {
    const tree = describing(syntax, row, text);
    await fix({ tree: tree.root, finding: ID, write: true });
    expect(tree.read(MANUAL)).toBe(describing('BEEP(NOTE)', 'NOTE', right).read(MANUAL));
  });

  test.each([
    ['BEEP(P)', 'Up to @math{2^P}.'],
    ['BEEP(P)', 'With @var{P=4}.'],
    ['BEEP(P)', 'As in @code{DBEEP(P)}.'],
    ['BEEP(P)', 'So:\n@smallexample\ncall beep (p = 1)\n@end smallexample'],
    ['BEEP(TWICE)', 'Like @code{TWICE}.'],
    ['BEAP(NOTE)', 'As in @code{BEAP(NOTE)}.'],
  ])('is not made by half: %s with %j', async (syntax, text) => {
    const finding = await findingIn(describing(syntax, 'NOTE', text));
    expect(finding.fix).toBeFalsy();
    expect(finding.message).not.toContain('either side');
  });

  test.each(['Fortran 2023 and later', 'GNU extension, from g77'])(
    'spares a node that agrees with itself: %s',
    async (standard) => {
      const finding = await findingIn(
        describing('BEEP(BITS)', 'BITS', 'How high.').edit(MANUAL, 'GNU extension', standard),
      );
      expect(finding.fix).toBeFalsy();
      expect(finding.message).toMatch(/'BITS' but its keyword is 'NOTE' \([a-z, ]+ either side may be at fault\)$/);
    },
  );
});

const described = (text) => [MANUAL, /(?=@item @emph\{Standard\}:\nFortran)/, `@item @emph{Description}:\n${text}\n\n`];

test.each([
  ['If @var{Y} is zero, so is the result.', ['TWICE(Y)']],
  ['@code{TWICE(Y)} doubles @var{Y}.', ['TWICE(Y)']],
  ['It has the kind of @var{x}, whether @var{COUNT} is there or not.', []],
  ['It is a sum, where @var{N} counts the terms.  If @var{N} is zero, it is empty.', []],
  ['It solves @math{R - X = X}, and the kind of @var{R} is that of @var{X}.', []],
  ['It needs the @var{m} library.', []],
])('the description "%s" has the wrong arguments %j', async (text, names) => {
  const { added } = await effectOf('fortran-intrinsic', described(text));
  expect(added).toEqual(names.map((name) => `error fortran-intrinsic/mismatch/${name}`));
});

test('a wrong argument in a description leaves the other mismatch of the entry as it was', async () => {
  const edit = [MANUAL, 'How high.', 'How high, if @var{LOUD} is set.'];
  expect((await effectOf('fortran-intrinsic', edit)).added).toEqual(['error fortran-intrinsic/mismatch/BEEP(LOUD)']);
});
