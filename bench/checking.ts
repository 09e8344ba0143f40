import { spawnSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { projectRoot } from '../scripts/build/files.js';
import type { CheckTiming } from './checking-probes.js';
import { costOf, interleaved, median } from './measure.js';
import type { ProbeRunner } from './probe-runner.js';
import { SMALL_FILE } from './start-up.js';

const LENGTHS = [10, 100, 1000];
const BASE_UNITS = 100;

/** Makes a Node process report its peak memory, in kilobytes, as its last line. */
const REPORT_MEMORY = "process.on('exit', () => console.log(process.resourceUsage().maxRSS));\n";

export function reportChains(probeRunner: ProbeRunner): void {
  const cell = ({ elapsed, errorCodes }: CheckTiming, errors: number): string => {
    const isRight = errorCodes.length === errors && !errorCodes.includes('expression-too-complex');
    return isRight ? elapsed.toFixed(0) : `WRONG (${errorCodes.join() || 'accepted'})`;
  };
  const rows = Object.entries(probeRunner.probe('chains', LENGTHS)).map(([shape, timings]) => {
    const cells = timings.map(([valid, invalid], index) => [
      `${LENGTHS[index]} terms`,
      `${cell(valid, 0)} / ${cell(invalid, 1)}`,
    ]);
    return [shape, Object.fromEntries(cells)];
  });
  console.log('Checking one expression, warm, in ms: valid / with one wrong operand');
  console.table(Object.fromEntries(rows));
}

export function reportEachFile(probeRunner: ProbeRunner, files: string[]): void {
  const times = probeRunner
    .probe('eachWarm', files)
    .map(({ elapsed }, index) => ({ elapsed, name: basename(files[index]) }));
  const slowest = times.toSorted((a, b) => b.elapsed - a.elapsed).slice(0, 3);
  console.log(
    `Checking each file alone, warm: median ${median(times.map(({ elapsed }) => elapsed)).toFixed(0)} ms; the slowest:`,
  );
  for (const { elapsed, name } of slowest) console.log(`  ${elapsed.toFixed(0)} ms  ${name}`);
}

/** `typechecker` is a shell command that type-checks the files named after it. */
export function reportModules(
  probeRunner: ProbeRunner,
  modules: ReadonlyMap<string, string[]>,
  rounds: number,
  typechecker: string | undefined,
): void {
  const synthetic = [BASE_UNITS, 10 * BASE_UNITS].map(
    (units) => [`${units} made-up types`, [probeRunner.write(`${units}.swift`, syntheticProgram(units))]] as const,
  );
  const inputs = [...modules, ['a small file', [probeRunner.write('small.swift', SMALL_FILE)]] as const, ...synthetic];
  const preload = probeRunner.write('memory.cjs', REPORT_MEMORY);
  const rows = inputs.map(([name, files]) => {
    let kilobytes = 0;
    const ours = (): void => {
      const words = ['--require', preload, join(projectRoot, 'dist/martlet.js'), 'check', ...files];
      kilobytes = Number(spawnSync(process.execPath, words, { encoding: 'utf8', env: {} }).stdout);
    };
    const theirs = (): unknown => spawnSync('sh', ['-c', `${typechecker} "$@"`, 'sh', ...files], { stdio: 'ignore' });
    // The made-up programs show growth only; the compiler would take minutes over them.
    const isCompared = typechecker !== undefined && !synthetic.some(([madeUp]) => madeUp === name);
    const tasks = (isCompared ? [ours, theirs] : [ours]).map((task) => () => costOf(task).elapsed);
    const [martlet, compiler] = interleaved(rounds, tasks).map(median);
    const comparison =
      compiler === undefined
        ? {}
        : { 'compiler, ms': Math.round(compiler), ratio: Number((martlet / compiler).toFixed(2)) };
    return [
      name,
      { 'martlet, ms': Math.round(martlet), 'peak memory, MB': Math.round(kilobytes / 1000), ...comparison },
    ];
  });
  console.log('Checking a module, as a whole process');
  console.table(Object.fromEntries(rows));
}

/** Types that each use the one before, with everyday generic code. */
function syntheticProgram(units: number): string {
  const unit = (index: number): string => `struct Ledger${index}<Key: Hashable>: Equatable {
  var totals: [Key: Double] = [:]
  mutating func add(_ amount: Double, to key: Key) { totals[key, default: 0] += amount * 1.2 + ${index} }
  func keys(above limit: Double) -> [Key] { totals.filter { $0.value > limit }.map(\\.key) }
  func summary(of earlier: Ledger${Math.max(index - 1, 0)}<String>) -> String {
    guard let best = earlier.keys(above: 0).max(by: { $0.count < $1.count }) else { return "none" }
    return totals.isEmpty ? best : best + ": \\(totals.values.reduce(0, +) / Double(totals.count))"
  }
}
`;
  return Array.from({ length: units }, (_, index) => unit(index)).join('');
}
