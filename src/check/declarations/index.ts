import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { Reporter } from '../../diagnostics/reporter.js';
import { guarded } from '../../infer/guarded.js';
import { variablesIn } from '../../lookup/binding/patterns.js';
import type { Body } from '../../lookup/body.js';
import {
  type Decl,
  findAttribute,
  isCallable,
  isClassLike,
  isOperatorName,
  nominalOf,
} from '../../lookup/declarations.js';
import type * as Ast from '../../syntax/ast/index.js';
import { ErrorRanges } from '../error-ranges.js';
import { checkAccessInExtension, checkSignatureAccess } from './access.js';
import { checkFormOfAvailability } from './attributes/availability.js';
import { checkAttributes } from './attributes/index.js';
import { checkDelegation, checkDelegationOutsideInitializer } from './classes/delegation.js';
import { checkDynamicSelf } from './classes/dynamic-self.js';
import {
  checkAccessOfRequired,
  checkInitializerInExtension,
  checkInitializersOfClass,
} from './classes/initializers.js';
import { checkOverride } from './classes/overrides.js';
import { checkConformances } from './conformances/index.js';
import { checkUsesOfConformances } from './conformances/unavailable.js';
import type { DeclarationContext, Declared } from './context.js';
import { checkAccessors } from './form/accessors.js';
import { checkFileLevelDeclaration, checkTopLevelCode } from './form/files.js';
import { checkModifiers } from './form/modifiers.js';
import { checkOperatorFunction } from './form/operators.js';
import { checkClosureParameters, checkParameters } from './form/parameters.js';
import { checkBody, checkName, isMisplaced } from './form/placement.js';
import { checkOwnershipOfCapture, checkStorage } from './form/storage.js';
import { checkBound, checkGenericSignature, checkWhereClause } from './generics.js';
import { checkExtendedType, checkInheritanceClause } from './inheritance.js';
import { checkInlinedCode } from './inlinable.js';
import { checkFiniteSize } from './layout.js';
import { checkCopyability, checkOwnershipOfParameters } from './noncopyable.js';
import { checkRawValues } from './raw-values.js';
import { checkDistinctNames, checkRedeclaration } from './redeclarations.js';
import { checkWrittenType } from './written-types/index.js';
import { writtenTypesOf, writtenTypesOfClosure } from './written-types/roles.js';

/**
 * Checks what a body declares, and the types that are written anywhere in it. Inference comes first, since it finds the
 * types of variables and reads expressions as types.
 */
export function checkDeclarations(
  context: DeclarationContext,
  body: Body,
  decls: readonly Declared[],
  syntaxErrors: ErrorRanges,
): void {
  const { reporter } = context;
  const seenTypes = new Set<Ast.TypeSyntax>();
  const ofDecls = { ...context, reporter: new Reporter() };
  for (const decl of decls) {
    if (!context.incomplete.isBroken(decl))
      guarded(reporter, decl.scope, decl.at, () => checkDeclaration(ofDecls, decl, seenTypes));
  }
  checkPlacement(ofDecls, body);
  const isOnLineOf = (errors: ErrorRanges, { file, line }: Diagnostic): boolean =>
    file === body.scope.file.source.name && errors.hasAnyOnLine(line);
  reporter.addAll(ofDecls.reporter.diagnostics.filter((each) => !isOnLineOf(syntaxErrors, each)));

  const inCode = { ...context, reporter: new Reporter() };
  checkDeclarationsInCode(inCode, seenTypes);
  if (inCode.reporter.diagnostics.length === 0) return;
  // Inference has judged the types in code too, so a line on which it found an error has been dealt with.
  const earlier = new ErrorRanges(reporter.diagnostics);
  reporter.addAll(
    inCode.reporter.diagnostics.filter((each) => !isOnLineOf(syntaxErrors, each) && !isOnLineOf(earlier, each)),
  );
}

function checkDeclaration(context: DeclarationContext, decl: Declared, seenTypes: Set<Ast.TypeSyntax>): void {
  if (isMisplaced(context, decl)) return;
  checkName(context, decl);
  checkModifiers(context, decl);
  checkAttributes(context, decl);
  checkBody(context, decl);
  // Starting from the alias itself puts the report of a cycle at its first member.
  if (decl.kind === 'alias') context.types.resolver.named.aliasedType(decl);
  const written = writtenTypesOf(decl);
  for (const each of written) checkWrittenType(context, each, decl, seenTypes);
  checkSignatureAccess(context, decl, written);
  if ('signatureScope' in decl) checkGenericSignature(context, decl);
  if (decl.kind === 'extension') checkExtendedType(context, decl);
  else checkByKind(context, decl);
  if ('members' in decl) {
    checkInheritanceClause(context, decl);
    checkConformances(context, decl);
  }
}

