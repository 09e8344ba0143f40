import type * as Ast from '../../syntax/ast/index.js';
import type { Context, Expected } from './context.js';
import { type LibraryCall, libraryFunction, libraryMethod, libraryOperator, mutatedList } from './library.js';
import { assign, expectedAt, readMember, readProperty, scopeOfMember, targetTypeOf } from './members.js';
import { Scope } from './scope.js';
import { expectedBy, getterOf, impliedTypes, isMemberOf, type Method, typeForLabel } from './types.js';
import { type Closure, type Instance, instance, is, isList, lengthOf, unknown, type Value } from './values.js';

/** A call, and where it stands. */
interface Site {
  readonly context: Context;
  readonly node: Ast.CallExpression;
  readonly scope: Scope;
  readonly expected: Expected;
}

export function evaluateCall(context: Context, node: Ast.CallExpression, scope: Scope, expected: Expected): Value {
  const site = { context, node, scope, expected };
  const { callee } = node;
  switch (callee.kind) {
    case 'NameExpression':
      return callName(site, callee);
    case 'MemberExpression':
      return callMember(site, callee.base, callee.name.name);
    case 'ImplicitMemberExpression':
      return callImplicitMember(site, callee.name.name);
    case 'ArrayLiteral':
      return argumentValues(site, expected)[0] ?? [];
    case 'DictionaryLiteral':
      return node.arguments.length === 0 ? { kind: 'dictionary', entries: [] } : unknown(node);
    default:
      return callValue(site, context.evaluate(callee, scope, null));
  }
}

function argumentsOf({ node }: Site): Ast.Argument[] {
  return [...node.arguments, ...node.trailingClosures];
}

function argumentValues(site: Site, expected: Expected): Value[] {
  return argumentsOf(site).map(({ value }) => site.context.evaluate(value, site.scope, expected));
}

function callName(site: Site, callee: Ast.NameExpression): Value {
  const { context, scope } = site;
  const { name } = callee;
  const home = scope.find(name);
  const declared = home?.functions.find((each) => each.name.name === name && matchArguments(site, each.parameters));
  if (home && declared) return invoke(site, declared, new Scope(home), null);
  const self = home ? undefined : scope.variable('self');
  if (self && /^\p{Ll}/u.test(name)) {
    const result = callOn(site, { ...callee, name: 'self' }, self.value, name);
    if (result !== undefined) return result;
  }
  const known = home ? undefined : libraryFunction(libraryCall(site, name, site.expected));
  return known !== undefined ? known : callValue(site, context.evaluate(callee, scope, null));
}

function callValue(site: Site, callee: Value): Value {
  if (is(callee, 'type')) return callStatic(site, callee.name, 'init');
  if (is(callee, 'closure')) return apply(site.context, callee, argumentValues(site, null), site.expected);
  return is(callee, 'unknown') ? callee : unknown(site.node);
}

function callMember(site: Site, receiver: Ast.Expression, name: string): Value {
  const { context, scope, node } = site;
  const base = context.evaluate(receiver, scope, receiver.kind === 'ArrayLiteral' ? null : site.expected);
  if (is(base, 'unknown')) return base;
  if (is(base, 'type'))
    return /^\p{Lu}/u.test(name) ? callStatic(site, name, 'init') : callStatic(site, base.name, name);
  const result = callOn(site, receiver, base, name);
  return result !== undefined ? result : unknown(node);
}

function callOn(site: Site, receiver: Ast.Expression, base: Value, name: string): Value | undefined {
  const { context, scope } = site;
  const method = findMethod(site, base, name);
  if (method) {
    const inner = scopeOfMember(context, method.owner, base);
    const result = invoke(site, method.node, inner, method.owner);
    const self = inner.variable('self')?.value ?? null;
    if (self !== base && !method.isStatic) assign(context, receiver, self, scope);
    return result;
  }
  if (base === null) return null;
  const call = libraryCall(site, name, expectedAt(receiver, scope));
  const mutated = isList(base) ? mutatedList(base, call) : undefined;
  const result = mutated ?? libraryMethod(base, call);
  context.spend(lengthOf(base) + lengthOf(result), site.node);
  if (!mutated) return result;
  assign(context, receiver, mutated, scope);
  return null;
}

function libraryCall(site: Site, name: string, expected: Expected): LibraryCall {
  const { context, node } = site;
  const label = node.arguments[0]?.label;
  const values = argumentValues(site, expected);
  const [last, lastWritten] = [values.at(-1), argumentsOf(site).at(-1)?.value];
  return {
    name: label ? `${name}(${label.name}:)` : name,
    values,
    at: node,
    apply(...given) {
      if (is(last, 'closure')) return apply(context, last, given, site.expected);
      const isOperator = lastWritten?.kind === 'NameExpression' && given.length === 2;
      return (isOperator ? libraryOperator(lastWritten.name, given[0], given[1]) : undefined) ?? unknown(node);
    },
  };
}

function callImplicitMember(site: Site, name: string): Value {
  const { expected } = site;
  if (name === 'init') return expected ? callStatic(site, expected, name) : unknown(site.node);
  for (const type of impliedTypes(expected)) {
    const method = findMethod(site, { kind: 'type', name: type }, name);
    if (method) return callStatic(site, method.owner, name);
  }
  return describeCall(site, expected, name);
}

