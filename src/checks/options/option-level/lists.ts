// The list in the entry of a switch against what the switch does.
import { remember } from '../../../collections.js';
import type { Files } from '../../../tasks/files.js';
import { type Drift, type Edit, type Fix, type Item, inManual, type Outcome } from '../../check.js';
import { asNote, missing, stale } from '../../common/compare.js';
import { inSentence } from '../../common/homes.js';
import type { Home } from '../../common/lists.js';
import { withRespelling } from '../../common/respell.js';
import { neighbourOf } from '../../common/skeleton.js';
import type { OptionNode } from '../entries.js';
import type { Option } from '../source.js';
import { positiveOf, type Spelling } from '../spelling.js';
import { toList, toText } from './additions.js';
import { type Fault, keyOf, type Setting } from './catalogue.js';
import { COMMON, type Compiler } from './compiler.js';
import { addedBy, effectOf, expectedIn, LISTING_SWITCHES, spelt, TAKES_FROM } from './expected.js';
import type { SwitchEntry } from './manual.js';
import { LADDER } from './optimization.js';
import { doubtOf, firstLevelOf, isLevel, type Objection, otherValue, pointersFor, settingOf } from './verdicts.js';

/** Mismatches are handed back as faults, since the option's own entry may add to them. */
interface ListOutcome extends Outcome {
  faults: Fault[];
}

class ListComparison {
  private readonly name: string;
  /** Whether the entry names its options in a sentence. */
  private readonly isProse: boolean;
  private readonly members: Spelling[];
  /** The keys of all the options that the entry names. */
  private readonly named: Set<string | undefined>;
  private readonly added: Set<Setting>;
  private readonly keysByNode = new Map<OptionNode, Set<string | undefined>>();

  constructor(
    private readonly files: Files,
    private readonly compiler: Compiler,
    private readonly entry: SwitchEntry,
  ) {
    this.name = entry.name;
    this.isProse = entry.listed.length === 0;
    this.members = this.isProse ? entry.mentioned : entry.listed;
    this.named = this.keysOf([...entry.listed, ...entry.mentioned]);
    this.added = new Set(addedBy(compiler, entry.name));
  }

  private findingName(option: string): string {
    return `${this.compiler.prefix}${this.name} ${option}`;
  }

  private keysOf(spellings: Spelling[]): Set<string | undefined> {
    return new Set(spellings.map((spelling) => this.compiler.catalogue.keyFor(spelling)));
  }

  /** A flag in the list of a wrong level is reported there. */
  private isMisplaced({ option }: Setting): boolean {
    if (!LADDER.includes(this.name)) return false;
    const key = keyOf(option.name);
    const others = this.compiler.switches.filter(({ name }) => name !== this.name && LADDER.includes(name));
    return !option.name.endsWith('=') && this.keysOf(others.flatMap(({ listed }) => listed)).has(key);
  }

  private nodeWithEntry(key: string): OptionNode | undefined {
    const keysIn = ({ entries }: OptionNode) => this.keysOf(entries.flatMap(({ spellings }) => spellings));
    return this.compiler.nodes.find((node) => remember(this.keysByNode, node, () => keysIn(node)).has(key));
  }

  /** A front end's manual does not set out to list the warnings that every language has. */
  private isForAnotherManual({ option }: Setting): boolean {
    return this.compiler.prefix !== '' && option.place.path === COMMON && !this.nodeWithEntry(keyOf(option.name));
  }

  /** Why a list may do without an option. */
  private excuseFor(key: string): string | undefined {
    const { named } = this;
    const { catalogue, implications, prefix } = this.compiler;
    const related = implications.filter(({ causes }) => causes.length === 1);
    if (related.some(({ option, causes }) => causes.includes(key) && named.has(keyOf(option.name))))
      return 'the list has options that it stands for';
    if (related.some(({ option, causes }) => keyOf(option.name) === key && named.has(causes[0])))
      return 'the list has an option that turns it on';
    if (isLevel(this.name)) {
      const isOptimization = catalogue.recordsOf(key).some(({ group }) => group === 'Optimization');
      return isOptimization ? undefined : 'its record does not class it as an optimization';
    }
    const home = this.nodeWithEntry(key);
    if (!home) return prefix ? 'this manual has no entry for it' : undefined;
    return this.entry.references.includes(home.name) ? `the entry refers to '${home.name}', which has it` : undefined;
  }

  private homeOf(setting: Setting): Home {
    const word = spelt(setting);
    if (this.isProse) return isLevel(this.name) ? { fix: toText(setting, this.entry) } : inSentence(word, this.members);
    const { place } = neighbourOf(word, this.members) ?? this.entry;
    return { pointer: inManual(place, 'it belongs in this list'), fix: toList(setting, this.members) };
  }

  private absentOf(expected: Setting[]): Setting[] {
    const unnamed = expected.filter(({ option }) => !this.named.has(keyOf(option.name)));
    return unnamed.filter((each) => !this.isMisplaced(each) && !this.isForAnotherManual(each));
  }

  additionsFor(expected: Setting[]): Fix[] {
    return this.absentOf(expected).flatMap((setting) => this.homeOf(setting).fix ?? []);
  }

  private missingDrift(expected: Setting[]): Drift[] {
    return this.absentOf(expected).map((setting) => {
      const word = spelt(setting);
      const { prefix } = this.compiler;
      const message = `'${word}' ${effectOf(this.name, setting)}, but the entry for ${prefix}${this.name} does not list it`;
      const { pointer, fix } = this.homeOf(setting);
      const item = { name: this.findingName(word), place: setting.place };
      const drift = missing(item, message, pointer ?? inManual(this.entry.place, 'it belongs in this entry'), fix);
      const excuse = this.excuseFor(keyOf(setting.option.name));
      return excuse ? asNote(drift, excuse) : drift;
    });
  }

