// What the sections that may document a scope's options say of each.
import { addTo, gathered, remember } from '../../collections.js';
import type { OptionEntry, SummaryList } from './entries.js';
import type { Scope, Section } from './scope.js';
import type { Option } from './source.js';
import { type Pattern, patternOf, positiveOf, stemOf } from './spelling.js';

interface Placed {
  section: Section;
  entry: OptionEntry;
}

/** A target's option may also stand in the general part, or with an operating system, but not with another target. */
function mayHold({ owner }: Section, scope: Scope): boolean {
  if (!owner || owner === scope || owner.kind === 'core') return owner !== undefined;
  return scope.kind === 'target' ? owner.kind === 'system' : scope.kind !== 'language';
}

function stemsMentionedIn({ nodes }: Section): Set<string> {
  const stems = new Set<string>();
  for (const { mentioned, indexed } of nodes) {
    for (const name of mentioned) stems.add(stemOf(name));
    for (const { name } of indexed) stems.add(stemOf(name));
  }
  return stems;
}

export class Coverage {
  private readonly byStem = new Map<string, Placed[]>();
  private readonly families: (Placed & { pattern: Pattern })[] = [];
  private readonly mentions = new Map<Section, Set<string>>();
  private readonly summaries = new Map<SummaryList, Set<string>>();
  private readonly reachable = new Map<Scope, { sections: Section[]; lists: SummaryList[] }>();

  constructor(private readonly sections: Section[]) {
    for (const section of sections) for (const entry of section.entries) this.addEntry({ section, entry });
  }

  private addEntry(placed: Placed): void {
    for (const spelling of placed.entry.spellings) {
      const { name, rest } = spelling;
      const option = placed.section.set.accepting(spelling);
      this.addStem(stemOf(name), placed);
      if (option && option.name !== name) this.addStem(stemOf(option.name), placed);
      // A placeholder within the name stands for a family of options.
      if (rest && !name.endsWith('=') && name.length > 2 && (name.endsWith('-') || !option?.joined))
        this.families.push({ ...placed, pattern: patternOf(stemOf((positiveOf(name) ?? name) + rest)) });
    }
  }

  private addStem(stem: string, placed: Placed): void {
    if (this.byStem.get(stem)?.at(-1) !== placed) addTo(this.byStem, stem, placed);
  }

  /** Skeletons too. */
  entriesOf(option: Option, scope: Scope): Placed[] {
    const stem = stemOf(option.name);
    const found = this.byStem.get(stem)?.filter(({ section }) => mayHold(section, scope)) ?? [];
    if (found.length > 0) return found;
    // `-ffixed-@var{reg}` of the general manual says nothing of Fortran's `-ffixed-form`.
    const mayCover = (section: Section) =>
      scope.kind === 'language' ? section.owner === scope : mayHold(section, scope);
    return this.families.filter(({ section, pattern }) => mayCover(section) && pattern.test(stem));
  }

  hasEntry(name: string, scope: Scope): boolean {
    return this.byStem.get(stemOf(name))?.some(({ section }) => mayHold(section, scope)) ?? false;
  }

  /** A target's option counts only in that target's list of the summary. */
  private reachOf(scope: Scope) {
    return remember(this.reachable, scope, () => {
      const sections = this.sections.filter((section) => mayHold(section, scope));
      const titles = new Set(scope.sections.map(({ nodes }) => nodes[0]?.name));
      const lists = gathered(sections, ({ summary }) => summary);
      return { sections, lists: lists.filter(({ title }) => scope.kind !== 'target' || titles.has(title)) };
    });
  }

  isSummarized(option: Option, scope: Scope): boolean {
    const stem = stemOf(option.name);
    const stemsIn = ({ spellings }: SummaryList) => new Set(spellings.map(({ name }) => stemOf(name)));
    return this.reachOf(scope).lists.some((list) => remember(this.summaries, list, () => stemsIn(list)).has(stem));
  }

  isMentioned(option: Option, scope: Scope): boolean {
    const stem = stemOf(option.name);
    const mentionsIn = (section: Section) => remember(this.mentions, section, () => stemsMentionedIn(section));
    return this.reachOf(scope).sections.some((section) => mentionsIn(section).has(stem));
  }
}
