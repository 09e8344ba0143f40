import type { Input } from '../../host/inputs.js';
import { type ResultOf, startTask, type TaskName, type TaskRequest } from './tasks.js';

export interface Workload<Name extends TaskName> extends TaskRequest<Name> {
  readonly inputs: readonly Input[];
  /** The number of threads, if the user has chosen it. */
  readonly jobs: number | undefined;
  /** The amount of input that makes one more thread worth its start-up and warm-up time. */
  readonly bytesPerThread: number;
}

export type Consumer<Result> = (result: Result, pauseProgress: () => void) => void | Promise<void>;

const MOST_THREADS_BY_DEFAULT = 8;
/** A worker thread can be given a larger heap than the main one has, and running out of it ends only that thread. */
const MOST_BYTES_ON_MAIN_THREAD = 12 * 1024 * 1024;
const PROGRESS_DELAY_MS = 500;

/**
 * Does a task for each input, and hands over the results in the inputs' order.
 * The consumer calls `pauseProgress` before it prints anything.
 */
export async function forEachResult<Name extends TaskName>(
  workload: Workload<Name>,
  consume: Consumer<ResultOf<Name>>,
): Promise<void> {
  const threads = await threadsFor(workload);
  const needsThread = threads > 1 || workload.inputs.some(({ size }) => size > MOST_BYTES_ON_MAIN_THREAD);
  const results = needsThread ? (await import('./pool.js')).runOnThreads(workload, threads) : runHere(workload);
  const showsProgress = process.stderr.isTTY && process.env.TERM !== 'dumb' && workload.inputs.length > 1;
  const progress = showsProgress ? new (await import('./progress.js')).Progress(workload.inputs.length) : undefined;
  const showFrom = Date.now() + PROGRESS_DELAY_MS;
  let finished = 0;
  try {
    for await (const result of results) {
      await consume(result, () => progress?.hide());
      finished++;
      if (Date.now() >= showFrom) progress?.show(finished);
    }
  } finally {
    progress?.hide();
  }
}

async function threadsFor({ inputs, jobs, bytesPerThread }: Workload<TaskName>): Promise<number> {
  if (inputs.length < 2) return 1;
  if (jobs !== undefined) return Math.min(jobs, inputs.length);
  const worthwhile = Math.floor(inputs.reduce((sum, { size }) => sum + size, 0) / bytesPerThread);
  const { availableParallelism } = await import('node:os');
  return Math.min(Math.max(1, worthwhile), inputs.length, availableParallelism(), MOST_THREADS_BY_DEFAULT);
}

async function* runHere<Name extends TaskName>(workload: Workload<Name>): AsyncGenerator<ResultOf<Name>> {
  const run = await startTask(workload);
  for (const input of workload.inputs) yield await run(input);
}
