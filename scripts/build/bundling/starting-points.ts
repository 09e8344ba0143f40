import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { StartingPoint } from '../../../src/playground/work.js';
import { projectRoot } from '../files.js';

interface Paths {
  readonly title: string;
  readonly grammar?: string;
  readonly macros?: string;
  readonly source: string;
}

/** A first visit opens the first. */
const STARTING_POINTS: readonly Paths[] = [
  {
    title: 'Array comprehensions',
    grammar: 'examples/comprehensions/comprehensions.ohm',
    macros: 'examples/comprehensions/comprehensions.mjs',
    source: 'examples/comprehensions/main.swift',
  },
  {
    title: 'An unless statement',
    grammar: 'examples/unless/unless.ohm',
    macros: 'examples/unless/unless.mjs',
    source: 'examples/unless/main.swift',
  },
  {
    title: 'A guard that catches',
    grammar: 'examples/guard-catch/guard-catch.ohm',
    macros: 'examples/guard-catch/guard-catch.mjs',
    source: 'examples/guard-catch/main.swift',
  },
  {
    title: 'A lint that sees types',
    macros: 'examples/float-equality/float-equality.mjs',
    source: 'examples/float-equality/main.swift',
  },
  {
    title: 'Calls across lines',
    grammar: 'examples/calls-across-lines/calls.ohm',
    source: 'examples/calls-across-lines/sources/proposed.swift',
  },
  {
    title: 'Checks from doc comments',
    macros: 'examples/doc-comments/preconditions.mjs',
    source: 'examples/doc-comments/main.swift',
  },
  {
    title: "Swift's own macros",
    macros: 'examples/swift-macros/macros.mjs',
    source: 'examples/swift-macros/main.swift',
  },
  { title: 'The Dex dialect', grammar: 'grammar/dialects/dex.ohm', source: 'examples/dex/main.swift' },
  { title: 'The Swift of 2013', grammar: 'grammar/dialects/swift2013.ohm', source: 'examples/swift2013/main.swift' },
  { title: 'Plain Swift', source: 'examples/inventory.swift' },
  { title: "Swift's whole grammar", grammar: 'grammar/swift.ohm', source: 'examples/inventory.swift' },
];

export function readStartingPoints(): StartingPoint[] {
  const read = (path?: string): string => (path ? readFileSync(join(projectRoot, path), 'utf8') : '');
  return STARTING_POINTS.map(({ title, grammar, macros, source }) => {
    return { title, work: { grammar: read(grammar), macros: read(macros), source: read(source), rule: '' } };
  });
}
