import { isDelegation } from '../../../lookup/binding/code-binder.js';
import { getterOf } from '../../../lookup/storage.js';
import { isDynamicTypeQuery } from '../../../types/known.js';
import { isUninhabited } from '../../bodies/control-flow/projection.js';
import {
  isUnresolved,
  skipEffectMarkers,
  skipParentheses,
  type TypedNode,
  variableAt,
} from '../../bodies/typed-node.js';
import type { RuleContext } from '../../context.js';
import { type AccessMode, chainOf } from '../access-paths.js';
import type { GraphBuilder } from './builder.js';
import type { FlowFunctions } from './functions.js';

/** An expression to evaluate, or something to do once all before it is evaluated. */
type Step = TypedNode | (() => void);

/** Adds the events of expressions to a graph, in the order of evaluation. */
export class ExpressionLowering {
  /** How many `try` keywords cover the current point. */
  private tryDepth = 0;

  constructor(
    private readonly context: RuleContext,
    private readonly functions: FlowFunctions,
    private readonly builder: GraphBuilder,
    private readonly lowerStatement: (statement: TypedNode) => void,
  ) {}

  /** Uses a work list rather than recursion, since chains can be very deep. */
  lower(expression: TypedNode): void {
    const waiting = this.stepsOf(expression).reverse();
    for (let step = waiting.pop(); step; step = waiting.pop()) {
      if (typeof step === 'function') step();
      else if (step.region !== expression.region) this.captureBody(step);
      else for (const next of this.stepsOf(step).reverse()) waiting.push(next);
    }
  }

  /** An autoclosure, or the value of an `async let`, is evaluated elsewhere. */
  captureBody(at: TypedNode): void {
    const callee = this.functions.withBody(at);
    if (callee?.kind === 'autoclosure') this.builder.emit({ kind: 'capture', callee, at });
  }

  private stepsOf(typed: TypedNode): Step[] {
    const { node, children } = typed;
    switch (node.kind) {
      case 'AssignmentExpression':
        return this.assignment(children[0], children[1]);
      case 'InOutExpression':
        return this.access(children[0], 'modify');
      case 'CallExpression':
        return this.call(typed);
      case 'BinaryExpression':
      case 'PrefixExpression':
      case 'PostfixExpression':
        return [...children.flatMap((operand) => this.operand(typed, operand)), () => this.applyEffects(typed)];
      case 'TernaryExpression':
        return this.ternary(children);
      case 'TryExpression':
        return this.tried(children[0], node.keyword);
      case 'StatementExpression':
        return [() => this.lowerStatement(children[0])];
      case 'ClosureExpression':
        return [
          ...children.flatMap((each) => (each.node.kind === 'Capture' ? each.children : [])),
          () => this.capture(typed),
        ];
      case 'MacroExpansion':
        // A macro need not evaluate its arguments.
        return node.expansion ? children.slice(-1) : [];
      case 'NameExpression':
        return this.functions.namedBy(typed) ? [() => this.capture(typed)] : this.access(typed, 'read');
      default:
        return this.access(typed, 'read');
    }
  }

  /** `later` is evaluated after the base and the indices, and before the access begins. */
  private access(typed: TypedNode, mode: AccessMode, later: readonly Step[] = []): Step[] {
    const at = mode === 'read' ? typed : skipEffectMarkers(typed);
    const chain = chainOf(this.context, at);
    if (!chain) return mode === 'read' ? [...typed.children, ...later] : [typed, ...later];
    const { path, operands } = chain;
    const perform = (): void => {
      if (path) this.builder.emit({ kind: 'access', path, mode, at });
      if (path?.components.some((component) => hasThrowingGetter(component.typed)) || hasThrowingGetter(at))
        this.mayThrow();
    };
    return [...operands, ...later, perform];
  }

  private assignment(target: TypedNode, value: TypedNode): Step[] {
    return [value, ...targetsIn(target).flatMap((each) => this.access(each, 'assign'))];
  }

