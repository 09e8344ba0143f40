import type {
  AccessorBlock,
  Block,
  Declaration,
  EnumCase,
  FunctionDeclaration,
  InitializerDeclaration,
  MacroDeclaration,
  Parameter,
  PrecedenceGroupDeclaration,
  Requirement,
  SubscriptDeclaration,
  TypeDeclaration,
  VariableDeclaration,
} from '../../src/syntax/ast/index.js';
import { attributesIn, declarationsIn, hasModifier, nameOf } from './declarations.js';
import { Requirements } from './requirements.js';
import type { TypeScope } from './type-scope.js';

/** A declaration as its users see it: `index(after:)`, and all else about it that bears on checking. */
export interface Signature {
  readonly name: string;
  readonly text: string;
}

type Callable = FunctionDeclaration | InitializerDeclaration | SubscriptDeclaration | MacroDeclaration;

const CHECKED_MODIFIERS = new Set(['static', 'class', 'mutating', 'nonmutating', 'nonisolated', 'prefix', 'postfix']);
const CHECKED_ATTRIBUTES = new Set([
  'discardableResult',
  '_disfavoredOverload',
  'dynamicMemberLookup',
  'resultBuilder',
  'propertyWrapper',
  'globalActor',
  'preconcurrency',
  '_marker',
]);
const IGNORED_PARAMETER_ATTRIBUTES = new Set(['_nonEphemeral']);
const SETTERS = new Set(['set', '_modify', 'unsafeMutableAddress']);

/** `conditions` are those of the enclosing extension. For a type, `scope` is the one inside it. */
export function signaturesOf(declaration: Declaration, scope: TypeScope, conditions: Requirement[]): Signature[] {
  const prefix = spellPrefix(declaration);
  const signatures = bareSignaturesOf(declaration, scope, conditions);
  return signatures.map(({ name, text }) => ({ name, text: prefix + text }));
}

function bareSignaturesOf(declaration: Declaration, scope: TypeScope, conditions: Requirement[]): Signature[] {
  switch (declaration.kind) {
    case 'FunctionDeclaration':
    case 'InitializerDeclaration':
    case 'SubscriptDeclaration':
    case 'MacroDeclaration':
      return [callableSignature(declaration, scope, conditions)];
    case 'VariableDeclaration':
      return variableSignatures(declaration, scope, conditions);
    case 'EnumCaseDeclaration':
      return declaration.cases.map((enumCase) => caseSignature(enumCase, scope));
    case 'TypeAliasDeclaration': {
      const inner = scope.withGenericParameters(declaration.genericParameters.map(({ name }) => name.name));
      const clause = new Requirements(inner).addParameters(declaration.genericParameters);
      clause.addClause(declaration.requirements);
      return [{ name: declaration.name.name, text: `typealias = ${inner.spell(declaration.type)}${clause.spell()}` }];
    }
    case 'AssociatedTypeDeclaration': {
      const fallback = declaration.defaultType ? ` = ${scope.spell(declaration.defaultType)}` : '';
      return [{ name: declaration.name.name, text: `associatedtype${fallback}` }];
    }
    case 'OperatorDeclaration':
      return [{ name: `operator ${declaration.name.name}`, text: `operator ${declaration.group?.name ?? ''}`.trim() }];
    case 'PrecedenceGroupDeclaration':
      return [precedenceSignature(declaration)];
    case 'ImportDeclaration':
    case 'UsingDeclaration':
    case 'DeinitializerDeclaration':
    case 'ExtensionDeclaration':
      return [];
    default:
      return [typeSignature(declaration, scope)];
  }
}

function spellPrefix(declaration: Declaration): string {
  const attributes = attributesIn(declaration.attributes).map(nameOf);
  const checked = attributes.filter((name) => CHECKED_ATTRIBUTES.has(name));
  if (declaration.kind === 'EnumDeclaration' && attributes.includes('frozen')) checked.push('frozen');
  const modifiers = declaration.modifiers.map(({ name }) => name).filter((name) => CHECKED_MODIFIERS.has(name));
  const words = [...checked.sort().map((name) => `@${name}`), ...modifiers.sort()];
  return words.map((word) => `${word} `).join('');
}

