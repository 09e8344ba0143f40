import type * as Ast from '../syntax/ast/index.js';

export type Version = readonly number[];

/** What `#if` and `@available` ask about. */
export interface Configuration {
  readonly defines: ReadonlySet<string>;
  readonly os: string;
  /** The oldest version of `os` on which the code must run. */
  readonly osVersion: Version | null;
  readonly arch: string;
  /** What `targetEnvironment` finds. */
  readonly environment: 'simulator' | 'macCatalyst' | null;
  /** The release of the compiler whose rules and library apply. */
  readonly compilerVersion: Version;
  /** The language mode, as `#if swift(…)` sees it: 5.10 in Swift 5 mode, the compiler's version in Swift 6 mode. */
  readonly languageVersion: Version;
  /** Whether declarations that state no isolation are on the main actor. */
  readonly isMainActorByDefault: boolean;
  /** The name has dots if it is that of a submodule. */
  canImport(module: string): boolean;
  hasFeature(feature: string): boolean;
  hasAttribute(attribute: string): boolean;
  /** That of the module in which an `#if` is written, where modules differ in their settings. */
  configurationAt?(block: Ast.ConditionalCompilation<unknown>): Configuration | undefined;
}

export const DEFAULT_COMPILER_VERSION: Version = [6, 0, 3];
/** What a Swift 6 compiler calls its version 5 mode. */
export const SWIFT_5_MODE: Version = [5, 10];

/** An interface is printed for one platform. Its conditions only hide new features from old compilers. */
export const INTERFACE_CONFIGURATION: Configuration = {
  defines: new Set(),
  os: '',
  osVersion: null,
  arch: '',
  environment: null,
  isMainActorByDefault: false,
  compilerVersion: DEFAULT_COMPILER_VERSION,
  languageVersion: SWIFT_5_MODE,
  canImport: () => true,
  hasFeature: (feature) => feature !== 'Embedded',
  hasAttribute: () => true,
};

export const APPLE_SYSTEMS: ReadonlySet<string> = new Set(['macOS', 'iOS', 'tvOS', 'watchOS', 'visionOS']);

export const VERSION_QUERIES: ReadonlySet<string> = new Set(['swift', 'compiler']);

const OTHER_SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['OSX', 'macOS'],
  ['xrOS', 'visionOS'],
  ['macabi', 'macCatalyst'],
  ['UIKitForMac', 'macCatalyst'],
]);

const OBJECT_FORMATS: ReadonlyMap<string, string> = new Map([
  ['Windows', 'COFF'],
  ['WASI', 'Wasm'],
]);

export function parseVersion(text: string): Version {
  return text.split('.').map(Number);
}

