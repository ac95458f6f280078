import { describe, expect, test } from 'vitest';
import { effectOf, LIBGOMP, NO_EFFECT, OMP_H } from './support/trees.js';

const MODULE = 'libgomp/omp_lib.f90.in';

describe('Fortran interfaces', () => {
  test.each([
    ['SUBROUTINE omp_set_lock', 'integer function omp_set_lock', 'as a function but declared as a subroutine'],
    ['(SVAR)', '(lock)', "with 'lock' as argument 1 but declared with 'svar'"],
    ['(SVAR)', '(svar, hint)', "with the arguments '(svar, hint)' but declared with '(svar)'"],
    ['(SVAR)', '(svar))', 'does not parse'],
    ['kind=omp_lock_kind', 'kind=8', "with 'integer(kind=8)' for 'svar'"],
    ['integer num_threads', 'logical num_threads', "with 'logical' for 'num_threads'"],
    ['), optional ::', ') ::', "with 'allocator' as required but declares it optional"],
    ['type(c_ptr) function', 'integer function', "with 'integer' for its result"],
  ])('%s as %s is a mismatch', async (from, to, words) => {
    const { added, message } = await effectOf('omp-fortran', [LIBGOMP, from, to]);
    expect(added).toEqual([expect.stringMatching(/^error omp-fortran\/mismatch\//)]);
    expect(message).toContain(words);
  });

  test.each(['integer*8 num_threads', 'INTEGER (KIND = 4) :: NUM_THREADS', 'integer(c_int), value :: num_threads'])(
    '%s fits one of the specific procedures',
    async (line) => expect(await effectOf('omp-fortran', [LIBGOMP, 'integer num_threads', line])).toEqual(NO_EFFECT),
  );

  test('a routine that only Fortran has, and that has no entry, is missing here', async () => {
    const edit = [MODULE, '  end interface', 'subroutine omp_fresh\nend subroutine\nend interface'];
    expect((await effectOf('omp', edit)).added).toEqual(['warning omp-fortran/missing/omp_fresh']);
  });

  test('a routine that is gone from both languages is stale once', async () => {
    const edits = [
      [OMP_H, /extern void omp_set_lock.*/, ''],
      [MODULE, /subroutine omp_set_lock[\s\S]*?omp_set_lock\n/, ''],
    ];
    expect((await effectOf('omp', ...edits)).added).toEqual(['error omp-routine/stale/omp_set_lock']);
  });
});

test('a misspelt variable in the text is stale', async () => {
  const { message } = await effectOf('libgomp-env', [LIBGOMP, '@env{PATH}', '@env{OMP_NUM_THREAD}']);
  expect(message).toMatch(/does not read it; did you mean 'OMP_NUM_THREADS'/);
});

test('a constant that the prose has, and the table lacks, is a note', async () => {
  const { added } = await effectOf('omp-constant', [
    LIBGOMP,
    'Threads wait',
    '@code{omp_null_allocator} is none.  Threads wait',
  ]);
  expect(added).toEqual(['note omp-constant/missing/omp_null_allocator']);
});

test('a wildcard exports what it matches', async () => {
  const { gone } = await effectOf('libgomp-export', ['libgomp/libgomp.map', 'TOY_internal', 'omp_set_*']);
  expect(gone).toEqual(['libgomp-export/mismatch/omp_set_lock']);
});

test.each([
  ['libgomp-env', 'libgomp/env.c', 'envvars', 'rows', /cannot find the table envvars/],
  ['omp-fortran', MODULE, 'end module omp_lib\n', '', /omp_lib\.f90\.in:7:1: module omp_lib has no end/],
  ['omp-constant', OMP_H, 'omp_alloctrait_key_t', 'omp_key_t', /no enumeration omp_alloctrait_key_t/],
  ['libgomp-export', 'libgomp/libgomp.map', '} TOY_1;', '', /no closing brace/],
])('%s fails where it cannot read %s', async (check, path, from, to, cause) => {
  await expect(effectOf(check, [path, from, to])).rejects.toThrow(cause);
});
