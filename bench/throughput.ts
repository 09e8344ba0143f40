import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../scripts/build/files.js';
import { type Cost, interleaved, median, medianCost } from './measure.js';
import type { ProbeRunner } from './probe-runner.js';
import type { Passes } from './probes.js';

export interface ThroughputOptions {
  readonly rounds: number;
  /** A command that parses the files named after it, such as `swiftc -frontend -parse`. */
  readonly compiler?: string;
}

const TREE_SITTER = join(projectRoot, 'bench/tree-sitter');
const SAMPLE_BYTES = 1_000_000;
/** ohm-js needs gigabytes for a larger file. */
const MAX_SAMPLE_FILE_BYTES = 20_000;

export function bytesOf(files: readonly string[]): number {
  return files.reduce((sum, file) => sum + statSync(file).size, 0);
}

/** Evenly spread files, few enough for ohm-js's interpreter. */
function sampleOf(files: readonly string[]): string[] {
  const small = files.filter((file) => statSync(file).size <= MAX_SAMPLE_FILE_BYTES);
  const step = Math.max(1, Math.round(bytesOf(small) / SAMPLE_BYTES));
  return small.filter((_, index) => index % step === 0);
}

function speed(bytes: number, milliseconds: number): number {
  return Number((bytes / 1000 / milliseconds).toPrecision(3));
}

function rowOf(bytes: number, runs: readonly Passes[]): Record<string, number> {
  const first = medianCost(runs.map((run) => run.first));
  return {
    'first pass, main thread': speed(bytes, first.mainThread),
    'first pass, all threads': speed(bytes, first.cpu),
    'warm, all threads': speed(bytes, median(runs.map((run) => run.warm.cpu))),
    'files rejected': runs[0].rejected,
  };
}

/** Node does not tell a child's CPU time, but the shell's `times` does, on its last line. */
function compilerCpu(command: string, files: readonly string[]): number {
  const script = `${command} "$@" >/dev/null 2>&1; [ $? -ne 127 ] && times`;
  const { status, stdout } = spawnSync('sh', ['-c', script, 'sh', ...files], { encoding: 'utf8' });
  if (status !== 0) throw new Error(`cannot run ${command}`);
  const times = Array.from(
    stdout.matchAll(/(\d+)m([\d.]+)s/g),
    ([, minutes, seconds]) => 60 * Number(minutes) + Number(seconds),
  );
  return 1000 * (times[2] + times[3]);
}

function compilerRow(command: string, files: readonly string[], rounds: number): Record<string, number> {
  const [times] = interleaved(rounds, [() => compilerCpu(command, files)]);
  return { 'first pass, all threads': speed(bytesOf(files), median(times)) };
}

export function reportThroughput(probeRunner: ProbeRunner, files: string[], options: ThroughputOptions): void {
  const contenders: Record<string, () => Passes> = {
    Martlet: () => probeRunner.probe('martlet', files),
    'Martlet, a dialect': () => probeRunner.probe('dialect', files),
  };
  if (existsSync(join(TREE_SITTER, 'node_modules/tree-sitter'))) {
    const installation = join(TREE_SITTER, 'package.json');
    contenders['tree-sitter'] = () => probeRunner.probe('treeSitter', { files, installation });
  } else {
    console.log('tree-sitter is left out. To install it: npm run bench:install');
  }
  const runs = interleaved(options.rounds, Object.values(contenders));
  const rows = Object.fromEntries(
    Object.keys(contenders).map((name, index) => [name, rowOf(bytesOf(files), runs[index])]),
  );
  if (options.compiler) rows.compiler = compilerRow(options.compiler, files, options.rounds);
  console.log('Text to tree, in MB for each second of CPU time');
  console.table(rows);
}

export function reportInterpreter(probeRunner: ProbeRunner, files: string[]): void {
  const sample = sampleOf(files);
  if (sample.length === 0) {
    console.log(`ohm-js is left out: every file has more than ${MAX_SAMPLE_FILE_BYTES} bytes`);
    return;
  }
  const bytes = bytesOf(sample);
  const ohm = probeRunner.probe('ohm', sample).first;
  const { first, warm } = probeRunner.probe('martlet', sample);
  const timesOhm = ({ mainThread, cpu }: Cost): object => ({
    'main thread': Math.round(ohm.mainThread / mainThread),
    'all threads': Math.round(ohm.cpu / cpu),
  });
  const size = `${sample.length} files, ${(bytes / 1e6).toFixed(1)} MB`;
  console.log(`Times as fast as ohm-js, which does ${speed(bytes, ohm.cpu)} MB/s on a sample of ${size}`);
  console.table({ 'first pass': timesOhm(first), warm: timesOhm(warm) });
}
