// A long job over some checks, shared between two cores. Each thread takes whole families, in a session of its own.
import type { Check } from '../checks/check.js';
import { lanesOf, selectChecks } from '../checks/registry.js';
import { Session } from './session.js';
import { hasThreads, inThread, type Job } from './thread.js';

export type Progress = (done: number, total: number) => void;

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
  run: ({ tree, only, input }) =>
    Session.use({ tree, cache: false }, (session) => work(session, selectChecks({ only }), input)),
});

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
  const lanes = lanesOf(checks);
  const [kept, sent] = hasThreads() && lanes.every(({ length }) => length > 0) ? lanes : [checks, []];
  const only = sent.map(({ id }) => id);
  const pending = sent.length > 0 ? inThread(job, { tree: session.directory, only, input }) : [];
  const here = await job.work(session, kept, input, onProgress);
  await meanwhile?.();
  return [...here, ...((await pending) ?? (await job.work(session, sent, input, onProgress)))];
}
