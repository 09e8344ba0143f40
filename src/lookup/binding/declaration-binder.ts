import type { Range } from '../../source/source-text.js';
import { isDeclaration } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import { forEachChild } from '../../syntax/walk.js';
import type { Body } from '../body.js';
import { activeItems, type Configuration } from '../configuration.js';
import { DeclTable } from '../decl-table.js';
import {
  type AliasDecl,
  type CallableDecl,
  type CallableKind,
  type Container,
  type Decl,
  type DeclBase,
  type ExtensionDecl,
  type GenericDecl,
  type GenericParameterDecl,
  isInOut,
  isOperatorName,
  type NominalDecl,
  type NominalFlavor,
  type ValueDecl,
  type VariableDecl,
} from '../declarations.js';
import type { Scope } from '../scope.js';
import { SourceModule } from '../source-module.js';
import { makeCallable, makeVariable, plainBase } from './make.js';
import { resolvePattern, variablesIn } from './patterns.js';

const FLAVORS: Record<Ast.TypeDeclarationKind, NominalFlavor> = {
  StructDeclaration: 'struct',
  ClassDeclaration: 'class',
  EnumDeclaration: 'enum',
  ActorDeclaration: 'actor',
  ProtocolDeclaration: 'protocol',
};

const ACCESSORS_WITH_VALUE = new Set(['set', 'willSet', 'didSet', 'init']);

type SignatureNode =
  Ast.FunctionDeclaration | Ast.InitializerDeclaration | Ast.SubscriptDeclaration | Ast.MacroDeclaration;

/** Turns declaration nodes into `Decl`s, with the scopes of their signatures and members. It binds no code. */
export class DeclarationBinder {
  /** The body of each declaration that is not local. An accessor belongs to that of its property or subscript. */
  readonly bodies = new Map<Decl | ExtensionDecl, Body>();
  /** The bodies among the members of each type or extension that is not local. */
  private readonly memberBodies = new Map<Container, Body[]>();

  constructor(private readonly configuration: Configuration) {}

  /** Binds a declaration and its members. Making the result visible is up to the caller. */
  bind(node: Ast.Declaration, scope: Scope): Body {
    const body = { node, scope, decls: this.declsOf(node, scope) };
    scope.bindings.scopes.set(node, scope);
    scope.bindings.declared.set(node, body.decls);
    if (!scope.bindings.body) for (const decl of body.decls) this.bodies.set(decl, body);
    return body;
  }

  /** The body, then those of its members at any depth, in the order of the text. */
  withMemberBodies(body: Body): Body[] {
    const members = body.decls.flatMap((decl) => ('members' in decl && this.memberBodies.get(decl)) || []);
    return [body, ...members.flatMap((member) => this.withMemberBodies(member))];
  }

  private declsOf(node: Ast.Declaration, scope: Scope): (Decl | ExtensionDecl)[] {
    const attributes = activeItems(node.attributes, this.configuration);

    const owner = scope.membersOf;
    const baseAt = (name: string, at: Range): DeclBase => ({
      name,
      at,
      scope,
      owner,
      attributes,
      modifiers: node.modifiers,
    });
    const named = (identifier: Ast.Identifier): DeclBase => baseAt(identifier.name, identifier);
    const module = scope.bindings.body ? null : scope.file.module;
    switch (node.kind) {
      case 'StructDeclaration':
      case 'ClassDeclaration':
      case 'EnumDeclaration':
      case 'ActorDeclaration':
      case 'ProtocolDeclaration':
        return [this.nominal(node, named(node.name))];
      case 'ExtensionDeclaration':
        return [this.extension(node, baseAt('extension', node.type))];
      case 'TypeAliasDeclaration':
        return [this.alias(node, named(node.name))];
      case 'AssociatedTypeDeclaration':
        return [{ kind: 'associated-type', ...named(node.name), node }];
      case 'FunctionDeclaration':
        return [this.callable('function', node, named(node.name))];
      case 'InitializerDeclaration':
        return [this.callable('initializer', node, named(node.name))];
      case 'SubscriptDeclaration':
        return [this.callable('subscript', node, named(node.name))];
      case 'MacroDeclaration':
        return [this.callable('macro', node, baseAt(`#${node.name.name}`, node.name))];
      case 'DeinitializerDeclaration':
        return [makeCallable('deinitializer', named(node.name), { node, body: node.body })];
      case 'EnumCaseDeclaration':
        return node.cases.map((item) => this.enumCase(item, named(item.name)));
      case 'VariableDeclaration':
        return node.bindings.flatMap((binding) => this.variables(node, binding, scope));
      case 'OperatorDeclaration':
        if (module instanceof SourceModule) module.operatorDeclarations.push(node);
        return [];
      case 'PrecedenceGroupDeclaration':
        if (module instanceof SourceModule) module.precedenceGroupDeclarations.push(node);
        return [];
      case 'ImportDeclaration':
      case 'UsingDeclaration':
        return [];
    }
  }

