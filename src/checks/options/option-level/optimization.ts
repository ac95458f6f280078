// What each -O level turns on, from the table of default options.
import { remember } from '../../../collections.js';
import { blankComments } from '../../../syntax/c/lexical.js';
import { type Files, firstExisting } from '../../../tasks/files.js';
import { derived, extractAll, extractor } from '../../../tasks/task.js';
import { type Place, placeIn } from '../../../text/span.js';
import { type Catalogue, keyOf, type Setting, type Settings } from './catalogue.js';

export const PORT_TABLE_INPUTS = ['gcc/common/config/*/*.cc', 'gcc/common/config/*/*.c'];

/** Each turns on all that the one before it does. */
export const LADDER = ['-O0', '-O1', '-O2', '-O3', '-Ofast'];
const SIZE = ['-Os', '-Oz'];
const LEVELS = [...LADDER, ...SIZE, '-Og'];
const from = (level: string): string[] => LADDER.slice(LADDER.indexOf(level));

/** The meaning of each `OPT_LEVELS_` constant. */
const LEVELS_OF = new Map([
  ['ALL', LEVELS],
  ['0_ONLY', ['-O0']],
  ['1_PLUS', [...from('-O1'), ...SIZE, '-Og']],
  ['1_PLUS_SPEED_ONLY', from('-O1')],
  ['1_PLUS_NOT_DEBUG', [...from('-O1'), ...SIZE]],
  ['2_PLUS', [...from('-O2'), ...SIZE]],
  ['2_PLUS_SPEED_ONLY', from('-O2')],
  ['3_PLUS', from('-O3')],
  ['3_PLUS_AND_SIZE', [...from('-O3'), ...SIZE]],
  ['SIZE', SIZE],
  ['FAST', ['-Ofast']],
]);

export interface LevelRow {
  levels: string;
  /** The option's `OPT_` constant, without that prefix. */
  code: string;
  value: string;
  place: Place;
}

const ROW = /\{\s*OPT_LEVELS_(\w+)\s*,\s*OPT_(f\w+)\s*,[^,{}]*,([^{}]*)\}/g;

const levelRows = extractor<LevelRow[]>('level-rows', (file) => {
  if (!file.text.includes('OPT_LEVELS_')) return [];
  return [...blankComments(file.text).matchAll(ROW)].map(
    ({ 0: row, 1: levels = '', 2: code = '', 3: value = '', index }) => ({
      levels,
      code,
      value: value.trim(),
      place: placeIn(file, index, row.length),
    }),
  );
});

export const codeOf = (name: string): string => name.slice(1).replace(/\W/g, '_');

/** The codes of the flags that some port's own table has. */
export const flagsOfPorts = derived('level-flags-of-ports', async (files) => {
  const rows = await extractAll(files, levelRows, await files.find('gcc/common/config', /\.cc?$/, 1));
  return [...new Set(rows.map(({ code }) => code))];
});

export interface Levels {
  /** Empty if the tree has no table. */
  settings: Map<string, Settings>;
  /** The flags that a row turns off, by the first level of the row. */
  cleared: Map<string, Setting[]>;
  /** The keys of the flags that have a row, whatever it does. */
  tabled: Set<string>;
  /** The rows whose levels have no known meaning, by their flag's key. */
  unread: Map<string, LevelRow>;
}

export const noLevels = (): Levels => ({
  settings: new Map(),
  cleared: new Map(),
  tabled: new Set(),
  unread: new Map(),
});

export async function readLevels(files: Files, catalogue: Catalogue): Promise<Levels> {
  const path = await firstExisting(files, ['gcc/opts.cc', 'gcc/opts.c']);
  const rows = path ? await files.ask(levelRows, path) : [];
  const found = noLevels();
  if (rows.length === 0) return found;
  for (const level of LEVELS) found.settings.set(level, new Map());
  const flags = catalogue.options.filter(({ name }) => name.startsWith('-f'));
  const byCode = new Map(flags.toReversed().map((option) => [codeOf(option.name), option]));
  for (const row of rows) {
    const option = byCode.get(row.code);
    if (!option) continue;
    const key = keyOf(option.name);
    const levels = LEVELS_OF.get(row.levels);
    found.tabled.add(key);
    if (!levels) found.unread.set(key, row);
    const setting = { option, place: row.place, values: catalogue.argumentsFor(option, row.value) };
    const turnsOff = row.value === '0';
    if (turnsOff && levels?.[0]) remember(found.cleared, levels[0], () => []).push({ ...setting, negative: true });
    for (const level of levels ?? []) {
      if (turnsOff) found.settings.get(level)?.delete(key);
      else found.settings.get(level)?.set(key, setting);
    }
  }
  return found;
}
