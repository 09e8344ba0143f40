import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { projectRoot } from '../scripts/build/files.js';
import { costOf, interleaved, medianCost } from './measure.js';
import type { ProbeRunner } from './probe-runner.js';

export const SMALL_FILE = `// Points on a line.
struct Point: Hashable {
  var x = 0, y = 0
  func moved(by step: Int) -> Point { Point(x: x + step, y: y + step) }
}
let points = (0..<10).map { Point(x: $0, y: $0 * 2) }
for point in points where point.x > 2 {
  if let first = points.first { print("\\(point.x) after \\(first.x)") }
}
`;

export function reportStartUp(probeRunner: ProbeRunner, rounds: number): void {
  const command = [join(projectRoot, 'dist/martlet.js'), 'parse', probeRunner.write('small.swift', SMALL_FILE)];
  // An empty environment, because a variable such as NODE_EXTRA_CA_CERTS slows Node's own start and flatters the ratio.
  const node = (words: string[]) => () => costOf(() => execFileSync(process.execPath, words, { env: {} }));
  const [bare, martlet] = interleaved(7 * rounds, [node(['-e', '0']), node(command)]).map(
    (costs) => medianCost(costs).elapsed,
  );
  console.log(
    `martlet parse of a small file: ${Math.round(martlet)} ms, ${(martlet / bare).toFixed(2)} times node -e 0 (${Math.round(bare)} ms)`,
  );
  const [loads] = interleaved(rounds, [() => probeRunner.probe('dialectLoad', null)]);
  console.log(`Reading a dialect and generating its matcher: ${Math.round(medianCost(loads).cpu)} ms of CPU time`);
}
