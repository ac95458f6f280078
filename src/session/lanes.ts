// A long job over some checks, shared between two cores. Each thread takes whole families, in a session of its own.
import type { Check } from '../checks/check.js';
import { lanesOf, selectChecks } from '../checks/registry.js';
import { append } from '../collections.js';
import { Session } from './session.js';
import { hasThreads, inThread, type Job, type Progress } from './thread.js';

type Work<Input, Output> = (
  session: Session,
  checks: Check[],
  input: Input,
  onProgress?: Progress,
) => Promise<Output[]>;

export interface LaneJob<Input, Output> extends Job<{ tree: string; only: string[]; input: Input }, Output[]> {
  work: Work<Input, Output>;
}

/** The input and the output must be plain data. */
export const laneJob = <Input, Output>(name: string, work: Work<Input, Output>): LaneJob<Input, Output> => ({
  name,
  isLong: true,
  work,
  run: ({ tree, only, input }, onProgress) =>
    Session.use({ tree, cache: false }, (session) => work(session, selectChecks({ only }), input, onProgress)),
});

const idsOf = (checks: Check[]): string[] => checks.map(({ id }) => id);

/** One lane for each thread that can be had and has work. */
function lanesFor(checks: Check[]): Check[][] {
  return hasThreads() ? lanesOf(checks).filter(({ length }) => length > 0) : [checks];
}

interface LaneOptions {
  /** That of this thread. */
  onProgress?: Progress | undefined;
  /** Other work for this thread once its lane is done, while the other may still be busy. */
  meanwhile?: (() => Promise<void>) | undefined;
}

/** The outputs of both lanes, one lane after the other. */
export async function inLanes<Input, Output>(
  session: Session,
  checks: Check[],
  job: LaneJob<Input, Output>,
  input: Input,
  { onProgress, meanwhile }: LaneOptions,
): Promise<Output[]> {
  const [kept = [], sent = []] = lanesFor(checks);
  const pending = sent.length > 0 ? inThread(job, { tree: session.directory, only: idsOf(sent), input }) : [];
  const here = await job.work(session, kept, input, onProgress);
  await meanwhile?.();
  return [...here, ...((await pending) ?? (await job.work(session, sent, input, onProgress)))];
}

/** A part of a job that needs nothing from the others. `size` is the total that its progress counts to. */
export interface Leg<Input> {
  input: Input;
  size: number;
}

/**
 * As `inLanes`, for a job that is long enough to be worth a fresh start for each leg: a new session and, if there are
 * threads, a new thread. So nothing that one leg has gathered weighs on the next.
 */
export async function inLegs<Input, Output>(
  { directory: tree }: Session,
  checks: Check[],
  job: LaneJob<Input, Output>,
  legs: Leg<Input>[],
  onProgress?: Progress,
): Promise<Output[]> {
  const lanes = lanesFor(checks);
  const total = legs.reduce((sum, { size }) => sum + size, 0);
  const reached = lanes.map(() => 0);

  async function runLane(lane: Check[], index: number): Promise<Output[]> {
    const outputs: Output[] = [];
    let behind = 0;
    const tell: Progress = (done) => {
      reached[index] = behind + done;
      onProgress?.(Math.min(...reached), total);
    };
    for (const { input, size } of legs) {
      const order = { tree, only: idsOf(lane), input };
      const threaded = hasThreads() ? await inThread(job, order, onProgress && tell) : undefined;
      append(outputs, threaded ?? (await job.run(order, tell)));
      behind += size;
    }
    return outputs;
  }
  return (await Promise.all(lanes.map(runLane))).flat();
}