function callableSignature(declaration: Callable, outer: TypeScope, conditions: Requirement[]): Signature {
  const scope = outer.withGenericParameters(declaration.genericParameters.map(({ name }) => name.name));
  const labels = declaration.parameters.map((parameter) => `${labelOf(parameter, declaration)}:`);
  const parameters = declaration.parameters.map((parameter) => spellParameter(parameter, scope));
  const clause = new Requirements(scope).addParameters(declaration.genericParameters);
  clause.addClause([...conditions, ...declaration.requirements]);

  let text = `(${parameters.join(', ')})`;
  if ('effects' in declaration) text += scope.spellEffects(declaration.effects);
  if (declaration.kind === 'InitializerDeclaration') text = `init${declaration.failable ?? ''}${text}`;
  else text += ` -> ${declaration.result ? scope.spell(declaration.result) : '()'}`;
  if (declaration.kind === 'SubscriptDeclaration') text += spellAccessors(declaration.accessors, scope);
  const sign = declaration.kind === 'MacroDeclaration' ? '#' : '';
  return { name: `${sign}${declaration.name.name}(${labels.join('')})`, text: text + clause.spell() };
}

function labelOf(parameter: Parameter, declaration: Callable): string {
  const isOperator = !/^[\p{L}_]/u.test(declaration.name.name);
  const nameIsLabel = !isOperator && declaration.kind !== 'SubscriptDeclaration';
  return parameter.label?.name ?? (nameIsLabel ? parameter.name.name : '_');
}

function spellParameter(parameter: Parameter, scope: TypeScope): string {
  const attributes = attributesIn(parameter.attributes).map(nameOf);
  const marks = attributes.filter((name) => !IGNORED_PARAMETER_ATTRIBUTES.has(name)).map((name) => `@${name} `);
  const type = parameter.type ? scope.spell(parameter.type) : '_';
  return marks.sort().join('') + type + (parameter.variadic ? '...' : '') + (parameter.defaultValue ? ' = …' : '');
}

function spellAccessors(block: AccessorBlock | Block | null, scope: TypeScope): string {
  const accessors = block?.kind === 'AccessorBlock' ? block.accessors.filter((each) => each.kind !== 'Error') : [];
  const getter = accessors.find(({ keyword }) => keyword === 'get');
  const setter = accessors.find(({ keyword }) => SETTERS.has(keyword));
  const words = [`get${scope.spellEffects(getter?.effects ?? null)}`];
  if (getter && hasModifier(getter, 'mutating')) words.unshift('mutating');
  if (setter) words.push(hasModifier(setter, 'nonmutating') ? 'nonmutating set' : 'set');
  return ` { ${words.join(' ')} }`;
}

function variableSignatures(
  declaration: VariableDeclaration,
  scope: TypeScope,
  conditions: Requirement[],
): Signature[] {
  const clause = new Requirements(scope).addClause(conditions).spell();
  return declaration.bindings.flatMap(({ pattern, type, accessors }) => {
    if (pattern.kind !== 'NamePattern' || !type) return [];
    const isStoredVariable = declaration.keyword === 'var' && !accessors;
    const access = isStoredVariable ? ' { get set }' : spellAccessors(accessors, scope);
    return [{ name: pattern.name, text: `var: ${scope.spell(type)}${access}${clause}` }];
  });
}

function caseSignature({ name, payload }: EnumCase, scope: TypeScope): Signature {
  if (!payload) return { name: name.name, text: 'case' };
  const labels = payload.map(({ label }) => `${label?.name ?? '_'}:`);
  const types = payload.map(({ type }) => scope.spell(type));
  return { name: `${name.name}(${labels.join('')})`, text: `case(${types.join(', ')})` };
}

function precedenceSignature({ name, properties }: PrecedenceGroupDeclaration): Signature {
  const texts = properties
    .filter((each) => each.kind !== 'Error')
    .map((property) => `${property.name}: ${property.values.map((value) => value.name)}`);
  return { name: name.name, text: `precedencegroup { ${texts.sort().join('; ')} }` };
}

/** The constraints on a protocol's associated types count as the protocol's, wherever in it they stand. */
function typeSignature(declaration: TypeDeclaration, scope: TypeScope): Signature {
  const clause = new Requirements(scope).addParameters(declaration.genericParameters);
  clause.addClause(declaration.requirements);
  for (const member of declarationsIn(declaration.members)) {
    if (member.kind !== 'AssociatedTypeDeclaration') continue;
    for (const constraint of member.inherited) clause.addConformance(scope.spellName(member.name.name), constraint);
    clause.addClause(member.requirements);
  }
  const keyword = declaration.kind.replace('Declaration', '').toLowerCase();
  const names = declaration.genericParameters.map(({ name }) => name.name);
  const parameters = names.length === 0 ? '' : `<${names.join(', ')}>`;
  return { name: declaration.name.name, text: keyword + parameters + clause.spell() };
}
