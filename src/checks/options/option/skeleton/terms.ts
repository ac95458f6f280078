// An option's forms, as a manual writes them.
import { byName } from '../../../../collections.js';
import { propertiesOf } from '../../../../syntax/opt.js';
import { escaped, splitHelp } from '../../../common/help-text.js';
import type { OptionSet } from '../../option-set.js';
import type { Option } from '../../source.js';
import { negativeOf, stemOf, withoutEquals } from '../../spelling.js';

/** The records that one entry shows: `-fx` before `-fx=`, and `-fx` before `-fno-x`. */
export function formsOf(option: Option, set: OptionSet): Option[] {
  const isShown = ({ standing, alias }: Option) =>
    !standing && (!alias || alias.fixesArgument || stemOf(alias.name) === stemOf(option.name));
  const forms = [...byName([option, ...set.ownForms(option.name).filter(isShown)]).values()];
  const rank = ({ name }: Option) => (name.includes('=') ? 1 : name === stemOf(name) ? 0 : 2);
  return forms.sort((a, b) => rank(a) - rank(b));
}

/** The one switch that sets a bit and the one that clears it, if the option is either and they have names of their own. */
export function pairOf({ sets, name }: Option, set: OptionSet): [Option, Option] | undefined {
  if (!sets?.mask) return undefined;
  const sharing = set.options.filter((each) => each.sets?.mask === sets.mask && !each.standing);
  const [setter, clearer] = [false, true].map((inverse) => sharing.find((each) => each.sets?.inverse === inverse));
  if (!setter || !clearer || sharing.length > 2 || stemOf(setter.name) === stemOf(clearer.name)) return undefined;
  return sharing.some((each) => each.name === name) ? [setter, clearer] : undefined;
}

/** The `no-` form, if the option is a plain switch that has one. */
export const oppositeOf = ({ name, joined, separate, rejectsNegative }: Option): string | undefined =>
  joined || separate || rejectsNegative || name.includes('=') ? undefined : negativeOf(name);

const optional = (text: string): string => `@r{[}${text}@r{]}`;

/** `<n>`, and a word in capitals, stand for what the user supplies. */
function usageInTexinfo(usage: string): string {
  return escaped(usage)
    .replace(/<([^<>|]+)>|\b([A-Z][A-Z_-]*)\b/g, (_, angled, capitals) => `@var{${angled ?? capitals.toLowerCase()}}`)
    .replace(/[[\]|]/g, '@r{$&}')
    .replace(/[<>]/g, '')
    .replace('...', '@dots{}');
}

/** What the help text shows of the argument, less the brackets of an optional one. A list of choices is no name for it. */
function argumentInHelp(option: Option): string | undefined {
  const { usage = '' } = splitHelp(option.help);
  const lead = withoutEquals(option.name);
  if (!usage.startsWith(lead)) return undefined;
  const shown = usage
    .slice(lead.length)
    .replace(/^\[=(.*)\]$/, '$1')
    .replace(/^[=\s]+/, '')
    .replace(/^\[(<[^<>]*>)\]$/, '$1');
  const isChoice = /^[[<{].*[|,].*[\]>}]$/.test(shown) && !shown.includes('>', 1 + shown.indexOf('>'));
  if (!shown || /^\[\.*\]$/.test(shown) || (isChoice && (option.enumeration || !shown.includes('|')))) return undefined;
  return /^[a-z][\w-]*$/.test(shown) ? `@var{${shown}}` : usageInTexinfo(shown);
}

/** A name for an argument that the help text does not show. */
function placeholderFor(option: Option): string {
  const properties = propertiesOf(option);
  if (option.enumeration) return 'value';
  if (properties.has('ByteSize')) return 'byte-size';
  if (properties.has('UInteger') || properties.has('Host_Wide_Int')) return 'n';
  if (/^-g[^=]*$/.test(option.name)) return 'level';
  return /\b(?:directory|path|file)\b/.exec(option.help)?.[0] ?? 'value';
}

/** The argument as Texinfo: `@var{n}`. Empty if the option takes none. */
export function argumentOf(option: Option): string {
  if (!option.joined && !option.separate) return '';
  return argumentInHelp(option) ?? `@var{${placeholderFor(option)}}`;
}

export function termOf(option: Option): string {
  const name = escaped(option.name);
  const argument = argumentOf(option);
  if (!argument) return name;
  if (propertiesOf(option).has('JoinedOrMissing')) return name + optional(argument);
  return option.separate && !(option.joined && name.endsWith('=')) ? `${name} ${argument}` : name + argument;
}
