// What -Wall or -Wextra turns on, by following EnabledBy and LangEnabledBy.
import { addTo } from '../../../collections.js';
import { propertiesOf } from '../../../syntax/opt.js';
import type { Option } from '../source.js';
import { type Catalogue, keyOf, type Settings } from './catalogue.js';

/** One way to turn an option on. */
export interface Implication {
  option: Option;
  /** Those of its record. */
  properties: Map<string, string>;
  /** The keys of the options that must all be on. */
  causes: string[];
  /** Undefined if it holds for every language. */
  languages: string[] | undefined;
  /** The C expression that the option is set to. */
  value: string;
}

function implicationsOf(option: Option): Implication[] {
  const properties = propertiesOf(option);
  const ways = (condition = '', languages?: string[], value = '1'): Implication[] =>
    (condition ? condition.split('||') : []).map((alternative) => {
      const causes = alternative.split('&&').map((cause) => keyOf(`-${cause.trim()}`));
      return { option, properties, causes, languages, value: value.trim() };
    });
  const [languages = '', condition, value] = properties.get('LangEnabledBy')?.split(',') ?? [];
  return [...ways(properties.get('EnabledBy')), ...ways(condition, languages.split(/\s+/), value)];
}

export const implicationsIn = ({ options }: Catalogue): Implication[] =>
  options.filter(({ properties }) => properties.includes('EnabledBy')).flatMap(implicationsOf);

/** `warn_x >= 2` tests the level of the cause. Any other expression is taken to turn the option on. */
function evaluate(expression: string, levelOfCause: string | undefined): string {
  const least = /^\w+\s*>=\s*(\d+)$/.exec(expression)?.[1];
  if (!least) return expression;
  return Number(levelOfCause) < Number(least) ? '0' : '1';
}

/** The value of each option that a switch turns on in a language. What needs a second option as well counts as on. */
function closureOf(name: string, implications: Implication[]): Map<Implication, string> {
  const levels = new Map([[name, '1']]);
  const applied = new Map<Implication, string>();
  const byCause = new Map<string, Implication[]>();
  for (const each of implications) for (const cause of each.causes) addTo(byCause, cause, each);
  for (const [cause, level] of levels) {
    for (const implication of byCause.get(cause) ?? []) {
      const { causes, option } = implication;
      if (cause !== name && !causes.every((each) => levels.has(each))) continue;
      const value = evaluate(implication.value, level);
      if (value === '0') continue;
      applied.set(implication, value);
      if (!levels.has(keyOf(option.name))) levels.set(keyOf(option.name), value);
    }
  }
  return applied;
}

/** What a switch turns on in any of some languages. */
export function enabledBy(name: string, languages: string[], all: Implication[], catalogue: Catalogue): Settings {
  const settings: Settings = new Map();
  for (const language of languages) {
    const implications = all.filter((each) => each.languages?.includes(language) ?? true);
    for (const [{ option, properties, causes }, value] of closureOf(name, implications)) {
      const key = keyOf(option.name);
      const known = settings.get(key);
      const values = [...new Set([...(known?.values ?? []), ...catalogue.argumentsFor(option, value)])];
      const route = causes.includes(name) ? { along: causes.filter((each) => each !== name) } : { through: causes };
      const keepsKnown = known && !known.through;
      const origin = keepsKnown ? known : { option, place: option.place, ...route };
      const isOwn = properties.has(language) || properties.has('Common');
      settings.set(key, { ...origin, values, languages: [...(known?.languages ?? []), ...(isOwn ? [language] : [])] });
    }
  }
  return settings;
}
