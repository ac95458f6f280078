// The entries for options that nothing accepts.

import type { Files } from '../../../tasks/files.js';
import { plural } from '../../../wording.js';
import { type Drift, type Item, inManual } from '../../check.js';
import { asNote, refuseFlood } from '../../common/compare.js';
import { withCorrectedEntry } from '../corrections.js';
import type { OptionSet } from '../option-set.js';
import { type Section, targetOf } from '../scope.js';
import { type Spelling, stemOf } from '../spelling.js';
import type { Survey } from '../survey.js';
import { PARSED_ELSEWHERE, unknownOption } from '../unknown.js';
import { specsOf } from './specs.js';

function judge(spelling: Spelling, section: Section, survey: Survey, inSpecs: boolean): Drift {
  const { set } = section;
  const drift = unknownOption(spelling, 'documented', set, survey.scopes);
  const prefix = set.accepting(spelling);
  if (prefix) {
    const message = `option '${spelling.name}' is documented, but has no record: it would be read as '${prefix.name}' with an argument`;
    return { ...drift, message };
  }
  if (set.accepting({ name: `${spelling.name}=`, rest: '' })) return asNote(drift, 'only its argument is left out');
  if (inSpecs) return asNote(drift, 'a spec tests for it');
  if (!survey.coversDriver) return asNote(drift, PARSED_ELSEWHERE);
  return withCorrectedEntry(drift, section, survey);
}

/**
 * What an entry may document. A front end's manual is held to its own options and the common ones, and there a common
 * prefix such as `-ffixed-` takes only the names that the general manual knows.
 */
function reachOf(section: Section, { scopes, sections: [general] }: Survey) {
  const { owner } = section;
  if (owner?.kind !== 'language') return { set: section.set, accepts: (each: Spelling) => section.set.accepting(each) };
  const isGeneral = ({ name }: Spelling) =>
    general?.nodes.some(({ mentioned }) => mentioned.includes(name)) ||
    general?.entries.some(({ spellings }) => spellings.some((each) => each.name === name));
  const accepts = (spelling: Spelling) => {
    const taker = owner.set.accepting(spelling);
    // Only other front ends are out of reach: a manual may speak of a target's option.
    if (!taker) return scopes.some(({ kind, set }) => kind !== 'language' && set.acceptsItself(spelling));
    const isByPrefix = taker.name.endsWith('-') && !spelling.rest && stemOf(taker.name) !== stemOf(spelling.name);
    return !isByPrefix || owner.set.options.includes(taker) || isGeneral(spelling);
  };
  return { set: owner.set, accepts };
}

const mayStandFor = (name: string, stems: Set<string>, set: OptionSet): boolean =>
  stems.has(stemOf(name)) || stems.has(stemOf(set.closest(name) ?? ''));

/** With `stems`, only the entries that may be meant for those options. */
export async function staleEntries(files: Files, survey: Survey, stems?: Set<string>) {
  const result = { unknown: [] as Item[], drift: [] as Drift[] };
  for (const section of survey.sections) {
    const {
      owner,
      nodes: [first],
    } = section;
    const spellings = section.spellings;
    if (!first) continue;
    if (!owner) {
      const message = `the section '${first.name}' documents ${plural(spellings.length, 'option')} of a target that is gone`;
      result.drift.push({ kind: 'stale', name: first.name, message, pointers: [inManual(first.place)] });
      continue;
    }
    const { set, accepts } = reachOf(section, survey);
    let unknown = spellings.filter((spelling) => !accepts(spelling));
    if (survey.coversDriver) refuseFlood(unknown, spellings, 'the .opt files');
    if (stems) unknown = unknown.filter(({ name }) => mayStandFor(name, stems, set));
    // An option of the compiler proper, which starts with -f or -W, has always needed a record.
    const inSpecs = unknown.some(({ name }) => !survey.coversDriver || !/^-[fW]/.test(name))
      ? await specsOf(files, owner, !survey.coversDriver)
      : () => false;
    if (!survey.coversDriver) unknown = unknown.filter((spelling) => !inSpecs(spelling));
    for (const spelling of unknown) result.unknown.push({ ...spelling, ...targetOf(owner) });
    for (const spelling of unknown)
      result.drift.push({ ...judge(spelling, { ...section, set }, survey, inSpecs(spelling)), ...targetOf(owner) });
  }
  return result;
}
