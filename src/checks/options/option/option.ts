import type { Files } from '../../../tasks/files.js';
import type { Check, Drift, Item, Outcome } from '../../check.js';
import { foldCauses, mergeTargets } from '../causes.js';
import { MANUAL_INPUTS } from '../manuals.js';
import { OPT_INPUTS } from '../source.js';
import { stemOf } from '../spelling.js';
import { survey } from '../survey.js';
import { HANDLER_INPUTS } from './handlers.js';
import { missingOptions } from './missing.js';
import { SPEC_INPUTS } from './specs.js';
import { staleEntries } from './stale.js';
import { READER_INPUTS } from './unread.js';

/** The forms of one option have one cause, and so have a misspelt entry and the option that it leaves without one. */
const optionMeant = ({ name, suggestion }: Drift): string => stemOf(suggestion ?? name);

async function compare(files: Files, stems?: Set<string>): Promise<Outcome> {
  const found = await survey(files);
  const { needed, documented, drift } = await missingOptions(files, found, stems);
  const stale = await staleEntries(files, found, stems);
  const manual: Item[] = [...documented, ...stale.unknown];
  return { source: needed, manual, drift: mergeTargets(foldCauses([...drift, ...stale.drift], optionMeant)) };
}

export const option: Check = {
  id: 'option',
  inputs: [...OPT_INPUTS, ...MANUAL_INPUTS, ...SPEC_INPUTS, ...HANDLER_INPUTS, ...READER_INPUTS],
  run: (files) => compare(files),
  async about(files, sought) {
    // A stale entry may stand for any other option, and a finding may be about a whole target.
    const areGaps = sought.every(({ kind, name }) => kind === 'missing' && name.startsWith('-'));
    return (await compare(files, areGaps ? new Set(sought.map(({ name }) => stemOf(name))) : undefined)).drift;
  },
};
