import type { modules as entries } from '../catalogue/modules.js';
import { explainArea } from './explanation.js';

export const modules = explainArea<keyof typeof entries>('Modules and conditional compilation', {
  'unknown-import':
    'Martlet has no full interface for an imported module. Names that it cannot find are assumed to come from there and are not checked; `-I` supplies `.swiftinterface` files.',
  'manifest-not-read':
    'Martlet folds the constants, helpers, loops and conditions of `Package.swift` without running it. A value that comes from a file, a process or an unknown function stays unknown, and a condition on it counts as false.',
  'target-not-checked':
    'A target needs a folder with source files: its `path`, or a folder of its name under `Sources`, `Source`, `src` or `srcs`.',
  'plugin-not-run':
    'A build plugin may write source files. Martlet runs no plugin, so it treats their declarations as those of an unknown module.',
  'dangling-link': 'A symbolic link in a source folder leads to no file. The rest of the module is checked without it.',
  'broken-interface': 'The `.swiftinterface` file of an imported module must be readable and must parse.',
  'import-cycle': 'The dependencies between modules cannot form a cycle. Move what they share into another module.',
  'not-testable':
    "`@testable import` exposes internal declarations, so it needs the module's sources. An interface has only the public ones.",
  'missing-in-module':
    'A name that is qualified by a module, or imported from it selectively, must be a top-level declaration that the module exports.',
  'unknown-module': 'A module selector must name the current module or one that the file imports.',
  'ambiguous-between-modules':
    "A name that several imported modules declare is ambiguous. Qualify it with the module's name.",
  'member-needs-import':
    'With member import visibility, a file can use a member only if it imports the module that declares the member.',
  'class-not-open':
    'A class can be subclassed outside its defining module only if it is `open`. `public` is not enough.',
  'invalid-condition':
    'A conditional compilation condition consists of flags, `true`, `false` and platform conditions such as `os(…)` and `canImport(…)`, joined by `!`, `&&` and `||`.',
  'unknown-platform':
    'The argument of a platform condition such as `os(…)` or `arch(…)` is not one that Swift knows, so the condition is false. The names are case-sensitive.',
});
