import { NotApplicable } from '../../../errors.js';
import { inputsOf } from '../../../search/scope.js';
import type { Files } from '../../../tasks/files.js';
import type { Check, Kind } from '../../check.js';
import { loadInternalsManual, MANUAL_INPUTS } from '../manual.js';
import { SOURCE, SYSTEM_HEADER } from './gone.js';
import { coverage } from './missing.js';
import { mismatchDrift, mismatchDriftAmong } from './prototypes.js';
import { withBase } from './renames.js';
import { staleDrift, staleDriftAmong } from './stale.js';

async function requireBothSides(files: Files): Promise<void> {
  await loadInternalsManual(files);
  if (!(await files.exists(SYSTEM_HEADER)))
    throw new NotApplicable(`there is no ${SYSTEM_HEADER}, so the tree lacks the compiler's source`);
}

export const internalName: Check = {
  id: 'internal-name',
  inputs: [...MANUAL_INPUTS, ...inputsOf(SOURCE)],
  async run(files) {
    await requireBothSides(files);
    const stale = await files.ask(staleDrift);
    const mismatches = await files.ask(mismatchDrift);
    const { source, manual, drift } = await files.ask(coverage);
    return { source, manual, drift: [...stale, ...mismatches, ...drift] };
  },
  async about(files, sought) {
    await requireBothSides(files);
    const namesOf = (kind: Kind) => sought.filter((each) => each.kind === kind).map(({ name }) => name);
    const [stale, mismatched, missing] = [namesOf('stale'), namesOf('mismatch'), namesOf('missing')];
    return [
      ...(stale.length > 0 ? await staleDriftAmong(files, stale) : []),
      ...(mismatched.length > 0 ? await mismatchDriftAmong(files, mismatched) : []),
      ...(missing.length > 0 ? (await files.ask(coverage)).drift : []),
    ];
  },
  withBase,
};