function callStatic(site: Site, type: string, name: string): Value {
  const { context, node } = site;
  const base: Value = { kind: 'type', name: type };
  const method = findMethod(site, base, name);
  const isDeclared = context.types.declarations.has(type);
  if (name === 'init' && isDeclared) return construct(site, type, method);
  if (method && name !== 'init') return invoke(site, method.node, scopeOfMember(context, type, base), type);
  return context.types.isKnown(type) && !method ? describeCall(site, type, name) : unknown(node);
}

/** A helper may have the name and the labels of the function that it wraps, so it is not taken to call itself. */
function findMethod(site: Site, base: Value, name: string): Method | undefined {
  const { types, activeFunctions } = site.context;
  return types.methods.find(
    (method) =>
      method.node.name.name === name &&
      isMemberOf(method, base) &&
      !activeFunctions.includes(method.node) &&
      matchArguments(site, method.node.parameters),
  );
}

/** A call into `PackageDescription`, or of an enum's case. */
function describeCall(site: Site, type: Expected, maker: string): Instance {
  const { context, scope, node } = site;
  const made = instance(type, maker, node);
  for (const [index, { label, value }] of argumentsOf(site).entries())
    made.fields.set(label?.name ?? String(index), context.evaluate(value, scope, typeForLabel(label?.name ?? null)));
  if (type === 'Package' && maker === 'init') context.package = made;
  return type === null && targetTypeOf(made) ? { ...made, type: 'Target' } : made;
}

function construct(site: Site, type: string, initializer: Method | undefined): Value {
  const { context, scope, node } = site;
  const made = instance(type, 'init', node);
  const stored = context.types.properties.filter((each) => isMemberOf(each, made) && !getterOf(each.node));
  for (const property of stored) made.fields.set(property.name, readProperty(context, property, made));
  if (initializer) {
    const inner = scopeOfMember(context, type, made);
    invoke(site, initializer.node, inner, type);
    return inner.variable('self')?.value ?? null;
  }
  for (const { label, value } of argumentsOf(site)) {
    const property = stored.find(({ name }) => name === label?.name);
    if (!property) return unknown(node);
    made.fields.set(property.name, context.evaluate(value, scope, expectedBy(property.node.type, type)));
  }
  return made;
}

/** The arguments of each parameter. Null if the labels do not fit. */
function matchArguments(site: Site, parameters: readonly Ast.Parameter[]): Ast.Argument[][] | null {
  const rest = argumentsOf(site);
  const matched: Ast.Argument[][] = [];
  for (const parameter of parameters) {
    const [next] = rest;
    const isTrailing = site.node.trailingClosures[0] === next && parameter === parameters.at(-1);
    const fits = next && (isTrailing || (next.label?.name ?? '_') === (parameter.label ?? parameter.name).name);
    if (!fits && !parameter.defaultValue && !parameter.variadic) return null;
    const taken = rest.splice(0, fits ? 1 : 0);
    while (fits && parameter.variadic && rest[0]?.label === null) taken.push(...rest.splice(0, 1));
    matched.push(taken);
  }
  return rest.length === 0 ? matched : null;
}

function invoke(site: Site, callee: Method['node'], inner: Scope, owner: Expected): Value {
  const { context, scope } = site;
  const matched = matchArguments(site, callee.parameters) ?? [];
  for (const [index, { name, type, variadic, defaultValue }] of callee.parameters.entries()) {
    const expected = expectedBy(type, owner);
    const values = matched[index].map(({ value }) => context.evaluate(value, scope, expected));
    if (values.length === 0 && defaultValue) values.push(context.evaluate(defaultValue, inner, expected));
    inner.define(name.name, variadic ? values : values[0], expected);
  }
  const result = runBody(context, callee, inner, owner);
  for (const [index, { name }] of callee.parameters.entries()) {
    const written = matched[index][0]?.value;
    if (written?.kind === 'InOutExpression') assign(context, written, inner.variable(name.name)?.value ?? null, scope);
  }
  return result;
}

function runBody(context: Context, callee: Method['node'], scope: Scope, owner: Expected): Value {
  const expected = callee.kind === 'FunctionDeclaration' ? expectedBy(callee.result, owner) : null;
  context.activeFunctions.push(callee);
  const { value } = context.execute(callee.body?.statements ?? [], new Scope(scope), expected);
  context.activeFunctions.pop();
  return value;
}

function apply(context: Context, { node, scope }: Closure, given: readonly Value[], expected: Expected): Value {
  const [first] = given;
  if (given.length === 1 && is(first, 'unknown')) return first;
  if (node.kind === 'KeyPathExpression') return followKeyPath(context, node.path, first);
  const inner = new Scope(scope);
  const parameters = (node.kind === 'ClosureExpression' ? node.signature?.parameters : node.parameters) ?? [];
  const elements = given.length === 1 && is(first, 'instance') && first.maker === 'tuple' ? first.fields : null;
  const values =
    elements && parameters.length > 1 ? parameters.map((_, index) => elements.get(String(index)) ?? null) : given;
  for (const [index, value] of values.entries()) inner.define(parameters[index]?.name.name ?? `$${index}`, value);
  if (node.kind === 'FunctionDeclaration') return runBody(context, node, inner, null);
  return context.execute(node.statements, inner, expectedBy(node.signature?.result ?? null) ?? expected).value;
}

function followKeyPath(context: Context, path: Ast.Expression, root: Value): Value {
  if (path.kind === 'ChainBase') return root;
  if (path.kind !== 'MemberExpression') return unknown(path);
  return readMember(context, followKeyPath(context, path.base, root), path.name.name, path);
}
