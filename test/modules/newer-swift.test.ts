import { expect, test } from 'vitest';
import { type CheckOptions, check } from '../../src/driver/index.js';

function codesOf(text: string, options: CheckOptions): string[] {
  return check([{ name: 'main.swift', text }], options).files[0].diagnostics.map(({ code }) => code);
}

const MODEL = '@MainActor class Model { var count = 0 }\n';
const DESCRIBED = (entry: string): string => `${MODEL}extension Model: ${entry} { var description: String { "" } }`;

test.each([
  ['6.1', 'struct Bee { static let name = "" }\nlet path = \\Bee.Type.name', ['key-path-to-non-storage'], []],
  ['6.1', 'struct Bee { static var n = 0 }\nBee.self[keyPath: \\Bee.Type.n] = 1', ['key-path-to-non-storage'], []],
  ['6.1', 'func take(_ all: Collection) {}', ['existential-needs-any'], ['existential-without-any']],
  ['6.2', DESCRIBED('@MainActor CustomStringConvertible'), ['global-actor-witness'], []],
  ['6.2', `${MODEL}class Owner { @MainActor deinit { Model().count = 1 } }`, ['global-actor-not-allowed'], []],
  ['6.3', 'final class Node { weak let parent: Node? = nil }', ['weak-constant'], []],
])('Swift %s changes the verdict on %s', (compilerVersion, text, before, after) => {
  expect(codesOf(text, {})).toEqual(before);
  expect(codesOf(text, { compilerVersion })).toEqual(after);
});

test.each([
  [
    { features: ['ExistentialAny'] },
    'protocol P {}\nfunc take(_ p: P, _ q: any P, _ r: Any) {}',
    [],
    ['existential-without-any'],
  ],
  [{ features: ['InferIsolatedConformances'] }, DESCRIBED('CustomStringConvertible'), ['global-actor-witness'], []],
  [{ swiftVersion: '6' }, '@MainActor func draw() {}\ndraw()', ['isolated-use'], []],
  [{ isMainActorByDefault: true }, '@MainActor func draw() {}\nfunc run() { draw() }', ['isolated-use'], []],
  [
    { isMainActorByDefault: true },
    `${MODEL}extension Int { func use(_ model: Model) { model.count = 1 } }`,
    ['isolated-use'],
    [],
  ],
  [
    { isMainActorByDefault: true },
    'class Store { func save() {} }\nnonisolated func run(_ s: Store) { s.save() }',
    [],
    ['isolated-use'],
  ],
  [
    { isMainActorByDefault: true },
    'enum E: Error { static func make() {} }\nnonisolated func run() { E.make() }',
    [],
    [],
  ],
  [
    { isMainActorByDefault: true },
    '@MainActor func draw() {}\nnonisolated struct Key: Sendable {}\nextension Key { func show() { draw() } }',
    ['isolated-use'],
    [],
  ],
  [
    { swiftVersion: '6' },
    'struct S { static func f() {} }\nlet run: @Sendable () -> Void = S.f',
    ['function-not-sendable'],
    [],
  ],
])('with %j, %s', (settings, text, without, withSettings) => {
  expect(codesOf(text, { compilerVersion: '6.2' })).toEqual(without);
  expect(codesOf(text, { compilerVersion: '6.2', ...settings })).toEqual(withSettings);
});

test('an isolated deinitializer runs on its actor, and a concurrent method does not', () => {
  const text = `actor Counter { func stop() {}\n isolated deinit { stop() } }
    @MainActor class View { func draw() {}\n @concurrent func load() async { draw() } }`;
  expect(codesOf(text, { compilerVersion: '6.2' })).toEqual(['missing-await']);
});
