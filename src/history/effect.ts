// What one commit did to the findings of one check. `history` lists it, and `bisect --fixed` looks for it.
import type { Check } from '../checks/check.js';
import { asAdded } from '../checks/common/backlog.js';
import { evaluate } from '../engine/evaluate.js';
import { revisedByBase } from '../engine/revise.js';
import { parentsOf } from '../git/commits.js';
import { changesBetween } from '../results/changes.js';
import type { Targets } from '../results/targets.js';
import type { Known, Prober, Verdict } from './prober.js';

export interface Effect {
  added: Known[];
  fixed: Known[];
  /** Set if a parent cannot be checked, so that an ancestor stood in for it. */
  afterGap: boolean;
  /** Why nothing can be said. */
  failure?: string;
}

export interface View {
  /** A merge stands for its whole branch. */
  firstParent?: boolean | undefined;
  targets?: Targets;
}

const NONE: Effect = { added: [], fixed: [], afterGap: false };

export interface Standing {
  /** Absent if no commit can be checked. */
  commit?: string;
  findings: Known[];
}

/** The nearest commit, going by first parents from `commit` itself, that the check can read. */
export async function lastReadable(prober: Prober, check: Check, commit: string): Promise<Standing> {
  const own = await prober.verdict(check, commit);
  if (own.findings) return { commit, findings: own.findings };
  const chain = prober.chain(commit, [check]);
  for (let index = 1; ; index++) {
    const ancestor = await chain.at(index);
    if (!ancestor) return { findings: [] };
    const { findings } = await prober.verdict(check, ancestor);
    if (findings) return { commit: ancestor, findings };
  }
}

/** Of what a merge has `lost` from any parent, that which no branch mended: it came after the branches parted. */
async function mendedByMerge(prober: Prober, check: Check, parents: string[], bases: Known[][], lost: Known[]) {
  if (lost.length === 0) return [];
  const fork = await prober.repository.run('merge-base', '--octopus', ...parents);
  const atFork = fork ? (await lastReadable(prober, check, fork)).findings : [];
  const onBranches = new Set(bases.flatMap((base) => changesBetween([atFork], base).fixed).map(({ id }) => id));
  const distinct = new Map(lost.map((each) => [each.id, each]));
  return [...distinct.values()].filter(({ id }) => !onBranches.has(id));
}

/** With the severities that the hook would have given them. */
async function judgedByParent({ session }: Prober, check: Check, added: Known[], commit: string, parent: string) {
  const [snapshot, base] = [await session.atCommit(commit), await session.atCommit(parent)];
  if (!snapshot) return added;
  const [revised] = await revisedByBase([check], await evaluate([check], snapshot), snapshot, base);
  const severities = new Map(revised?.drift.map((each) => [each.id, asAdded(each).severity]));
  return added.map((each) => ({ ...each, severity: severities.get(each.id) ?? each.severity }));
}

async function effectOn(
  prober: Prober,
  check: Check,
  commit: string,
  parents: string[],
  targets: Targets,
): Promise<Effect> {
  const { findings, failure } = await prober.verdict(check, commit);
  if (!findings) return { ...NONE, failure };
  const before: Standing[] = [];
  for (const parent of parents) before.push(await lastReadable(prober, check, parent));
  const bases = before.map((each) => each.findings);
  if (bases.length > 0 && bases.every((base) => base === findings)) return NONE;
  let { added, fixed } = changesBetween(bases, findings, targets);
  if (parents.length > 1) {
    const lost = bases.flatMap((base) => changesBetween([base], findings, targets).fixed);
    fixed = await mendedByMerge(prober, check, parents, bases, lost);
  }
  if (parents[0] && added.length > 0) added = await judgedByParent(prober, check, added, commit, parents[0]);
  return { added, fixed, afterGap: before.some((each, index) => each.commit !== parents[index]) };
}

/** One for each check. */
export async function effectsOf(prober: Prober, checks: Check[], commit: string, { firstParent, targets }: View) {
  if (await prober.repository.isShallowBoundary(commit))
    return checks.map((check) => ({ check, ...NONE, failure: 'this shallow clone ends here' }));
  const parents = (await parentsOf(prober.repository, commit)).slice(0, firstParent ? 1 : undefined);
  // Asked for together, the checks share one reading of each commit.
  const verdicts: Verdict[][] = [];
  for (const each of [...parents, commit])
    verdicts.push(await Promise.all(checks.map((check) => prober.verdict(check, each))));
  const effects: (Effect & { check: Check })[] = [];
  for (const [index, check] of checks.entries()) {
    const own = verdicts.at(-1)?.[index];
    const isUntouched = parents.length > 0 && own?.findings && verdicts.every((each) => each[index] === own);
    effects.push({ check, ...(isUntouched ? NONE : await effectOn(prober, check, commit, parents, targets)) });
  }
  return effects;
}
