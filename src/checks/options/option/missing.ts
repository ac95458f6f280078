// The options that need an entry and have none.

import { append, groupBy } from '../../../collections.js';
import type { Files } from '../../../tasks/files.js';
import { type Drift, type Item, inManual } from '../../check.js';
import { asBacklog } from '../../common/backlog.js';
import { asNote, byLaterRule, missing } from '../../common/compare.js';
import { stillSkeleton } from '../../common/skeleton.js';
import { Coverage } from '../coverage.js';
import { type Scope, targetOf } from '../scope.js';
import type { Option } from '../source.js';
import { type Spelling, stemOf } from '../spelling.js';
import type { Survey } from '../survey.js';
import { readCommentedEntries } from './commented.js';
import { doubtsIn, type Evidence } from './doubts.js';
import { optionSkeleton } from './fix.js';
import { lesserIn } from './lesser.js';
import { withoutManual, withoutSection } from './no-manual.js';
import { unreadAmong } from './unread.js';

/** An alias that supplies an argument is a feature of its own. */
const needsNoEntry = ({ standing, alias }: Option): boolean => Boolean(standing || (alias && !alias.fixesArgument));

/** Why an option that needs no entry might still be looked up, if it might. */
function whyLookedUp({ standing, alias, group, properties }: Option): string | undefined {
  if (!standing) return alias && `it is only another name for '${alias.name}'`;
  const isMet = standing === 'hidden' && group === 'Warning' && !alias && !/\b(?:Warn\(|RejectDriver)/.test(properties);
  return isMet ? 'it is marked Undocumented, but users meet its name in warnings' : undefined;
}

function visibleAmong(forms: Option[], stem: string): Option | undefined {
  const first = forms[0];
  if (first?.help && forms.length === 1 && !first.standing && !first.alias) return first;
  // Records of one name in several files are merged, with all their properties.
  const hidden = new Set(forms.filter(needsNoEntry).map(({ name }) => name));
  // `-fx` as short for `-fx=1` is as visible as `-fx=` is.
  const shown = forms.filter(({ name, alias }) => !hidden.has(name) && !(alias && stemOf(alias.name) === stem));
  return shown.find(({ help }) => help) ?? shown[0];
}

/** One record for each option, less those that a compiler for C has too, by whether it needs an entry. */
function optionsOf(scope: Scope, core: Scope | undefined): { visible: Option[]; exempt: Option[] } {
  const found = { visible: [] as Option[], exempt: [] as Option[] };
  scope.set.byStem.forEach((forms, stem) => {
    if (scope !== core && core?.set.byStem.has(stem)) return;
    const option = visibleAmong(forms, stem);
    if (option) found.visible.push(option);
    else if (forms.every(whyLookedUp)) append(found.exempt, forms.slice(0, 1));
  });
  return found;
}

/** An option with no entry, or with only a skeleton. */
interface Gap {
  option: Option;
  skeleton?: Spelling | undefined;
}

function whatIsLacking(option: Option, scope: Scope, coverage: Coverage): string {
  if (coverage.isSummarized(option, scope)) return 'is in the Option Summary, but has no entry';
  return coverage.isMentioned(option, scope) ? 'has no entry of its own' : 'is not documented';
}

function driftAt({ option, skeleton }: Gap, scope: Scope, coverage: Coverage): Drift {
  const section = scope.kind === 'core' ? undefined : scope.sections[0]?.nodes[0];
  const belongs = skeleton
    ? stillSkeleton(skeleton)
    : section && inManual(section.place, 'its entry belongs in this section');
  const fix = skeleton ? undefined : optionSkeleton(option, scope);
  const lack = skeleton ? 'is not documented' : whatIsLacking(option, scope, coverage);
  const drift = { ...missing(option, `option '${option.name}' ${lack}`, belongs, fix), ...targetOf(scope) };
  return option.alias ? byLaterRule(drift) : drift;
}

const WAY_OUT = 'if it is not for users, mark it Undocumented';

async function judgeGaps(files: Files, gaps: Gap[], scope: Scope, evidence: Evidence): Promise<Drift[]> {
  if (gaps.length === 0) return [];
  const doubtAbout = await doubtsIn(files, scope, evidence);
  const judged = gaps.map((gap) => ({ ...gap, doubt: gap.skeleton ? undefined : doubtAbout(gap.option) }));
  const undoubted = judged.filter(({ doubt, skeleton }) => !doubt && !skeleton).map(({ option }) => option);
  const unread = await unreadAmong(files, scope, undoubted, evidence.documented);
  const folder = scope.kind === 'core' ? 'directly in gcc/' : "in the target's folders";
  // Where a whole section is lacking, that is the cause.
  const hasHome = scope.sections.length > 0 || scope.kind === 'system';
  const whyLesser = hasHome && undoubted.length > 0 ? await lesserIn(files, scope, evidence.coverage) : undefined;
  return judged.map((gap) => {
    const drift = driftAt(gap, scope, evidence.coverage);
    if (gap.doubt) return asNote(drift, gap.doubt);
    const isUnread = unread.has(gap.option);
    const lesser = isUnread || gap.skeleton ? undefined : whyLesser?.(gap.option);
    const unreadness = isUnread ? `, and no code ${folder} reads what it sets` : '';
    const message = [drift.message + unreadness, lesser, WAY_OUT].filter(Boolean).join('; ');
    // Work that adds a switch may add its reader in a later patch, so it is still warned.
    return isUnread || lesser ? asBacklog({ ...drift, message }) : { ...drift, message };
  });
}

function notesOnExempt(options: Option[], scope: Scope, coverage: Coverage): Drift[] {
  if (scope.sections.length === 0 && scope.kind !== 'system') return [];
  return options.flatMap((option) => {
    const why = whyLookedUp(option);
    const isCovered = coverage.entriesOf(option, scope).length > 0 || coverage.isMentioned(option, scope);
    return why && !isCovered ? [asNote(driftAt({ option }, scope, coverage), why)] : [];
  });
}

/** With `stems`, the drift is right only for those options. */
export async function missingOptions(files: Files, survey: Survey, stems?: Set<string>) {
  const coverage = new Coverage(survey.sections);
  const commented = await readCommentedEntries(files, survey);
  const core = survey.scopes.find(({ kind }) => kind === 'core');
  const result = { needed: [] as Item[], documented: [] as Item[], drift: [] as Drift[] };
  const hasSome = ({ set }: Scope) => !stems || [...stems].some((stem) => set.byStem.has(stem));
  for (const scope of survey.scopes.filter(hasSome)) {
    const aliases = groupBy(
      scope.set.options.filter(({ alias }) => alias),
      ({ alias }) => stemOf(alias?.name ?? ''),
    );
    const words = new Set(scope.words?.map(stemOf));
    const { visible, exempt } = optionsOf(scope, core);
    const documented: Option[] = [];
    const gaps: Gap[] = [];
    const { targets } = targetOf(scope);
    for (const option of visible) {
      const { name, place, help } = option;
      const stem = stemOf(name);
      result.needed.push({ name, place, detail: help || undefined, targets });
      const placed = coverage.entriesOf(option, scope);
      for (const alias of aliases.get(stem) ?? []) append(placed, coverage.entriesOf(alias, scope));
      const entry = placed.find((each) => !each.entry.skeleton)?.entry;
      const spelling = entry && (entry.spellings.find((each) => each.name === name) ?? entry.spellings[0]);
      if (spelling) result.documented.push({ name, place: spelling.place, targets });
      if (entry) documented.push(option);
      else if (!words.has(stem)) gaps.push({ option, skeleton: placed[0]?.entry.spellings[0] });
    }
    // Where a section is lacking, each gap bears on the others.
    const asked =
      stems && scope.sections.length > 0 ? gaps.filter(({ option }) => stems.has(stemOf(option.name))) : gaps;
    const lacking = await judgeGaps(files, asked, scope, { coverage, commented, documented });
    append(result.drift, presented(scope, lacking));
    append(result.drift, notesOnExempt(exempt, scope, coverage));
  }
  return result;
}

/** Where a whole section is lacking, the gaps have one cause. */
function presented(scope: Scope, lacking: Drift[]): Drift[] {
  if (scope.sections.length > 0) return lacking;
  if (scope.kind === 'target') return withoutSection(scope, lacking);
  return scope.kind === 'language' && !scope.words ? withoutManual(scope, lacking) : lacking;
}
