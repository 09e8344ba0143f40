import { totalmem } from 'node:os';
import { UsageError } from '../../host/errors.js';
import type { Input } from '../../host/inputs.js';
import { host } from '../script-host.js';
import type { Workload } from './index.js';
import type { ResultOf, TaskName } from './tasks.js';

/** Small files are sent in batches, because a message to a thread costs as much as parsing one. */
const BATCH_BYTES = 64 * 1024;
/** Enough to keep the threads busy while one has a slow file, and few enough to bound memory. */
const BATCHES_AHEAD_PER_THREAD = 8;
const SHARE_OF_MEMORY = 0.75;

export async function* runOnThreads<Name extends TaskName>(
  { task, settings, inputs, bytesPerThread }: Workload<Name>,
  threads: number,
): AsyncGenerator<ResultOf<Name>> {
  const { Tinypool } = (await host.importModule('tinypool')) as typeof import('tinypool');
  const pool = new Tinypool({
    filename: new URL('worker.js', host.folder).href,
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: 2,
    resourceLimits: { maxOldGenerationSizeMb: Math.floor((SHARE_OF_MEMORY * totalmem()) / 2 ** 20) },
    workerData: { task, settings },
  });
  const pending: Promise<ResultOf<Name>[]>[] = [];
  try {
    for (const batch of batchesOf(inputs, Math.min(BATCH_BYTES, bytesPerThread / 32))) {
      const results = pool.run(batch).catch((error: unknown) => explainFailure(error, batch));
      // Prevents an unhandled rejection: the failure is thrown when this batch is awaited, in order.
      results.catch(() => {});
      pending.push(results);
      if (pending.length > threads * BATCHES_AHEAD_PER_THREAD) yield* (await pending.shift()) ?? [];
    }
    while (pending.length > 0) yield* (await pending.shift()) ?? [];
  } finally {
    await pool.destroy();
  }
}

function explainFailure(error: unknown, batch: readonly Input[]): never {
  if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
  const largest = batch.reduce((a, b) => (b.size > a.size ? b : a));
  throw new UsageError(`there is not enough memory for '${largest.name}'`);
}

function* batchesOf(inputs: readonly Input[], bytes: number): Generator<Input[]> {
  let batch: Input[] = [];
  let size = 0;
  for (const input of inputs) {
    batch.push(input);
    size += input.size;
    if (size < bytes) continue;
    yield batch;
    batch = [];
    size = 0;
  }
  if (batch.length > 0) yield batch;
}
