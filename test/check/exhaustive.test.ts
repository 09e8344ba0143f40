import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Libraries } from '../../src/driver/libraries.js';
import { configurationFor } from '../../src/driver/target.js';
import { Inference } from '../../src/infer/index.js';
import { Program } from '../../src/lookup/program.js';
import { SourceText } from '../../src/source/source-text.js';
import { parse } from '../../src/syntax/index.js';
import { printType } from '../../src/types/print.js';

const PRELUDE = `let i = 1, d = 2.5, u: UInt8 = 3, s = "s", b = true, o: Int? = 1, xs = [1], ds = [0.5]
func pick(_ x: Int) -> Int { x }
func pick(_ x: Double) -> String { "" }
func same<T>(_ x: T) -> T { x }
`;

type Form = (a: string, b: string) => string;

const infix =
  (operator: string): Form =>
  (a, b) =>
    `(${a} ${operator} ${b})`;
const ANYWHERE: Form[] = [infix('+'), (a, b) => `(b ? ${a} : ${b})`, (a) => `same(${a})`];
const ARITHMETIC: Form[] = [
  ...ANYWHERE,
  ...['-', '*', '/'].map(infix),
  (a, b) => `max(${a}, ${b})`,
  (a) => `abs(${a})`,
];

/** Leaves and forms that mostly go together, so that about half of the expressions are valid. */
const FAMILIES: { leaves: string[]; forms: Form[] }[] = [
  { leaves: ['1', '2', 'i', 'o!', 'xs[0]', '(o ?? 1)'], forms: [...ARITHMETIC, infix('<<'), (a) => `pick(${a})`] },
  { leaves: ['1', '2', '0.5', 'd', 'ds[0]'], forms: [...ARITHMETIC, (a) => `(-(${a}))`, (a) => `Double(${a})`] },
  { leaves: ['1', '2', '3', 'u'], forms: [...ARITHMETIC, infix('&'), infix('<<')] },
  { leaves: ['1', '2', '0.5', 'i', 'd', 'u', 's', 'o', 'nil'], forms: [...ARITHMETIC, infix('??')] },
  { leaves: ['"a"', 's', 'String(i)', 's.prefix(1)'], forms: ANYWHERE },
  { leaves: ['xs', '[1]', '[i]', 'xs.reversed()', 'xs.map { x in x + 1 }', 'ds'], forms: ANYWHERE },
];

const ENDINGS: Form[] = [
  (a) => ` = ${a}`,
  (a) => ` = ${a}`,
  (a) => `: Double = ${a}`,
  (a) => `: Int? = ${a}`,
  (a, b) => ` = ${a} == ${b}`,
  (a, b) => ` = ${a} < ${b}`,
  (a, b) => ` = ${a} ... ${b}`,
  (a, b) => ` = (${a}, [${b}])`,
];

function expression(family: (typeof FAMILIES)[number], depth: number): fc.Arbitrary<string> {
  const leaf = fc.constantFrom(...family.leaves);
  if (depth === 0) return leaf;
  const deeper = expression(family, depth - 1);
  const parts = fc.tuple(fc.constantFrom(...family.forms), deeper, fc.oneof(leaf, leaf, deeper), fc.boolean());
  return parts.map(([form, a, b, isSwapped]) => (isSwapped ? form(b, a) : form(a, b)));
}

const declarationEnd = fc
  .constantFrom(...FAMILIES)
  .chain((family) => fc.tuple(fc.constantFrom(...ENDINGS), expression(family, 2), expression(family, 0)))
  .map(([ending, a, b]) => ending(a, b));

/** The type of each `let` after the prelude, `error`, or `gave up`. */
function verdicts(declarations: string[], isExhaustive: boolean) {
  const source = new SourceText('random.swift', PRELUDE + declarations.join('\n'));
  const libraries = new Libraries();
  const program = new Program(
    {
      kind: 'source',
      name: null,
      packageName: null,
      files: [{ source, ast: parse(source).ast }],
      configuration: configurationFor({}, () => false),
    },
    { findModule: (name) => libraries.builtIn(name) },
  );
  const inference = new Inference(program);
  const bodies = program.bodiesOf(program.files[0]).slice(-declarations.length);
  return bodies.map((body) => {
    const { diagnostics, inferred } = inference.infer(body, { isExhaustive });
    if (diagnostics.some(({ code }) => code === 'expression-too-complex')) return 'gave up';
    return diagnostics.length > 0 ? 'error' : printType(inferred.variables.get(body.decls[0]));
  });
}

it('gives the answers of an exhaustive search', () => {
  const samples = fc.sample(declarationEnd, { seed: 1, numRuns: 400 });
  const declarations = samples.map((end, index) => `let r${index}${end}`);
  const [pruned, exhaustive] = [verdicts(declarations, false), verdicts(declarations, true)];
  // How far the `Any` of a mixed literal spreads depends on the order of the search, in the Swift compiler too.
  const isComparable = (index: number) =>
    exhaustive[index] !== 'gave up' && !/Any/.test(exhaustive[index] + pruned[index]);
  const decided = [...declarations.keys()].filter(isComparable);
  const describe = (answers: string[]) => decided.map((index) => `${declarations[index]}: ${answers[index]}`);

  expect(describe(pruned)).toEqual(describe(exhaustive));
  expect(decided.length).toBeGreaterThan(380);
  expect(exhaustive.filter((answer) => answer !== 'error').length).toBeGreaterThan(150);
});
