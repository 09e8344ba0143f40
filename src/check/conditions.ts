import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import { dottedText, operandsOf, testsVersion, VERSION_QUERIES } from '../lookup/configuration.js';
import type { ParsedFile } from '../lookup/module-graph.js';
import type * as Ast from '../syntax/ast/index.js';
import { walk } from '../syntax/walk.js';

/** The values that each query can be true for. Null where any name will do. */
const QUERIES = new Map<string, readonly string[] | null>([
  [
    'os',
    'macOS OSX iOS tvOS watchOS visionOS xrOS Linux FreeBSD OpenBSD Windows Android PS4 Cygwin Haiku WASI Emscripten anyAppleOS none'.split(
      ' ',
    ),
  ],
  ['arch', 'arm arm64 arm64_32 i386 x86_64 powerpc powerpc64 powerpc64le s390x wasm32 riscv32 riscv64 avr'.split(' ')],
  ['targetEnvironment', ['simulator', 'macCatalyst', 'macabi', 'UIKitForMac']],
  ...'canImport hasFeature hasAttribute objectFormat _endian _pointerBitWidth _runtime _ptrauth _hasAtomicBitWidth _compiler_version'
    .split(' ')
    .map((name): [string, null] => [name, null]),
]);

const RUNTIMES = ['_Native', '_ObjC', '_multithreaded'];

/** Reports the conditions of `#if` that have no meaning, which evaluation takes to be false. */
export function checkConditions({ ast, source }: ParsedFile): Diagnostic[] {
  if (!source.text.includes('#if')) return [];
  const diagnostics: Diagnostic[] = [];
  const reject = (at: Ast.Node, reason: string): void => {
    diagnostics.push(createDiagnostic(source, at, 'invalid-condition', reason));
  };
  const check = (condition: Ast.Expression): void => {
    switch (condition.kind) {
      case 'BooleanLiteral':
      case 'Error':
        return;
      case 'NameExpression':
        if (condition.labels) reject(condition, 'a flag has no argument labels');
        return;
      case 'CallExpression': {
        const error = errorInQuery(condition);
        const value = dottedText(condition.arguments[0]?.value ?? condition);
        const query = dottedText(condition.callee);
        if (error) reject(condition, error);
        else if (QUERIES.get(query)?.includes(value) === false)
          diagnostics.push(createDiagnostic(source, condition.arguments[0], 'unknown-platform', query, value));
        return;
      }
      default: {
        const operands = operandsOf(condition);
        if (!operands) reject(condition, "a condition is made of flags and queries, with '!', '&&' and '||'");
        // What follows a test of the version may be meant for a compiler that knows more queries.
        else for (const operand of upToVersionTest(operands)) check(operand);
      }
    }
  };
  walk(ast, (node) => {
    if (node.kind !== 'ConditionalCompilation') return true;
    const conditions = node.branches.flatMap(({ condition }) => condition ?? []);
    for (const condition of upToVersionTest(conditions)) check(condition);
    return !conditions.some(testsVersion);
  });
  return diagnostics;
}

function upToVersionTest(conditions: readonly Ast.Expression[]): readonly Ast.Expression[] {
  const position = conditions.findIndex(testsVersion);
  return position < 0 ? conditions : conditions.slice(0, position + 1);
}

function errorInQuery({ callee, arguments: args }: Ast.CallExpression): string | null {
  const query = dottedText(callee);
  const value = args[0]?.value;
  if (VERSION_QUERIES.has(query)) {
    const isComparison = value?.kind === 'PrefixExpression' && ['>=', '<'].includes(value.operator.name);
    const isValid = args.length === 1 && isComparison && /^\d+(\.\d+)*$/.test(dottedText(value.operand));
    return isValid ? null : `'${query}' takes '>=' or '<' and a version, as in '${query}(>=5.9)'`;
  }
  if (!QUERIES.has(query)) return `there is no query '${query}'`;
  if ([callee, value].some((name) => name?.kind === 'NameExpression' && name.labels))
    return 'a name here has no argument labels';
  if (query === '_runtime' && value && !RUNTIMES.includes(dottedText(value)))
    return `there is no runtime '${dottedText(value)}'`;
  return args.length === 1 || (query === 'canImport' && args.length === 2) ? null : `'${query}' takes one name`;
}
