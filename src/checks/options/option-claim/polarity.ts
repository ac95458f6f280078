// Whether an option is on by default, against what its entry says and the form that heads it.
import type { Place } from '../../../text/span.js';
import { type Drift, inManual, inSource } from '../../check.js';
import { asBacklog } from '../../common/backlog.js';
import { asNote, type Difference } from '../../common/compare.js';
import type { Section } from '../scope.js';
import { negativeOf, positiveOf, stemOf } from '../spelling.js';
import type { Survey } from '../survey.js';
import { type Merged, recordsOf, startsOn } from './records.js';

const MAY_CHANGE = 'code or a target may change the default';

/** Undefined where the record does not settle the default. */
export function defaultDifferences(claim: { isOn: boolean; place: Place }, merged: Merged): Difference[] | undefined {
  const isOn = startsOn(merged);
  if (isOn === undefined) return undefined;
  if (isOn === claim.isOn) return [];
  const initial = merged.properties.get('Init');
  const record = initial ? `Init(${initial})` : 'no Init';
  const text = `is said to be ${claim.isOn ? 'on' : 'off'} by default, but its record has ${record}`;
  return [
    { text, pointers: [inManual(claim.place), inSource(merged.option.place, 'defined here')], minor: MAY_CHANGE },
  ];
}

/** An `Init` that names a macro, as the headers of each configuration define it. */
export const CONFIGURED = /\bInit\([^)]*DEFAULT/;

/** The switches that some configurations start with, and whose `no-` form the section never shows. */
export function withoutWayBack(section: Section, survey: Survey): Drift[] {
  const spellings = section.spellings;
  const shown = new Set([...spellings.map(({ name }) => name), ...section.nodes.flatMap(({ mentioned }) => mentioned)]);
  return spellings.flatMap(({ name, place }) => {
    if (positiveOf(name) || !CONFIGURED.test(section.set.relativeOf(name)?.properties ?? '')) return [];
    const negative = negativeOf(name);
    const option = recordsOf(name, section, survey)?.option;
    if (!negative || shown.has(negative) || !option || option.joined || option.rejectsNegative) return [];
    const drift: Drift = {
      kind: 'missing',
      name: negative,
      message: `the configuration sets the default of '${name}', but no entry has the form that turns it off, '${negative}'`,
      pointers: [inManual(place), inSource(option.place, 'defined here')],
    };
    return [asNote(drift, 'most switches have such a form, which goes without saying')];
  });
}

/**
 * The switches that start out on, and have an entry only for the form that changes nothing. Reviewers ask for the other
 * form of a warning. An optimization depends on the level too, and a target's section keeps to no such convention.
 */
export function inIdleForm(section: Section, survey: Survey): Drift[] {
  const spellings = section.spellings;
  const negated = new Set(spellings.filter(({ name }) => positiveOf(name)).map(({ name }) => stemOf(name)));
  const heads = section.entries.flatMap((entry) => (entry.nested || entry.skeleton ? [] : entry.spellings));
  return heads.flatMap(({ name, place }) => {
    if (!/^-[fW]/.test(name) || negated.has(stemOf(name))) return [];
    if (!section.set.relativeOf(name)?.properties.includes('Init(1)')) return [];
    const merged = recordsOf(name, section, survey);
    if (!merged || !startsOn(merged)) return [];
    if (merged.properties.has('RejectNegative') || merged.properties.has('Optimization')) return [];
    const drift: Drift = {
      kind: 'missing',
      name,
      message: `'${name}' has Init(1), but no entry has the form that turns it off, '${negativeOf(name)}'`,
      pointers: [inManual(place), inSource(merged.option.place, 'defined here')],
    };
    return [merged.properties.has('Warning') ? asBacklog(drift) : asNote(drift, MAY_CHANGE)];
  });
}
