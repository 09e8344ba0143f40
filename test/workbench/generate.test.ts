import { expect, test } from 'vitest';
import { InterpreterProgram } from '../../src/engine/interpreter/index.js';
import { createInterpreter } from '../../src/engine/ohm/index.js';
import { type LoadedGrammar, parse, swiftGrammar } from '../../src/syntax/index.js';
import { loadGrammar } from '../../src/syntax/load-grammar.js';
import { CoverageMeter } from '../../src/workbench/coverage/meter.js';
import { pointsOf } from '../../src/workbench/coverage/points.js';
import { SentenceGenerator } from '../../src/workbench/generate/generator.js';
import { type GenerateOptions, generateSentences } from '../../src/workbench/generate/index.js';
import { TINY } from './grammars.js';

const tiny: LoadedGrammar = loadGrammar(TINY);

function take(count: number, options: GenerateOptions): string[] {
  const sentences: string[] = [];
  for (const sentence of generateSentences(options)) if (sentences.push(sentence) === count) break;
  return sentences;
}

test('ohm-js accepts every sentence, and they are all different', () => {
  const reference = createInterpreter(tiny.model);
  const sentences = take(200, { grammar: tiny });
  expect(sentences.filter((sentence) => reference.match(sentence).status !== 'matched')).toEqual([]);
  expect(new Set(sentences).size).toBe(200);
});

test('the seed decides the sentences', () => {
  expect(take(5, { grammar: tiny, seed: 7 })).toEqual(take(5, { grammar: tiny, seed: 7 }));
  expect(take(5, { grammar: tiny, seed: 7 })).not.toEqual(take(5, { grammar: tiny, seed: 8 }));
});

test.each(['SourceFile', 'Declaration', 'Expression', 'Type', 'Pattern', 'identifier'])(
  'Swift has sentences of %s',
  (rule) => {
    const sentences = take(20, { rule });
    expect(new Set(sentences).size).toBe(20);
    expect(sentences.flatMap((sentence) => parse(sentence, { grammar: swiftGrammar, rule }).diagnostics)).toEqual([]);
  },
);

test.each([
  ['a lookahead', 'start = &"ab" "a".."b" "a".."c"', ['ab']],
  ['an earlier alternative that is a prefix', 'start = ("a" | "ab") "c"', ['ac']],
  ['a greedy repetition', 'start = "a"* "a"', []],
  ['a rule that never ends', 'start = "a" start', []],
  ['a grammar in which a blank is no space', 'Start = "a" "b"  space := "_"', ['ab']],
])('%s is respected', (_name, rules, expected) => {
  const grammar = loadGrammar(`G { ${rules} }`);
  expect([...new Set(take(10, { grammar }))]).toEqual(expected);
});

test('a sentence can be steered through any alternative outside lookaheads and spaces', () => {
  const generator = new SentenceGenerator(new InterpreterProgram(tiny.model), 1);
  const missed = pointsOf(tiny.model).filter(({ rule, alternative }, index) => {
    const sentence = generator.sentenceOf('Program', { through: alternative ?? rule, size: 0 });
    const meter = new CoverageMeter(tiny.model);
    return !(sentence !== undefined && meter.add(sentence, 'Program') && meter.takeNewlyReached().includes(index));
  });
  expect([...new Set(missed.map(({ rule }) => rule.name))].sort()).toEqual([
    'comment',
    'keyword',
    'lineBreak',
    'space',
    'string',
  ]);
});
