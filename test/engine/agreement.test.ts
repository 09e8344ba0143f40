import { describe, expect, test } from 'vitest';
import { compileMatcher, type Grammar, type Matcher } from '../../src/engine/index.js';
import { CallGraph } from '../../src/engine/ir/call-graph.js';
import { lower } from '../../src/engine/ir/lower.js';
import { createInterpreter, readGrammars } from '../../src/engine/ohm/index.js';
import { SourceText } from '../../src/source/source-text.js';
import { grammarOf, hasTangledLeftRecursion, type Outcome, outcomeOf } from './helpers.js';
import { Random, randomGrammarText, randomText } from './random-grammar.js';

const OPTIONS = { skippedRules: ['comment'] };

/** ohm-js throws when `?` or `*` matches the empty text. */
function referenceOutcome(interpreter: Matcher, text: string, rule: string): Outcome | undefined {
  try {
    return outcomeOf(interpreter, text, rule);
  } catch (error) {
    if (error instanceof Error && error.message.includes('Nullable expression')) return undefined;
    throw error;
  }
}

/** When ohm-js reuses the match of a left-recursive rule, it forgets some of what the rule expected. */
function expectAgreement(actual: Outcome, reference: Outcome, isLeftRecursive: boolean, context: string): void {
  if (isLeftRecursive && reference.status === 'failed') {
    expect(actual, context).toEqual({ ...reference, expected: expect.arrayContaining(reference.expected) });
  } else {
    expect(actual, context).toEqual(reference);
  }
}

function isLeftRecursive(grammar: Grammar): boolean {
  return new CallGraph(lower(grammar)).leftRecursions.length > 0;
}

test('random grammars give the verdict, tree, comments and failure that ohm-js gives', () => {
  const seen = { matched: 0, failed: 0, 'too-deep': 0, withComments: 0 };
  for (let seed = 0; seed < 150; seed++) {
    const random = new Random(seed);
    const source = randomGrammarText(random);
    const grammar = readGrammars(new SourceText('random.ohm', source)).grammars.at(-1);
    if (!grammar || hasTangledLeftRecursion(grammar)) continue;
    const [matcher, interpreter] = [compileMatcher(grammar, OPTIONS), createInterpreter(grammar, OPTIONS)];
    const leftRecursive = isLeftRecursive(grammar);
    for (let round = 0; round < 25; round++) {
      const rule = random.pick(['A', 'A', 'B', 'C', 'x', 'y', 'A_case0']);
      const text = randomText(random, grammar, rule);
      const reference = referenceOutcome(interpreter, text, rule);
      if (!reference) continue;
      expectAgreement(outcomeOf(matcher, text, rule), reference, leftRecursive, `${source}\n${rule}: '${text}'`);
      seen[reference.status]++;
      if (reference.status === 'matched' && reference.skipped.length > 0) seen.withComments++;
    }
  }
  expect(Math.min(seen.matched, seen.failed)).toBeGreaterThan(500);
  expect(seen.withComments).toBeGreaterThan(50);
});

describe.each<[name: string, rules: string, texts: string[]]>([
  [
    'levels of left recursion',
    `Sum = Sum "+" Product -- plus \n| Sum "-" Product -- minus \n| Product
     Product = Product "*" Atom -- times \n| Atom
     Atom = "(" Sum ")" -- nested \n| digit+`,
    ['1', '1 + 2*3 - (4 - 5) * 6 ', '1 + (2', '1 * * 2'],
  ],
  [
    'left recursion that is entered before its spaces are skipped',
    'hole = "{" applySyntactic<Sum> "}"  Sum = Sum "+" digit -- plus \n| digit',
    ['{1+2+3}', '{ 1 + 2 + 3 }', '{ 1 + }'],
  ],
  [
    'mutual left recursion with two ways in',
    'Start = "!" Call -- call \n| Value  Value = Call | Member | letter  Call = Value "()"  Member = Value "." letter',
    ['a.b().c', '!a()', '!a.b()', '!a()()', '!a().b'],
  ],
  [
    'left recursion with no rule on every cycle',
    'a = a "x" -- x \n| b  b = b "y" -- y \n| a "z" -- z \n| "."',
    ['.', '.xx', '.yx', '.zx', '.yzx'],
  ],
  ['a test of the gap before an item', 'A = "a" ~#space "b"', ['ab', 'a b']],
  ['left recursion under negation', 'a = ~a "x" -- first \n| a "y" -- more', ['x', 'xy', 'xyy']],
  [
    'comments next to text that only looks like one',
    `Start = (text | Pair | "/")*  Pair = letter #(&comment) letter  text = "'" (~"'" any)* "'"
     space += comment  comment = "/*" (~"*/" any)* "*/"`,
    ["/* a */ '/* b */' /* c */ /* d */", "a/* ' */b ' /*' /**/", '/ /* / /* */ /'],
  ],
  [
    'text that would be code if it were not quoted',
    `start (a "quoted" */ \${thing} \\) = "\\"); throw 1; //" | "\\u2028\`\${x}\\\\" | état  état = "é"`,
    ['"); throw 1; //', '\u2028`$' + '{x}\\', 'é', 'x'],
  ],
  [
    'characters at the edges',
    'start = "\\uFFFF" | "\\x80" | "\\x81".."\\x82" | "\\x00" | any any -- two\n',
    ['\uFFFF', '\x80', '\x81', '\0', '', '😀', '😀\ud83d'],
  ],
])('%s', (_name, rules, texts) => {
  const grammar = grammarOf(`G { ${rules} }`);
  const [matcher, interpreter] = [compileMatcher(grammar, OPTIONS), createInterpreter(grammar, OPTIONS)];
  test.each(texts)('%j', (text) => {
    expectAgreement(outcomeOf(matcher, text), outcomeOf(interpreter, text), isLeftRecursive(grammar), text);
  });
});
