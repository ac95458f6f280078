// Running a job on a second core. Only the command does: a thread needs a script to start from.
import { availableParallelism } from 'node:os';
import { parentPort, Worker, workerData } from 'node:worker_threads';

export interface Job<Input, Output> {
  name: string;
  /** Whether it keeps little of what it allocates, so that more room for new objects would not spare it any work. */
  isLong?: true;
  run(input: Input): Promise<Output>;
}

interface Launcher {
  /** It calls `serve` when it runs as a worker. */
  script: string;
  beforeStart(): void;
}

let launcher: Launcher | undefined;

export function allowThreads(given: Launcher): void {
  if (availableParallelism() > 1) launcher = given;
}

export const hasThreads = (): boolean => launcher !== undefined;

/** Undefined if the thread fails, so that the job has to be done here after all. */
export function inThread<Input, Output>(
  { name, isLong }: Job<Input, Output>,
  input: Input,
): Promise<Output | undefined> {
  return new Promise<Output | undefined>((resolve) => {
    const resourceLimits = isLong ? { maxYoungGenerationSizeMb: 12 } : {};
    launcher?.beforeStart();
    const worker = new Worker(launcher?.script ?? '', { workerData: { name, input }, resourceLimits });
    worker.once('message', resolve);
    for (const event of ['error', 'exit']) worker.once(event, () => resolve(undefined));
  }).catch(() => undefined);
}

export async function serve(jobs: Job<never, unknown>[]): Promise<void> {
  parentPort?.postMessage(await jobs.find(({ name }) => name === workerData.name)?.run(workerData.input as never));
}
