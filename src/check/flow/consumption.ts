import { createNote } from '../../diagnostics/diagnostic.js';
import { hasModifier, hasSpecifier, isGlobal, type VariableDecl } from '../../lookup/declarations.js';
import { isNoncopyable } from '../../types/copyability.js';
import type { Type } from '../../types/type.js';
import { isMarker, type TypedNode, withParentheses } from '../bodies/typed-node.js';
import type { RuleContext } from '../context.js';
import type { FlowFunctions } from './graph/functions.js';
import { type AccessEvent, eventsOf, type FlowEvent, type FlowFunction, solveForward } from './graph/graph.js';

/** A place where a variable's value is moved out. Its fact says that the variable may have had no value since. */
interface Move {
  readonly event: AccessEvent;
  readonly fact: bigint;
}

/** Reports a use of a variable whose value has been consumed, and the consumption of a value that is only borrowed. */
export function checkConsumption(context: RuleContext, functions: FlowFunctions, checked: FlowFunction): void {
  const moves = movesIn(context, checked);
  if (moves.length === 0) return;
  const movesOf = (variable: VariableDecl): Move[] => moves.filter(({ event }) => event.path.root === variable);
  const restore = (facts: bigint, variable: VariableDecl): bigint =>
    movesOf(variable).reduce((rest, { fact }) => rest & ~fact, facts);
  const transfer = (event: FlowEvent, facts: bigint): bigint => {
    if (event.kind === 'may-not-return') return 0n;
    if (event.kind === 'declare') return restore(facts, event.variable);
    if (event.kind !== 'access') return facts;
    return isReplacement(event)
      ? restore(facts, event.path.root)
      : facts | (moves.find((move) => move.event === event)?.fact ?? 0n);
  };
  const reported = new Set<VariableDecl>();
  solveForward(checked, 0n, transfer, (event, facts) => {
    for (const { event: move, fact } of moves) {
      const { root } = move.path;
      if ((facts & fact) === 0n || reported.has(root) || !needsValue(functions, event, root)) continue;
      reported.add(root);
      const { source } = root.scope.file;
      const code = event.kind === 'return' ? 'consumed-inout' : 'used-after-consume';
      const diagnostic = context.reporter.report(root.scope, root.at, code, root.name);
      diagnostic.notes.push(createNote(source, move.at.node, 'it is consumed here'));
      if (event.kind === 'access' || event.kind === 'capture')
        diagnostic.notes.push(createNote(source, event.at.node, 'it is used again here'));
    }
  });
}

/** The moves out of the variables that the function owns. Reports those out of what it has only borrowed. */
function movesIn(context: RuleContext, checked: FlowFunction): Move[] {
  const moves: Move[] = [];
  for (const event of eventsOf(checked)) {
    if (event.kind !== 'access' || event.mode !== 'read' || !consumesRoot(context, event)) continue;
    const { root } = event.path;
    if (isBorrowed(root) && isNoncopyable(context.types, typeOfRoot(context, event), event.at.scope)) {
      const diagnostic = context.reporter.report(root.scope, root.at, 'borrowed-value-consumed', root.name);
      diagnostic.notes.push(createNote(root.scope.file.source, event.at.node, 'it is consumed here'));
    } else if (root.origin.kind !== 'pattern' && !isGlobal(root) && !root.owner && root.accessors.length === 0) {
      moves.push({ event, fact: 1n << BigInt(moves.length) });
    }
  }
  return moves;
}

function typeOfRoot({ inferred, types }: RuleContext, { path: { root } }: AccessEvent): Type {
  return inferred.variables.get(root) ?? types.declared.typeOf(root);
}

function consumesRoot(context: RuleContext, event: AccessEvent): boolean {
  const { components } = event.path;
  const [first] = components;
  if (components.length === 1 && first.kind === 'member' && first.decl.kind === 'function')
    return (
      hasModifier(first.decl, 'consuming') && isNoncopyable(context.types, typeOfRoot(context, event), event.at.scope)
    );
  if (components.length > 0) return false;
  const holder = withParentheses(event.at).parent?.node;
  if (holder?.kind === 'KeywordExpression' && holder.keyword === 'consume') return true;
  return (
    event.at.type !== undefined &&
    isNoncopyable(context.types, event.at.type, event.at.scope) &&
    takesOwnership(event.at)
  );
}

/** Whether the context keeps the value of the expression, which for a noncopyable value means moving it. */
function takesOwnership(typed: TypedNode): boolean {
  let value = withParentheses(typed);
  while (value.parent && isMarker(value.parent)) value = withParentheses(value.parent);
  const { argumentBinding, parent } = value;
  if (argumentBinding) {
    const { call, variable } = argumentBinding;
    const isImplicit = call.callee?.kind === 'case' || (call.callee?.kind === 'initializer' && !call.callee.node);
    return (
      isImplicit ||
      (variable !== undefined && (hasSpecifier(variable, 'consuming') || hasSpecifier(variable, '__owned')))
    );
  }
  switch (parent?.node.kind) {
    case 'VariableBinding':
      return parent.node.pattern.kind !== 'WildcardPattern';
    case 'AssignmentExpression':
      return parent.children[0].node.kind !== 'WildcardExpression';
    case 'ReturnStatement':
    case 'DiscardStatement':
      return true;
    default:
      return (
        parent?.node.kind === 'Block' &&
        parent.children.length === 1 &&
        parent.region.kind === 'callable' &&
        parent.region.decl.result !== null
      );
  }
}

function isBorrowed(variable: VariableDecl): boolean {
  const { local } = variable.scope;
  if (variable.origin.kind !== 'self') return hasSpecifier(variable, 'borrowing');
  return (
    !variable.isVar &&
    local?.kind === 'callable' &&
    local.decl.kind === 'function' &&
    !hasModifier(local.decl, 'consuming')
  );
}

function isReplacement({ mode, path }: AccessEvent): boolean {
  return mode === 'assign' && path.components.length === 0;
}

function needsValue(functions: FlowFunctions, event: FlowEvent, variable: VariableDecl): boolean {
  if (event.kind === 'access') return event.path.root === variable && !isReplacement(event);
  if (event.kind === 'capture') {
    const first = functions.capturesOf(event.callee).find(({ path }) => path.root === variable);
    return first !== undefined && !isReplacement(first);
  }
  // The caller gets an `inout` value back.
  const { local } = variable.scope;
  const isMutatingSelf =
    variable.origin.kind === 'self' && local?.kind === 'callable' && hasModifier(local.decl, 'mutating');
  return event.kind === 'return' && (hasSpecifier(variable, 'inout') || isMutatingSelf);
}
