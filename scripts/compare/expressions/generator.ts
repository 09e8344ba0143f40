import { Random } from '../../../src/workbench/generate/random.js';

/** What the generated expressions may refer to. */
export const PRELUDE = `let i = 1, d = 2.5, u: UInt8 = 3, f: Float = 1, s = "s", flag = true
let oi: Int? = 1, od: Double? = nil, os: String? = nil
let ints = [1], doubles = [0.5], bytes: [UInt8] = [1], floats: [Float] = [1], words = ["a"], ages = ["a": 1]
struct Box<T> {
  var value: T
  init(_ value: T) { self.value = value }
  func map<U>(_ transform: (T) -> U) -> Box<U> { Box<U>(transform(value)) }
}
struct Point: Hashable { var x: Int; var y: Double; var name: String }
let points: [Point] = []
func same<T>(_ value: T) -> T { value }
func either<T>(_ first: T, _ second: T) -> T { first }
func twice<T>(_ value: T) -> [T] { [value, value] }
func total<S: Sequence>(_ values: S) -> S.Element where S.Element: Numeric { 0 }
func scale(_ value: Int) -> Int { value }
func scale(_ value: Double) -> Double { value }
func scale<T: BinaryInteger>(_ value: T) -> T { value }
func label(_ value: String) -> String { value }
func label<T>(_ value: T) -> String { "" }
`;

const NUMBERS = ['Int', 'Double', 'UInt8', 'Float'] as const;
const SCALARS = [...NUMBERS, 'String', 'Bool'] as const;
type Scalar = (typeof SCALARS)[number];

const VALUES: Record<Scalar, readonly string[]> = {
  Int: ['1', '2', 'i', 'ints[0]', 'oi!', 's.count', '(oi ?? 0)', 'ages["a", default: 0]'],
  Double: ['1', '0.5', 'd', 'doubles[0]', '(od ?? 1)', 'Double(i)'],
  UInt8: ['1', '7', 'u', 'bytes[0]', 'UInt8(i)'],
  Float: ['2', '1.5', 'f', 'floats[0]'],
  String: ['"a"', '"ab"', 's', '(os ?? "")', '"\\(i)"'],
  Bool: ['true', 'flag', '!flag', 's.isEmpty', '(oi == nil)'],
};

const SEQUENCES: Record<Scalar, readonly string[]> = {
  Int: ['ints', '[1, 2, 3]', '(0..<8)', '(1...i)', 'points.map(\\.x)', 'ages.values', 'ints.indices'],
  Double: ['doubles', '[1, 2]', '[0.5, 2]', 'stride(from: 0, to: 1, by: 0.25)', 'points.map { $0.y }'],
  UInt8: ['bytes', '[1, 2, 3]', '(0..<8)', '(1...9)', 's.utf8'],
  Float: ['floats', '[1, 2]', '[0.5, f]'],
  String: ['words', '["a", "b"]', 'ages.keys', 'points.map(\\.name)'],
  Bool: ['[true, flag]', '[false]'],
};

const MOST_CALLS = 8;

/** Writes expressions that aim at a type, so that most are valid. Half of them get one part of another type. */
export class ExpressionGenerator {
  private readonly random: Random;
  private callsLeft = 0;
  /** How many more parts are written before the one that is wrong. Negative if there is none to come. */
  private untilMistake = -1;
  /** The closure parameters in scope. */
  private parameters: { readonly name: string; readonly type: Scalar }[] = [];

  constructor(seed: number) {
    this.random = new Random(seed);
  }

  /** What follows the name in a `let`: perhaps an annotation, and the value. */
  initializer(): string {
    this.callsLeft = 1 + this.random.below(MOST_CALLS);
    this.untilMistake = this.random.below(2) === 0 ? this.random.below(5) : -1;
    const type = this.random.pick(SCALARS);
    return this.oneOf(
      () => ` = ${this.scalar(type)}`,
      () => `: ${type} = ${this.scalar(type)}`,
      () => ` = ${this.sequence(type)}`,
      () => `: [${type}] = ${this.array(type)}`,
      () => `: Set<${type}> = Set(${this.sequence(type)})`,
      () => ` = ${this.optional(type)}`,
      () => `: ${type}? = ${this.optional(type)}`,
    );
  }

  private scalar(wanted: Scalar): string {
    const type = this.aimAt(wanted);
    const parameter = this.parameters.findLast((each) => each.type === type);
    if (this.callsLeft-- <= 0)
      return parameter && this.random.below(3) > 0 ? parameter.name : this.random.pick(VALUES[type]);
    const other = this.random.pick(SCALARS);
    const general = [
      () => `same(${this.scalar(type)})`,
      () => `either(${this.scalar(type)}, ${this.scalar(type)})`,
      () => `(flag ? ${this.scalar(type)} : ${this.scalar(type)})`,
      () => `(${this.optional(type)} ?? ${this.scalar(type)})`,
      () => `Box(${this.scalar(other)}).map ${this.closure(other, () => this.scalar(type))}.value`,
      () => `${this.array(type)}[0]`,
    ];
    return this.oneOf(...general, ...this.formsOf(type, other));
  }

