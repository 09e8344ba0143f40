import { describe, expect, test } from 'vitest';
import { emitProgram } from '../../src/engine/compile/emit-program.js';
import { simplify } from '../../src/engine/compile/simplify.js';
import { CompilationUnit, type Purpose } from '../../src/engine/compile/unit.js';
import { compileMatcher, createCoverage, loadProgram, NESTING_LIMIT } from '../../src/engine/index.js';
import { lower } from '../../src/engine/ir/lower.js';
import { createInterpreter } from '../../src/engine/ohm/index.js';
import { Runner } from '../../src/engine/runtime/program.js';
import { grammarOf, outcomeOf } from './helpers.js';

/** How often a match reads a character: a measure of work that no busy machine disturbs. */
function readsOf(rules: string, text: string, purpose: Purpose): number {
  const grammar = grammarOf(`G { ${rules} }`);
  const program = loadProgram(emitProgram(new CompilationUnit(simplify(lower(grammar)), purpose, []), grammar));
  let reads = 0;
  const counting: ProxyHandler<Uint8Array> = {
    get(symbols, index) {
      reads++;
      return Reflect.get(symbols, index);
    },
  };
  const runner = new Runner((support) => {
    const instance = program(support);
    const attach: typeof instance.attach = (state) =>
      instance.attach(Object.assign(state, { symbols: new Proxy(state.symbols, counting) }));
    return { ...instance, attach };
  });
  expect(runner.run(text).status).toBe('done');
  return reads;
}

describe.each(['parse', 'explain'] as const)('work grows linearly in %s', (purpose) => {
  test.each<[string, string, (size: number) => string]>([
    [
      'a shared recursive prefix',
      'A = B "x" | B "y" | B "z"  B = "(" A ")" -- nested\n| "."',
      (size) => '('.repeat(size / 20),
    ],
    ['a search for a closing mark', 'A = (mark | any)*  mark = "[" (~"]" any)* "]"', (size) => '['.repeat(size)],
    ['a list that is tried from each element', 'A = (List | letter)*  List = letter+ "!"', (size) => 'a '.repeat(size)],
    [
      'levels of left recursion',
      'A = A "+" B -- a\n| B  B = B "*" C -- b\n| C  C = "(" A ")" -- c\n| "."',
      (size) => `${'('.repeat(size / 20)}.`,
    ],
  ])('%s', (_name, rules, textOf) => {
    expect(readsOf(rules, textOf(2000), purpose) / readsOf(rules, textOf(1000), purpose)).toBeLessThan(2.4);
  });
});

test('a loop that jumps over what an earlier run read still has all its children', () => {
  const grammar = grammarOf(
    'G { A = Long "?" -- first\n| "a" "b" Long "!" -- second\n Long = ("a" letter)* tail  tail = "z"* }',
  );
  const text = `${'a b a c '.repeat(150)}${'z'.repeat(600)}`;
  for (const ending of ['!', '?', '.']) {
    expect(outcomeOf(compileMatcher(grammar), text + ending)).toEqual(
      outcomeOf(createInterpreter(grammar), text + ending),
    );
  }
});

test.each(['R', 'r'])('a tree of %s rules outgrows the first heap and stays whole', (prefix) => {
  const steps = Array.from({ length: 30 }, (_, index) => `${prefix}${index} = ${prefix}${index + 1} "!"?`);
  const grammar = grammarOf(`G { A = ${prefix}0+  ${steps.join('\n')} ${prefix}30 = letter }`);
  const text = 'ab!'.repeat(20);
  expect(outcomeOf(compileMatcher(grammar), text)).toEqual(outcomeOf(createInterpreter(grammar), text));
});

test('walking a tree does not pin its nodes to the root', () => {
  const match = compileMatcher(grammarOf('G { A = B B  B = letter }')).match('ab');
  if (match.status !== 'matched') throw new Error(match.status);
  expect(match.root.children[1]).not.toBe(match.root.children[1]);
  expect([match.root.child(1).sourceString, match.root.child(2)]).toEqual(['b', undefined]);
});

describe('nesting', () => {
  const matcher = compileMatcher(grammarOf('G { List = "(" List* ")"  list = "(" list* ")" }'));
  const nested = (depth: number): string => '('.repeat(depth) + ')'.repeat(depth);

  test.each(['List', 'list'])('%s stops at the limit, and works again afterwards', (rule) => {
    expect(matcher.match(nested(100_000), rule)).toEqual({ status: 'too-deep', position: NESTING_LIMIT });
    expect(matcher.match(nested(NESTING_LIMIT), rule).status).toBe('matched');
  });

  test('a token as deep as the limit can be evaluated', () => {
    const deep = compileMatcher(grammarOf('G { A = a  a = b  b = c  c = d  d = "(" a* ")" }')).match(
      nested(NESTING_LIMIT),
    );
    if (deep.status !== 'matched') throw new Error(deep.status);
    const count = deep.evaluate<number>({
      _iter: (...items) => items.reduce((sum, item) => sum + item.ast<number>(), 0),
      _nonterminal: (...children) => (children.length === 1 ? children[0].ast() : 1 + children[1].ast<number>()),
    });
    expect(count).toBe(NESTING_LIMIT);
  });

  test('a node that lookaheads share is not visited once for each way to it', () => {
    const grammar = grammarOf('G { A = "(" &A A ")" -- nested\n| "." }');
    const text = `${'('.repeat(300)}.${')'.repeat(300)}`;
    const match = compileMatcher(grammar).match(text);
    if (match.status !== 'matched') throw new Error(match.status);
    const depth = match.evaluate<number>({
      A_nested: (_open, _ahead, inner, _close) => 1 + inner.ast<number>(),
      _terminal: () => 0,
    });
    expect(depth).toBe(300);
    expect(createCoverage(grammar).add(text)).toBe('matched');
  });

  test('a stack that runs out before the limit gives the same answer', () => {
    const steps = Array.from({ length: 400 }, (_, index) => `R${index} = R${index + 1} "!"?`);
    const heavy = compileMatcher(grammarOf(`G { ${steps.join('\n')} R400 = "(" R0* ")" }`));
    expect(heavy.match(nested(NESTING_LIMIT - 1)).status).toBe('too-deep');
  });
});
