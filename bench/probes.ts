import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { loadDialect } from '../src/syntax/grammars/dialects.js';
import { type ParseOptions, parse, swiftGrammar } from '../src/syntax/index.js';
import { interpreted, loadGrammar } from '../src/syntax/load-grammar.js';
import { brokenUnits, chains } from '../test/engine/swift-shapes.js';
import { checkingProbes } from './checking-probes.js';
import { type Cost, costOf, interleaved } from './measure.js';

export interface Passes {
  /** In a fresh process, so with all the work of the JIT compiler. */
  readonly first: Cost;
  /** The cheapest of the later passes. */
  readonly warm: Cost;
  readonly rejected: number;
}

interface TreeSitterParser {
  setLanguage(language: unknown): void;
  parse(text: string): { rootNode: { hasError: boolean } };
}

const DIALECT = 'Unless <: Swift { Statement += UnlessStatement  UnlessStatement = kw<"unless"> ConditionList Block }';

function passesOver(files: readonly string[], laterPasses: number, accepts: (text: string) => boolean): Passes {
  const texts = files.map((file) => readFileSync(file, 'utf8'));
  let rejected = 0;
  const pass = (): Cost =>
    costOf(() => {
      rejected = texts.filter((text) => !accepts(text)).length;
    });
  const first = pass();
  const later = Array.from({ length: laterPasses }, pass).sort((a, b) => a.cpu - b.cpu);
  return { first, warm: later[0] ?? first, rejected };
}

function acceptedWith(options: ParseOptions): (text: string) => boolean {
  return (text) => parse(text, options).diagnostics.length === 0;
}

/** The measurements that each need a process of their own. */
export const probes = {
  ...checkingProbes,

  martlet: (files: string[]): Passes => passesOver(files, 4, acceptedWith({})),

  ohm: (files: string[]): Passes => passesOver(files, 0, acceptedWith({ grammar: interpreted() })),

  dialect: (files: string[]): Passes => passesOver(files, 4, acceptedWith({ grammar: loadGrammar(DIALECT) })),

  treeSitter({ files, installation }: { files: string[]; installation: string }): Passes {
    const require = createRequire(installation);
    const parser: TreeSitterParser = new (require('tree-sitter'))();
    parser.setLanguage(require('tree-sitter-swift'));
    return passesOver(files, 1, (text) => !parser.parse(text).rootNode.hasError);
  },

  oneFile(file: string): Passes & { peakBytes: number } {
    return { ...passesOver([file], 0, acceptedWith({})), peakBytes: process.resourceUsage().maxRSS * 1024 };
  },

  dialectLoad: (_: null): Cost => costOf(() => parse('unless a {}', { grammar: loadGrammar(DIALECT) })),

  /** The cheapest pass of each grammar. They take turns in one process. */
  dialectSpeeds({ files, example, rounds }: { files: string[]; example: string; rounds: number }) {
    const grammars = {
      swift: swiftGrammar,
      'unless.ohm': loadGrammar(readFileSync(example, 'utf8')),
      dex: loadDialect('dex'),
      swift2013: loadDialect('swift2013'),
    };
    const tests = Object.values(grammars).map((grammar) => acceptedWith({ grammar, recover: false }));
    const texts = files
      .map((file) => readFileSync(file, 'utf8'))
      .filter((text) => tests.every((accepts) => accepts(text)));
    const costs = interleaved(
      rounds + 1,
      tests.map((accepts) => () => costOf(() => texts.filter(accepts)).cpu),
    );
    const cpu = Object.fromEntries(Object.keys(grammars).map((name, index) => [name, Math.min(...costs[index])]));
    return { count: texts.length, bytes: Buffer.byteLength(texts.join('')), cpu };
  },

  /** For each shape of text, how many times as long it takes at ten times the length. */
  growth(length: number): { shape: string; ratio: number }[] {
    const broken = brokenUnits.map((unit) => [JSON.stringify(unit), (count: number) => unit.repeat(count)] as const);
    return [...Object.entries(chains), ...broken].map(([shape, textOf]) => {
      const timeAt = (count: number): number =>
        Math.min(...[1, 2].map(() => costOf(() => parse(textOf(count))).mainThread));
      const long = timeAt(10 * length);
      // Below a few milliseconds the ratio would be noise.
      return { shape, ratio: long / Math.max(4, timeAt(length)) };
    });
  },
};
