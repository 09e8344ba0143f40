import { readFileSync } from 'node:fs';
import { interleaved, median, medianCost } from './measure.js';
import type { ProbeRunner } from './probe-runner.js';

const MEGABYTES = [1, 10, 32];

/** Whole files, joined until the text has this size. A shebang can only be a first line. */
function textOfSize(files: readonly string[], length: number): string {
  let text = '';
  for (let index = 0; text.length < length; index++) {
    text += `${readFileSync(files[index % files.length], 'utf8').replace(/^\uFEFF?(#!.*)?/, '')}\n`;
  }
  return text;
}

export function reportLargeFiles(probeRunner: ProbeRunner, files: readonly string[], rounds: number): void {
  const paths = MEGABYTES.map((size) => probeRunner.write(`${size}.swift`, textOfSize(files, size * 1e6)));
  const runs = interleaved(
    rounds,
    paths.map((path) => () => probeRunner.probe('oneFile', path)),
  );
  const rows = runs.map((results, index) => {
    const { cpu, mainThread } = medianCost(results.map(({ first }) => first));
    const row = {
      'main thread, ms': Math.round(mainThread),
      'all threads, ms': Math.round(cpu),
      'peak memory, MB': Math.round(median(results.map(({ peakBytes }) => peakBytes)) / 1e6),
      valid: results[0].rejected === 0,
    };
    return [`${MEGABYTES[index]} MB`, row];
  });
  console.log('One large file, in a fresh process');
  console.table(Object.fromEntries(rows));
}

export function reportGrowth(probeRunner: ProbeRunner): void {
  const results = probeRunner.probe('growth', 5000).sort((a, b) => b.ratio - a.ratio);
  console.log(
    `Time at ten times the length, for the worst of ${results.length} long or broken shapes (linear is 10, quadratic 100):`,
  );
  for (const { shape, ratio } of results.slice(0, 3)) console.log(`  ${ratio.toFixed(1)}  ${shape}`);
}
