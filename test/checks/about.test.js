// What a check says of a few findings, for tracing them through history, against what it says of all.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKS } from '../../src/checks/registry.ts';
import { expectAboutToAgree } from '../support/about.js';
import { variantsOf } from '../support/memory.js';
import { SCENARIOS } from '../support/scenarios.js';

const SCENARIO_OF = { option: 'options/invoking', 'internal-name': 'internals/internal-name' };

test.each(CHECKS.filter(({ about }) => about))('$id judges each finding alone as it does with the rest', (check) => {
  expect(SCENARIO_OF).toHaveProperty(check.id);
  const snapshot = variantsOf(join(SCENARIOS, SCENARIO_OF[check.id]))();
  return expectAboutToAgree(check, snapshot, (drift) => [...drift.map((each) => [each]), drift]);
});
