import { groupBy } from '../../collections.js';
import { closestName } from '../compare.js';
import type { EnumValue, OptFile, Option } from './source.js';
import { patternOf, positiveOf, type Spelling, stemOf } from './spelling.js';

/** The options of some .opt files, looked up as the compiler looks them up. */
export class OptionSet {
  readonly options: Option[];
  private readonly byName: Map<string, Option[]>;
  private readonly byStem: Map<string, Option[]>;
  private readonly enumerations: Map<string, EnumValue[]>;

  /** What these files lack is looked for in `shared`. */
  constructor(
    files: OptFile[],
    private readonly shared: OptionSet[] = [],
  ) {
    this.options = files.flatMap(({ options }) => options).filter(({ name }) => !name.startsWith('--param'));
    this.byName = groupBy(this.options, ({ name }) => name);
    this.byStem = groupBy(this.options, ({ name }) => stemOf(name));
    this.enumerations = groupBy(
      files.flatMap(({ values }) => values),
      ({ enumeration }) => enumeration,
    );
  }

  private first<T>(look: (set: OptionSet) => T | undefined): T | undefined {
    let found = look(this);
    for (const set of this.shared) found ??= set.first(look);
    return found;
  }

  valuesOf({ enumeration }: Option): EnumValue[] {
    return (enumeration ? this.first((set) => set.enumerations.get(enumeration)) : undefined) ?? [];
  }

  hasStem(stem: string): boolean {
    return this.byStem.has(stem);
  }

  /** The forms of one option that these very files have. */
  ownForms(name: string): Option[] {
    return this.byStem.get(stemOf(name)) ?? [];
  }

  /** An option that differs at most in `no-` and `=`. */
  relativeOf(name: string): Option | undefined {
    return this.first((set) => set.ownForms(name)[0]);
  }

  /** The option that takes a spelling. The value after an `=` is not judged. */
  accepting({ name, rest }: Pick<Spelling, 'name' | 'rest'>): Option | undefined {
    const positive = positiveOf(name);
    const look = (set: OptionSet) =>
      set.own(name, rest, () => true) ??
      (positive ? set.own(positive, rest, ({ rejectsNegative }) => !rejectsNegative) : undefined);
    // A long option that has no record of its own stands for the one with -f.
    return (
      this.first(look) ?? (/^--[a-z]/i.test(name) ? this.accepting({ name: `-f${name.slice(2)}`, rest }) : undefined)
    );
  }

  private own(name: string, rest: string, fits: (option: Option) => boolean): Option | undefined {
    const exact = this.byName.get(name)?.find(fits);
    if (exact) return exact;
    // Some options have a record for each value.
    if (name.endsWith('=')) {
      const member = this.ownForms(name).find((option) => option.name.startsWith(name) && fits(option));
      if (member) return member;
    }
    for (let length = name.length - 1; length > 1; length--) {
      const argument = name.slice(length);
      const joined = this.byName
        .get(name.slice(0, length))
        ?.find((each) => fits(each) && this.takes(each, argument, rest));
      if (joined) return joined;
    }
    if (!rest || name.endsWith('=')) return undefined;
    const pattern = patternOf(name + rest);
    return this.options.find((option) => pattern.test(option.name) && fits(option));
  }

  private takes(option: Option, argument: string, rest: string): boolean {
    if (option.joined !== 'text') return option.joined === 'digits' && /^\d+$/.test(argument);
    const values = this.valuesOf(option);
    return values.length === 0 || rest !== '' || values.some(({ name }) => name === argument.toLowerCase());
  }

  /** The one option, or negated option, that `name` is plainly a misspelling of. */
  closest(name: string): string | undefined {
    const candidates: string[] = [];
    this.first((set) => {
      for (const option of set.options) {
        if (
          option.standing === 'ignored' ||
          option.name[1] !== name[1] ||
          Math.abs(option.name.length - name.length) > 6
        )
          continue;
        candidates.push(option.name);
        if (name.includes('no') && !option.rejectsNegative && !positiveOf(option.name)) {
          candidates.push(`${option.name.slice(0, 2)}no-${option.name.slice(2)}`);
        }
      }
      return undefined;
    });
    // The other polarity is near in spelling, and the opposite in meaning.
    return closestName(
      name,
      candidates.filter((each) => stemOf(each) !== stemOf(name) || !positiveOf(each) === !positiveOf(name)),
    );
  }
}
