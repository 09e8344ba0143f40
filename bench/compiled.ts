// `npm run bench:compiled`: a parser from `martlet compile` beside Peggy's and ohm-js, on JSON.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as ohm from 'ohm-js';
import { Random } from '../src/workbench/generate/random.js';
import { costOf, interleaved, medianCost } from './measure.js';

interface Tree {
  readonly kind: string;
  readonly start: number;
  readonly end: number;
  readonly children: readonly Tree[];
  readonly text?: string;
}

type Parse = (text: string) => Tree;

const FOLDER = join(import.meta.dirname, 'peggy');
const [SIZE, SAMPLE_SIZE, ROUNDS] = [5_000_000, 100_000, 7];
const WORDS = ['swift', 'martlet', 'grammar', 'größe', 'a "quoted" word', 'line\nbreak', 'ordered choice', 'parser'];

/** Indented records, as a web service might send them. */
function documentOf(size: number): string {
  const random = new Random(1);
  const records: string[] = [];
  for (let length = 0; length < size; ) {
    const id = records.length;
    const record = {
      id,
      name: random.pick(WORDS),
      summary: Array.from({ length: 6 }, () => random.pick(WORDS)).join(' '),
      isActive: random.chance(0.5),
      parent: null,
      position: { x: (id * 37) / 100, y: -id / 8 },
      tags: WORDS.filter(() => random.chance(0.4)),
    };
    records.push(JSON.stringify(record, null, 2));
    length += records[id].length + 2;
  }
  return `[${records.join(',\n')}]`;
}

async function compiledParser(): Promise<Parse> {
  const folder = mkdtempSync(join(tmpdir(), 'martlet-bench-'));
  try {
    const [command, out] = [join(FOLDER, '../../dist/martlet.js'), join(folder, 'json.mjs')];
    execFileSync(process.execPath, [command, 'compile', '--grammar', join(FOLDER, 'json.ohm'), '--out', out]);
    const { parse } = await import(pathToFileURL(out).href);
    return (text) => parse(text).ast;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function peggyParser(): Parse {
  if (!existsSync(join(FOLDER, 'node_modules'))) throw new Error("Peggy is missing: run 'npm run bench:install'");
  const peggy = createRequire(join(FOLDER, 'package.json'))('peggy');
  return peggy.generate(readFileSync(join(FOLDER, 'json.peggy'), 'utf8')).parse;
}

function ohmParser(): Parse {
  const grammar = ohm.grammar(readFileSync(join(FOLDER, 'json.ohm'), 'utf8'));
  const nodeOf = ({ ctorName: kind, source, sourceString }: ohm.Node, parts: readonly ohm.Node[]): Tree => {
    const node = { kind, start: source.startIdx, end: source.endIdx, children: parts.map((part) => part.tree()) };
    return parts.length > 0 ? node : { ...node, text: sourceString };
  };
  const semantics = grammar.createSemantics().addOperation('tree', {
    _nonterminal(...parts): Tree {
      if (this.ctorName === 'Value') return parts[0].tree();
      if (this.ctorName === 'Member') return nodeOf(this, [parts[0], parts[2]]);
      return nodeOf(this, this.isLexical() ? [] : parts[1].asIteration().children);
    },
  });
  return (text) => semantics(grammar.match(text)).tree();
}

const [document, sample] = [documentOf(SIZE), documentOf(SAMPLE_SIZE)];
const runs = [
  { name: 'martlet compile', parse: await compiledParser(), text: document },
  { name: 'Peggy', parse: peggyParser(), text: document },
  { name: 'ohm-js', parse: ohmParser(), text: sample },
];
const trees = runs.map(({ parse }) => JSON.stringify(parse(sample), ['kind', 'start', 'end', 'children', 'text']));
if (new Set(trees).size > 1) throw new Error('the parsers build different trees');

const costs = interleaved(
  ROUNDS,
  runs.map(({ parse, text }) => () => {
    globalThis.gc?.();
    return costOf(() => parse(text));
  }),
).map(medianCost);
console.log(`Node ${process.version}; ${cpus().length} × ${cpus()[0]?.model}; the median of ${ROUNDS} rounds`);
console.table(
  runs.map(({ name, text }, index) => ({
    parser: name,
    MB: text.length / 1e6,
    'CPU ms': Math.round(costs[index].cpu),
    'MB/s': Number((text.length / 1e3 / costs[index].cpu).toFixed(2)),
    'main thread ms': Math.round(costs[index].mainThread),
  })),
);
