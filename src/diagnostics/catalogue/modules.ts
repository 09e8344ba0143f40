import { error, warning } from './entry.js';
import { listed, quoted } from './wording.js';

export const modules = {
  'unknown-import': warning(
    (names: readonly string[]) =>
      `Martlet has no interface for ${listed(names.map(quoted))}; what is not found is taken to come from there, and is not checked`,
  ),
  'manifest-not-read': warning(
    () => 'Martlet does not run the manifest and cannot work this out, so a target, file or setting may be missing',
  ),
  'target-not-checked': warning(
    (name: string, folder: string, exists: boolean) =>
      `the target '${name}' is not checked: there is no ${exists ? 'source file in' : 'folder'} '${folder}'`,
  ),
  'plugin-not-run': warning(
    (plugin: string, target: string) =>
      `the plugin '${plugin}' is not run; what is not found in '${target}' is taken to come from it, and is not checked`,
  ),
  'dangling-link': warning(() => 'this is a link to a file that does not exist, and is left out'),
  'broken-interface': error((module: string, cause: string) => `the interface of '${module}' cannot be used: ${cause}`),
  'import-cycle': error((cycle: readonly string[]) => `modules cannot import each other: ${cycle.join(' -> ')}`),
  'not-testable': error(
    (module: string) => `'${module}' cannot be imported as '@testable', since only its public interface is here`,
  ),
  'missing-in-module': error((name: string, module: string) => `the module '${module}' offers no '${name}'`),
  'unknown-module': error((module: string) => `this file imports no module '${module}'`),
  'ambiguous-between-modules': error(
    (name: string, names: readonly string[]) =>
      `'${name}' is declared by ${listed(names.map(quoted))}; say which, as in '${names[0]}.${name}'`,
  ),
  'member-needs-import': error(
    (kind: string, name: string, module: string) =>
      `the ${kind} '${name}' belongs to the module '${module}', which this file does not import`,
  ),
  'class-not-open': error(
    (name: string, module: string) => `'${name}' is not 'open', so only the module '${module}' can subclass it`,
  ),
  'invalid-condition': error((reason: string) => `'#if' cannot test this: ${reason}`),
  'unknown-platform': warning(
    (query: string, value: string) => `'${query}(${value})' is never true, as Swift knows no '${value}'`,
  ),
};
