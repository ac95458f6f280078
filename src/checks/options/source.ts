// What the .opt files define.

import { DocdriftError, NotApplicable } from '../../errors.js';
import { type OptRecord, optRecords, propertiesOf } from '../../syntax/opt.js';
import type { Files } from '../../tasks/files.js';
import { extractor, shared } from '../../tasks/task.js';
import type { Item } from '../check.js';

/** Where an option stores its setting: a `Var`, with the value if it names one, or a bit. */
interface Setting {
  variable: string | undefined;
  value: string | undefined;
  mask: string | undefined;
  /** Whether it clears the bit, and the name that code may have for the cleared bit. */
  inverse: boolean;
  opposite: string | undefined;
}

/** `name` has its dash, and its `=` if the record has one. */
export interface Option extends Item {
  help: string;
  /** The second line of its record, for `propertiesOf`. */
  properties: string;
  /** Which text may be joined to the name: any, only a number, or none. */
  joined?: 'text' | 'digits';
  separate?: true;
  rejectsNegative?: true;
  /** Whether its argument is put in lower case before it is looked up. */
  ignoresCase?: true;
  /** `ignored` is accepted and does nothing. `hidden` is not for users, or is on its way out. */
  standing?: 'ignored' | 'hidden';
  /** The option that it is another name for, and whether it supplies that option's argument. */
  alias?: { name: string; fixesArgument: boolean };
  sets?: Setting;
  /** Whether the comment right above its record says that it is not for users. */
  remarked?: true;
  enumeration?: string;
  /** `Warning` or `Optimization`, which --help groups options by. */
  group?: string;
  /** Only for a parameter: its Init and IntegerRange, as written. */
  initial?: string;
  range?: string;
}

export interface EnumValue extends Item {
  enumeration: string;
  /** Two spellings with one value are synonyms. */
  value: string;
}

export interface OptFile {
  path: string;
  languages: string[];
  options: Option[];
  values: EnumValue[];
  /** Whether it has options of the driver, which before 4.6 parsed its own. */
  servesDriver: boolean;
}

export const OPT_INPUTS = ['gcc/*.opt', 'gcc/*/*.opt', 'gcc/config/*/*.opt', 'gcc/ada/gcc-interface/*.opt'];

const NOT_AN_OPTION = /^(?:(?:Target)?Variable|TargetSave|Enum|(?:Header|Source)Include)$|^(?:Inverse)?Mask\(|\s/;

const DISOWNING =
  /\b(?:undocumented|not documented|internal|deprecated|obsolete|compatibility|for (?:testing|debugging))\b/i;

/** The comment lines that end where a record starts. */
function commentAbove(text: string, offset: number): string {
  let start = offset;
  while (start > 1) {
    const above = text.lastIndexOf('\n', start - 2) + 1;
    if (text[above] !== ';') break;
    start = above;
  }
  return text.slice(start, offset);
}

function settingOf(properties: Map<string, string>): Setting | undefined {
  const partsOf = (name: string) =>
    properties
      .get(name)
      ?.split(',')
      .map((part) => part.trim());
  const [variable, value] = partsOf('Var') ?? [];
  const [mask, opposite] = partsOf('Mask') ?? partsOf('InverseMask') ?? [];
  return variable || mask ? { variable, value, mask, opposite, inverse: properties.has('InverseMask') } : undefined;
}

function optionOf(record: OptRecord, properties: Map<string, string>): Option {
  const has = (...names: string[]) => names.some((name) => properties.has(name));
  const option: Option = {
    name: `-${record.head}`,
    place: record.place,
    help: record.help,
    properties: record.properties,
  };
  if (has('Joined', 'JoinedOrMissing')) {
    // What may follow a bare -g or -O is a level.
    const isLevel = record.head.length === 1 && has('JoinedOrMissing') && !has('Separate');
    option.joined = isLevel || (has('UInteger', 'Host_Wide_Int') && !has('ByteSize')) ? 'digits' : 'text';
  }
  if (has('Separate')) option.separate = true;
  if (has('RejectNegative')) option.rejectsNegative = true;
  if (has('ToLower')) option.ignoresCase = true;
  if (has('Ignore', 'WarnRemoved', 'Deprecated')) option.standing = 'ignored';
  else if (has('Undocumented', 'RejectDriver', 'Warn')) option.standing = 'hidden';
  const [alias, ...supplied] = properties.get('Alias')?.split(',') ?? [];
  if (alias) option.alias = { name: `-${alias.trim()}`, fixesArgument: supplied.length > 0 };
  const sets = settingOf(properties);
  if (sets) option.sets = sets;
  const enumeration = properties.get('Enum');
  if (enumeration) option.enumeration = enumeration;
  const group = ['Warning', 'Optimization'].find((name) => has(name));
  if (group) option.group = group;
  if (has('Param')) Object.assign(option, { initial: properties.get('Init'), range: properties.get('IntegerRange') });
  return option;
}

export const optFile = extractor<OptFile>('opt-file', (source) => {
  const file: OptFile = { path: source.path, languages: [], options: [], values: [], servesDriver: false };
  for (const record of optRecords(source)) {
    if (record.head === 'Language') file.languages.push(record.properties);
    else if (record.head === 'EnumValue') {
      const properties = propertiesOf({ ...record, properties: `${record.properties} ${record.help}` });
      const [enumeration = '', name = '', value = ''] = ['Enum', 'String', 'Value'].map((key) => properties.get(key));
      if (!name) continue;
      const offset = source.text.indexOf('String(', record.place.offset) + 'String('.length;
      const set = properties.get('Set') ?? '';
      file.values.push({
        name,
        place: { ...record.place, offset, length: name.length },
        enumeration,
        value: value + set,
      });
    } else if (!NOT_AN_OPTION.test(record.head)) {
      const properties = propertiesOf(record);
      file.servesDriver ||= properties.has('Driver');
      const option = optionOf(record, properties);
      if (DISOWNING.test(commentAbove(source.text, record.place.offset))) option.remarked = true;
      file.options.push(option);
    }
  }
  return file;
});

const MAIN = 'gcc/common.opt';

export async function findOptFiles(files: Files): Promise<string[]> {
  const found = await Promise.all([
    files.find('gcc', /\.opt$/, 1),
    files.find('gcc/config', /\.opt$/, 1),
    files.find('gcc/ada/gcc-interface', /\.opt$/),
  ]);
  return [...new Set(found.flat())];
}

const everyOptFile = shared('opt-files', async (files) => files.ask(optFile.ofEach, await findOptFiles(files)));

export const readEveryOptFile = (files: Files): Promise<OptFile[]> => files.ask(everyOptFile);

export async function readOptFiles(files: Files): Promise<OptFile[]> {
  const read = await readEveryOptFile(files);
  if (read.length === 0) throw new NotApplicable('the tree has no .opt files');
  // Help texts came once the options had all been moved there from C code.
  const hasOptions = read.some(({ options }) => options.length > 0);
  if (hasOptions && !read.some(({ options }) => options.some(({ help }) => help)))
    throw new NotApplicable('the options of this tree are not yet all in .opt files');
  const main = read.find(({ path }) => path === MAIN);
  if (!main?.options.length) throw new DocdriftError(main ? `${MAIN} defines no option` : `cannot find ${MAIN}`);
  return read;
}
