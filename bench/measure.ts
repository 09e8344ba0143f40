import { existsSync, readFileSync } from 'node:fs';

/** In milliseconds. */
export interface Cost {
  /** Of every thread, the JIT compiler's and the garbage collector's too. */
  readonly cpu: number;
  /** The CPU time of the thread that does the work, where the system tells it; elsewhere the elapsed time. */
  readonly mainThread: number;
  readonly elapsed: number;
}

const THREAD_STATISTICS = '/proc/thread-self/schedstat';

function threadClock(): number {
  if (!existsSync(THREAD_STATISTICS)) return performance.now();
  return Number.parseInt(readFileSync(THREAD_STATISTICS, 'utf8'), 10) / 1e6;
}

export function costOf(work: () => unknown): Cost {
  const [usage, threadStart, start] = [process.cpuUsage(), threadClock(), performance.now()];
  work();
  const elapsed = performance.now() - start;
  const { user, system } = process.cpuUsage(usage);
  return { cpu: (user + system) / 1000, mainThread: threadClock() - threadStart, elapsed };
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function medianCost(costs: readonly Cost[]): Cost {
  const medianOf = (field: keyof Cost): number => median(costs.map((cost) => cost[field]));
  return { cpu: medianOf('cpu'), mainThread: medianOf('mainThread'), elapsed: medianOf('elapsed') };
}

/** Runs the tasks in turn, several times over, so that a busy spell of the machine hits them all alike. */
export function interleaved<Result>(rounds: number, tasks: readonly (() => Result)[]): Result[][] {
  const results = Array.from({ length: rounds }, () => tasks.map((task) => task()));
  return tasks.map((_, index) => results.map((round) => round[index]));
}
