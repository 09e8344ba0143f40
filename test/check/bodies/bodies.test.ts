import { describe, expect, it } from 'vitest';
import type { Diagnostic } from '../../../src/diagnostics/diagnostic.js';
import { type CheckOptions, check } from '../../../src/driver/index.js';

function diagnosticsOf(text: string, options?: CheckOptions): Diagnostic[] {
  return check([{ name: 'main.swift', text }], options).files[0].diagnostics;
}

function summaryOf(diagnostics: readonly Diagnostic[]): string[] {
  return diagnostics.map(({ line, code }) => `${line} ${code}`);
}

describe('the notes of a switch that is not exhaustive', () => {
  const light = 'enum Light { case red, green(Bool), blink(Bool, Int) }\n';

  it.each([
    ['Light', 'case .red: break', ["'.green(_)'", "'.blink(_, _)'"]],
    ['Light', 'case .red, .green(true), .blink(false, _): break', ["'.green(false)'", "'.blink(true, _)'"]],
    ['Light?', 'case .red, .green, .blink: break', ["'.none'"]],
    ['(Bool, Bool)', 'case (true, _), (_, true): break', ["'(false, false)'"]],
    ['Int', 'case 0: break', ["'default'"]],
  ])('name what is missing of %s after %s', (type, cases, missing) => {
    const [{ notes }] = diagnosticsOf(`${light}func f(value: ${type}) { switch value { ${cases} } }`);
    expect(notes.map(({ message }) => message.slice(message.indexOf("'")))).toEqual(missing);
  });
});

describe('a fix-it', () => {
  it.each([
    ['func f() { let n = 1; n += 1 }', 'func f() { var n = 1; n += 1 }'],
    ['func f() { var n = 1; print(n) }', 'func f() { let n = 1; print(n) }'],
    ['struct S { var n = 0; func f() { n = 1 } }', 'struct S { var n = 0; mutating func f() { n = 1 } }'],
    ['func f() throws { f() }', 'func f() throws { try f() }'],
    ['func f() async throws { try f() }', 'func f() async throws { try await f() }'],
    ['func f(g: () -> Void) -> () -> Void { g }', 'func f(g: @escaping () -> Void) -> () -> Void { g }'],
    ['class C { func f() -> () -> Any { { f() } } }', 'class C { func f() -> () -> Any { { self.f() } } }'],
    ['let kind = Int', 'let kind = Int.self'],
    ['func f(kind: Int.Type) -> Int { kind() }', 'func f(kind: Int.Type) -> Int { kind.init() }'],
    ['abs(1)', '_ = abs(1)'],
    ['_ = print(1)', 'print(1)'],
  ])('mends %s', (faulty, mended) => {
    const [{ fixIts }] = diagnosticsOf(faulty);
    const [{ start, end, text }] = fixIts[0].edits;
    expect(faulty.slice(0, start) + text + faulty.slice(end)).toBe(mended);
    expect(diagnosticsOf(mended)).toEqual([]);
  });
});

describe('a declaration that a platform introduces later', () => {
  const text = `@available(macOS 14, *) func recent() {}
    @available(macOS, deprecated: 13) func fading() {}
    @available(iOS, unavailable) func desktop() {}
    func bare() { recent(); fading(); desktop() }
    func tested() { if #available(macOS 14, *) { recent() } }
    func otherwise() { if #available(macOS 14, *) {} else { recent() } }
    func tooEarly() { if #available(macOS 13, *) { recent() } }
    func guarded() { guard #available(macOS 15, *) else { return }; recent() }
    func negated() { if #unavailable(macOS 14) {} else { recent() } }
    @available(macOS 14, *) struct Marked { func use() { recent() } }`;

  it.each([
    ['macos12', ['4 needs-newer-platform', '6 needs-newer-platform', '7 needs-newer-platform']],
    ['macos14', ['4 deprecated']],
    ['ios17', ['4 unavailable']],
    ['linux', []],
  ])('is judged by the target %s', (target, expected) => {
    expect(summaryOf(diagnosticsOf(text, { target }))).toEqual(expected);
  });
});

it("lets only a script's globals throw in their initial values", () => {
  const files = [
    { name: 'main.swift', text: 'let early = try load()' },
    { name: 'library.swift', text: 'func load() throws -> Int { 1 }\nlet late = try load()' },
  ];
  expect(check(files).files.map(({ diagnostics }) => summaryOf(diagnostics))).toEqual([[], ['2 unhandled-error']]);
});

it('follows a chain of branches that is too long for recursion', () => {
  const chain = ' else if flag { try f(flag: flag); break }'.repeat(3000);
  const text = `func f(flag: Bool) throws { while flag { if flag {}${chain} else { fallthrough } } }`;
  expect(summaryOf(diagnosticsOf(text))).toEqual(['1 misplaced-fallthrough']);
});
