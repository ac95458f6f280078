import { addTo, append, gathered, groupBy, remember } from '../../collections.js';
import { closestName } from '../common/compare.js';
import type { EnumValue, OptFile, Option } from './source.js';
import { negativeOf, patternOf, positiveOf, type Spelling, stemOf } from './spelling.js';

type Written = Pick<Spelling, 'name' | 'rest'>;

const shapeOf = (name: string, length: number): number => name.charCodeAt(1) + (length << 16);

/** Every spelling of some options, by its first letter and its length. */
function formsByShape(options: Option[]): Map<number, string[]> {
  const forms = new Map<number, string[]>();
  for (const { name, standing, rejectsNegative } of options) {
    if (standing === 'ignored') continue;
    addTo(forms, shapeOf(name, name.length), name);
    const negative = rejectsNegative ? undefined : negativeOf(name);
    if (negative) addTo(forms, shapeOf(name, negative.length), negative);
  }
  return forms;
}

const NUMBER = /^(?:\d+|0x[\da-f]+)$/i;

/** The compiler would take `-dump-trees` as `-d` with ten letters, but whoever writes that means another option. */
const isNameOfItsOwn = ({ name }: Option, argument: string): boolean =>
  /^-[a-z]$/.test(name) && /^[a-z][a-z\d]*[-_][a-z]/.test(argument);

/** What a long option that has no record of its own stands for, by how it starts. */
const LONG_PREFIXES = [
  ['--debug=', '-g'],
  ['--machine-', '-m'],
  ['--machine=', '-m'],
  ['--optimize=', '-O'],
  ['--std=', '-std='],
  ['--warn-', '-W'],
  ['--', '-f'],
] as const;

function shortFormsOf({ name, rest }: Written): Written[] {
  if (!/^--[a-z]/i.test(name)) return [];
  return LONG_PREFIXES.filter(([long]) => name.startsWith(long)).map(([long, short]) => {
    const whole = short + name.slice(long.length) + rest;
    const shortName = /^[^=‹]*=?/.exec(whole)?.[0] ?? whole;
    return { name: shortName, rest: whole.slice(shortName.length) };
  });
}

const sortedWords = (name: string): string => name.split('-').sort().join('-');

const longestWordOf = (name: string): string => name.split('-').sort((a, b) => b.length - a.length)[0] ?? '';

/** A value as the option compares it. */
export const comparable = ({ ignoresCase }: Option, value: string): string =>
  ignoresCase ? value.toLowerCase() : value;

/** Some options have a record for each value. */
const hasForm = ({ name }: Option, form: string): boolean =>
  name === form || (form.endsWith('=') && name.startsWith(form));

/** Many sets are backed by the same list of others. */
const indexes = new WeakMap<OptionSet[], Map<string, Option[]>>();

function byStemInAll(sets: OptionSet[]): Map<string, Option[]> {
  const index = indexes.get(sets) ?? new Map<string, Option[]>();
  if (indexes.has(sets)) return index;
  for (const { byStem } of sets)
    byStem.forEach((forms, stem) => void index.set(stem, index.get(stem)?.concat(forms) ?? forms));
  indexes.set(sets, index);
  return index;
}

/** The options of some .opt files, looked up as the compiler looks them up. */
export class OptionSet {
  readonly options: Option[];
  readonly byStem: Map<string, Option[]>;
  /** Those whose argument follows with no `=`, longest first. */
  private readonly prefixes: Option[];
  private readonly enumerations: Map<string, EnumValue[]>;
  /** This set, and then those that back it. */
  private readonly layers: OptionSet[];
  private forms: Map<number, string[]> | undefined;
  private backingByStem: Map<string, Option[]> | undefined;
  private byStart: Map<string, Option[]> | undefined;
  private readonly guesses = new Map<string, string>();
  private readonly verdicts = new Map<string, Option | null>();

  /** What these files lack is looked for in `shared`. */
  constructor(
    files: OptFile[],
    private readonly shared: OptionSet[] = [],
  ) {
    this.options = gathered(files, ({ options }) => options).filter(({ name }) => !name.startsWith('--param'));
    this.byStem = groupBy(this.options, ({ name }) => stemOf(name));
    this.prefixes = this.options
      .filter(({ joined, name }) => joined && !name.endsWith('='))
      .sort((a, b) => b.name.length - a.name.length);
    this.enumerations = groupBy(
      gathered(files, ({ values }) => values),
      ({ enumeration }) => enumeration,
    );
    this.layers = [this, ...shared];
  }

