import { choice, insertion } from '../../../diagnostics/fix-its.js';
import { noteAt } from '../../../diagnostics/reporter.js';
import { anchorOf } from '../../../infer/pre-check.js';
import { isDelegation } from '../../../lookup/binding/code-binder.js';
import { fullName, hasModifier, isClassLike, isTypeDecl, nominalOf } from '../../../lookup/declarations.js';
import { printType } from '../../../types/print.js';
import { isAbstract, type Type } from '../../../types/type.js';
import type { RuleContext } from '../../context.js';
import type { TypingContext } from '../typed-node.js';
import {
  isKnownType,
  receiverOf,
  regionsAround,
  skipParentheses,
  type TypedNode,
  withParentheses,
} from '../typed-node.js';

/** The name of a type or module is not a value by itself: a member or arguments have to follow it. */
export function checkTypeUsedAsValue({ reporter }: RuleContext, typed: TypedNode): void {
  const { node, scope, type, isType } = typed;
  if (!(isType && type?.kind === 'metatype') && !(type?.kind === 'module' && node.kind === 'NameExpression')) return;
  let outer = withParentheses(typed);
  while (outer.parent?.node.kind === 'KeywordExpression') outer = withParentheses(outer.parent);
  const { parent } = outer;
  if (parent && (receiverOf(parent) === outer || parent.node.kind === 'MacroExpansion')) return;
  const name = scope.file.source.slice(node);
  if (!isType) reporter.report(scope, node, 'module-as-value', name);
  else
    reporter
      .report(scope, node, 'type-as-value', name)
      .fixIts.push(choice("add '.self'", insertion(node.end, '.self')));
}

/** In a class `Self` is the type of an instance, and a default argument or an initial value is computed without one. */
export function checkSelfInDefaultValue({ reporter }: RuleContext, typed: TypedNode): void {
  const { node, scope } = typed;
  if (node.kind !== 'NameExpression' || node.name !== 'Self' || !isClassLike(nominalOf(scope.container))) return;
  for (const region of regionsAround(typed)) {
    const isDefault = region.kind === 'default-argument' && region.decl.owner && region.decl.kind !== 'subscript';
    const isInitial =
      region.kind === 'initial-value' && region.variable?.owner && !hasModifier(region.variable, 'lazy');
    if (isDefault || isInitial)
      reporter.report(
        scope,
        node,
        'dynamic-self-in-default-value',
        Boolean(isDefault),
        nominalOf(scope.container)?.name ?? '',
      );
  }
}

/** A type that is only known at run time is constructed with `.init`, and only by what each subclass must have. */
export function checkConstruction(context: TypingContext, typed: TypedNode): void {
  const { node, reference } = typed;
  const maker = reference?.decl.kind === 'initializer' ? receiverOf(typed) : null;
  if (!maker || !reference || reference.base?.kind !== 'metatype' || !isKnownType(reference.base)) return;
  const { base, decl } = reference;
  const { reject } = context;
  const isNamed = namesType(maker);
  if (node.kind === 'CallExpression' && !isNamed) {
    const at = { start: maker.node.end, end: node.end };
    const diagnostic = reject(typed, at, 'construction-needs-init', printType(base));
    diagnostic.fixIts.push(choice("add '.init'", insertion(at.start, '.init')));
    return;
  }
  if (node.kind === 'MemberExpression' && isDelegation(node) && maker.type?.kind !== 'metatype') return;
  const isExact = isNamed && !isAbstract(base.instance) && !namesDynamicSelf(maker);
  if (isExact || nominalOf(decl.owner)?.flavor !== 'class' || hasModifier(decl, 'required')) return;
  // On Apple's systems Foundation's initializers are Objective-C's, which any subclass is taken to have.
  if (decl.scope.file.module.extent === 'part') return;
  if (!mayBeSubclass(context, base.instance, typed) || maker.node.kind === 'SuperExpression') return;
  const type = printType(base.instance);
  const diagnostic = reject(typed, anchorOf(node), 'construction-needs-required-init', type, fullName(decl));
  diagnostic.notes.push(noteAt(decl, `'${fullName(decl)}' is declared here`));
}

function namesType(written: TypedNode): boolean {
  const { node, isType, reference, children } = skipParentheses(written);
  if (isType || (reference && isTypeDecl(reference.decl))) return true;
  return node.kind === 'MemberExpression' && node.name.name === 'self' && namesType(children[0]);
}

function namesDynamicSelf(written: TypedNode): boolean {
  const { node } = skipParentheses(written);
  return node.kind === 'NameExpression' && node.name === 'Self';
}

function mayBeSubclass({ types }: RuleContext, instance: Type, { scope }: TypedNode): boolean {
  const bound = types.members.concreteBoundOf(instance, types.signatures.environmentAt(scope));
  return bound !== null && !hasModifier(bound.decl, 'final');
}
