import { expect, test } from 'vitest';
import { compileMatcher } from '../../src/engine/index.js';
import { FAILED, Interpreter, InterpreterProgram } from '../../src/engine/interpreter/index.js';
import { readGrammars } from '../../src/engine/ohm/index.js';
import { SourceText } from '../../src/source/source-text.js';
import { grammarOf, hasTangledLeftRecursion } from './helpers.js';
import { Random, randomGrammarText, randomText } from './random-grammar.js';

test('the tracing interpreter accepts what the generated matcher accepts', () => {
  const verdicts = { matched: 0, failed: 0, 'too-deep': 0 };
  for (let seed = 0; seed < 70; seed++) {
    const random = new Random(seed);
    const source = randomGrammarText(random);
    const grammar = readGrammars(new SourceText('random.ohm', source)).grammars.at(-1);
    if (!grammar || hasTangledLeftRecursion(grammar)) continue;
    const [matcher, program] = [compileMatcher(grammar), new InterpreterProgram(grammar)];
    for (let round = 0; round < 30; round++) {
      const rule = random.pick(['A', 'B', 'C', 'x', 'y']);
      const text = randomText(random, grammar, rule);
      const { status } = matcher.match(text, rule);
      const isAccepted = new Interpreter(program, text).match(program.wholeText(rule), 0) !== FAILED;
      expect(isAccepted, `${source}\n${rule}: '${text}'`).toBe(status === 'matched');
      verdicts[status]++;
    }
  }
  expect(Math.min(verdicts.matched, verdicts.failed)).toBeGreaterThan(100);
});

test.each([
  ['', true],
  ['a', true],
  ['ab', true],
  ['abc', false],
  ['x', false],
])('whether more text than %j could change the outcome is %s', (text, couldChange) => {
  const program = new InterpreterProgram(grammarOf('G { word = "ab" ~"b" }'));
  const run = new Interpreter(program, text);
  run.match(program.procedureOf('word')?.body ?? { kind: 'end' }, 0);
  expect(run.hasSeenEnd).toBe(couldChange);
});
