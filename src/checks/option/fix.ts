import type { Drift, Fix } from '../check.js';
import { combined } from '../compare.js';
import { placesOf, respelling, withRespelling } from '../respell.js';
import { entrySkeleton, escaped, neighbourOf } from '../skeleton.js';
import type { Option } from './source.js';
import { positiveOf, type Spelling, stemOf } from './spelling.js';
import type { Scope, Section } from './survey.js';

/** An entry in the scope's own section, beside the option that is most like it. */
export function optionSkeleton(option: Option, scope: Scope): Fix | undefined {
  const { name, help, joined, separate, group } = option;
  if (scope.sections.length === 0) return undefined;
  const neighbour = () => {
    const peers = scope.sections
      .flatMap(({ entries }) => entries)
      .flatMap(({ spellings: [first], nested, extent }) =>
        first && !nested ? [{ name: stemOf(first.name), extent }] : [],
      );
    const alike = peers.filter((peer) => scope.set.ownForms(peer.name).some((each) => each.group === group));
    return neighbourOf(stemOf(name), alike.length > 0 ? alike : peers)?.extent;
  };
  const argument = joined || separate ? `${joined ? '' : ' '}@var{${joined === 'digits' ? 'n' : 'value'}}` : '';
  return entrySkeleton(neighbour, {
    term: escaped(name) + argument,
    index: escaped(name.slice(1).replace(/=$/, '')),
    help,
  });
}

/**
 * Corrects a misspelt entry, unless the option that it resembles has one already. `others` are the lines of the summary,
 * which often repeat the slip, as the index does.
 */
export function withCorrectedEntry(drift: Drift, { nodes, entries }: Section, others: Spelling[]): Drift {
  const terms = entries.flatMap(({ spellings }) => spellings);
  const { name, suggestion } = drift;
  if (!suggestion || terms.some((term) => term.name === suggestion)) return drift;
  const corrected = withRespelling(drift, placesOf([...terms, ...others], name));
  const { fix } = corrected;
  if (!fix) return drift;
  const indexed = nodes.flatMap((node) => node.indexed);
  const forms = [
    (text: string) => text,
    (text: string) => text.replace(/=$/, ''),
    (text: string) => positiveOf(text) ?? text,
  ];
  const inIndex = forms.flatMap(
    (form) => respelling(form(name), form(suggestion), placesOf(indexed, form(name))) ?? [],
  );
  return { ...corrected, fix: combined(fix, [fix, ...inIndex]) };
}
