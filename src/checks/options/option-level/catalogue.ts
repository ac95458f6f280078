// The options of one compiler, each with all its records, and what else may turn them on.
import { gathered, groupBy } from '../../../collections.js';
import { blankComments } from '../../../syntax/c/lexical.js';
import { propertiesOf } from '../../../syntax/opt.js';
import { type Files, firstExisting } from '../../../tasks/files.js';
import { extractAll, extractor } from '../../../tasks/task.js';
import type { Place } from '../../../text/span.js';
import type { Difference } from '../../common/compare.js';
import type { EnumValue, OptFile, Option } from '../source.js';
import { positiveOf, type Spelling, withoutEquals } from '../spelling.js';

/** How a switch such as -O2 or -Wall turns an option on. */
export interface Setting {
  /** The record that it sets. */
  option: Option;
  /** The row or the record that says so. */
  place: Place;
  /** The arguments that it gives, which may differ between languages. Empty if they are not known. */
  values: string[];
  /** The options that pass it on, if the switch does not name it. */
  through?: string[];
  /** The options that must be given too. */
  along?: string[];
  /** The languages that it does so for. Undefined for an -O level. */
  languages?: string[];
  /** Whether it turns the option off. */
  negative?: true;
}

/** A way in which the manual is wrong about the option that has this key. */
export interface Fault extends Difference {
  key: string;
}

/** By the option's key. */
export type Settings = Map<string, Setting>;

/** What `-Wx` and `-Wx=` share. */
export const keyOf = withoutEquals;

export class Catalogue {
  readonly options: Option[];
  private readonly values: EnumValue[];
  private readonly records: Map<string, Option[]>;

  constructor(optFiles: OptFile[]) {
    this.options = gathered(optFiles, ({ options }) => options);
    this.values = gathered(optFiles, ({ values }) => values);
    this.records = groupBy(this.options, ({ name }) => keyOf(name));
  }

  recordsOf(key: string): Option[] {
    return this.records.get(key) ?? [];
  }

  /** The key of the option that a spelling means, in either polarity and through an alias. */
  keyFor({ name, rest }: Pick<Spelling, 'name' | 'rest'>): string | undefined {
    const forms = [name + rest, name, positiveOf(name) ?? name].map(keyOf);
    const key = forms.find((form) => this.records.has(form));
    const alias = key && this.recordsOf(key).find((record) => record.alias)?.alias;
    return alias ? keyOf(alias.name) : key;
  }

  /** The arguments that the option's records give a property. */
  property(key: string, name: string): string[] {
    return this.recordsOf(key).flatMap((record) => propertiesOf(record).get(name) ?? []);
  }

  isOnByDefault(key: string): boolean {
    return this.property(key, 'Init').some((value) => /^[1-9]\d*$/.test(value));
  }

  isIgnored(key: string): boolean {
    return this.recordsOf(key).every(({ standing }) => standing === 'ignored');
  }

  /** The arguments that a user may write for a value of the source. */
  argumentsFor(option: Option, value: string): string[] {
    if (!option.name.endsWith('=')) return [];
    if (!option.enumeration) return /^\d+$/.test(value) ? [value] : [];
    const spellings = this.values.filter((each) => each.enumeration === option.enumeration && each.value === value);
    return spellings.map(({ name }) => name);
  }
}

const OPTION_CODE = ['gcc/opts', 'gcc/toplev', 'gcc/c-family/c-opts', 'gcc/fortran/options'];
export const CODE_INPUTS = OPTION_CODE.flatMap((stem) => [`${stem}.cc`, `${stem}.c`]);

/** An assignment, or an argument of the macro that sets a default. */
const ASSIGNED = /\b(?:x_)?(\w+)\s*=(?!=)|\bSET_OPTION_IF_UNSET\s*\([^,()]*,[^,()]*,\s*(\w+)/g;

const assignedVariables = extractor<string[]>('assigned-option-variables', ({ text }) => [
  ...new Set([...blankComments(text).matchAll(ASSIGNED)].map(([, assigned, preset]) => assigned ?? preset ?? '')),
]);

/** Whether code decides the option's value, so that its records and rows do not tell all. */
export async function isSetInCode(files: Files, catalogue: Catalogue, key: string): Promise<boolean> {
  const leftOpen = catalogue.property(key, 'Init').some((value) => !/^\d+$/.test(value));
  if (leftOpen) return true;
  const found = await Promise.all(OPTION_CODE.map((stem) => firstExisting(files, [`${stem}.cc`, `${stem}.c`])));
  const paths = found.filter((path) => path !== undefined);
  const assigned = await extractAll(files, assignedVariables, paths);
  return catalogue.property(key, 'Var').some((variable) => assigned.includes(variable));
}
