import type { Range } from '../../source/source-text.js';
import { isDeclaration } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import { forEachChild } from '../../syntax/walk.js';
import type { Body } from '../body.js';
import { activeItems, type Configuration } from '../configuration.js';
import type { CallableDecl, Container, VariableDecl } from '../declarations.js';
import { anonymousParameterIndex, hasModifier, isCallable, isInOut, parameterOrigin } from '../declarations.js';
import type { ClosureContext, Scope } from '../scope.js';
import { isMutating } from '../storage.js';
import { Bindings } from './bindings.js';
import type { DeclarationBinder } from './declaration-binder.js';
import { makeVariable, plainBase } from './make.js';
import { resolvePattern, variablesIn } from './patterns.js';

/** Naming `$n` declares all below it too, so there has to be a limit. */
const HIGHEST_ANONYMOUS_PARAMETER = 255;

/** Builds the scopes of the code in one body, and binds the local declarations in it. */
export class CodeBinder {
  readonly bindings: Bindings;

  constructor(
    private readonly body: Body,
    private readonly configuration: Configuration,
    private readonly declarations: DeclarationBinder,
  ) {
    this.bindings = new Bindings(body);
  }

  /** Returns the scope that follows the body: after a top-level `guard`, it has that statement's variables. */
  bind(): Scope {
    const { bindings } = this;
    const { node, scope } = this.body;
    if (!isDeclaration(node))
      return this.bindStatement(node, scope.copy({ bindings })).copy({ bindings: scope.bindings });
    bindings.include(node, scope.bindings);
    this.bindCodeOf(node, scope);
    return scope;
  }

  /** Binds the code of a declaration whose `Decl`s are made already. */
  private bindCodeOf(node: Ast.Declaration, scope: Scope): void {
    this.bindAttributes(activeItems(node.attributes, this.configuration), scope);
    if (node.kind === 'VariableDeclaration') {
      for (const binding of node.bindings) this.bindCodeOfVariables(node, binding);
      return;
    }
    for (const decl of this.bindings.declared.get(node) ?? []) {
      if (isCallable(decl)) this.bindCodeOfCallable(decl);
      else if ('members' in decl && scope.bindings === this.bindings) this.bindCodeOfLocalMembers(decl);
    }
  }

  private bindCodeOfLocalMembers({ node, memberScope }: Container): void {
    for (const member of activeItems(node.members, this.configuration)) {
      if (isDeclaration(member)) this.bindCodeOf(member, memberScope);
      else this.bindExpression(member, memberScope);
    }
  }

  private bindCodeOfVariables(declaration: Ast.VariableDeclaration, binding: Ast.VariableBinding): void {
    const outer = this.bindings.scopeOf(binding);
    if (binding.value) {
      const scope = outer.membersOf ? this.initialValueScope(outer) : this.inThisBody(outer);
      if (outer.membersOf && hasModifier(declaration, 'lazy')) declareSelf(scope, binding, true);
      this.bindExpression(binding.value, scope);
    }
    for (const { accessors } of this.bindings.variablesOf(binding)) {
      for (const accessor of accessors) this.bindFunctionBody(accessor);
    }
  }

  private bindCodeOfCallable(decl: CallableDecl): void {
    for (const parameter of decl.parameters) {
      const value = parameterOrigin(parameter).node?.defaultValue;
      this.bindAttributes(parameter.attributes, decl.signatureScope);
      if (value) this.bindExpression(value, this.initialValueScope(decl.signatureScope));
    }
    if (decl.node?.kind === 'EnumCase' && decl.node.rawValue)
      this.bindExpression(decl.node.rawValue, this.inThisBody(decl.scope));
    for (const accessor of decl.accessors) this.bindFunctionBody(accessor, decl.parameters);
    this.bindFunctionBody(decl);
  }

  /** `indices` are the parameters of the subscript that an accessor belongs to. */
  private bindFunctionBody(decl: CallableDecl, indices: readonly VariableDecl[] = []): void {
    if (!decl.body) return;
    const local = { kind: 'callable', decl, outer: decl.scope.local } as const;
    const scope = decl.signatureScope.nested({ bindings: this.bindings, local });
    if (decl.owner) declareSelf(scope, decl.at, decl.kind === 'initializer' || isMutating(decl));
    for (const parameter of [...indices, ...decl.parameters]) scope.declare(parameter);
    this.bindBlock(decl.body, scope);
  }

  private initialValueScope(outer: Scope): Scope {
    return outer.nested({ bindings: this.bindings, local: { kind: 'initial-value', outer: outer.local } });
  }

  private inThisBody(scope: Scope): Scope {
    return scope.bindings === this.bindings ? scope : scope.copy({ bindings: this.bindings });
  }

