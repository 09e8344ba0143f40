// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the placeholders are the subject of these tests
import { describe, expect, it } from 'vitest';
import { expandTemplate } from '../../src/stdlib/template.js';

function expand(...lines: string[]): string[] {
  return expandTemplate(lines.join('\n')).trimEnd().split('\n');
}

describe('expandTemplate', () => {
  it('repeats a loop and keeps the text around it', () => {
    const lines = expand('// Numbers.', '// for Self in Int, Int8', 'struct ${Self} {}', '// end', 'func f()');
    expect(lines).toEqual(['// Numbers.', 'struct Int {}', 'struct Int8 {}', 'func f()']);
  });

  it('binds several variables, to operators too', () => {
    const lines = expand('// for (op, P) in (==, Equatable), (<, Comparable)', '${op} ${P}', '// end');
    expect(lines).toEqual(['== Equatable', '< Comparable']);
  });

  it('nests loops, whose lists may use outer variables', () => {
    const lines = expand('// for A in X, Y', '  // for B in ${A}1, Z', '  ${A}.${B}', '  // end', '// end');
    expect(lines).toEqual(['  X.X1', '  X.Z', '  Y.Y1', '  Y.Z']);
  });

  it('splices named lists', () => {
    const lines = expand('// let inner = B, C', '// let outer = A, inner', '// for T in outer, D', '${T}', '// end');
    expect(lines).toEqual(['A', 'B', 'C', 'D']);
  });

  it('counts, and writes a numbered series', () => {
    const lines = expand('// for mark in ?', '// for n in 2...3', '(${n of T#${mark}})', '// end', '// end');
    expect(lines).toEqual(['(T1?, T2?)', '(T1?, T2?, T3?)']);
  });

  it.each([
    [['// for n in A', '${n of T#}', '// end'], 2, "'n' is not a positive number"],
    [['', '// for T in A', '${T}'], 2, "this '// for' has no '// end'"],
    [['', '', '// end'], 3, "this '// end' closes no '// for'"],
    [['// for T in A', '${U}', '// end'], 2, "no enclosing '// for' defines 'U'"],
    [['// for (T, U) in (A, B), C', '// end'], 1, '(C) does not fit the variables (T, U)'],
  ])('reports the line of a fault in %j', (lines, line, message) => {
    expect(() => expand(...lines)).toThrow(expect.objectContaining({ line, message }));
  });
});