  private first<T>(look: (set: OptionSet) => T | undefined): T | undefined {
    for (const set of this.layers) {
      const found = look(set);
      if (found) return found;
    }
    return undefined;
  }

  private backingForms(stem: string): Option[] | undefined {
    this.backingByStem ??= byStemInAll(this.shared);
    return this.backingByStem.get(stem);
  }

  /** The options of these very files that may start with a text. */
  private startingWith(start: string): Option[] {
    if (start.length < 3) return this.options;
    this.byStart ??= groupBy(this.options, ({ name }) => name.slice(0, 3));
    return this.byStart.get(start.slice(0, 3)) ?? [];
  }

  valuesOf({ enumeration }: Option): EnumValue[] {
    return (enumeration ? this.first((set) => set.enumerations.get(enumeration)) : undefined) ?? [];
  }

  /** The forms of one option that these very files have. */
  ownForms(name: string): Option[] {
    return this.byStem.get(stemOf(name)) ?? [];
  }

  /** An option that differs at most in `no-` and `=`. */
  relativeOf(name: string): Option | undefined {
    const stem = stemOf(name);
    return (this.byStem.get(stem) ?? this.backingForms(stem))?.[0];
  }

  /** The option that takes a spelling. The value after an `=` is not judged. */
  accepting(written: Written): Option | undefined {
    const { name, rest } = written;
    const key = rest ? `${name} ${rest}` : name;
    return remember(this.verdicts, key, () => this.named(name) ?? this.covering(written) ?? null) ?? undefined;
  }

  /** Whether these very files have the option, and it takes the spelling. */
  acceptsItself(written: Written): boolean {
    return this.ownForms(written.name).length > 0 && this.accepting(written) !== undefined;
  }

  private named(name: string): Option | undefined {
    const stem = stemOf(name);
    const own = this.byStem.get(stem);
    if (own?.[0]?.name === name) return own[0];
    const positive = positiveOf(name);
    const fits = (option: Option) =>
      hasForm(option, name) || (positive && !option.rejectsNegative && hasForm(option, positive));
    return own?.find(fits) ?? this.backingForms(stem)?.find(fits);
  }

  /** An option that takes the end of the name as its argument, or one of the family that a placeholder stands for. */
  private covering({ name, rest }: Written): Option | undefined {
    const positive = positiveOf(name);
    for (const form of positive ? [name, positive] : [name]) {
      const fits = ({ rejectsNegative }: Option) => form === name || !rejectsNegative;
      const pattern = rest && !form.endsWith('=') ? patternOf(form + rest) : undefined;
      const found =
        this.first((set) =>
          set.prefixes.find(
            (each) => form.startsWith(each.name) && fits(each) && set.takes(each, form.slice(each.name.length), rest),
          ),
        ) ??
        (pattern &&
          this.first((set) =>
            set.startingWith(form).find((each) => each.name.startsWith(form) && pattern.test(each.name) && fits(each)),
          ));
      if (found) return found;
    }
    return shortFormsOf({ name, rest })
      .map((short) => this.accepting(short))
      .find((option) => option !== undefined);
  }

  private takes(option: Option, argument: string, rest: string): boolean {
    if (option.joined === 'digits') return NUMBER.test(argument);
    if (isNameOfItsOwn(option, argument)) return false;
    const values = this.valuesOf(option);
    return values.length === 0 || rest !== '' || values.some(({ name }) => name === comparable(option, argument));
  }

  /** The one option, or negated option, that `name` is plainly a misspelling of. */
  closest(name: string): string | undefined {
    return remember(this.guesses, name, () => this.guess(name) ?? '') || undefined;
  }

  private guess(name: string): string | undefined {
    const candidates: string[] = [];
    for (const set of this.layers) {
      set.forms ??= formsByShape(set.options);
      for (let length = name.length - 3; length <= name.length + 3; length++)
        append(candidates, set.forms.get(shapeOf(name, length)) ?? []);
    }
    const [words, longest] = [sortedWords(name), longestWordOf(name)];
    const reordered = (each: string) =>
      each.length === name.length && each !== name && each.includes(longest) && sortedWords(each) === words;
    return closestName(name, candidates) ?? candidates.find(reordered);
  }
}
