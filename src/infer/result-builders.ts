import { isUnavailable } from '../lookup/availability.js';
import { fullName, type NominalDecl } from '../lookup/declarations.js';
import { isDeclaration, isExpression } from '../syntax/ast/categories.js';
import type * as Ast from '../syntax/ast/index.js';
import { metatypeOf, type Type } from '../types/type.js';
import type { InferenceContext } from './context.js';
import type { Frame } from './frame.js';
import type { BranchChecker, StatementChecker } from './statements.js';
import { oneWay, Synthesizer } from './synthesis.js';
import { checkedChildren, startsOwnBody } from './traversal.js';

/** A `return` turns the builder off. */
export function hasReturn(context: InferenceContext, body: Ast.Node): boolean {
  return checkedChildren(context, body).some(
    (child) => child.kind === 'ReturnStatement' || (!startsOwnBody(child) && hasReturn(context, child)),
  );
}

/** Checks a body's declarations and conditions, and turns the rest into one expression of calls to the builder. */
export class BuilderTransform {
  private readonly make: Synthesizer;
  private readonly nominal: NominalDecl | null;

  constructor(
    private readonly context: InferenceContext,
    private readonly frame: Frame,
    private readonly checker: StatementChecker,
    private readonly builder: Type,
    private readonly body: Ast.ClosureExpression | Ast.Block,
  ) {
    this.make = new Synthesizer(context.bindings, frame);
    this.nominal = builder.kind === 'nominal' ? builder.decl : null;
  }

  result(): Ast.Expression {
    const block = this.block(this.body.statements, this.body);
    return this.declares('buildFinalResult(_:)') ? this.call('buildFinalResult', [[null, block]], this.body) : block;
  }

  private block(statements: readonly Ast.Statement[], at: Ast.Node): Ast.Expression {
    const parts = this.context.program.active(statements).flatMap((statement) => this.part(statement) ?? []);
    const folds =
      parts.length > 0 &&
      this.declares('buildPartialBlock(first:)') &&
      this.declares('buildPartialBlock(accumulated:next:)');
    if (!folds)
      return this.call(
        'buildBlock',
        parts.map((part) => [null, part]),
        at,
      );
    let sum = this.settled(this.call('buildPartialBlock', [['first', parts[0]]], parts[0]));
    for (const next of parts.slice(1)) {
      const args = [['accumulated', sum] as const, ['next', next] as const];
      sum = this.settled(this.call('buildPartialBlock', args, next));
    }
    return sum;
  }

  private part(node: Ast.Statement): Ast.Expression | null {
    const folded = isExpression(node) ? this.context.preCheck.folded(node) : null;
    if (folded && folded.kind !== 'AssignmentExpression') return this.component(folded, node);
    if (folded || isDeclaration(node) || node.kind === 'ThrowStatement') {
      this.checker.check(node);
      return null;
    }
    const branches: Ast.Expression[] = [];
    const addBranch: BranchChecker = (statements) => void branches.push(this.block(statements, node));
    if (node.kind === 'IfStatement') this.checker.checkIf(node, addBranch);
    else if (node.kind === 'SwitchStatement') this.checker.checkSwitch(node, addBranch);
    else if (node.kind === 'ForStatement') this.checker.checkFor(node, addBranch);
    else if (node.kind === 'DoStatement' && node.catches.length === 0) return this.block(node.body.statements, node);
    return this.combined(node, branches);
  }

  private component(value: Ast.Expression, at: Ast.Node): Ast.Expression {
    return this.declares('buildExpression(_:)')
      ? this.settled(this.call('buildExpression', [[null, value]], at))
      : value;
  }

  /** Each call finds the generic arguments of a builder for itself, so for those it needs the calls around it. */
  private settled(call: Ast.Expression): Ast.Expression {
    return this.nominal?.genericParameters.length ? call : oneWay(call);
  }

  private combined(node: Ast.Statement, branches: readonly Ast.Expression[]): Ast.Expression | null {
    const isOptional = node.kind === 'IfStatement' && !hasLastElse(node);
    const needed = [
      ...(node.kind === 'ForStatement' ? ['buildArray(_:)'] : []),
      ...(isOptional ? ['buildOptional(_:)'] : []),
      ...(branches.length > 1 ? ['buildEither(first:)', 'buildEither(second:)'] : []),
    ];
    if (branches.length === 0 || !needed.every((name) => this.declares(name))) {
      this.frame.reject(
        this.context.bindings.scopeOf(node),
        node,
        'statement-not-buildable',
        this.nominal?.name ?? '_',
      );
      return null;
    }
    if (node.kind === 'ForStatement')
      return this.call('buildArray', [[null, this.make.array([branches[0]], node)]], node);
    const chosen = this.either(branches, node);
    return isOptional
      ? this.call('buildOptional', [[null, this.oneOf(chosen, this.make.nil(node), node)]], node)
      : chosen;
  }

  /** The branches are the leaves of a balanced tree. */
  private either(branches: readonly Ast.Expression[], at: Ast.Node): Ast.Expression {
    if (branches.length === 1) return branches[0];
    const middle = Math.ceil(branches.length / 2);
    const first = this.call('buildEither', [['first', this.either(branches.slice(0, middle), at)]], at);
    return this.oneOf(first, this.call('buildEither', [['second', this.either(branches.slice(middle), at)]], at), at);
  }

  private oneOf(first: Ast.Expression, second: Ast.Expression, at: Ast.Node): Ast.Expression {
    return this.make.ternary(this.make.value(this.context.types.known.type('Bool'), at), first, second, at);
  }

  private declares(name: string): boolean {
    const { hierarchy, configuration } = this.context.program;
    const decls = this.nominal ? hierarchy.members([this.nominal], name.slice(0, name.indexOf('('))) : [];
    return decls.some((decl) => fullName(decl) === name && !isUnavailable(decl, configuration));
  }

  private call(
    name: string,
    args: readonly (readonly [string | null, Ast.Expression])[],
    at: Ast.Node,
  ): Ast.Expression {
    const { make } = this;
    const callee = make.member(make.value(metatypeOf(this.builder), at), name, at);
    return make.call(
      callee,
      args.map(([label, value]) => make.argument(label, value)),
      at,
    );
  }
}

function hasLastElse({ otherwise }: Ast.IfStatement): boolean {
  return otherwise !== null && (otherwise.kind === 'Block' || hasLastElse(otherwise));
}