  private nominal(node: Ast.TypeDeclaration, base: DeclBase): NominalDecl {
    const decl: NominalDecl = { kind: 'nominal', flavor: FLAVORS[node.kind], node, ...containerBase(base, node) };
    decl.signatureScope = base.scope.nested({ generic: decl });
    if (decl.flavor === 'protocol') {
      const self = plainBase('Self', node.name, decl.signatureScope);
      declareGenericParameter(decl, {
        kind: 'generic-parameter',
        ...self,
        node: null,
        constraint: null,
        isPack: false,
      });
    } else {
      declareGenericParameters(decl, node.genericParameters);
    }
    this.bindMembers(decl);
    return decl;
  }

  private extension(node: Ast.ExtensionDeclaration, base: DeclBase): ExtensionDecl {
    const decl: ExtensionDecl = { kind: 'extension', node, extended: null, ...containerBase(base, node) };
    decl.signatureScope = base.scope.nested({ generic: decl });
    this.bindMembers(decl);
    return decl;
  }

  private bindMembers(container: Container): void {
    const { bindings, file } = container.scope;
    if (bindings.body) bindings.containers.push(container);
    else if (file.module instanceof SourceModule) file.module.containers.push(container);
    const scope = container.signatureScope.withMembersOf(container);
    container.memberScope = scope;
    const bodies = activeItems(container.node.members, this.configuration).map(
      (node): Body => (isDeclaration(node) ? this.bind(node, scope) : { node, scope, decls: [] }),
    );
    for (const { decls } of bodies) addDeclarations(container.members, decls);
    if (!bindings.body) this.memberBodies.set(container, bodies);
  }

  private alias(node: Ast.TypeAliasDeclaration, base: DeclBase): AliasDecl {
    const { requirements } = node;
    const decl: AliasDecl = {
      kind: 'alias',
      ...base,
      node,
      genericParameters: [],
      requirements,
      signatureScope: base.scope,
    };
    decl.signatureScope = base.scope.nested({ generic: decl });
    declareGenericParameters(decl, node.genericParameters);
    return decl;
  }

  private callable(kind: CallableKind, node: SignatureNode, base: DeclBase): CallableDecl {
    const decl = makeCallable(kind, base, {
      node,
      requirements: node.requirements,
      effects: 'effects' in node ? node.effects : null,
      result: 'result' in node ? node.result : null,
      body: 'body' in node ? node.body : null,
    });
    declareGenericParameters(decl, node.genericParameters);
    const namesAreLabels = kind !== 'subscript' && !isOperatorName(decl.name);
    for (const parameter of node.parameters) {
      const label = (parameter.label ?? (namesAreLabels ? parameter.name : null))?.name;
      this.addParameter(decl, parameter, parameter.name, kind === 'function' && !namesAreLabels ? undefined : label);
    }
    if (node.kind === 'SubscriptDeclaration') this.bindAccessors(decl, node.accessors, decl.signatureScope);
    return decl;
  }

  private enumCase(node: Ast.EnumCase, base: DeclBase): CallableDecl {
    const decl = makeCallable('case', base, { node });
    for (const parameter of node.payload ?? [])
      this.addParameter(decl, parameter, parameter.label, parameter.label?.name);

    return decl;
  }

  private addParameter(
    decl: CallableDecl,
    node: Ast.Parameter | Ast.EnumCaseParameter,
    name: Ast.Identifier | null,
    label: string | undefined,
  ): void {
    const scope = decl.signatureScope;
    const attributes = 'attributes' in node ? activeItems(node.attributes, this.configuration) : [];

    const base = { ...plainBase(name?.name ?? '_', name ?? node, scope), attributes };
    const hasDefault = node.defaultValue !== null;
    const origin = {
      kind: 'parameter',
      node,
      label: label === '_' ? null : (label ?? null),
      hasDefault,
      property: null,
    } as const;
    decl.parameters.push(makeVariable(base, origin, isInOut(node.type)));
    if (node.type) this.declareOpaqueParameters(decl, node.type);
  }

