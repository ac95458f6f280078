// Running a job on a second core. Only the command does: a thread needs a script to start from.
import { availableParallelism } from 'node:os';
import { parentPort, Worker, workerData } from 'node:worker_threads';

export type Progress = (done: number, total: number) => void;

export interface Job<Input, Output> {
  name: string;
  /** Whether it keeps little of what it allocates, so that more room for new objects would not spare it any work. */
  isLong?: true;
  run(input: Input, onProgress?: Progress): Promise<Output>;
}

type Message<Output> = { output: Output } | { progress: Parameters<Progress> };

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
  onProgress?: Progress,
): Promise<Output | undefined> {
  return new Promise<Output | undefined>((resolve) => {
    const resourceLimits = isLong ? { maxYoungGenerationSizeMb: 12 } : {};
    launcher?.beforeStart();
    const order = { name, input, isWatched: onProgress !== undefined };
    const worker = new Worker(launcher?.script ?? '', { workerData: order, resourceLimits });
    worker.on('message', (message: Message<Output>) =>
      'output' in message ? resolve(message.output) : onProgress?.(...message.progress),
    );
    for (const event of ['error', 'exit']) worker.once(event, () => resolve(undefined));
  }).catch(() => undefined);
}

export async function serve(jobs: Job<never, unknown>[]): Promise<void> {
  const { name, input, isWatched } = workerData;
  const post = (message: Message<unknown>) => parentPort?.postMessage(message);
  const onProgress: Progress | undefined = isWatched ? (...progress) => post({ progress }) : undefined;
  post({ output: await jobs.find((job) => job.name === name)?.run(input as never, onProgress) });
}
