// Reading and assigning variables, properties and elements.
import type * as Ast from '../../syntax/ast/index.js';
import { stringValue } from '../../syntax/index.js';
import type { Context, Expected } from './context.js';
import { libraryProperty } from './library.js';
import { Scope } from './scope.js';
import { expectedBy, getterOf, impliedTypes, isMemberOf, type Property, typeForLabel } from './types.js';
import { areEqual, firstUnknown, type Instance, instance, is, isList, unknown, type Value } from './values.js';

const LIST_FIELDS = new Set(['dependencies', 'exclude', 'products', 'targets', 'traits']);

const TARGET_TYPES: ReadonlyMap<string, string> = new Map([
  ['target', 'regular'],
  ['executableTarget', 'executable'],
  ['testTarget', 'test'],
  ['systemLibrary', 'system'],
  ['binaryTarget', 'binary'],
  ['macro', 'macro'],
  ['plugin', 'plugin'],
]);

/** The case of `Target.TargetType`. Undefined if the value is no target. */
export function targetTypeOf({ maker }: Instance): string | undefined {
  return TARGET_TYPES.get(maker);
}

export function scopeOfMember(context: Context, owner: string, self: Value): Scope {
  const scope = new Scope(context.globals);
  scope.define('Self', { kind: 'type', name: owner });
  scope.define('self', is(self, 'type') ? { kind: 'type', name: owner } : self);
  return scope;
}

export function readName(context: Context, node: Ast.NameExpression, scope: Scope): Value {
  const { name } = node;
  const home = scope.find(name);
  // A member hides a global, and a local hides a member.
  const self = home === null || home === context.globals ? scope.variable('self') : undefined;
  const member = self && memberOf(context, self.value, name, node);
  if (member !== undefined) return member;
  if (!home) return /^\p{Lu}/u.test(name) ? { kind: 'type', name } : unknown(node);
  const variable = home.variables.get(name);
  if (variable?.getter) return context.execute(variable.getter, new Scope(home), variable.type).value;
  if (variable) return variable.value;
  const [declaration] = home.functions.filter((each) => each.name.name === name);
  return { kind: 'closure', node: declaration, scope: home };
}

export function readMember(context: Context, base: Value, name: string, at: Ast.Node): Value {
  if (is(base, 'unknown') || name === 'self') return base;
  const member = memberOf(context, base, name, at);
  if (member !== undefined) return member;
  // Only an optional chain can lead here with `nil`.
  if (base === null) return null;
  if (is(base, 'instance') && base.type === 'Package') return null;
  if (is(base, 'instance') && targetTypeOf(base)) return null;
  if (!is(base, 'type')) return unknown(at);
  if (/^\p{Lu}/u.test(name)) return { kind: 'type', name };
  return context.types.isKnown(base.name) ? instance(base.name, name, at) : unknown(at);
}

export function readImplicitMember(context: Context, name: string, expected: Expected, at: Ast.Node): Value {
  for (const type of impliedTypes(expected)) {
    const member = memberOf(context, { kind: 'type', name: type }, name, at);
    if (member !== undefined) return member;
  }
  return name === 'none' ? null : instance(expected, name, at);
}

function memberOf(context: Context, base: Value, name: string, at: Ast.Node): Value | undefined {
  if (is(base, 'instance') && base.fields.has(name)) return base.fields.get(name);
  const { properties, cases } = context.types;
  const property = properties.find((each) => each.name === name && isMemberOf(each, base));
  if (property) return readProperty(context, property, base);
  if (is(base, 'instance')) return derivedMember(context, base, name, at);
  if (!is(base, 'type')) return libraryProperty(base, name, at);
  const own = cases.filter((each) => isMemberOf(each, base));
  if (name === 'allCases' && own.length > 0) return own.map(({ owner, node }) => instance(owner, node.name.name, at));
  const enumCase = own.find(({ node }) => node.name.name === name);
  return enumCase ? instance(enumCase.owner, name, at) : libraryProperty(base, name, at);
}

export function readProperty(context: Context, property: Property, base: Value): Value {
  const { owner, node, isStatic } = property;
  const { staticValues } = context.types;
  if (staticValues.has(property)) return staticValues.get(property) ?? null;
  const scope = scopeOfMember(context, owner, base);
  const expected = expectedBy(node.type, owner);
  const getter = getterOf(node);
  if (getter) return context.execute(getter, scope, expected).value;
  const value = node.value ? context.evaluate(node.value, scope, expected) : null;
  if (isStatic) staticValues.set(property, value);
  return value;
}

