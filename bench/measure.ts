/** In milliseconds. `cpu` counts every thread, the JIT compiler's and the garbage collector's too. */
export interface Cost {
  readonly cpu: number;
  readonly elapsed: number;
}

export function costOf(work: () => unknown): Cost {
  const usage = process.cpuUsage();
  const start = performance.now();
  work();
  const elapsed = performance.now() - start;
  const { user, system } = process.cpuUsage(usage);
  return { cpu: (user + system) / 1000, elapsed };
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function medianCost(costs: readonly Cost[]): Cost {
  return { cpu: median(costs.map(({ cpu }) => cpu)), elapsed: median(costs.map(({ elapsed }) => elapsed)) };
}

/** Runs the tasks in turn, several times over, so that a busy spell of the machine hits them all alike. */
export function interleaved<Result>(rounds: number, tasks: readonly (() => Result)[]): Result[][] {
  const results = Array.from({ length: rounds }, () => tasks.map((task) => task()));
  return tasks.map((_, index) => results.map((round) => round[index]));
}
