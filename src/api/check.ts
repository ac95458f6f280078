import { applyBaseline, findBaseline } from '../baseline/apply.js';
import { type Selection, selectChecks } from '../checks/registry.js';
import type { CheckResult } from '../results/check.js';
import { assess } from '../session/assess.js';
import { findFork } from '../session/base.js';
import { basesOf, type ComparisonOptions, openTrees } from '../session/comparison.js';
import { evaluateOnTwoCores } from '../session/first-run.js';
import { Session } from '../session/session.js';
import { ancestorsIn } from '../session/stand-in.js';
import { selectTargets, type TargetOptions } from '../session/targets.js';
import type { Watcher } from '../session/watcher.js';

export interface CheckOptions extends ComparisonOptions, Selection, TargetOptions, Watcher {
  /** Report all drift, whatever local work there is. */
  all?: boolean | undefined;
  /** A file of accepted drift, or false for none. The default is `.docdrift-baseline.json` at the root, if it exists. */
  baseline?: string | false | undefined;
  /** Add to each finding the commit that introduced it. */
  blame?: boolean | undefined;
  /** False gives standing notes an empty list of `locations`, unless `blame` needs them. Most findings are such notes. */
  locateNotes?: boolean | undefined;
}

/** Reports the drift in a tree. A check that cannot read its input has the status `failed`; it does not throw. */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  const { all, patch, cache = true, blame } = options;
  const checks = selectChecks(options);
  const locatesNotes = options.locateNotes !== false || blame === true;
  const isOneTree = !cache && all && patch === undefined && !blame;
  return Session.use({ ...options, isOneTree }, async (session) => {
    const trees = await openTrees(session, options);
    const { plain, subject, isLocal } = trees;
    const baseline = await findBaseline(session, plain, options.baseline);

    // Git looks for the fork while the checks run. It starts first, since a small process is quicker to fork.
    if (isLocal) await session.repositoryIfAny();
    const [fork, evaluations] = await Promise.all([
      isLocal ? findFork(session) : undefined,
      evaluateOnTwoCores(session, checks, plain, locatesNotes),
    ]);

    const bases = await basesOf(session, checks, options, trees, fork);
    const targets = await selectTargets(session, options, [subject, ...bases]);
    const { result, standing } = await assess(checks, subject, bases, {
      targets,
      ancestors: ancestorsIn(session),
      locatesNotes,
      evaluations: subject === plain ? evaluations : undefined,
    });
    const refusal = isLocal && (await session.gitRefusal());
    if (refusal) result.noBase = refusal;
    const added = result.base && new Set(result.findings.map(({ id }) => id));
    if (baseline) applyBaseline(result, standing, baseline, added);
    if (blame) {
      const { blameFindings } = await import('../history/blame.js');
      await blameFindings(session, result, subject.commit);
    }
    return result;
  });
}