/** The members that the compiler or `PackageDescription` provides. */
function derivedMember(context: Context, base: Instance, name: string, at: Ast.Node): Value | undefined {
  if (name === 'rawValue') {
    const enumCase = context.types.cases.find(
      ({ owner, node }) => owner === base.type && node.name.name === base.maker,
    );
    const written = enumCase?.node.rawValue;
    return written?.kind === 'StringLiteral' ? stringValue(written) : base.maker;
  }
  const type = targetTypeOf(base);
  if (type && name === 'type') return instance('TargetType', type, at);
  if (type && name === 'isTest') return type === 'test';
  return LIST_FIELDS.has(name) && (type || base.type === 'Package') ? [] : undefined;
}

export function readElement(base: Value, key: Value, at: Ast.Node): Value {
  const cause = firstUnknown([base, key]);
  if (cause || base === null) return cause ?? null;
  if (is(base, 'dictionary')) return base.entries.find(([each]) => areEqual(each, key))?.[1] ?? null;
  return (isList(base) && typeof key === 'number' ? base[key] : undefined) ?? unknown(at);
}

/** The type in which to seek `.member` in a value that is assigned or added to the place. */
export function expectedAt(place: Ast.Expression, scope: Scope): Expected {
  if ('operand' in place) return expectedAt(place.operand, scope);
  if (place.kind === 'NameExpression') return scope.variable(place.name)?.type ?? typeForLabel(place.name);
  return place.kind === 'MemberExpression' ? typeForLabel(place.name.name) : null;
}

export function assign(context: Context, place: Ast.Expression, value: Value, scope: Scope): void {
  if (place.kind === 'WildcardExpression' || tryAssign(context, place, value, scope)) return;
  context.unread.push(place);
}

function tryAssign(context: Context, place: Ast.Expression, value: Value, scope: Scope): boolean {
  switch (place.kind) {
    case 'OptionalChainExpression':
    case 'ForceUnwrapExpression':
    case 'InOutExpression':
      return tryAssign(context, place.operand, value, scope);
    case 'NameExpression':
      return assignName(context, place.name, value, scope);
    case 'MemberExpression': {
      const base = context.evaluate(place.base, scope, null);
      const changed = withMember(context, base, place.name.name, value);
      return changed === base || (changed !== undefined && tryAssign(context, place.base, changed, scope));
    }
    case 'SubscriptExpression': {
      const base = context.evaluate(place.base, scope, null);
      const key = place.arguments.length === 1 ? context.evaluate(place.arguments[0].value, scope, null) : null;
      const changed = withElement(base, key, value);
      return changed !== undefined && tryAssign(context, place.base, changed, scope);
    }
    default:
      return false;
  }
}

function assignName(context: Context, name: string, value: Value, scope: Scope): boolean {
  const variable = scope.variable(name);
  const self = scope.variable('self');
  const isField = self && is(self.value, 'instance') && self.value.fields.has(name);
  if (variable && !(isField && scope.find(name) === context.globals)) {
    variable.value = value;
    return true;
  }
  const changed = self && withMember(context, self.value, name, value);
  if (self && changed !== undefined) self.value = changed;
  return changed !== undefined;
}

/** The base itself if it could be changed in place, or else a changed copy. */
function withMember(context: Context, base: Value, name: string, value: Value): Value | undefined {
  const { types } = context;
  if (base === null) return base;
  if (is(base, 'instance')) {
    const isShared = types.isClass(base.type) || targetTypeOf(base) !== undefined;
    const changed = isShared ? base : { ...base, fields: new Map(base.fields) };
    changed.fields.set(name, value);
    return changed;
  }
  const property = types.properties.find((each) => each.isStatic && each.name === name && isMemberOf(each, base));
  if (property) types.staticValues.set(property, value);
  return property && base;
}

function withElement(base: Value, key: Value, value: Value): Value | undefined {
  if (isList(base)) return typeof key === 'number' && key in base ? base.with(key, value) : undefined;
  if (!is(base, 'dictionary') || is(key, 'unknown')) return undefined;
  const others = base.entries.filter(([each]) => !areEqual(each, key));
  return { kind: 'dictionary', entries: value === null ? others : [...others, [key, value]] };
}
