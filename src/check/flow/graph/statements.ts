import { catchesAll } from '../../../infer/closure-effects.js';
import { isDeclaration, isExpression } from '../../../syntax/ast/categories.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { cannotFail } from '../../bodies/control-flow/statements.js';
import { hasReliableCallee, isKnownType, skipEffectMarkers, type TypedNode } from '../../bodies/typed-node.js';
import type { RuleContext } from '../../context.js';
import type { Constants } from '../constants.js';
import { GraphBuilder, type Label } from './builder.js';
import { ExpressionLowering, neverReturns } from './expressions.js';
import type { FlowFunctions } from './functions.js';
import type { FlowFunction } from './graph.js';

/** What building a graph shows by itself. */
export interface Reach {
  /** Whether control certainly can reach the closing brace. */
  fallsOffEnd: boolean;
  /** The bodies of `guard` statements whose closing brace can be reached. */
  readonly openGuards: TypedNode[];
  /** The first statement of each stretch that can never run. */
  readonly deadStatements: TypedNode[];
}

/** A statement that `break` or `continue` can name. */
interface JumpTarget {
  readonly statement: TypedNode;
  readonly end: Label;
  readonly start: Label | null;
}

/** Builds the control-flow graph of one function. */
export class StatementLowering {
  private readonly builder: GraphBuilder;
  private readonly expressions: ExpressionLowering;
  private readonly targets: JumpTarget[] = [];
  private nextCase: Label | null = null;
  /** How many conditions so far were a plain `true` or `false`. Code that one cuts off is switched off on purpose. */
  private switches = 0;
  private readonly reach: Reach = { fallsOffEnd: false, openGuards: [], deadStatements: [] };
  private readonly byKind: Partial<Record<Ast.Node['kind'], (typed: TypedNode) => void>> = {
    Block: ({ children }) => this.statements(children),
    LabeledStatement: ({ children }) => this.statement(children[0]),
    VariableDeclaration: (typed) => this.declareVariables(typed),
    FunctionDeclaration: (typed) => this.declareFunction(typed),
    IfStatement: (typed) => this.ifStatement(typed),
    GuardStatement: ({ children }) => this.guardStatement(children),
    WhileStatement: (typed) => this.loop(typed),
    RepeatStatement: (typed) => this.loop(typed),
    ForStatement: (typed) => this.loop(typed),
    SwitchStatement: (typed) => this.switchStatement(typed),
    DoStatement: (typed) => this.doStatement(typed),
    DeferStatement: (typed) => this.deferStatement(typed),
    ReturnStatement: (typed) => this.returnStatement(typed),
    ThrowStatement: (typed) => this.throwStatement(typed),
    BreakStatement: (typed) => this.jump(typed),
    ContinueStatement: (typed) => this.jump(typed),
    FallthroughStatement: () => this.jumpTo(this.nextCase),
  };

  constructor(
    private readonly context: RuleContext,
    private readonly functions: FlowFunctions,
    private readonly constants: Constants,
    private readonly lowered: FlowFunction,
  ) {
    this.builder = new GraphBuilder(lowered.blocks);
    this.expressions = new ExpressionLowering(context, functions, this.builder, (statement) =>
      this.statement(statement),
    );
  }

  lower(): Reach {
    const { kind, typed } = this.lowered;
    if (kind === 'closure') this.statements(typed.children.filter(({ node }) => node.kind !== 'Capture'));
    else this.statement(typed);
    this.reach.fallsOffEnd = this.builder.reachability === 'yes';
    this.builder.exit({ kind: 'return', at: null });
    return this.reach;
  }

  private statements(list: readonly TypedNode[]): void {
    const { builder } = this;
    const last = list.findLast(({ node }) => node.kind !== 'BreakStatement');
    let wasLive = builder.reachability !== 'no';
    builder.inScope(() => {
      for (const typed of list) {
        if (builder.reachability === 'no' && wasLive && doesSomething(typed)) {
          this.reach.deadStatements.push(typed);
          wasLive = false;
        }
        // Code after a call shows that the author expects the call to return.
        if (builder.reachability === 'perhaps' && doesSomething(typed)) builder.reachability = 'yes';
        const { switches } = this;
        this.statement(typed);
        if (builder.reachability === 'no' && this.switches > switches) wasLive = false;
        if (typed === last && isUnseenCall(typed)) builder.mayNotReturn();
      }
    });
  }