  /** Other checks report a name that no option has if it stands in an entry, the summary, the index or the text. */
  private unknownDrift(member: Spelling): Drift[] {
    const { nodes, catalogue } = this.compiler;
    const isElsewhere = nodes.some(({ entries, summary, indexed, mentioned }) => {
      const spellings = [...indexed, ...[...entries, ...summary].flatMap((each) => each.spellings)];
      return mentioned.includes(keyOf(member.name)) || spellings.some(({ name }) => name === member.name);
    });
    if (isElsewhere) return [];
    const message = `'${member.name}' is in the list of ${this.name}, but is no common or C-family option`;
    const drift = withRespelling(stale(member, message, catalogue.options), [member.place]);
    const suggestion = drift.suggestion && this.findingName(drift.suggestion);
    return [{ ...drift, name: this.findingName(member.name), suggestion }];
  }

  private async objectionTo({ rest }: Spelling, key: string): Promise<Objection | undefined> {
    const { compiler, name } = this;
    const setting = settingOf(compiler, name, key);
    const value = setting && otherValue(setting, rest);
    if (TAKES_FROM.has(name)) {
      const text = `is listed as off at ${name}, but the common table has it on there`;
      return setting && !value ? { text, minor: 'its pass may do nothing at that level' } : undefined;
    }
    const listed = `is listed under ${name}`;
    if (value) return { text: `${listed} as ${rest}, but ${name} sets it to ${value}` };
    if (!compiler.tabled.has(key)) {
      const doubt = setting ? undefined : await doubtOf(this.files, compiler, name, key);
      return doubt && { ...doubt, text: `${listed}, but ${doubt.text}` };
    }
    if (setting && this.added.has(setting)) return undefined;
    const first = firstLevelOf(compiler, key, rest);
    return { text: `${listed}, but ${first ? `is enabled from ${first} on` : 'the common table has it off there'}` };
  }

  private async faultsOf(member: Spelling): Promise<Fault[]> {
    const { compiler, name } = this;
    const key = compiler.catalogue.keyFor(member);
    if (!key || compiler.unread.has(key) || positiveOf(member.name)) return [];
    const objection = await this.objectionTo(member, key);
    return objection ? [{ ...objection, key, pointers: pointersFor(compiler, member.place, [name], key) }] : [];
  }

  async outcome(): Promise<ListOutcome> {
    const expected = expectedIn(this.compiler, this.name);
    // A level's text names options for many reasons.
    const asserted = this.isProse && isLevel(this.name) ? [] : this.members;
    const unknown = asserted.filter((member) => !this.compiler.catalogue.keyFor(member));
    const wrong = unknown.flatMap((member) => this.unknownDrift(member));
    const lacking = this.missingDrift(expected);
    const absorbing = wrong.map((drift) =>
      lacking.some(({ name }) => name === drift.suggestion)
        ? { ...drift, absorbs: [`missing/${drift.suggestion}`] }
        : drift,
    );
    const unexplained = lacking.filter(({ name }) => !wrong.some(({ suggestion }) => suggestion === name));
    const itemOf = (key: string, { place }: Pick<Item, 'place'>): Item => ({ name: this.findingName(key), place });
    return {
      source: expected.map((setting) => itemOf(keyOf(setting.option.name), setting)),
      manual: this.members.map((member) => itemOf(this.compiler.catalogue.keyFor(member) ?? member.name, member)),
      drift: [...unexplained, ...absorbing],
      faults: (await Promise.all(asserted.map((member) => this.faultsOf(member)))).flat(),
    };
  }
}

/** Undefined unless the switch has an entry that enumerates what it does. */
function comparisonOf(files: Files, compiler: Compiler, name: string): ListComparison | undefined {
  // The preprocessor's section may have an entry of its own.
  const entries = compiler.switches.filter((each) => each.name === name);
  const entry = entries.find(({ listed }) => listed.length > 0) ?? entries[0];
  const isEnumerated = entry && (entry.listed.length > 0 || (entry.mentioned.length > 0 && !TAKES_FROM.has(name)));
  return isEnumerated ? new ListComparison(files, compiler, entry) : undefined;
}

/** The edits that put an option in the list of each switch that should have it, once it has an entry. */
export async function listAdditions(files: Files, compiler: Compiler, option: Option): Promise<Edit[]> {
  const fixes = LISTING_SWITCHES.flatMap((name) => {
    const settings = expectedIn(compiler, name).filter((each) => keyOf(each.option.name) === keyOf(option.name));
    return comparisonOf(files, compiler, name)?.additionsFor(settings) ?? [];
  });
  return (await Promise.all(fixes.map((fix) => fix.edits(files)))).flat();
}

export async function compareSwitch(files: Files, compiler: Compiler, name: string): Promise<ListOutcome> {
  const comparison = comparisonOf(files, compiler, name);
  if (comparison) return comparison.outcome();
  const [first] = expectedIn(compiler, name);
  const item = first && { name: compiler.prefix + name, place: first.place };
  const drift = item ? [missing(item, `the manual has no list for '${item.name}'`)] : [];
  return {
    source: [],
    manual: [],
    faults: [],
    drift: drift.map((each) => asNote(each, 'what it does is not compared')),
  };
}
