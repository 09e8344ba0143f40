import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { projectRoot } from '../scripts/build/files.js';
import { interleaved, median } from './measure.js';
import type { ProbeRunner } from './probe-runner.js';

const EXAMPLE = join(projectRoot, 'examples/unless/unless.ohm');
const PRINT_CPU_TIME = 'data:text/javascript,process.on("exit", () => console.log(JSON.stringify(process.cpuUsage())))';

/** The CPU time of one whole run of `martlet parse`, in milliseconds. */
function cpuTimeOf(file: string, grammar: string): number {
  const words = [
    '--import',
    PRINT_CPU_TIME,
    join(projectRoot, 'dist/martlet.js'),
    'parse',
    '--no-tree',
    '--grammar',
    grammar,
    file,
  ];
  const env = { MARTLET_CACHE_DIR: join(dirname(file), 'cache') };
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { env, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  const { user, system } = JSON.parse(stdout) as NodeJS.CpuUsage;
  return (user + system) / 1000;
}

function reportLoading(probeRunner: ProbeRunner, rounds: number): void {
  const file = probeRunner.write('one-line.swift', 'print(1)\n');
  let edits = 0;
  const edited = (path: string) => (): number => {
    return cpuTimeOf(file, probeRunner.write('edited.ohm', `${readFileSync(path, 'utf8')}// Edit ${edits++}\n`));
  };
  const runs: Record<string, () => number> = {
    swift: () => cpuTimeOf(file, 'swift'),
    'unless.ohm, unchanged': () => cpuTimeOf(file, EXAMPLE),
    dex: () => cpuTimeOf(file, 'dex'),
    swift2013: () => cpuTimeOf(file, 'swift2013'),
    'unless.ohm, edited': edited(EXAMPLE),
    'dex.ohm, edited': edited(join(projectRoot, 'grammar/dialects/dex.ohm')),
  };
  // The first round fills the cache.
  const times = interleaved(rounds + 1, Object.values(runs)).map((all) => Math.round(median(all.slice(1))));
  console.log('martlet parse of one line, in milliseconds of CPU time');
  console.table(Object.fromEntries(Object.keys(runs).map((name, index) => [name, times[index]])));
}

export function reportDialects(probeRunner: ProbeRunner, files: string[], rounds: number): void {
  reportLoading(probeRunner, rounds);
  const { count, bytes, cpu } = probeRunner.probe('dialectSpeeds', { files, example: EXAMPLE, rounds });
  console.log(
    `Speed as a share of Swift's, on the ${count} files (${(bytes / 1e6).toFixed(1)} MB) that all the grammars accept`,
  );
  console.table(
    Object.fromEntries(Object.entries(cpu).map(([name, time]) => [name, `${Math.round((100 * cpu.swift) / time)}%`])),
  );
}
