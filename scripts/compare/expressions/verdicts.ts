import type { Checker, ReportedError } from '../errors.js';
import { PRELUDE } from './generator.js';

export const INVALID = 'an error';
export const UNDECIDED = 'too complex';

/** How the compiler and Martlet say that they gave up. */
const GAVE_UP = /reasonable time|failed to produce diagnostic|too complex/;
const FIRST_LINE = PRELUDE.split('\n').length;

/**
 * The type that a checker gives each initializer, or `INVALID`, or `UNDECIDED`. The type is read from the error that
 * converting the value to `Never` gives, so any compiler that prints errors will do.
 */
export function verdictsOf(check: Checker, initializers: readonly string[]): string[] {
  const functions = initializers.map((text, index) => `func f${index}() { let r${text}\n  let _: Never = r }\n`);
  const errors = check([{ name: 'expressions.swift', text: PRELUDE + functions.join('') }]);
  return initializers.map((_, index) => {
    const at = (offset: number): ReportedError[] =>
      errors.filter(({ line }) => line === FIRST_LINE + 2 * index + offset);
    if (at(0).some(({ message }) => GAVE_UP.test(message))) return UNDECIDED;
    if (at(0).length > 0) return INVALID;
    const [, written, canonical] = /'(.+?)'(?: \(aka '(.+?)'\))?/.exec(at(1)[0]?.message ?? '') ?? [];
    // The compiler keeps the parentheses of an expression in its type.
    return withoutSugar(canonical ?? written ?? 'no type').replace(/\(([^(),]+)\)/g, '$1');
  });
}

/** One spelling for `[T]` and `Array<T>`, and for `T?` and `Optional<T>`. */
export function withoutSugar(type: string): string {
  const open: string[] = [];
  const closers: Record<string, string> = { 'Array<': ']', 'Dictionary<': ']', 'Optional<': '?' };
  return type
    .replace(/[\w.]+<|->|>|: /g, (token) => {
      if (token === ': ') return ', ';
      if (token === '->') return token;
      if (token === '>') return closers[open.pop() ?? ''] ?? token;
      open.push(token);
      return token === 'Optional<' ? '' : token in closers ? '[' : token;
    })
    .replaceAll(' ', '');
}