  private statement(typed: TypedNode): void {
    const { node, children } = typed;
    const lower = this.byKind[node.kind];
    if (lower) lower(typed);
    else if (isExpression(node)) this.expressionStatement(typed);
    else if (!isDeclaration(node)) this.evaluate(children);
  }

  private expressionStatement(typed: TypedNode): void {
    this.expressions.lower(typed);
    if (neverReturns(typed)) this.builder.terminate();
  }

  private evaluate(expressions: readonly TypedNode[]): void {
    for (const expression of expressions) this.expressions.lower(expression);
  }

  private declareVariables({ children: bindings }: TypedNode): void {
    for (const { node, region, children } of bindings) {
      if (node.kind !== 'VariableBinding') continue;
      for (const value of children) {
        if (value.region === region) this.expressions.lower(value);
        else this.expressions.captureBody(value);
      }
      for (const variable of this.context.bindings.variablesOf(node))
        this.builder.emit({ kind: 'declare', variable, hasValue: node.value !== null });
    }
  }

  /** Any code may call a function at the top of a file, so the variables above it need their values by then. */
  private declareFunction(at: TypedNode): void {
    const [decl] = this.context.bindings.declared.get(at.node) ?? [];
    const callee = !at.parent && decl?.kind === 'function' && !decl.owner && this.functions.ofCallable(decl);
    if (callee) this.builder.emit({ kind: 'capture', callee, at });
  }

  /** Goes on if all the conditions hold. Returns false if a comparison of constants rules that out. */
  private conditions(conditions: readonly TypedNode[], otherwise: Label): boolean {
    let canHold = true;
    for (const condition of conditions) {
      if (isExpression(condition.node)) this.expressions.lower(condition);
      else if (condition.children.length > 0)
        this.evaluate([...condition.children.slice(1), ...condition.children[0].children]);
      const value = this.constants.valueOf(condition);
      if (value === false) this.builder.jump(otherwise);
      else if (value !== true && !this.alwaysHolds(condition)) this.builder.branch(otherwise);
      if (value !== undefined && condition.node.kind !== 'BinaryExpression') this.switches++;
      else if (value === false) canHold = false;
    }
    return canHold;
  }

  /** `if case let x = y` has nothing to test. */
  private alwaysHolds({ node }: TypedNode): boolean {
    return node.kind === 'CaseCondition' && cannotFail(this.context, node);
  }

  private ifStatement(first: TypedNode): void {
    const { builder } = this;
    const end = builder.label();
    const alternatives = first.children.slice(conditionCount(first) + 1);
    this.targets.push({ statement: first, end, start: null });
    for (const clause of [first, ...alternatives]) {
      if (clause.node.kind === 'Block') {
        this.statement(clause);
        break;
      }
      const [otherwise, count, wasLive] = [builder.label(), conditionCount(clause), builder.reachability !== 'no'];
      const body = clause.children[count];
      const canHold = this.conditions(clause.children.slice(0, count), otherwise);
      if (wasLive && !canHold) this.reach.deadStatements.push(...body.children.filter(doesSomething).slice(0, 1));
      this.statement(body);
      builder.jump(end);
      builder.place(otherwise);
    }
    this.targets.pop();
    builder.place(end);
  }

  private guardStatement(children: readonly TypedNode[]): void {
    const { builder } = this;
    const [otherwise, end, body] = [builder.label(), builder.label(), children[children.length - 1]];
    this.conditions(children.slice(0, -1), otherwise);
    builder.jump(end);
    builder.place(otherwise);
    this.statement(body);
    if (builder.reachability === 'yes') this.reach.openGuards.push(body);
    builder.terminate();
    builder.place(end);
  }

  private loop(statement: TypedNode): void {
    const { builder } = this;
    const { node, children } = statement;
    const [head, next, end] = [builder.label(), builder.label(), builder.label()];
    if (node.kind === 'ForStatement') this.expressions.lower(children[1]);
    builder.place(head);
    if (node.kind === 'ForStatement') {
      if (node.isTry) builder.mayThrow();
      builder.branch(end);
      this.evaluate(children[0].children);
      if (node.where) this.conditions([children[2]], next);
    } else if (node.kind === 'WhileStatement') {
      this.conditions(children.slice(0, -1), end);
    }
    this.targets.push({ statement, end, start: next });
    this.statement(children[node.kind === 'RepeatStatement' ? 0 : children.length - 1]);
    this.targets.pop();
    builder.place(next);
    if (node.kind === 'RepeatStatement') this.conditions([children[1]], end);
    builder.jump(head);
    builder.place(end);
  }