  private operand(application: TypedNode, operand: TypedNode): Step[] {
    if (operand.argumentBinding?.parameter.isInOut && operand.node.kind !== 'InOutExpression')
      return this.access(operand, 'modify');
    return application.call || operand.region !== application.region ? [operand] : this.access(operand, 'unknown');
  }

  private call(typed: TypedNode): Step[] {
    const [callee, ...args] = typed.children;
    const { builder } = this;
    const applyEffects = (): void => this.applyEffects(typed);
    if (typed.node.kind === 'CallExpression' && isDelegation(typed.node.callee)) {
      const begin = (): void => builder.emit({ kind: 'delegation-begins', at: callee });
      return [...args, begin, applyEffects, () => builder.emit({ kind: 'delegation-ends', at: callee })];
    }
    // An initializer may ask for the type of `self` before there is one.
    const isTypeQuery = typed.call?.callee && isDynamicTypeQuery(typed.call.callee);
    if (isTypeQuery && args.every((each) => variableAt(skipParentheses(each))?.origin.kind === 'self')) return [];
    const isMethod = callee.reference?.decl.kind === 'function' && callee.reference.decl.owner !== null;
    return [...(isMethod ? this.access(callee, 'read', args) : [callee, ...args]), applyEffects];
  }

  private ternary([condition, whenTrue, whenFalse]: readonly TypedNode[]): Step[] {
    const { builder } = this;
    const [otherwise, end] = [builder.label(), builder.label()];
    const turn = (): void => {
      builder.jump(end);
      builder.place(otherwise);
    };
    return [condition, () => builder.branch(otherwise), whenTrue, turn, whenFalse, () => builder.place(end)];
  }

  private tried(operand: TypedNode, keyword: string): Step[] {
    const { builder } = this;
    const { handler } = builder;
    const failure = builder.label();
    const enter = (): void => {
      this.tryDepth++;
      if (keyword !== 'try') builder.handler = failure;
    };
    const leave = (): void => {
      this.tryDepth--;
      builder.handler = handler;
      // An initializer whose `try? self.init(…)` fails returns nil.
      const { node } = skipEffectMarkers(operand);
      if (keyword === 'try?' && !(node.kind === 'CallExpression' && isDelegation(node.callee))) builder.place(failure);
    };
    return [enter, operand, leave];
  }

  private capture(at: TypedNode): void {
    const callee = this.functions.ofClosure(at) ?? this.functions.namedBy(at);
    if (callee) this.builder.emit({ kind: 'capture', callee, at });
  }

  private applyEffects(application: TypedNode): void {
    const thrown = application.call?.type.thrown;
    if (thrown ? !isUninhabited(thrown) : isUnresolved(application) && application.node.kind === 'CallExpression')
      this.mayThrow();
    if (neverReturns(application)) this.builder.terminate();
  }

  private mayThrow(): void {
    if (this.tryDepth > 0) this.builder.mayThrow();
  }
}

/** The parts of `(a, (b, _)) = …`. */
function targetsIn(target: TypedNode): TypedNode[] {
  return target.node.kind === 'TupleExpression' ? target.children.flatMap(targetsIn) : [target];
}

function hasThrowingGetter({ reference }: TypedNode): boolean {
  const decl = reference?.decl;
  return (decl?.kind === 'variable' || decl?.kind === 'subscript') && Boolean(getterOf(decl)?.effects?.throws);
}

/** Whether the expression has a type without values, such as `Never`, and no `?` can skip it. */
export function neverReturns(typed: TypedNode): boolean {
  if (!typed.type || !isUninhabited(typed.type)) return false;
  // A library's enum that can be made has cases, though its interface may leave them out.
  if (typed.call?.callee?.kind === 'initializer' && typed.call.callee.scope.file.module.isLibrary) return false;
  for (let link: TypedNode | undefined = typed; link; link = link.children[0]) {
    if (link.node.kind === 'OptionalChainExpression') return false;
    if (link.node.kind === 'ClosureExpression') break;
  }
  return true;
}