export function compareVersions(left: Version, right: Version): number {
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = (left[index] ?? 0) - (right[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

export function isCompilerAtLeast({ compilerVersion }: Configuration, ...version: Version): boolean {
  return compareVersions(compilerVersion, version) >= 0;
}

type Active<Item> = Exclude<Item, { kind: 'ConditionalCompilation' | 'Semicolon' }>;

/** A list without its semicolons, and with each `#if` replaced by its active branch. */
export function activeItems<Item extends { kind: string }>(
  items: readonly Item[],
  configuration: Configuration,
): Active<Item>[] {
  return items.flatMap((item): Active<Item>[] => {
    if (item.kind === 'Semicolon') return [];
    if (!isConditional(item)) return [item as Active<Item>];
    return activeItems(activeBranch<Item>(item, configuration), configuration);
  });
}

function isConditional<Item extends { kind: string }>(item: Item): item is Item & Ast.ConditionalCompilation<Item> {
  return item.kind === 'ConditionalCompilation';
}

export function activeBranch<Item>(block: Ast.ConditionalCompilation<Item>, configuration: Configuration): Item[] {
  const own = configuration.configurationAt?.(block) ?? configuration;
  return block.branches.find(({ condition }) => !condition || holds(condition, own))?.items ?? [];
}

function holds(condition: Ast.Expression, configuration: Configuration): boolean {
  switch (condition.kind) {
    case 'BooleanLiteral':
      return condition.value;
    case 'NameExpression':
      if (condition.name.startsWith('$')) return configuration.hasFeature(condition.name.slice(1));
      return configuration.defines.has(condition.name);
    case 'PrefixExpression':
      return condition.operator.name === '!' && !holds(condition.operand, configuration);
    case 'TupleExpression':
      return condition.elements.length === 1 && holds(condition.elements[0].value, configuration);
    case 'SequenceExpression':
      return sequenceHolds(condition, configuration);
    case 'CallExpression':
      return queryHolds(condition, configuration);
    default:
      return false;
  }
}

/** Only `&&` and `||` may join conditions, so the sequence is an "or" of runs of "and". */
function sequenceHolds({ first, rest }: Ast.SequenceExpression, configuration: Configuration): boolean {
  let run = holds(first, configuration);
  for (const tail of rest) {
    if (tail.kind !== 'BinaryTail') return false;
    if (tail.operator.name === '||' && run) return true;
    run = (tail.operator.name === '||' || run) && holds(tail.operand, configuration);
  }
  return run;
}

function queryHolds({ callee, arguments: [argument] }: Ast.CallExpression, configuration: Configuration): boolean {
  if (callee.kind !== 'NameExpression' || !argument) return false;
  const value = dottedText(argument.value);
  switch (callee.name) {
    case 'os':
      return value === 'anyAppleOS'
        ? APPLE_SYSTEMS.has(configuration.os)
        : (OTHER_SPELLINGS.get(value) ?? value) === configuration.os;
    case 'arch':
      return value === configuration.arch;
    case 'targetEnvironment':
      return (OTHER_SPELLINGS.get(value) ?? value) === configuration.environment;
    case 'canImport':
      return configuration.canImport(value);
    case 'swift':
      return versionHolds(argument.value, configuration.languageVersion);
    case 'compiler':
      return versionHolds(argument.value, configuration.compilerVersion);
    case 'hasFeature':
      return configuration.hasFeature(value);
    case 'hasAttribute':
      return configuration.hasAttribute(value);
    // This asks for Apple's build number. A compiler without one counts as newer than any.
    case '_compiler_version':
      return true;
    case 'objectFormat':
      return (
        value === (APPLE_SYSTEMS.has(configuration.os) ? 'MachO' : (OBJECT_FORMATS.get(configuration.os) ?? 'ELF'))
      );
    case '_ptrauth':
      return value === '_none';
    case '_endian':
      return value === 'little';
    case '_pointerBitWidth':
      return value === (/^(arm|i386|wasm32|arm64_32)$/.test(configuration.arch) ? '_32' : '_64');
    case '_hasAtomicBitWidth':
      return /^_(8|16|32|64|128)$/.test(value);
    case '_runtime':
      return value === '_multithreaded' || value === (APPLE_SYSTEMS.has(configuration.os) ? '_ObjC' : '_Native');
    default:
      return false;
  }
}

function versionHolds(test: Ast.Expression, actual: Version): boolean {
  if (test.kind !== 'PrefixExpression') return false;
  const isAtLeast = compareVersions(actual, parseVersion(dottedText(test.operand))) >= 0;
  return test.operator.name === '>=' ? isAtLeast : !isAtLeast;
}

/** The operands of `!`, `&&`, `||` or parentheses. Null for any other condition. */
export function operandsOf(condition: Ast.Expression): Ast.Expression[] | null {
  if (condition.kind === 'PrefixExpression') return condition.operator.name === '!' ? [condition.operand] : null;
  if (condition.kind === 'TupleExpression')
    return condition.elements.length === 1 ? [condition.elements[0].value] : null;
  if (condition.kind !== 'SequenceExpression') return null;
  const joined = condition.rest.flatMap((tail) =>
    tail.kind === 'BinaryTail' && ['&&', '||'].includes(tail.operator.name) ? [tail.operand] : [],
  );
  return joined.length === condition.rest.length ? [condition.first, ...joined] : null;
}

export function testsVersion(condition: Ast.Expression): boolean {
  if (condition.kind === 'CallExpression') return VERSION_QUERIES.has(dottedText(condition.callee));
  return operandsOf(condition)?.some(testsVersion) ?? false;
}

/** `5.9.1` and `Darwin.C` both parse as member expressions. */
export function dottedText(expression: Ast.Expression): string {
  switch (expression.kind) {
    case 'NameExpression':
      return expression.name;
    case 'IntegerLiteral':
    case 'FloatLiteral':
      return expression.text;
    case 'MemberExpression':
      return `${dottedText(expression.base)}.${expression.name.name}`;
    default:
      return '';
  }
}