function checkByKind(context: DeclarationContext, decl: Decl): void {
  checkRedeclaration(context, decl);
  checkAccessInExtension(context, decl);
  if (isCallable(decl)) {
    checkParameters(context, decl);
    checkOwnershipOfParameters(context, decl);
    checkInlinedCode(context, decl);
  }
  switch (decl.kind) {
    case 'nominal':
      checkFiniteSize(context, decl);
      checkCopyability(context, decl);
      if (decl.flavor === 'enum') checkRawValues(context, decl);
      if (isClassLike(decl)) checkInitializersOfClass(context, decl);
      return;
    case 'associated-type':
      for (const bound of decl.node.inherited) checkBound(context, `Self.${decl.name}`, bound, decl.scope);
      checkWhereClause(context, decl.node.requirements, decl.scope);
      return;
    case 'variable':
      checkStorage(context, decl);
      checkAccessors(context, decl);
      break;
    case 'subscript':
      checkAccessors(context, decl);
      break;
    case 'function':
      if (isOperatorName(decl.name)) checkOperatorFunction(context, decl);
      checkDelegationOutsideInitializer(context, decl);
      break;
    case 'initializer':
      checkInitializerInExtension(context, decl);
      checkAccessOfRequired(context, decl);
      checkDelegation(context, decl);
      break;
    default:
      return;
  }
  const owner = nominalOf(decl.owner);
  if (!owner || !isClassLike(owner)) return;
  checkDynamicSelf(context, decl, owner);
  checkOverride(context, decl, owner);
}

/** Statements outside a script, and the declarations that name no type or value, such as imports and operators. */
function checkPlacement(context: DeclarationContext, body: Body): void {
  const { bindings, reporter } = context;
  checkTopLevelCode(context, body);
  for (const [node, declared] of bindings.declared) {
    if (declared.length > 0) continue;
    const scope = bindings.scopeOf(node);
    guarded(reporter, scope, node, () => checkFileLevelDeclaration(context, node, scope));
  }
}

/** What is declared and written inside code: closures' parameters, patterns' variables, and types in expressions. */
function checkDeclarationsInCode(context: DeclarationContext, seenTypes: Set<Ast.TypeSyntax>): void {
  const { bindings, reporter, types } = context;
  for (const [{ signature }, closure] of bindings.closures) {
    if (!signature) continue;
    const scope = bindings.scopeOf(signature);
    guarded(reporter, scope, signature, () => {
      checkClosureParameters(context, closure);
      checkDistinctNames(context, closure.captures);
      for (const capture of closure.captures) checkOwnershipOfCapture(context, capture);
      for (const written of writtenTypesOfClosure(closure, scope)) checkWrittenType(context, written, null, seenTypes);
    });
  }
  checkUsesOfConformances(context);
  for (const [node, declared] of bindings.declared) {
    if (declared.length === 0)
      guarded(reporter, bindings.scopeOf(node), node, () => checkWithoutVariables(context, node, seenTypes));
  }
  for (const pattern of bindings.patterns.values()) {
    const variables = variablesIn(pattern).filter(({ origin }) => origin.kind === 'pattern');
    checkDistinctNames(context, variables);
  }
  // A type is resolved after its parts, so backwards the whole comes first.
  for (const [syntax, { scope }] of [...types.resolver.tableOf(bindings).resolved].reverse()) {
    if (seenTypes.has(syntax) || scope.local === null) continue;
    const written = { syntax, scope, role: 'expression' } as const;
    guarded(reporter, scope, syntax, () => checkWrittenType(context, written, null, seenTypes));
  }
}

/** A declaration such as `let _: Type` has no variable to be checked with. */
function checkWithoutVariables(context: DeclarationContext, node: Ast.Node, seenTypes: Set<Ast.TypeSyntax>): void {
  const scope = context.bindings.scopeOf(node);
  if (node.kind === 'VariableDeclaration') {
    const attribute = findAttribute({ attributes: context.program.active(node.attributes) }, 'available');
    if (attribute) checkFormOfAvailability(context, attribute, scope);
  }
  if (node.kind !== 'VariableBinding') return;
  if (scope.membersOf && node.pattern.kind !== 'Error')
    context.reporter.report(scope, node.pattern, 'property-binds-nothing');
  if (node.type) checkWrittenType(context, { syntax: node.type, scope, role: 'discarded' }, null, seenTypes);
}
