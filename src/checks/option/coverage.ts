// What the sections that may document a scope's options say of each.
import { remember } from '../../collections.js';
import type { OptionEntry } from './entries.js';
import type { Option } from './source.js';
import { patternOf, positiveOf, stemOf } from './spelling.js';
import type { Scope, Section, Survey } from './survey.js';

class SectionIndex {
  readonly entries = new Map<string, OptionEntry[]>();
  readonly patterns: { pattern: RegExp; entry: OptionEntry }[] = [];
  readonly mentioned = new Set<string>();

  constructor({ nodes, set }: Section) {
    for (const { entries, indexed, mentioned } of nodes) {
      for (const name of [...mentioned, ...indexed.map((each) => each.name)]) this.mentioned.add(stemOf(name));
      for (const entry of entries) {
        const stems = new Set<string>();
        for (const spelling of entry.spellings) {
          const { name, rest } = spelling;
          const option = set.accepting(spelling);
          stems.add(stemOf(name)).add(stemOf(option?.name ?? name));
          // A placeholder within the name stands for a family of options.
          if (rest && !name.endsWith('=') && name.length > 2 && !(option?.joined && name.startsWith(option.name))) {
            this.patterns.push({ pattern: patternOf(stemOf((positiveOf(name) ?? name) + rest)), entry });
          }
        }
        for (const stem of stems) remember(this.entries, stem, () => []).push(entry);
      }
    }
  }
}

export class Coverage {
  private readonly indexes = new Map<Section, SectionIndex>();
  private readonly ofScope = new Map<Scope, SectionIndex[]>();

  constructor(private readonly survey: Survey) {}

  /** A target's option may also stand in the general part, or with an operating system, but not with another target. */
  private indexesOf(scope: Scope): SectionIndex[] {
    const mayHold = ({ owner }: Section) => {
      if (!owner || owner === scope || owner.kind === 'core') return owner !== undefined;
      return scope.kind === 'target' ? owner.kind === 'system' : scope.kind !== 'language';
    };
    return remember(this.ofScope, scope, () =>
      this.survey.sections
        .filter(mayHold)
        .map((section) => remember(this.indexes, section, () => new SectionIndex(section))),
    );
  }

  /** Skeletons too. */
  entriesOf(option: Option, scope: Scope): OptionEntry[] {
    const stem = stemOf(option.name);
    const indexes = this.indexesOf(scope);
    const found = indexes.flatMap(({ entries }) => entries.get(stem) ?? []);
    if (found.length > 0) return found;
    return indexes.flatMap(({ patterns }) =>
      patterns.flatMap(({ pattern, entry }) => (pattern.test(stem) ? [entry] : [])),
    );
  }

  isMentioned(option: Option, scope: Scope): boolean {
    return this.indexesOf(scope).some(({ mentioned }) => mentioned.has(stemOf(option.name)));
  }
}