  private formsOf(type: Scalar, other: Scalar): (() => string)[] {
    const number = this.random.pick(NUMBERS);
    if (type === 'Bool') {
      return [
        () => `(${this.scalar(number)} ${this.random.pick(['<', '==', '>='])} ${this.scalar(number)})`,
        () => `(${this.scalar(type)} && ${this.scalar(type)})`,
        () => `${this.sequence(other)}.contains(${this.scalar(other)})`,
        () => `${this.sequence(other)}.allSatisfy ${this.closure(other, () => this.scalar(type))}`,
      ];
    }
    if (type === 'String') {
      return [
        () => `(${this.scalar(type)} + ${this.scalar(type)})`,
        () => `label(${this.scalar(other)})`,
        () => `String(${this.scalar(number)})`,
        () => `${this.sequence(type)}.joined(separator: ",")`,
      ];
    }
    const arithmetic = (): string =>
      `(${this.scalar(type)} ${this.random.pick(['+', '-', '*', '/'])} ${this.scalar(type)})`;
    return [
      arithmetic,
      arithmetic,
      () => `${type}(${this.scalar(number)})`,
      () => `max(${this.scalar(type)}, ${this.scalar(type)})`,
      () => `${type === 'Float' ? 'abs' : 'scale'}(${this.scalar(type)})`,
      () => `total(${this.sequence(type)})`,
      () => `${this.sequence(type)}.reduce(0, +)`,
      () => `${this.sequence(type)}.reduce(1) { sum, next in sum * next + ${this.random.pick(VALUES[type])} }`,
    ];
  }

  private optional(type: Scalar): string {
    const other = this.random.pick(SCALARS);
    if (this.callsLeft-- <= 0) return `Optional(${this.scalar(type)})`;
    return this.oneOf(
      () => `${this.array(type)}.${this.random.pick(['first', 'last', 'randomElement()'])}`,
      () => `${this.sequence(type)}.${type === 'Bool' ? 'first { $0 }' : 'max()'}`,
      () => `${this.optional(other)}.map ${this.closure(other, () => this.scalar(type))}`,
      () => `${this.optional(other)}.flatMap ${this.closure(other, () => this.optional(type))}`,
      () => `(flag ? ${this.scalar(type)} : nil)`,
    );
  }

  private array(type: Scalar): string {
    return this.oneOf(
      () => `Array(${this.sequence(type)})`,
      () => `${this.sequence(type)}.shuffled()`,
      () => `twice(${this.scalar(type)})`,
      () => `[${this.scalar(type)}, ${this.scalar(type)}]`,
    );
  }

  private sequence(wanted: Scalar): string {
    const type = this.aimAt(wanted);
    if (this.callsLeft-- <= 0) return this.random.pick(SEQUENCES[type]);
    const other = this.random.below(2) === 0 ? type : this.random.pick(SCALARS);
    const step = this.random.pick(['reversed()', 'dropFirst()', 'prefix(3)', 'suffix(2)', 'shuffled()', 'lazy']);
    return this.oneOf(
      () => `${this.sequence(type)}.${step}`,
      () => `${this.sequence(type)}.${step}`,
      () => `${this.sequence(type)}.${type === 'Bool' ? step : this.random.pick(['sorted()', 'sorted(by: >)'])}`,
      () => `${this.sequence(type)}.filter ${this.closure(type, () => this.scalar('Bool'))}`,
      () => `${this.sequence(other)}.map ${this.closure(other, () => this.scalar(type))}`,
      () => `${this.sequence(other)}.map ${this.closure(other, () => this.scalar(type))}`,
      () => `${this.sequence(other)}.compactMap ${this.closure(other, () => this.optional(type))}`,
      () => `${this.sequence(other)}.flatMap ${this.closure(other, () => this.array(type))}`,
      () => `zip(${this.sequence(type)}, ${this.sequence(other)}).map { $0.0 }`,
      () => `(${this.array(type)} + ${this.array(type)})`,
      () => `Set(${this.sequence(type)})`,
      () => this.array(type),
    );
  }

  private closure(type: Scalar, body: () => string): string {
    const name = `p${this.parameters.length}`;
    this.parameters.push({ name, type });
    // The chain that the closure belongs to has mostly used up the calls.
    const { callsLeft } = this;
    this.callsLeft = this.random.below(2);
    const text = body();
    this.callsLeft = callsLeft;
    this.parameters.pop();
    return `{ ${name} in ${text} }`;
  }

  private aimAt(type: Scalar): Scalar {
    return this.untilMistake-- === 0 ? this.random.pick(SCALARS.filter((other) => other !== type)) : type;
  }

  private oneOf(...forms: (() => string)[]): string {
    return this.random.pick(forms)();
  }
}
