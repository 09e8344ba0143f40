import { expect, it } from 'vitest';
import { SyntaxErrors } from '../../../src/check/error-ranges.js';
import { Checker } from '../../../src/check/index.js';
import { configurationFor } from '../../../src/driver/target.js';
import { Inference } from '../../../src/infer/index.js';
import type { Decl, ExtensionDecl } from '../../../src/lookup/declarations.js';
import { builtInIndexes } from '../../../src/lookup/library/built-in.js';
import type { ModuleFinder } from '../../../src/lookup/module-graph.js';
import { Program } from '../../../src/lookup/program.js';
import { SourceText } from '../../../src/source/source-text.js';
import type * as Ast from '../../../src/syntax/ast/index.js';
import { parse } from '../../../src/syntax/index.js';

function programImporting(modules: readonly string[], compilerVersion: string): Program {
  const source = new SourceText('main.swift', modules.map((name) => `import ${name}\n`).join(''));
  const ast = parse(source).ast as Ast.SourceFile;
  // Users are excused what a partly declared module might have. The library may only rely on what is declared.
  const findModule: ModuleFinder = (name) => {
    const index = builtInIndexes().find((each) => each.name === name);
    return index && { kind: 'library', index, isBuiltIn: true, extent: 'whole' };
  };
  return new Program(
    {
      kind: 'source',
      name: null,
      packageName: null,
      files: [{ source, ast }],
      configuration: configurationFor({ compilerVersion }, () => false),
    },
    { findModule },
  );
}

function withAllInside(program: Program, decl: Decl): (Decl | ExtensionDecl)[] {
  if (decl.kind !== 'nominal') return [decl, ...('accessors' in decl ? decl.accessors : [])];
  return program.hierarchy
    .containersOf(decl)
    .flatMap((container) => [
      container,
      ...container.members.all().flatMap((member) => withAllInside(program, member)),
    ]);
}

it.each(['6.0.3', '6.3'])('finds no error in the library of Swift %s', { timeout: 120_000 }, (version) => {
  const program = programImporting(
    builtInIndexes().map(({ name }) => name),
    version,
  );
  const decls = program.modules
    .flatMap(({ declarations }) => declarations.all())
    .flatMap((decl) => withAllInside(program, decl));
  const inference = new Inference(program);
  const checker = new Checker(inference.types, new SyntaxErrors([]));
  const bodies = new Set(decls.map((decl) => program.bodyOf(decl)).filter((body) => body));
  // `case a, b` is read once for each of its names, and only that name's declaration counts.
  const listed = new Set(decls);
  const diagnostics = [...bodies].flatMap((body) => {
    const inventory = {
      decls: body.decls.filter((decl) => listed.has(decl)).flatMap((decl) => [decl, ...(decl.accessors ?? [])]),
    };
    return checker.check({ ...inference.infer(body), inventory });
  });
  diagnostics.push(...inference.types.resolver.tableOf(program.declarations).reporter.diagnostics);

  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const described = errors.map(({ file, message, notes }) =>
    [file, message, ...notes.map((note) => note.message)].join(': '),
  );
  expect(described).toEqual([]);
  expect(decls.length).toBeGreaterThan(5000);
});