  private bindBlock(block: Ast.Block, scope: Scope): void {
    this.bindings.scopes.set(block, scope);
    this.bindStatements(block.statements, scope);
  }

  private bindStatements(statements: readonly Ast.Statement[], outer: Scope): void {
    let scope = outer.nested();
    for (const statement of activeItems(statements, this.configuration)) scope = this.bindStatement(statement, scope);
  }

  /** Returns the scope of the next statement. */
  private bindStatement(node: Ast.Statement, scope: Scope): Scope {
    this.bindings.scopes.set(node, scope);
    if (isDeclaration(node)) return this.bindLocalDeclaration(node, scope);
    switch (node.kind) {
      case 'GuardStatement':
        this.bindBlock(node.body, scope);
        return this.bindConditions(node.conditions, scope);
      case 'IfStatement':
        this.bindIf(node, scope);
        break;
      case 'WhileStatement':
        this.bindBlock(node.body, this.bindConditions(node.conditions, scope.nested()));
        break;
      case 'ForStatement':
        this.bindFor(node, scope);
        break;
      case 'SwitchStatement':
        this.bindSwitch(node, scope);
        break;
      case 'DoStatement':
        this.bindDo(node, scope);
        break;
      case 'LabeledStatement':
        return this.bindStatement(node.statement, scope);
      default:
        this.bindExpression(node, scope);
    }
    return scope;
  }

  private bindLocalDeclaration(node: Ast.Declaration, outer: Scope): Scope {
    if (node.kind !== 'VariableDeclaration') {
      for (const decl of this.declarations.bind(node, outer).decls) {
        if (decl.kind !== 'extension') outer.declare(decl);
      }
      this.bindCodeOf(node, outer);
      return outer;
    }
    this.bindAttributes(activeItems(node.attributes, this.configuration), outer);
    const declared: VariableDecl[] = [];
    let scope = outer;
    for (const binding of node.bindings) {
      const variables = this.declarations.variables(node, binding, scope);
      this.bindCodeOfVariables(node, binding);
      declared.push(...variables);
      scope = scope.after(variables);
    }
    this.bindings.declared.set(node, declared);
    return scope;
  }

  private bindIf(first: Ast.IfStatement, scope: Scope): void {
    let node: Ast.IfStatement | Ast.Block | null = first;
    for (; node?.kind === 'IfStatement'; node = node.otherwise) {
      this.bindings.scopes.set(node, scope);
      this.bindBlock(node.body, this.bindConditions(node.conditions, scope.nested()));
    }
    if (node) this.bindBlock(node, scope);
  }

  private bindConditions(conditions: readonly Ast.Condition[], outer: Scope): Scope {
    let scope = outer;
    for (const condition of conditions) {
      this.bindings.scopes.set(condition, scope);
      if (condition.kind === 'OptionalBinding') {
        const { pattern } = condition;
        const value = condition.value ?? nameExpression(pattern.kind === 'NamePattern' ? pattern.name : '_', pattern);
        this.bindings.unwrappedValues.set(condition, value);
        this.bindExpression(value, scope);
        scope = scope.after(this.bindPattern(pattern, condition.keyword, scope));
      } else if (condition.kind === 'CaseCondition') {
        this.bindExpression(condition.value, scope);
        scope = scope.after(this.bindPattern(condition.pattern, null, scope));
      } else {
        this.bindExpression(condition, scope);
      }
    }
    return scope;
  }

  private bindFor(node: Ast.ForStatement, outer: Scope): void {
    this.bindExpression(node.sequence, outer);
    const scope = outer.nested().after(this.bindPattern(node.pattern, node.isCase ? null : 'let', outer));
    if (node.where) this.bindExpression(node.where, scope);
    this.bindBlock(node.body, scope);
  }

  private bindSwitch(node: Ast.SwitchStatement, scope: Scope): void {
    this.bindExpression(node.subject, scope);
    for (const item of activeItems(node.cases, this.configuration)) {
      this.bindings.scopes.set(item, scope);
      if (item.kind === 'SwitchCase') this.bindStatements(item.statements, this.bindCaseItems(item.items, scope));
    }
  }

  private bindDo(node: Ast.DoStatement, outer: Scope): void {
    this.bindBlock(node.body, outer);
    for (const clause of node.catches) {
      this.bindings.scopes.set(clause, outer);
      let scope = outer;
      if (clause.items.every(({ pattern }) => pattern === null)) {
        const error = makeVariable(plainBase('error', clause, outer), { kind: 'pattern' }, false);
        this.bindings.caughtErrors.set(clause, error);
        scope = outer.nested().after([error]);
      }
      this.bindBlock(clause.body, this.bindCaseItems(clause.items, scope));
    }
  }

