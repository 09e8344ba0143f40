import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface, type Interface } from 'node:readline';
import { Position, Range, TextEdit } from 'vscode-languageserver/node.js';
import { projectRoot } from '../scripts/build/files.js';
import { check } from '../src/driver/index.js';
import { LanguageClient } from '../test/support/language-client.js';
import { type Cost, median } from './measure.js';
import type { ProbeRunner } from './probe-runner.js';

const URI = 'untitled:bench';
const LINES = 1000;
const FEWEST_LINES = 25;
const EDITS = 1000;
const EDITS_PER_SAMPLE = 250;
const EDITS_PER_COMPLETION = 10;
const UNFINISHED = 'print(';
/** A statement with a member in it. The match ends after the dot. */
const STATEMENT = /^ {4,}(?:let \w+ =|return) [^"/]*?[a-z]\.(?=[a-z])/;

/** Makes the server say, when it is signalled, how much CPU time it has used, or how much of its heap is alive. */
const METER = `process.on('SIGUSR2', () => {
  const { user, system } = process.cpuUsage();
  console.error((user + system) / 1000);
});
process.on('SIGHUP', () => {
  gc();
  console.error(process.memoryUsage().heapUsed / 1e6);
});
`;

class Session {
  readonly client: LanguageClient;
  readonly costs = new Map<string, Cost[]>();
  private readonly readings: Interface;

  constructor(probeRunner: ProbeRunner) {
    const meter = probeRunner.write('meter.cjs', METER);
    this.client = new LanguageClient(['--expose-gc', '--require', meter, join(projectRoot, 'dist/martlet.js'), 'lsp']);
    this.readings = createInterface(this.client.server.stderr);
  }

  async read(signal: 'SIGUSR2' | 'SIGHUP'): Promise<number> {
    this.client.server.kill(signal);
    return Number((await once(this.readings, 'line'))[0]);
  }

  async measure<Answer>(what: string, exchange: () => Promise<Answer>): Promise<Answer> {
    const before = await this.read('SIGUSR2');
    const start = performance.now();
    const answer = await exchange();
    const elapsed = performance.now() - start;
    const cost = { cpu: (await this.read('SIGUSR2')) - before, elapsed };
    this.costs.set(what, [...(this.costs.get(what) ?? []), cost]);
    return answer;
  }
}

/** Joins the first files that check without a remark together. With no unknown import, all their code gets a type. */
function sampleLines(files: readonly string[]): string[] {
  let lines: string[] = [];
  for (const file of files) {
    const own = readFileSync(file, 'utf8').split(/\r?\n/);
    if (own.length < FEWEST_LINES || own.some((line) => line.startsWith('import '))) continue;
    const joined = [...lines, ...own];
    if (check([{ name: file, text: joined.join('\n') }]).files[0].diagnostics.length === 0) lines = joined;
    if (lines.length >= LINES) return lines;
  }
  throw new Error(`the folders have fewer than ${LINES} lines that check without an import`);
}

/** Breaks and fixes one statement after another, through a connection to the built server. */
export async function reportEditor(probeRunner: ProbeRunner, files: readonly string[]): Promise<void> {
  const lines = sampleLines(files);
  const dots = lines.flatMap((text, line) => {
    const match = STATEMENT.exec(text);
    return match ? Position.create(line, match[0].length) : [];
  });
  if (dots.length === 0) throw new Error('the sample has no statement with a member to complete');
  const session = new Session(probeRunner);
  const heap: string[] = [];
  try {
    await session.client.initialize();
    await session.measure('opening', () => session.client.open(URI, lines.join('\n')));
    for (let edits = 2; edits <= EDITS; edits += 2) {
      const dot = dots[(edits / 2) % dots.length];
      await breakAndFix(session, dot.line, edits % EDITS_PER_COMPLETION === 0);
      if (edits % EDITS_PER_COMPLETION === 0)
        await session.measure('completing a member', () => session.client.complete(URI, dot));
      if (edits % EDITS_PER_SAMPLE === 0) heap.push(`${(await session.read('SIGHUP')).toFixed(1)} after ${edits}`);
    }
  } finally {
    session.client.server.kill();
  }
  console.log(`The language server on ${lines.length} lines, in ms: median / 95th percentile`);
  console.table(Object.fromEntries([...session.costs].map(([what, costs]) => [what, rowOf(costs)])));
  console.log(`Live heap in MB: ${heap.join(', ')} edits`);
}

async function breakAndFix(session: Session, line: number, completes: boolean): Promise<void> {
  const { client } = session;
  const insertion = TextEdit.insert(Position.create(line, 0), `${UNFINISHED}\n`);
  await session.measure('diagnostics, broken code', () => client.edit(URI, insertion));
  if (completes) {
    const cursor = Position.create(line, UNFINISHED.length);
    await session.measure('completing a name, broken code', () => client.complete(URI, cursor));
  }
  const removal = TextEdit.del(Range.create(line, 0, line + 1, 0));
  await session.measure('diagnostics, mended code', () => client.edit(URI, removal));
}

function rowOf(costs: readonly Cost[]): Record<keyof Cost, string> {
  const cell = (values: number[]): string => {
    const high = values.toSorted((a, b) => a - b)[Math.floor(values.length * 0.95)];
    return `${median(values).toFixed(0)} / ${high.toFixed(0)}`;
  };
  return { cpu: cell(costs.map(({ cpu }) => cpu)), elapsed: cell(costs.map(({ elapsed }) => elapsed)) };
}
