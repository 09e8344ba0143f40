import { correction, insertion } from '../../../diagnostics/fix-its.js';
import { noteAt } from '../../../diagnostics/reporter.js';
import { findAttribute, isGlobal, isStatic, isTypeDecl, nominalOf } from '../../../lookup/declarations.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { RuleContext } from '../../context.js';
import {
  callerOf,
  hasReliableOverload,
  type Region,
  regionsAround,
  type TypedNode,
  variableAt,
  withParentheses,
} from '../typed-node.js';
import { isNonEscaping } from './escaping.js';

/** A closure that may outlive the method must show that it keeps the object: by `self.`, or by a capture. */
export function checkImplicitSelf(context: RuleContext, typed: TypedNode): void {
  const { node, reference, scope, region } = typed;
  if (node.kind === 'SuperExpression') checkSuper(context, typed);
  if (node.kind !== 'NameExpression' || !reference?.base || region.kind === 'top-level') return;
  const { base, decl } = reference;
  if (isStatic(decl) || isTypeDecl(decl) || base.kind === 'metatype') return;
  const regions = [...regionsAround(typed)];
  const index = regions.findIndex(requiresExplicitSelf);
  if (index < 0) {
    const isWeak = regions.map(captureOfSelf).find((capture) => capture)?.ownership?.name === 'weak';
    if (isWeak && !isSelfUnwrapped(context, typed))
      context.reporter.report(scope, node, 'implicit-self-unclear', decl.name);
    return;
  }
  const capture = captureOfSelf(regions[index]);
  if (!isObject(context, typed) || isStrong(capture) || (capture && isSelfUnwrapped(context, typed))) return;
  const isOnlyUnclear = capture ? false : regions.slice(index + 1).some((outer) => isStrong(captureOfSelf(outer)));
  const code = isOnlyUnclear ? 'implicit-self-unclear' : 'implicit-self-in-closure';
  const diagnostic = context.reporter.report(scope, node, code, decl.name);
  if (!capture) diagnostic.fixIts.push(correction("write 'self.'", insertion(node.start, 'self.')));
}

function isObject({ types }: RuleContext, { reference, scope }: TypedNode): boolean {
  const base = reference?.base;
  const environment = types.signatures.environmentAt(scope);
  if (!base || (base.kind !== 'nominal' && types.conformances.mayHaveUnknownAncestor(base, environment))) return false;
  return types.conformances.isClass(base, environment);
}

/** Whether the region is an escaping closure without `@_implicitSelfCapture`, which a task's body has. */
function requiresExplicitSelf(region: Region): boolean {
  if (region.kind === 'autoclosure') return !isNonEscaping(region.argumentBinding.parameter.type);
  if (region.kind !== 'closure') return false;
  const { closure } = region;
  const { argumentBinding, parent } = withParentheses(closure);
  if (closure.type?.kind !== 'function' || isNonEscaping(closure.type) || callerOf(closure)) return false;
  if (argumentBinding && parent && !hasReliableOverload(parent)) return false;
  return !argumentBinding?.variable || !findAttribute(argumentBinding.variable, '_implicitSelfCapture');
}

function captureOfSelf(region: Region): Ast.Capture | undefined {
  const node = region.kind === 'closure' ? region.closure.node : null;
  const captures = node?.kind === 'ClosureExpression' ? (node.signature?.captures ?? []) : [];
  return captures.find(({ name }) => name.name === 'self');
}

function isStrong(capture: Ast.Capture | undefined): boolean {
  return capture !== undefined && capture.ownership?.name !== 'weak';
}

/** After `guard let self`. */
function isSelfUnwrapped({ program }: RuleContext, { scope }: TypedNode): boolean {
  const found = program.names.value('self', scope);
  const [self] = found.kind === 'direct' ? found.decls : [];
  return self?.kind === 'variable' && self.origin.kind === 'pattern';
}

function checkSuper({ reporter }: RuleContext, typed: TypedNode): void {
  if ([...regionsAround(typed)].some(captureOfSelf))
    reporter.report(typed.scope, typed.node, 'super-with-captured-self');
}

/** The members of a type have nowhere to keep the local variables of the code that declares it. */
export function checkCaptureByType({ reporter }: RuleContext, typed: TypedNode): void {
  const variable = variableAt(typed);
  const { container } = typed.scope;
  if (!variable || !container || variable.owner || variable.scope.container === container || isGlobal(variable)) return;
  const flavor = nominalOf(container)?.flavor ?? 'type';
  const diagnostic = reporter.report(typed.scope, typed.node, 'type-captures-value', flavor, variable.name);
  diagnostic.notes.push(noteAt(variable, `'${variable.name}' is declared here`));
}