  /** Each pattern has its own variables, for its `where`. The body sees those of the first. */
  private bindCaseItems(items: readonly Ast.CaseItem[], outer: Scope): Scope {
    const scopes = items.map(({ pattern, where }) => {
      const scope = outer.nested().after(pattern ? this.bindPattern(pattern, null, outer) : []);
      if (where) this.bindExpression(where, scope);
      return scope;
    });
    return scopes[0] ?? outer;
  }

  private bindPattern(pattern: Ast.Pattern, keyword: string | null, scope: Scope): VariableDecl[] {
    const resolved = resolvePattern(pattern, keyword, (name, at, isVar) =>
      makeVariable(plainBase(name, at, scope), { kind: 'pattern' }, isVar),
    );
    this.bindings.patterns.set(pattern, resolved);
    this.bindExpression(pattern, scope);
    return variablesIn(resolved);
  }

  private bindAttributes(attributes: readonly Ast.Attribute[], scope: Scope): void {
    for (const attribute of attributes) this.bindExpression(attribute, this.inThisBody(scope));
  }

  /** Puts a node and all below it in one scope. A work list rather than recursion, as chains can be very deep. */
  private bindExpression(root: Ast.Node, scope: Scope): void {
    const waiting = [root];
    let forced: Ast.Node | null = null;
    const enqueue = (child: Ast.Node): void => void waiting.push(child);
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      this.bindings.scopes.set(node, scope);
      if (node.kind === 'ForceUnwrapExpression') forced = node.operand;
      if (node.kind === 'CallExpression' && isDelegation(node.callee)) {
        const { callee } = node;
        this.bindings.delegations.push({
          callee,
          isUpward: callee.base.kind === 'SuperExpression',
          isForced: node === forced,
        });
      }
      if (node.kind === 'ClosureExpression') this.bindClosure(node, scope);
      else if (node.kind === 'StatementExpression') this.bindStatement(node.statement, scope);
      else if (node.kind === 'Block') this.bindBlock(node, scope);
      else if (node.kind === 'NameExpression') this.declareAnonymousParameters(node, scope);
      else forEachChild(node, enqueue);
    }
  }

  private bindClosure(node: Ast.ClosureExpression, outer: Scope): void {
    const captures = (node.signature?.captures ?? []).map((capture) => {
      const value = capture.value ?? nameExpression(capture.name.name, capture.name);
      this.bindExpression(value, outer);
      const base = plainBase(capture.name.name, capture.name, outer);
      return makeVariable(base, { kind: 'capture', node: capture, value }, capture.ownership?.name === 'weak');
    });
    const body: ClosureContext = { kind: 'closure', node, parameters: [], captures, outer: outer.local };
    const scope = outer.nested({ local: body }).after(captures).nested();
    for (const parameter of node.signature?.parameters ?? []) {
      const origin = { kind: 'parameter', node: parameter, label: null, hasDefault: false, property: null } as const;
      const variable = makeVariable(
        plainBase(parameter.name.name, parameter.name, scope),
        origin,
        isInOut(parameter.type),
      );
      body.parameters.push(variable);
      scope.declare(variable);
    }
    this.bindings.closures.set(node, body);
    if (node.signature) this.bindings.scopes.set(node.signature, scope);
    this.bindStatements(node.statements, scope);
  }

  private declareAnonymousParameters(use: Ast.NameExpression, scope: Scope): void {
    const { local } = scope;
    if (local?.kind !== 'closure' || local.node.signature?.parameters) return;
    const position = anonymousParameterIndex(use.name) ?? -1;
    if (position > HIGHEST_ANONYMOUS_PARAMETER) return;
    while (local.parameters.length <= position) {
      const origin = { kind: 'parameter', node: null, label: null, hasDefault: false, property: null } as const;
      local.parameters.push(makeVariable(plainBase(`$${local.parameters.length}`, local.node, scope), origin, false));
    }
  }
}

/** `canChange` is about value types; the checker knows that a class's `self` is a constant. */
function declareSelf(scope: Scope, at: Range, canChange: boolean): void {
  scope.declare(makeVariable(plainBase('self', at, scope), { kind: 'self' }, canChange));
}

function nameExpression(name: string, { start, end }: Ast.Node): Ast.NameExpression {
  return { kind: 'NameExpression', start, end, name, module: null, labels: null, genericArguments: null };
}

/** `self.init` or `super.init`. */
export function isDelegation(node: Ast.Expression): node is Ast.MemberExpression {
  if (node.kind !== 'MemberExpression' || node.name.name !== 'init') return false;
  return node.base.kind === 'SuperExpression' || (node.base.kind === 'NameExpression' && node.base.name === 'self');
}
