import { DocdriftError } from '../errors.js';
import type { Check } from './check.js';
import { closestName } from './common/compare.js';
import { asmConstraint } from './extensions/asm-constraint/asm-constraint.js';
import { asmModifier } from './extensions/asm-modifier/asm-modifier.js';
import { attribute } from './extensions/attribute/attribute.js';
import { builtin } from './extensions/builtin/builtin.js';
import { macro } from './extensions/macro/macro.js';
import { pragma } from './extensions/pragma/pragma.js';
import { targetString } from './extensions/target-string/target-string.js';
import { fortranIntrinsic } from './fortran/fortran-intrinsic/fortran-intrinsic.js';
import { configureOption } from './install/configure-option/configure-option.js';
import { effectiveTarget } from './internals/effective-target/effective-target.js';
import { internalName } from './internals/internal-name/internal-name.js';
import { patternName } from './internals/pattern-name/pattern-name.js';
import { sourceFile } from './internals/source-file/source-file.js';
import { accFortran, ompFortran } from './libgomp/fortran/fortran.js';
import { libgompEnv } from './libgomp/libgomp-env/libgomp-env.js';
import { libgompExport } from './libgomp/libgomp-export.js';
import { ompConstant } from './libgomp/omp-constant/omp-constant.js';
import { accRoutine, ompRoutine } from './libgomp/routine/routine.js';
import { cpuName } from './options/cpu-name/cpu-name.js';
import { dump } from './options/dump/dump.js';
import { gcovOption } from './options/gcov-option/gcov-option.js';
import { isaExtension } from './options/isa-extension/isa-extension.js';
import { option } from './options/option/option.js';
import { optionClaim } from './options/option-claim/option-claim.js';
import { optionIndex } from './options/option-index/option-index.js';
import { optionLevel } from './options/option-level/option-level.js';
import { optionUrl } from './options/option-url/option-url.js';
import { optionValue } from './options/option-value/option-value.js';
import { param } from './options/param/param.js';
import { specComment } from './specs/spec-comment.js';
import { specDirective } from './specs/spec-directive.js';
import { specForm } from './specs/spec-form.js';
import { specFunction } from './specs/spec-function.js';
import { specName } from './specs/spec-name.js';
import { texinfoRef } from './texinfo/texinfo-ref/texinfo-ref.js';

/** In the order of every report. A family's name is that of its folders, and of its page in docs/checks. */
const FAMILIES = {
  specs: [specDirective, specComment, specForm, specFunction, specName],
  libgomp: [ompRoutine, accRoutine, ompFortran, accFortran, libgompEnv, ompConstant, libgompExport],
  options: [
    option,
    optionValue,
    optionIndex,
    param,
    isaExtension,
    cpuName,
    optionLevel,
    gcovOption,
    dump,
    optionClaim,
    optionUrl,
  ],
  fortran: [fortranIntrinsic],
  texinfo: [texinfoRef],
  extensions: [targetString, attribute, builtin, pragma, macro, asmConstraint, asmModifier],
  internals: [internalName, sourceFile, patternName, effectiveTarget],
  install: [configureOption],
};

export const CHECKS: Check[] = Object.values(FAMILIES).flat();

export function familyOf({ id }: Pick<Check, 'id'>): string {
  for (const [family, checks] of Object.entries(FAMILIES)) {
    if (checks.some((check) => check.id === id)) return family;
  }
  throw new DocdriftError(`unknown check '${id}'`);
}

/** What one thread takes, while another takes the rest. It is about half of the work, and its checks share much of that. */
const FIRST_LANE = [
  ...FAMILIES.options,
  targetString,
  pragma,
  macro,
  asmConstraint,
  asmModifier,
  fortranIntrinsic,
  configureOption,
];

export const lanesOf = (checks: Check[]): [Check[], Check[]] => [
  checks.filter((check) => FIRST_LANE.includes(check)),
  checks.filter((check) => !FIRST_LANE.includes(check)),
];

export interface Selection {
  /** Check ids. A prefix such as `spec` stands for every `spec-*`. */
  only?: string[] | undefined;
  skip?: string[] | undefined;
}

function named(word: string): Check[] {
  const exact = CHECKS.filter(({ id }) => id === word);
  const found = exact.length > 0 ? exact : CHECKS.filter(({ id }) => id.startsWith(`${word.replace(/-\*$/, '')}-`));
  if (found.length > 0) return found;
  const ids = CHECKS.map(({ id }) => id);
  const guess = closestName(word, ids);
  throw new DocdriftError(
    `unknown check '${word}'; ${guess ? `did you mean '${guess}'?` : `the checks are ${ids.join(', ')}`}`,
  );
}

export function selectChecks({ only, skip = [] }: Selection): Check[] {
  const wanted = only?.flatMap(named) ?? CHECKS;
  const skipped = skip.flatMap(named);
  const checks = CHECKS.filter((check) => wanted.includes(check) && !skipped.includes(check));
  if (checks.length === 0) throw new DocdriftError('--only and --skip leave no check to run');
  return checks;
}