  private declareOpaqueParameters(decl: CallableDecl, node: Ast.Node): void {
    if (node.kind === 'OpaqueType') {
      const { signatureScope } = decl;
      const base = plainBase(signatureScope.file.source.slice(node), node, signatureScope);
      const parameter: GenericParameterDecl = {
        kind: 'generic-parameter',
        ...base,
        node,
        constraint: node.constraint,
        isPack: false,
      };
      decl.genericParameters.push(parameter);
    }
    forEachChild(node, (child) => this.declareOpaqueParameters(decl, child));
  }

  /** Binds one `name: Type = value { accessors }` of a `let` or `var`. */
  variables(siblings: Ast.VariableDeclaration, binding: Ast.VariableBinding, scope: Scope): VariableDecl[] {
    const attributes = activeItems(siblings.attributes, this.configuration);
    const resolved = resolvePattern(binding.pattern, siblings.keyword, (name, at, isVar) => {
      const base = { name, at, scope, owner: scope.membersOf, attributes, modifiers: siblings.modifiers };
      return makeVariable(base, { kind: 'declaration', binding, siblings }, isVar);
    });
    const variables = variablesIn(resolved);
    const { bindings } = scope;
    bindings.patterns.set(binding.pattern, resolved);
    bindings.scopes.set(binding, scope).set(binding.pattern, scope);
    bindings.declared.set(binding, variables);
    if (variables.length === 1) this.bindAccessors(variables[0], binding.accessors, scope);
    return variables;
  }

  private bindAccessors(storage: ValueDecl, block: Ast.AccessorBlock | Ast.Block | null, scope: Scope): void {
    if (!block) return;

    const baseAt = (name: string, at: Range): DeclBase => ({ ...plainBase(name, at, scope), owner: storage.owner });
    if (block.kind === 'Block') {
      storage.accessors.push(makeCallable('accessor', baseAt('get', storage.at), { body: block, storage }));
      return;
    }
    for (const node of block.accessors) {
      if (node.kind === 'Error') continue;
      const attributes = activeItems(node.attributes, this.configuration);
      const base = { ...baseAt(node.keyword, node), attributes, modifiers: node.modifiers };
      const accessor = makeCallable('accessor', base, { node, effects: node.effects, body: node.body, storage });
      if (ACCESSORS_WITH_VALUE.has(node.keyword)) {
        const name = node.parameter?.name ?? (node.keyword === 'didSet' ? 'oldValue' : 'newValue');
        const value = plainBase(name, node.parameter ?? node, accessor.signatureScope);
        accessor.parameters.push(makeVariable(value, { kind: 'accessor-value', storage }, false));
      }
      storage.accessors.push(accessor);
    }
  }
}

export function addDeclarations(table: DeclTable, decls: readonly (Decl | ExtensionDecl)[]): void {
  for (const decl of decls) if (decl.kind !== 'extension') table.add(decl);
}

function containerBase(
  { name, at, scope, owner, attributes, modifiers }: DeclBase,
  { requirements }: Ast.TypeDeclaration | Ast.ExtensionDeclaration,
): Omit<Container, 'kind' | 'node'> {
  const members = new DeclTable();
  return {
    name,
    at,
    scope,
    owner,
    attributes,
    modifiers,
    genericParameters: [],
    requirements,
    members,
    signatureScope: scope,
    memberScope: scope,
  };
}

function declareGenericParameters(decl: GenericDecl, nodes: readonly Ast.GenericParameter[]): void {
  for (const node of nodes) {
    const base = plainBase(node.name.name, node.name, decl.signatureScope);
    const isPack = node.specifier === 'each';
    const constraint = node.specifier === 'let' ? null : node.constraint;
    declareGenericParameter(decl, { kind: 'generic-parameter', ...base, node, constraint, isPack });
  }
}

function declareGenericParameter(decl: GenericDecl, parameter: GenericParameterDecl): void {
  decl.genericParameters.push(parameter);
  decl.signatureScope.declare(parameter);
}
