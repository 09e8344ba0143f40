import { verifyDiagnostics } from '../../src/diagnostics/verify/index.js';
import { type CheckOptions, type CheckResult, checkPackage, type InputModule } from '../../src/driver/index.js';

/** Texts by path: `Module/File.swift` is a source file of the package, and `Module.swiftinterface` an interface. */
export type Tree = Readonly<Record<string, string>>;

export function checkTree(tree: Tree, options: CheckOptions = {}): CheckResult[] {
  const files = Object.entries(tree).map(([name, text]) => ({ name, text }));
  const names = new Set(files.filter(({ name }) => name.includes('/')).map(({ name }) => name.split('/')[0]));
  const modules = [...names].map(
    (module): InputModule => ({ name: module, files: files.filter(({ name }) => name.startsWith(`${module}/`)) }),
  );
  const interfaceOf = (module: string) => files.find(({ name }) => name === `${module}.swiftinterface`);
  return [...checkPackage(modules, { interfaceOf, ...options })];
}

/** Where the diagnostics differ from the `expected-…` comments, and the types from the `// name is Type` comments. */
export function mismatchesIn(tree: Tree, options: CheckOptions = {}): string[] {
  return checkTree(tree, options)
    .flatMap(({ files }) => files)
    .flatMap(({ source, diagnostics, variables }) => {
      const inferred = variables.map(({ name, type }) => `${name} is ${type}`);
      const stated = [...source.text.matchAll(/\/\/ (\w+ is .*)$/gm)].map(([, statement]) => statement);
      return [
        ...verifyDiagnostics(source, diagnostics).map(({ line, message }) => `${source.name}:${line}: ${message}`),
        ...stated.filter((statement) => !inferred.includes(statement)).map((statement) => `not so: ${statement}`),
      ];
    });
}
