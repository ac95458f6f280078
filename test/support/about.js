import { expect } from 'vitest';
import { evaluateOne } from '../../src/engine/evaluate.ts';
import { comparable } from '../../src/results/changes.ts';

/** Asks a check about some of its findings, and about the same names as other kinds. `pick` chooses the groups. */
export async function expectAboutToAgree(check, snapshot, pick) {
  const { drift } = await evaluateOne(check, snapshot);
  expect(drift).not.toEqual([]);
  for (const group of pick(drift)) {
    for (const kindOf of [({ kind }) => kind, () => 'missing', () => 'stale', () => 'mismatch']) {
      const sought = group.map((each) => ({ kind: kindOf(each), name: each.name }));
      const isSought = (each) => sought.some(({ kind, name }) => kind === each.kind && name === each.name);
      const narrow = await evaluateOne(check, snapshot, sought);
      expect(narrow.drift.filter(isSought).map(comparable)).toEqual(drift.filter(isSought).map(comparable));
    }
  }
}
