// Runs checks, or takes their results from another tree in which all that they read was equal.
import type { Check, Sought } from '../checks/check.js';
import { remember } from '../collections.js';
import type { Task } from '../tasks/files.js';
import { register } from '../tasks/task.js';
import { type Evaluation, runCheck } from './run-check.js';
import type { Snapshot } from './snapshot.js';
import { keyOf, type Step } from './step.js';

type CheckTask = Task<[sought?: Sought[]], Evaluation>;

const tasks = new Map<Check, CheckTask>();

const narrowed = (check: Check, sought: Sought[]): Check => ({
  ...check,
  run: async (files) => ({ source: [], manual: [], drift: (await check.about?.(files, sought)) ?? [] }),
});

const taskFor = (check: Check): CheckTask =>
  remember(tasks, check, () =>
    register({
      name: `check ${check.id}`,
      isData: true,
      isFinal: true,
      async run(files, sought) {
        const { status, drift } = await runCheck(sought ? narrowed(check, sought) : check, files);
        return { value: { status, drift } };
      },
    }),
  );

const keyFor = (check: Check): string => keyOf(taskFor(check).name, []);

/** Whether a check has run on any tree that is remembered. */
export const hasRun = (check: Check, { memory }: Snapshot): boolean => memory.earlier(keyFor(check)).length > 0;

/** The record of each check's run on a tree. */
export async function stepsOf(checks: Check[], { resolver, memory }: Snapshot): Promise<Step[]> {
  const keys = checks.map(keyFor);
  // All are considered first, so that no check works out anew what another has kept.
  await resolver.consider(keys.flatMap((key) => memory.earlier(key)));
  const steps = await Promise.all(keys.map((key) => resolver.resolve(key)));
  for (const step of steps) memory.keep(step);
  return steps;
}

export async function evaluate(checks: Check[], snapshot: Snapshot): Promise<Evaluation[]> {
  await stepsOf(checks, snapshot);
  return Promise.all(checks.map((check) => snapshot.ask(taskFor(check))));
}

/** With `sought`, the result may be right only for those findings. */
export async function evaluateOne(check: Check, snapshot: Snapshot, sought?: Sought[]): Promise<Evaluation> {
  if (sought && check.about) return snapshot.ask(taskFor(check), sought);
  const inherited = snapshot.resolver.inherited(keyFor(check));
  if (inherited) return inherited.value as Evaluation;
  await stepsOf([check], snapshot);
  return snapshot.ask(taskFor(check));
}
