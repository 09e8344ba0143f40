import { describe, expect, test } from 'vitest';
import { compileGrammar, compileMatcher, createMatcher, loadProgram } from '../../src/engine/index.js';
import { createInterpreter } from '../../src/engine/ohm/index.js';
import { recoveryModel } from '../../src/syntax/grammars/built-in.js';
import { MATCHER_OPTIONS } from '../../src/syntax/grammars/loaded-grammar.js';
import { swiftGrammar } from '../../src/syntax/index.js';
import { examplesOf } from '../../src/workbench/examples.js';
import { outcomeOf } from './helpers.js';
import { Random } from './random-grammar.js';

const INSERTIONS = [' ', '\n', '/* a */', '// b\n', '(', ')', '{', '}', '"', '<', '.', ',', '/', '#', 'é', 'if '];
const { examples } = examplesOf(swiftGrammar.model);

function mutated(random: Random, text: string): string {
  const place = random.below(text.length + 1);
  return text.slice(0, place) + random.pick(INSERTIONS) + text.slice(place + random.below(2));
}

describe.each([
  ['swift.ohm', swiftGrammar.model],
  ['recovery.ohm', recoveryModel()],
])('%s', (_name, grammar) => {
  test('gives what ohm-js gives on its examples and on mutations of them', () => {
    const [matcher, interpreter] = [
      compileMatcher(grammar, MATCHER_OPTIONS),
      createInterpreter(grammar, MATCHER_OPTIONS),
    ];
    const random = new Random(1);
    expect(examples.length).toBeGreaterThan(200);
    for (const { rule, text: example } of examples) {
      for (const text of [example, mutated(random, example)]) {
        expect(outcomeOf(matcher, text, rule), `${rule}: '${text}'`).toEqual(outcomeOf(interpreter, text, rule));
      }
    }
  });
});

test("Swift's actions never look inside a token, which would cost each run a second program", () => {
  const { model, strict } = swiftGrammar;
  const matcher = createMatcher(loadProgram(compileGrammar(model, MATCHER_OPTIONS)), () => {
    throw new Error('The grammar was asked for');
  });
  const texts = examples.flatMap(({ text }) => [text, `let x = ${text}`, `let x: ${text}`]);
  const matches = texts.map((text) => matcher.match(text)).filter((match) => match.status === 'matched');
  expect(matches.length).toBeGreaterThan(200);
  for (const match of matches) expect(match.evaluate(strict.actions)).toMatchObject({ kind: 'SourceFile' });
});
