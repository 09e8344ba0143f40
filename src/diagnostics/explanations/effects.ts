import type { effects as entries } from '../catalogue/effects.js';
import { explainArea } from './explanation.js';

export const effects = explainArea<keyof typeof entries>('Errors and concurrency', {
  'missing-try': {
    rule: 'A call that can throw must be marked with `try`, `try?` or `try!`.',
    failing: ['func load() throws -> Int { 1 }', 'func run() throws { print(load()) }'],
    mended: ['func load() throws -> Int { 1 }', 'func run() throws { print(try load()) }'],
  },
  'try-outside-branches':
    'A `try` before an `if` or `switch` expression does not cover the calls inside it. Mark each throwing call.',
  'unhandled-error': {
    rule: 'A thrown error must be handled by an exhaustive `do`-`catch`, or propagated by declaring the enclosing function `throws`.',
    failing: ['func load() throws -> Int { 1 }', 'func run() { print(try load()) }'],
    mended: ['func load() throws -> Int { 1 }', 'func run() throws { print(try load()) }'],
  },
  'wrong-error-type': 'With typed throws, `throws(E)`, every error that is thrown must convert to `E`.',
  'throw-in-rethrows':
    'A `rethrows` function can throw only when one of its function parameters has thrown. Declare it `throws` otherwise.',
  'needless-try': '`try` has no effect on an expression that calls nothing that throws.',
  'unreachable-catch': 'A `catch` clause is unreachable if nothing in its `do` block can throw.',
  'missing-await': {
    rule: "A call to an `async` function, or a use of another actor's state, can suspend and must be marked with `await`.",
    failing: ['func fetch() async -> Int { 1 }', 'func run() async { print(fetch()) }'],
    mended: ['func fetch() async -> Int { 1 }', 'func run() async { print(await fetch()) }'],
  },
  'await-outside-branches':
    'An `await` before an `if` or `switch` expression does not cover the calls inside it. Mark each `async` call.',
  'suspension-not-allowed': {
    rule: 'Only an asynchronous context supports `await`, `async let` and `async` calls. Declare the enclosing function `async`, or start a `Task`.',
    failing: ['func fetch() async -> Int { 1 }', 'func run() { print(await fetch()) }'],
    mended: ['func fetch() async -> Int { 1 }', 'func run() async { print(await fetch()) }'],
  },
  'needless-await': '`await` has no effect on an expression that has no `async` operation.',
  'marker-after-operator':
    '`try` and `await` cannot appear to the right of an operator other than an assignment or the ternary operator. They cover everything to their right, so put them first.',
  'await-before-try': 'When an expression needs both keywords, their order is `try await`.',
  'isolated-use': {
    rule: 'Actor-isolated state can be used synchronously only on its actor. From a nonisolated context or another actor, reads and calls need `await`, and mutation is not allowed.',
    failing: ['@MainActor func redraw() {}', 'func update() { redraw() }'],
    mended: ['@MainActor func redraw() {}', '@MainActor func update() { redraw() }'],
  },
  'isolated-use-tolerated':
    'This uses an actor-isolated declaration from outside its actor. The Swift 5 language mode tolerates it here, but it can be a data race.',
  'conversion-loses-actor':
    'Converting a function that is isolated to a global actor, such as `@MainActor`, to a synchronous type without that actor lets it be called from any thread.',
  'function-not-sendable':
    'A function value that is used as a `@Sendable` function must itself be `@Sendable`, or it may introduce data races.',
  'shared-mutable-capture':
    'Concurrently executing code, such as a `@Sendable` closure, must not use a captured `var`. Capture a copy in a capture list, or keep the state in an actor.',
});
