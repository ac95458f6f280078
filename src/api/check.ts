import { type Selection, selectChecks } from '../checks/registry.js';
import { runCheck } from '../engine/evaluate.js';
import { toFinding } from '../engine/locate.js';
import { type CheckResult, SCHEMA_VERSION } from '../engine/result.js';
import { Session, type TreeOptions } from '../engine/session.js';

export interface CheckOptions extends TreeOptions, Selection {
  /** Report all drift. */
  all?: boolean | undefined;
}

/** Reports the drift in a tree. A check that cannot read its input has the status `failed`; it does not throw. */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  const checks = selectChecks(options);
  return Session.use(options, async (session) => {
    const { snapshot, description } = await session.open(options.rev);
    const evaluations = await Promise.all(checks.map((each) => runCheck(each, snapshot)));
    return {
      schemaVersion: SCHEMA_VERSION,
      subject: description,
      checks: evaluations.map(({ status }) => status),
      findings: await Promise.all(evaluations.flatMap(({ drift }) => drift).map((each) => toFinding(each, snapshot))),
    };
  });
}
