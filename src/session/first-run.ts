// Checks that have never run have all their reading ahead, so two cores share them. The threads start from the two ends of
// one list and stop where they meet, so each keeps to a few families, whose checks share much of their work.
import type { Check } from '../checks/check.js';
import { CHECKS, lanesOf } from '../checks/registry.js';
import { evaluate, hasRun } from '../engine/evaluate.js';
import { locationsOf, needsPlaces } from '../engine/locate.js';
import type { Evaluation, Identified } from '../engine/run-check.js';
import type { Snapshot } from '../engine/snapshot.js';
import { Session, type SessionOptions, type Subject } from './session.js';
import { hasThreads, inThread, type Job } from './thread.js';

/** Both threads see it. It has a flag for each check of the registry, which is set once one of them has taken it. */
type Claims = Int32Array;

interface Input {
  options: SessionOptions;
  isIndex: boolean;
  ids: string[];
  claims: Claims;
  locatesNotes: boolean;
}

/** What was learnt or, if no other tree will ask, just the results as JSON. */
type Output = { news: Map<string, Uint8Array> } | { results: string };

/** Each thread finds the lines of its own findings, since it has read those files. */
async function withLocations({ status, drift }: Evaluation, snapshot: Snapshot, locatesNotes: boolean) {
  const located = async (each: Identified) =>
    needsPlaces(each, locatesNotes) ? { ...each, locations: await locationsOf(each, snapshot) } : each;
  return { status, drift: await Promise.all(drift.map(located)) };
}

async function evaluateUnclaimed(checks: Check[], snapshot: Snapshot, { claims, options, locatesNotes }: Input) {
  const done: Evaluation[] = [];
  for (const check of checks) {
    if (Atomics.exchange(claims, CHECKS.indexOf(check), 1) === 1) break;
    for (const evaluation of await evaluate([check], snapshot))
      done.push(options.isOneTree ? await withLocations(evaluation, snapshot, locatesNotes) : evaluation);
  }
  return done;
}

export const firstRun: Job<Input, Output> = {
  name: 'first run',
  run: (input) =>
    Session.use(input.options, async (session) => {
      const { options, isIndex, ids } = input;
      const { snapshot } = await (isIndex ? session.openIndex() : session.open(options.rev));
      const checks = ids.flatMap((id) => CHECKS.filter((check) => check.id === id));
      const evaluations = await evaluateUnclaimed(checks, snapshot, input);
      return session.isOneTree ? { results: JSON.stringify(evaluations) } : { news: session.news() };
    }),
};

/** `subject` must be as `session.open` or `session.openIndex` gave it. */
export async function evaluateOnTwoCores(
  session: Session,
  checks: Check[],
  subject: Subject,
  locatesNotes = true,
): Promise<Evaluation[]> {
  const { snapshot, commit, isIndex = false } = subject;
  const { isOneTree } = session;
  const lanes = lanesOf(checks.filter((check) => !hasRun(check, snapshot)));
  if (!hasThreads() || lanes.some(({ length }) => length === 0)) return evaluate(checks, snapshot);

  const fresh = lanes.flat();
  const claims = new Int32Array(new SharedArrayBuffer(CHECKS.length * Int32Array.BYTES_PER_ELEMENT));
  const options = { tree: session.directory, rev: commit, cache: false, isOneTree };
  const input = { options, isIndex, ids: fresh.map(({ id }) => id).reverse(), claims, locatesNotes };
  const [output, here] = await Promise.all([inThread(firstRun, input), evaluateUnclaimed(fresh, snapshot, input)]);
  if (output && 'results' in output) {
    const all: Evaluation[] = [...here, ...JSON.parse(output.results)];
    return checks.flatMap((check) => all.filter(({ status }) => status.id === check.id));
  }
  if (output) session.absorb(output.news);
  return evaluate(checks, snapshot);
}
