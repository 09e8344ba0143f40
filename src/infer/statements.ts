import { isDeclaration, isExpression } from '../syntax/ast/categories.js';
import type * as Ast from '../syntax/ast/index.js';
import { sameType } from '../types/identity.js';
import { isKnown } from '../types/known.js';
import { ERROR_TYPE, type Type } from '../types/type.js';
import type { InferenceContext } from './context.js';
import { elementOf, unwrapping } from './contextual-types.js';
import type { Frame, ReturnedValue } from './frame.js';
import { givesValue } from './implicit-returns.js';
import { PatternChecker } from './patterns.js';
import type { ContextualType } from './solver/contextual-type.js';
import { expecting, NO_CONTEXT } from './solver/contextual-type.js';
import { checkedChildren, startsOwnBody } from './traversal.js';

export type ReturnHandler = (returned: ReturnedValue) => void;

/** What to do with the statements of each branch. */
export type BranchChecker = (statements: readonly Ast.Statement[]) => void;

/** Infers the types in statements. The rules of control flow and effects are for a later pass, which has those types. */
export class StatementChecker {
  private readonly patterns: PatternChecker;

  /** What `return` gives goes to `onReturn`, unchecked. `thrown` is the error type if that is not `any Error`. */
  constructor(
    private readonly context: InferenceContext,
    private readonly frame: Frame,
    private readonly onReturn: ReturnHandler | null,
    private thrown: Type | null,
  ) {
    this.patterns = new PatternChecker(context, frame);
  }

  readonly checkAll: BranchChecker = (statements) => {
    for (const statement of this.context.program.active(statements)) this.check(statement);
  };

  check(node: Ast.Statement): void {
    if (isDeclaration(node)) {
      if (node.kind === 'VariableDeclaration')
        for (const binding of node.bindings) this.context.variables.check(binding, this.frame);
      return;
    }
    switch (node.kind) {
      case 'IfStatement':
        this.checkIf(node, this.checkAll);
        return;
      case 'SwitchStatement':
        this.checkSwitch(node, this.checkAll);
        return;
      case 'ForStatement':
        this.checkFor(node, this.checkAll);
        return;
      case 'DoStatement':
        this.checkDo(node);
        return;
      case 'GuardStatement':
      case 'WhileStatement':
        this.checkConditions(node.conditions);
        this.checkAll(node.body.statements);
        return;
      case 'RepeatStatement':
        this.checkAll(node.body.statements);
        this.checkConditions([node.condition]);
        return;
      case 'DeferStatement':
        this.checkAll(node.body.statements);
        return;
      case 'LabeledStatement':
        this.check(node.statement);
        return;
      case 'ReturnStatement':
        this.checkReturn(node);
        return;
      case 'ThrowStatement':
        this.infer(node.value, expecting(this.thrown ?? this.context.types.known.anyError, 'throw'));
        return;
      case 'YieldStatement':
        this.checkYield(node);
        return;
      case 'ThenStatement':
        this.frame.reject(this.context.bindings.scopeOf(node), node, 'unsupported', "a 'then' statement");
        return;
      case 'DiscardStatement':
        this.infer(node.value, NO_CONTEXT);
        return;
      default:
        if (isExpression(node)) this.infer(node, NO_CONTEXT);
    }
  }

  /** Checks an `if`, `switch` or `do` that stands for a value, and passes on the value of each branch. */
  checkBranches(node: Ast.IfStatement | Ast.SwitchStatement | Ast.DoStatement, onValue: ReturnHandler): void {
    const checkBranch: BranchChecker = (statements) =>
      this.checkBranch(this.context.program.active(statements), onValue);
    if (node.kind === 'IfStatement') this.checkIf(node, checkBranch);
    else if (node.kind === 'SwitchStatement') this.checkSwitch(node, checkBranch);
    else
      this.context.reporter.report(this.context.bindings.scopeOf(node), node, 'unsupported', "'do' as an expression");
    if (node.kind !== 'DoStatement' && !givesValue(this.context.program, node)) {
      this.frame.reject(
        this.context.bindings.scopeOf(node),
        node,
        'branch-without-value',
        node.kind === 'IfStatement' ? 'if' : 'switch',
      );
    }
  }

  checkBranch(statements: readonly Ast.Statement[], onValue: ReturnHandler): void {
    const [only] = statements;
    if (statements.length !== 1 || !givesValue(this.context.program, only)) {
      this.checkAll(statements);
    } else if (isExpression(only)) {
      this.frame.inferred.implicitResults.add(this.context.preCheck.folded(only));
      onValue({ value: only, at: only, isImplicit: true });
    } else if (only.kind === 'IfStatement' || only.kind === 'SwitchStatement') {
      this.checkBranches(only, onValue);
    }
  }

  checkIf(first: Ast.IfStatement, checkBranch: BranchChecker): void {
    let node: Ast.IfStatement | Ast.Block | null = first;
    for (; node?.kind === 'IfStatement'; node = node.otherwise) {
      this.checkConditions(node.conditions);
      checkBranch(node.body.statements);
    }
    if (node) checkBranch(node.statements);
  }

