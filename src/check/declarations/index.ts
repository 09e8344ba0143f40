import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { Reporter } from '../../diagnostics/reporter.js';
import type { CheckContext } from '../../infer/context.js';
import { guarded } from '../../infer/guarded.js';
import { variablesIn } from '../../lookup/binding/patterns.js';
import { type Decl, isCallable, isClassLike, isOperatorName, nominalOf } from '../../lookup/declarations.js';
import type { Scope } from '../../lookup/scope.js';
import type { Range } from '../../source/source-text.js';
import type * as Ast from '../../syntax/ast/index.js';
import { checkAccessInExtension, checkSignatureAccess } from './access.js';
import { checkAttributes } from './attributes/index.js';
import { BlindSpots } from './blind-spots.js';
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
import { checkStorage } from './form/storage.js';
import { checkBound, checkGenericSignature, checkWhereClause } from './generics.js';
import { checkExtendedType, checkInheritanceClause } from './inheritance.js';
import { checkInlinedCode } from './inlinable.js';
import { checkFiniteSize } from './layout.js';
import { checkCopyability, checkOwnershipOfParameters } from './noncopyable.js';
import { checkRawValues } from './raw-values.js';
import { checkDistinctNames, checkRedeclaration, withdrawAmbiguities } from './redeclarations.js';
import { checkWrittenType } from './written-types/index.js';
import { writtenTypesOf, writtenTypesOfClosure } from './written-types/inventory.js';

/**
 * Checks declarations, and the types that are written anywhere in the module. Inference comes first, since it finds
 * the types of variables and reads expressions as types.
 */
export function checkDeclarations(
  { program, types, inferred, isolations, reporter }: CheckContext,
  decls: readonly Declared[],
  syntaxErrors: readonly Diagnostic[],
): void {
  const blindSpots = new BlindSpots(types, syntaxErrors);
  const context: DeclarationContext = { program, types, inferred, isolations, blindSpots, reporter: new Reporter() };
  const seenTypes = new Set<Ast.TypeSyntax>();
  for (const decl of decls) {
    if (!blindSpots.isBroken(decl))
      guarded(reporter, decl.scope, decl.at, () => checkDeclaration(context, decl, seenTypes));
  }
  checkFiles(context);
  const brokenLines = linesOf(syntaxErrors);
  addOutside(brokenLines, context.reporter, reporter);
  withdrawAmbiguities(reporter);

  // Inference has judged the types in code too, so a line on which it found an error has been dealt with.
  const inCode = { ...context, reporter: new Reporter() };
  checkCode(inCode, seenTypes);
  addOutside(new Set([...brokenLines, ...linesOf(reporter.diagnostics)]), inCode.reporter, reporter);
}

function lineOf({ file, line }: Diagnostic): string {
  return `${line} ${file}`;
}

function linesOf(diagnostics: readonly Diagnostic[]): Set<string> {
  return new Set(diagnostics.filter(({ severity }) => severity === 'error').map(lineOf));
}

function addOutside(lines: ReadonlySet<string>, from: Reporter, to: Reporter): void {
  for (const diagnostic of from.diagnostics) if (!lines.has(lineOf(diagnostic))) to.add(diagnostic);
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

function checkFiles(context: DeclarationContext): void {
  const { bindings, files, module } = context.program;
  for (const file of files) checkTopLevelCode(context, file);
  for (const [node, declared] of bindings.declared) {
    const scope = declared.length === 0 ? bindings.scopes.get(node) : undefined;
    if (scope?.file.module === module)
      guarded(context.reporter, scope, node, () => checkFileLevelDeclaration(context, node, scope));
  }
}

/** What is declared and written inside code: closures' parameters, patterns' variables, and types in expressions. */
function checkCode(context: DeclarationContext, seenTypes: Set<Ast.TypeSyntax>): void {
  const { program, reporter, types } = context;
  const inModule = (scope: Scope | undefined, at: Range, check: (scope: Scope) => void): void => {
    if (scope?.file.module === program.module) guarded(reporter, scope, at, () => check(scope));
  };
  for (const [{ signature }, closure] of program.bindings.closures) {
    if (!signature) continue;
    inModule(program.bindings.scopes.get(signature), signature, (scope) => {
      checkClosureParameters(context, closure);
      for (const written of writtenTypesOfClosure(closure, scope)) checkWrittenType(context, written, null, seenTypes);
    });
  }
  checkUsesOfConformances(context);
  for (const shape of program.bindings.patterns.values()) {
    checkDistinctNames(
      context,
      variablesIn(shape).filter(({ origin }) => origin.kind === 'pattern'),
    );
  }
  // A type is resolved after its parts, so backwards the whole comes first.
  for (const [syntax, { scope }] of [...types.resolver.resolved].reverse()) {
    if (seenTypes.has(syntax) || scope.local === null) continue;
    inModule(scope, syntax, () => checkWrittenType(context, { syntax, scope, role: 'expression' }, null, seenTypes));
  }
}
