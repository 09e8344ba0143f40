import { describe, expect, test } from 'vitest';
import { type Actions, checkActions, compileMatcher, type Match, type Matcher } from '../../src/engine/index.js';
import { createInterpreter } from '../../src/engine/ohm/index.js';
import { grammarOf } from './helpers.js';

const grammar = grammarOf(`G {
  Sum = Sum "-" Term -- minus
      | Term
  Term = "(" Sum ")" -- nested
       | "max" "[" ListOf<Sum, ","> "]" -- max
       | number
  number = decimal | binary
  decimal = digit+
  binary = "b" ("0" | "1")+
}`);

const actions: Actions<number> = {
  Sum_minus: (left, _minus, right) => left.ast<number>() - right.ast<number>(),
  Term_nested: (_open, sum, _close) => sum.ast(),
  Term_max: (_max, _open, list, _close) => Math.max(-1, ...list.asIteration().children.map((sum) => sum.ast<number>())),
  decimal(_digits) {
    return Number(this.sourceString);
  },
  binary: (_prefix, digits) => digits.ast(),
  _iter: (...digits) => digits.reduce((value, digit) => 2 * value + digit.ast<number>(), 0),
  _terminal() {
    return Number(this.sourceString);
  },
};

function matchOf(matcher: Matcher, text: string): Match {
  const result = matcher.match(text);
  if (result.status !== 'matched') throw new Error(result.status);
  return result;
}

describe.each([
  ['generated', compileMatcher(grammar)],
  ['ohm-js', createInterpreter(grammar)],
])('%s', (_engine, matcher) => {
  test.each([
    ['10 - 3 - (2 - 1)', 6],
    ['max[1, 20, 3] - max[]', 21],
    ['b1101', 13],
  ])('evaluates %s', (text, value) => {
    expect(matchOf(matcher, text).evaluate(actions)).toBe(value);
  });

  test('_nonterminal comes before passing through', () => {
    const names: Actions<string> = {
      _nonterminal(...children) {
        return `${this.ctorName} ${children[0].isIteration() ? children[0].numChildren : children[0].ast()}`;
      },
    };
    expect(matchOf(matcher, '123').evaluate(names)).toBe('Sum Term number decimal 3');
  });

  test('a missing action is named', () => {
    expect(() => matchOf(matcher, '1 - 2').evaluate({})).toThrow('Sum_minus');
  });

  test('only a rule without parameters can start a match', () => {
    expect(['Term_max', 'digit', 'ListOf', 'toString'].map((name) => matcher.hasRule(name))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(() => matcher.match('1', 'Nothing')).toThrow('Nothing');
  });
});

describe('the generated matcher', () => {
  const matcher = compileMatcher(grammar);

  test('evaluates a tree far deeper than the stack', () => {
    expect(matchOf(matcher, `0${' - 1'.repeat(50_000)}`).evaluate(actions)).toBe(-50_000);
  });

  test('throws from a deep tree only what an action asked for', () => {
    const text = `b1${' - 1'.repeat(1000)} - 7`;
    const failing: Actions<number> = {
      ...actions,
      binary(_prefix, _digits) {
        throw new Error('no binary');
      },
    };
    const stopsAtZero: Actions<number> = {
      ...failing,
      Sum_minus: (left, _minus, right) => (left.source.endIdx < 2000 ? right.ast() : left.ast()),
    };
    expect(() => matchOf(matcher, text).evaluate(failing)).toThrow('no binary');
    expect(matchOf(matcher, text).evaluate(stopsAtZero)).toBe(1);
  });

  test('keeps a tree readable while other texts are matched, even from an action', () => {
    const first = matchOf(matcher, 'b11 - 1 - b1');
    matchOf(matcher, '9 - 9 - 9 - 9 - 9').release();
    const reentrant: Actions<number> = { ...actions, decimal: (_digits) => matchOf(matcher, 'b100').evaluate(actions) };
    expect(first.evaluate(reentrant)).toBe(-2);
  });
});

describe('checkActions', () => {
  test('accepts a complete dictionary', () => {
    expect(checkActions(grammar, actions)).toEqual([]);
  });

  test('finds stray, misshapen and missing actions', () => {
    const { binary: _binary, Term_max: _max, ...others } = actions;
    expect(checkActions(grammar, { ...others, Sum_plus: () => 0, Term_nested: (sum) => sum.ast<number>() })).toEqual([
      "the action 'Term_nested' takes 1 parameters, but must take 3",
      "the action 'Sum_plus' has no rule in G",
      "the rule 'Term_max' has 4 children and no action",
      "the rule 'binary' has 2 children and no action",
    ]);
  });
});