  checkSwitch(node: Ast.SwitchStatement, checkBranch: BranchChecker): void {
    const subject = this.context.expressions.infer(node.subject, this.frame);
    for (const item of this.context.program.active(node.cases)) {
      if (item.kind !== 'SwitchCase') continue;
      this.checkCaseItems(item.items, subject);
      checkBranch(item.statements);
    }
  }

  checkFor(node: Ast.ForStatement, checkBody: BranchChecker): void {
    const element = this.context.expressions.infer(
      node.sequence,
      this.frame,
      elementOf(node.isAwait, this.annotation(node.type, node)),
    );
    this.patterns.check(node.pattern, element);
    if (node.where) this.checkConditions([node.where]);
    checkBody(node.body.statements);
  }

  private infer(node: Ast.Expression, contextual: ContextualType): void {
    this.context.expressions.infer(node, this.frame, contextual);
  }

  private annotation(syntax: Ast.TypeSyntax | null, beside: Ast.Node): Type | null {
    return syntax && this.context.types.resolver.resolve(syntax, this.context.bindings.scopeOf(beside));
  }

  private checkConditions(conditions: readonly Ast.Condition[]): void {
    const { bindings, expressions, types } = this.context;
    for (const condition of conditions) {
      if (condition.kind === 'OptionalBinding') {
        const value = bindings.unwrappedValues.get(condition) ?? condition.value;
        const type = value
          ? expressions.infer(value, this.frame, unwrapping(this.annotation(condition.type, condition)))
          : ERROR_TYPE;
        this.patterns.check(condition.pattern, type);
      } else if (condition.kind === 'CaseCondition') {
        const written = this.annotation(condition.type, condition);
        this.patterns.check(
          condition.pattern,
          expressions.infer(condition.value, this.frame, written ? expecting(written, 'initial-value') : NO_CONTEXT),
        );
      } else if (condition.kind !== 'AvailabilityCondition') {
        this.infer(condition, expecting(types.known.type('Bool'), 'condition'));
      }
    }
  }

  private checkCaseItems(items: readonly Ast.CaseItem[], subject: Type): void {
    for (const { pattern, where } of items) {
      if (pattern) this.patterns.check(pattern, subject);
      if (where) this.checkConditions([where]);
    }
  }

  private checkDo(node: Ast.DoStatement): void {
    const written = this.annotation(node.effects?.thrownType ?? null, node);
    const outer = this.thrown;
    if (node.catches.length > 0) this.thrown = written;
    this.checkAll(node.body.statements);
    this.thrown = outer;
    // Swift infers no error type for a `do` block in a closure.
    const isInClosure = this.context.bindings.scopeOf(node).local?.kind === 'closure';
    const error =
      written ??
      (node.effects || isInClosure ? null : this.soleThrownType(node.body)) ??
      this.context.types.known.anyError;
    for (const clause of node.catches) {
      const variable = this.context.bindings.caughtErrors.get(clause);
      if (variable) this.frame.inferred.variables.set(variable, error);
      this.checkCaseItems(clause.items, error);
      this.checkAll(clause.body.statements);
    }
  }

  /** The error type of a `do` block in which every call throws the same one. */
  private soleThrownType(body: Ast.Block): Type | null {
    const thrown: Type[] = [];
    const visit = (node: Ast.Node): void => {
      if (startsOwnBody(node) || (node.kind === 'TryExpression' && node.keyword !== 'try')) return;
      if (node.kind === 'ThrowStatement' || (node.kind === 'ForStatement' && node.isTry))
        thrown.push(this.context.types.known.anyError);
      const call = this.frame.inferred.calls.get(node as Ast.Expression);
      const isRethrow =
        call?.callee?.effects?.throws === 'rethrows' &&
        !call.arguments.some(({ value }) => value.kind === 'ClosureExpression');
      if (call?.type.thrown && !isRethrow && !isKnown(call.type.thrown, 'Never')) thrown.push(call.type.thrown);
      checkedChildren(this.context, node).forEach(visit);
    };
    visit(body);
    return thrown.length > 0 && thrown.every((type) => sameType(type, thrown[0])) ? thrown[0] : null;
  }

  private checkReturn(node: Ast.ReturnStatement): void {
    if (this.onReturn) {
      this.onReturn({ value: node.value, at: node, isImplicit: false });
      return;
    }
    this.frame.reject(this.context.bindings.scopeOf(node), node, 'misplaced-return');
  }

  private checkYield(node: Ast.YieldStatement): void {
    const { bindings, preCheck, types } = this.context;
    const { local } = bindings.scopeOf(node);
    const storage = local?.kind === 'callable' ? local.decl.storage : null;
    const value = preCheck.bare(node.value);
    this.infer(
      value.kind === 'InOutExpression' ? value.operand : value,
      storage ? expecting(types.declared.valueTypeOf(storage), 'return') : NO_CONTEXT,
    );
  }
}