  private switchStatement(statement: TypedNode): void {
    const { builder } = this;
    const [subject, ...items] = statement.children;
    const cases = items.filter(({ node }) => node.kind === 'SwitchCase');
    this.expressions.lower(subject);
    const end = builder.label();
    const entries = cases.map((each) => this.match(each));
    // A `switch` is exhaustive, so one of the cases has matched.
    builder.terminate();
    const outerNext = this.nextCase;
    this.targets.push({ statement, end, start: null });
    for (const [index, { children }] of cases.entries()) {
      this.nextCase = entries[index + 1] ?? null;
      builder.place(entries[index]);
      this.statements(children.filter(({ node }) => node.kind !== 'CaseItem'));
      builder.jump(end);
    }
    this.targets.pop();
    this.nextCase = outerNext;
    builder.place(end);
  }

  /** Tests the patterns of a `case` or `catch`. Returns where a match leads. */
  private match(clause: TypedNode): Label {
    for (const { node, children } of clause.children) {
      if (node.kind !== 'CaseItem') break;
      this.evaluate(node.pattern ? [...children[0].children, ...children.slice(1)] : children);
    }
    const entry = this.builder.label();
    this.builder.branch(entry);
    return entry;
  }

  private doStatement(statement: TypedNode): void {
    const { builder } = this;
    const [body, ...clauses] = statement.children;
    const [start, caught, end] = [builder.label(), builder.label(), builder.label()];
    const { handler } = builder;
    builder.place(start);
    this.targets.push({ statement, end, start });
    if (clauses.length > 0) builder.handler = caught;
    this.statement(body);
    builder.handler = handler;
    builder.jump(end);
    builder.place(caught);
    const entries = clauses.map((clause) => this.match(clause));
    if (clauses.some(({ node, scope }) => node.kind === 'CatchClause' && catchesAll(node, scope))) builder.terminate();
    else builder.throwError();
    for (const [index, { children }] of clauses.entries()) {
      builder.place(entries[index]);
      this.statement(children[children.length - 1]);
      builder.jump(end);
    }
    this.targets.pop();
    builder.place(end);
  }

  private deferStatement(at: TypedNode): void {
    const callee = this.functions.withBody(at.children[0]);
    // At the top of a file it runs after the last statement, which is another body.
    if (callee && at.parent) this.builder.defer({ kind: 'capture', callee, at });
  }

  private returnStatement(at: TypedNode): void {
    this.evaluate(at.children);
    const fails = this.lowered.decl?.kind === 'initializer' && at.children.length > 0;
    this.builder.exit(fails ? undefined : { kind: 'return', at });
  }

  private throwStatement({ children }: TypedNode): void {
    this.evaluate(children);
    this.builder.throwError();
  }

  private jump({ node: jump }: TypedNode): void {
    if (jump.kind !== 'BreakStatement' && jump.kind !== 'ContinueStatement') return;
    const { kind, label } = jump;
    const target = this.targets.findLast(({ statement: { node, parent } }) => {
      if (label) return parent?.node.kind === 'LabeledStatement' && parent.node.label.name === label.name;
      if (node.kind === 'SwitchStatement') return kind === 'BreakStatement';
      return node.kind !== 'IfStatement' && node.kind !== 'DoStatement';
    });
    this.jumpTo(kind === 'BreakStatement' ? target?.end : target?.start);
  }

  private jumpTo(destination: Label | null | undefined): void {
    if (destination) this.builder.jump(destination);
    else this.builder.terminate();
  }
}

function conditionCount({ node }: TypedNode): number {
  return node.kind === 'IfStatement' ? node.conditions.length : 0;
}

/** False for what is in order after a jump: a declaration without code to run, a `break`, or a trap. */
function doesSomething(typed: TypedNode): boolean {
  const { node } = typed;
  if (isDeclaration(node)) return node.kind === 'VariableDeclaration' && node.bindings.some(({ value }) => value);
  return node.kind !== 'BreakStatement' && node.kind !== 'MacroExpansion' && !neverReturns(typed);
}

/** Whether the statement is a call whose result we do not know, so that it may be `Never`. */
function isUnseenCall(statement: TypedNode): boolean {
  const typed = skipEffectMarkers(statement);
  if (typed.node.kind === 'MacroExpansion') return typed.type?.kind === 'unknown';
  return typed.node.kind === 'CallExpression' && (!isKnownType(typed.type) || !hasReliableCallee(typed));
}
