import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { verifyDiagnostics } from '../../src/diagnostics/verify/index.js';
import { check } from '../../src/driver/index.js';

const folder = import.meta.dirname;
const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.swift'));

/** A comment such as `// types: a is Int; b is [String]` states what is inferred for the variables of its line. */
function statedTypes(text: string) {
  return text.split('\n').flatMap((line, index) => {
    const statements = /\/\/ types?: (.*?)( \/\/.*)?$/.exec(line)?.[1].split('; ') ?? [];
    return statements.map((statement) => `${index + 1}: ${statement}`);
  });
}

it.each(names.sort())('%s', (name) => {
  const text = readFileSync(join(folder, name), 'utf8');
  // A first line such as `// compiler: 6.2` asks for that release's language and library.
  const compilerVersion = /^\/\/ compiler: (\S+)/.exec(text)?.[1];
  const [{ source, diagnostics, variables }] = check([{ name, text }], { compilerVersion }).files;
  expect(verifyDiagnostics(source, diagnostics).map(({ line, message }) => `${line}: ${message}`)).toEqual([]);

  const stated = statedTypes(text);
  const inferred = variables.map(({ line, name, type }) => `${line}: ${name} is ${type}`);
  const inferredFor = (statement: string) => {
    const subject = statement.slice(0, statement.indexOf(' is ') + 4);
    return inferred.includes(statement) ? statement : inferred.find((each) => each.startsWith(subject));
  };
  expect(stated.map(inferredFor)).toEqual(stated);
});
