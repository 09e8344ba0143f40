import { createNote } from '../../../diagnostics/diagnostic.js';
import { noteAt } from '../../../diagnostics/reporter.js';
import type { Delegation } from '../../../lookup/binding/bindings.js';
import {
  type CallableDecl,
  fullName,
  hasModifier,
  isInProtocolExtension,
  type NominalDecl,
  nominalOf,
} from '../../../lookup/declarations.js';
import type { Scope } from '../../../lookup/scope.js';
import { isNothingThrown, thrownBy } from '../../../types/member-view.js';
import { type DeclarationContext, offerInsertion, reportAtDecl } from '../context.js';
import { isFailable, isInstanceMember, modifierOffset } from '../queries.js';
import { inheritedInitializers } from './override-matching.js';

/** Which initializers one may call: a designated one calls up, a convenience one across. */
export function checkDelegation(context: DeclarationContext, initializer: CallableDecl): void {
  const nominal = nominalOf(initializer.owner);
  if (!initializer.body || !nominal) return;
  const delegations = delegationsIn(context, initializer);
  const isDesignated =
    nominal.flavor === 'class' && !hasModifier(initializer, 'convenience') && initializer.owner === nominal;
  const across = delegations.find(({ isUpward }) => !isUpward);
  if (isDesignated && across) {
    const diagnostic = reportAtDecl(context, initializer, 'designated-initializer-delegates', nominal.name);
    diagnostic.notes.push(createNote(initializer.scope.file.source, across.callee, 'it delegates here'));
    offerInsertion(diagnostic, modifierOffset(initializer), 'convenience');
  } else if (isDesignated && delegations.length === 0) {
    checkImplicitSuperInit(context, initializer, nominal);
  } else {
    for (const delegation of delegations) checkCall(context, initializer, nominal, delegation);
  }
}

/** In a static method `self.init` makes an instance; in any other there is nothing to initialize. */
export function checkDelegationOutsideInitializer(context: DeclarationContext, method: CallableDecl): void {
  if (!method.body || !isInstanceMember(method)) return;
  for (const { callee, isUpward } of delegationsIn(context, method)) {
    context.reporter.report(
      method.scope,
      callee.name,
      'delegation-outside-initializer',
      isUpward ? 'super.init' : 'self.init',
    );
  }
}

/** The calls of `self.init` and `super.init` in a function's own code, which includes its closures. */
function delegationsIn({ bindings }: DeclarationContext, callable: CallableDecl): Delegation[] {
  return bindings.delegations.filter(({ callee }) => enclosingCallable(bindings.scopeOf(callee)) === callable);
}

function enclosingCallable({ local }: Scope): CallableDecl | null {
  let context = local;
  while (context?.kind === 'closure') context = context.outer;
  return context?.kind === 'callable' ? context.decl : null;
}

function checkCall(
  context: DeclarationContext,
  initializer: CallableDecl,
  nominal: NominalDecl,
  delegation: Delegation,
): void {
  const { bindings, inferred, program, reporter } = context;
  const { callee, isUpward, isForced } = delegation;
  const scope = bindings.scopeOf(callee);
  const target = inferred.references.get(callee)?.decl;
  const targetOwner = target && nominalOf(target.owner);
  if (scope.local?.kind === 'closure') {
    reporter.report(scope, callee.name, 'delegation-in-closure', isUpward ? 'super.init' : 'self.init');
  } else if (isUpward && hasModifier(initializer, 'convenience')) {
    reporter.report(scope, callee.name, 'convenience-initializer-chains', nominal.name);
  } else if (target?.kind !== 'initializer') {
    return;
  } else if (isUpward && targetOwner && (hasModifier(target, 'convenience') || isInProtocolExtension(target))) {
    const [superclass = targetOwner] = program.hierarchy.superclassesOf(nominal);
    const diagnostic = reporter.report(scope, callee, 'chaining-to-convenience', superclass.name, fullName(target));
    diagnostic.notes.push(noteAt(target, `'${fullName(target)}' is declared here`));
  } else if (
    target.node?.kind === 'InitializerDeclaration' &&
    target.node.failable === '?' &&
    !isFailable(initializer) &&
    !isForced
  ) {
    reporter.report(scope, callee.name, 'delegation-may-fail', fullName(target));
  }
}

/** Where the superclass has one designated initializer and it takes nothing, that is called without being written. */
function checkImplicitSuperInit(context: DeclarationContext, initializer: CallableDecl, nominal: NominalDecl): void {
  const { types } = context;
  const designated = inheritedInitializers(types, nominal).filter((decl) => !hasModifier(decl, 'convenience'));
  if (designated.length !== 1 || fullName(designated[0]) !== 'init()') return;
  if (!isNothingThrown(thrownBy(types, designated[0])) && isNothingThrown(thrownBy(types, initializer))) {
    reportAtDecl(context, initializer, 'implicit-super-init-throws');
  }
}
