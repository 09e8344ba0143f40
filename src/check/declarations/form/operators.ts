import {
  type CallableDecl,
  hasModifier,
  isProtocol,
  type NominalDecl,
  nominalOf,
} from '../../../lookup/declarations.js';
import { type Fixity, fixityOf } from '../../../lookup/operators.js';
import type { Scope } from '../../../lookup/scope.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { Type } from '../../../types/type.js';
import { type DeclarationContext, offerInsertion, reportAtDecl } from '../context.js';
import { canBeSubclassed, isInLibrary, modifierOffset } from '../queries.js';

const FIXITIES: readonly Fixity[] = ['prefix', 'infix', 'postfix'];

/** What the language itself gives a meaning. */
const RESERVED: Record<Fixity, RegExp> = { prefix: /^[&<?]$/, infix: /^(\?|=|->)$/, postfix: /^([?!].*|>)$/ };

const RELATIONS = new Set(['higherThan', 'lowerThan']);

export function checkOperatorFunction(context: DeclarationContext, decl: CallableDecl): void {
  const { incomplete, program, reporter } = context;
  const { name, parameters } = decl;
  const isUnary = hasModifier(decl, 'prefix') || hasModifier(decl, 'postfix');
  if (parameters.length !== 1 && parameters.length !== 2) {
    reportAtDecl(context, decl, 'operator-arity', name);
  } else if (parameters.length === 1 && !isUnary) {
    reportAtDecl(context, decl, 'unary-operator-needs-fixity', name);
  } else if (isUnary && RESERVED[fixityOf(decl)].test(name) && !isInLibrary(decl)) {
    reportAtDecl(context, decl, 'reserved-operator', name, fixityOf(decl));
  } else if (!program.operators.declaration(name, fixityOf(decl)) && !incomplete.hasForeignImports) {
    reportAtDecl(context, decl, 'undeclared-operator', name, fixityOf(decl));
  } else if (decl.owner) {
    checkMemberOperator(context, decl);
  }
  for (const { label } of decl.node?.kind === 'FunctionDeclaration' ? decl.node.parameters : []) {
    if (label && label.name !== '_')
      reporter.report(decl.scope, label, 'parameter-label-not-allowed', label.name, 'operands');
  }
}

function checkMemberOperator(context: DeclarationContext, decl: CallableDecl): void {
  const owner = nominalOf(decl.owner);
  if (!owner) return;
  const { declared, normalizer, signatures } = context.types;
  const { parameters } = declared.functionTypeOf(decl);
  const isClassMethod = hasModifier(decl, 'class');
  if (!hasModifier(decl, 'static') && !isClassMethod) {
    offerInsertion(
      reportAtDecl(context, decl, 'operator-not-static', decl.name, owner.name),
      modifierOffset(decl),
      'static',
    );
  } else if (isClassMethod && canBeSubclassed(owner) && !hasModifier(decl, 'final')) {
    reportAtDecl(context, decl, 'operator-not-final', decl.name, owner.name);
  } else if (
    !parameters.some(({ type }) =>
      [type, normalizer.normalize(type, signatures.environmentOf(decl))].some((each) => isOperandOf(owner, each)),
    )
  ) {
    reportAtDecl(context, decl, 'operator-of-another-type', decl.name, isProtocol(owner) ? 'Self' : owner.name);
  }
}

/** The type itself, or its metatype. */
function isOperandOf(owner: NominalDecl, type: Type): boolean {
  if (type.kind === 'metatype') return isOperandOf(owner, type.instance);
  if (type.kind === 'dynamic-self') return isOperandOf(owner, type.base);
  if (type.kind === 'existential') return type.protocols.includes(owner);
  if (type.kind === 'parameter') return type.decl === owner.genericParameters[0] && isProtocol(owner);
  return type.kind === 'unknown' || (type.kind === 'nominal' && type.decl === owner);
}

export function checkOperatorDeclaration(
  context: DeclarationContext,
  node: Ast.OperatorDeclaration,
  scope: Scope,
): void {
  const { reporter } = context;
  const { name } = node.name;
  const fixity = FIXITIES.find((each) => hasModifier(node, each));
  if (!fixity) return;
  const first = scope.file.module.operators(name).find((other) => hasModifier(other, fixity));
  if (RESERVED[fixity].test(name)) reporter.report(scope, node.name, 'reserved-operator', name, fixity);
  else if (first !== node) reporter.report(scope, node.name, 'redeclaration', name);
  if (!node.group) return;
  if (fixity === 'infix') checkGroupExists(context, node.group, scope);
  else reporter.report(scope, node.group, 'unary-operator-with-precedence', fixity);
}

export function checkPrecedenceGroup(
  context: DeclarationContext,
  node: Ast.PrecedenceGroupDeclaration,
  scope: Scope,
): void {
  const { reporter } = context;
  const { name } = node.name;
  if (scope.file.module.precedenceGroup(name) !== node) reporter.report(scope, node.name, 'redeclaration', name);
  const properties = node.properties.filter((property) => property.kind !== 'Error');
  for (const property of properties) {
    const isRepeated = properties.find((other) => other.name === property.name) !== property;
    if (isRepeated) reporter.report(scope, property, 'redeclaration', property.name);
    if (!RELATIONS.has(property.name)) continue;
    for (const other of property.values) checkRelation(context, node, property.name, other, scope);
  }
}

function checkRelation(
  context: DeclarationContext,
  group: Ast.PrecedenceGroupDeclaration,
  relation: string,
  other: Ast.Identifier,
  scope: Scope,
): void {
  const { program, reporter } = context;
  const { module } = scope.file;
  const { name } = group.name;
  checkGroupExists(context, other, scope);
  if (relation === 'lowerThan' && module.precedenceGroup(other.name)) {
    reporter.report(scope, other, 'lower-than-own-group', name, other.name);
    return;
  }
  const isInCycleWith = (each: string): boolean =>
    program.operators.bindsTighter(each, name) && program.operators.bindsTighter(name, each);
  if (!isInCycleWith(other.name)) return;
  const firstInCycle = module.precedenceGroups().find((each) => each === group || isInCycleWith(each.name.name));
  if (firstInCycle === group) reporter.report(scope, other, 'circular-precedence', name);
}

function checkGroupExists(
  { incomplete, program, reporter }: DeclarationContext,
  group: Ast.Identifier,
  scope: Scope,
): void {
  if (!program.operators.group(group.name) && !incomplete.hasForeignImports) {
    reporter.report(scope, group, 'unknown-precedence-group', group.name);
  }
}
