import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ModuleCheck } from '../../src/driver/module-check.js';
import { Run } from '../../src/driver/run.js';

const folder = import.meta.dirname;
const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.swift'));

function start(text: string) {
  const run = new Run([{ name: null, files: [{ name: 'main.swift', text }] }], null, {});
  const [member] = run.inImportOrder();
  const program = run.bind(member);
  const parsed = member.prepared.files.map(({ swift }) => swift);
  return { run, member, program, bodies: program.bodiesOf(program.files[0]), module: new ModuleCheck(program, parsed) };
}

const isError = ({ severity }) => severity === 'error';

describe.each(names.sort())('%s', (name) => {
  const text = readFileSync(join(folder, name), 'utf8');

  it('gives each body the same result in either order, and a type to all that no error or import accounts for', () => {
    const [forwards, backwards] = [start(text), start(text)];
    const results = forwards.bodies.map((body) => forwards.module.checkBody(body));
    const reversed = backwards.bodies.toReversed().map((body) => backwards.module.checkBody(body));
    // A cycle is reported where it is entered, so only that it is reported is the same.
    const cycles = [results, reversed].map((all) =>
      all.some(({ diagnostics }) => diagnostics.some(({ code }) => code === 'circular-variable')),
    );
    expect(cycles[1]).toBe(cycles[0]);
    if (!cycles[0]) expect(reversed.toReversed()).toEqual(results);

    const { files, unknownModules } = forwards.run.check(forwards.member);
    const errors = files[0].diagnostics.filter(isError);
    const unaccounted = results.flatMap(({ coverage: { firstFailure } }, index) =>
      firstFailure && !isAccountedFor(forwards.bodies[index].node, text, errors)
        ? text.slice(firstFailure.start, firstFailure.end)
        : [],
    );
    expect(unaccounted).toEqual([]);
    const origins = new Set(results.flatMap(({ coverage }) => coverage.unresolvedModules));
    const declaresMacros = forwards.program.macros.isAnyDeclared;
    expect([...origins].filter((module) => !unknownModules.includes(module) && !declaresMacros)).toEqual([]);
    const hasGaps = results.some(({ coverage }) => coverage.known < coverage.total);
    expect(hasGaps && errors.length === 0 && origins.size === 0).toBe(false);
  });
});

/** Whether there is an error in the body, or on a line elsewhere that declares a name which the body uses. */
function isAccountedFor({ start, end }, text: string, errors) {
  if (errors.some((error) => start <= error.start && error.start <= end)) return true;
  const lines = text.split('\n');
  const declared = errors.flatMap(({ line }) => [
    ...lines[line - 1].matchAll(/\b(?:let|var|func|struct|class|enum|typealias) (\w+)/g),
  ]);
  return declared.some(([, name]) => new RegExp(`\\b${name}\\b`).test(text.slice(start, end)));
}

it('binds a body only when it is checked', () => {
  const { program, bodies } = start('func f() { let x = 1 + 2 }\nlet g = { (y: Int) in y }');
  const kindsIn = (bindings) => [...bindings.scopes.keys()].map(({ kind }) => kind);
  expect(kindsIn(program.declarations)).not.toContain('IntegerLiteral');
  expect(kindsIn(program.declarations)).not.toContain('ClosureExpression');
  expect(kindsIn(program.bind(bodies[0]))).toContain('IntegerLiteral');
  expect(kindsIn(program.bind(bodies[0]))).not.toContain('ClosureExpression');
});
