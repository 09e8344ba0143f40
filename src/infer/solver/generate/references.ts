import { isDelegation } from '../../../lookup/binding/code-binder.js';
import {
  anonymousParameterIndex,
  type Decl,
  describeKind,
  fullName,
  isOperatorName,
  nominalOf,
  type VariableDecl,
} from '../../../lookup/declarations.js';
import type { Found } from '../../../lookup/name-lookup.js';
import type { Scope } from '../../../lookup/scope.js';
import type { Range } from '../../../source/source-text.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { selfTypeOf } from '../../../types/generics/requirements.js';
import { suggestName } from '../../../types/suggestions.js';
import { unknownIn } from '../../../types/transform.js';
import type { UnknownType } from '../../../types/type.js';
import { ERROR_TYPE, metatypeOf, type Type } from '../../../types/type.js';
import { missingInModule, unresolvedName } from '../../../types/unresolved.js';
import { isExact, matchArguments } from '../arguments.js';
import type { Application, Use, UseStyle } from '../constraint.js';
import { openType } from '../opening.js';
import { abandonUse } from '../simplify/abandon.js';
import { useValue } from '../simplify/calls.js';
import { hasLabels } from '../simplify/members.js';
import { addOverloads, choiceOf, parameterInfoOf } from '../simplify/overloads.js';
import { shallowResolve } from '../type-variables.js';
import type { ConstraintGenerator } from './generator.js';

export function makeUse(
  generator: ConstraintGenerator,
  style: UseStyle,
  node: Ast.Expression,
  at: Range,
  name: string,
  application: Application | null,
): Use {
  const labels = 'labels' in node ? node.labels : null;
  const { frame, system } = generator;
  return {
    style,
    node,
    at,
    name,
    labels,
    application,
    result: system.fresh(),
    isWritten: false,
    scope: generator.scopeOf(node),
    frame,
  };
}

/** Returns the type of the application if there is one, or else of the name. */
export function generateName(
  generator: ConstraintGenerator,
  node: Ast.NameExpression,
  application: Application | null,
  isWritten: boolean,
): Type {
  const { system } = generator;
  const { names, operators } = system.context.program;
  const use = { ...makeUse(generator, 'name', node, node, node.name, application), isWritten };
  if (isOperatorName(node.name)) {
    const decls = (['infix', 'prefix', 'postfix'] as const).flatMap((fixity) => operators.functions(node.name, fixity));
    return chooseAmong(generator, decls, use);
  }
  const found = names.value(node.name, use.scope, node.module);
  switch (found.kind) {
    case 'direct':
      return chooseAmong(
        generator,
        found.decls.filter((decl) => hasLabels(decl, use)),
        use,
      );
    case 'member':
      return useImplicitMember(generator, found, use);
    case 'module':
      return { kind: 'module', contains: 0, module: found.module };
    case 'too-early': {
      const unknown = unresolvedName(system.types, node.name, use.scope);
      if (!unknown) generator.reject(node, node, 'used-before-declaration', node.name);
      return giveUp(generator, use, unknown ?? ERROR_TYPE);
    }
    case 'none':
      return chooseAmong(generator, [], use);
  }
}

function chooseAmong(generator: ConstraintGenerator, decls: readonly Decl[], use: Use): Type {
  if (decls.length === 0) return giveUp(generator, use, missingName(generator, use));
  addOverloads(
    generator.system,
    decls.map((decl) => choiceOf(decl, null)),
    use,
  );
  return use.result;
}

/** Reports a name that lookup did not find, unless an unresolved import or macro may declare it. */
function missingName({ system }: ConstraintGenerator, use: Use): UnknownType {
  const { node, name, labels, scope } = use;
  const { reporter, types } = system.context;
  if (anonymousParameterIndex(name) !== null) {
    reporter.report(scope, node, 'misplaced-anonymous-parameter', name, scope.local?.kind === 'closure');
    return ERROR_TYPE;
  }
  if (node.kind === 'NameExpression' && node.module) return missingInModule(types, node.module, name, scope, node);
  const unknown = unresolvedName(types, name, scope);
  if (unknown) return unknown;
  const { fixIts } = reporter.report(scope, node, 'unknown-name', labels ? `${name}(${labels.join(':')}:)` : name);
  fixIts.push(...suggestName(types, use, 'value'));
  return ERROR_TYPE;
}

/** Goes on without a declaration for the use. */
export function giveUp({ system }: ConstraintGenerator, use: Use, unknown: UnknownType): Type {
  abandonUse(system, use, unknown);
  return unknown;
}

function useImplicitMember(generator: ConstraintGenerator, found: Extract<Found, { kind: 'member' }>, use: Use): Type {
  const hidden = hiddenGlobal(generator, found, use);
  if (hidden) {
    const [member, global] = hidden;
    if (generator.system.context.program.hasUnresolvedImports) return chooseAmong(generator, [global], use);
    generator.reject(
      use.node,
      use.at,
      'member-hides-global',
      use.name,
      describeKind(member),
      fullName(global),
      global.scope.file.module.name,
    );
    return giveUp(generator, use, ERROR_TYPE);
  }
  const { system } = generator;
  const self = found.self ? typeOfSelf(generator, found.self) : metatypeOf(selfTypeOf(found.container));
  const base = openType(system, self, null, use.node);
  const isOperatorOrType = system.context.program.hierarchy
    .visibleMembers(found.container, use.name)
    .every((decl) => !('parameters' in decl) && decl.kind !== 'variable');
  system.add({
    kind: 'member',
    base: isOperatorOrType && base.kind !== 'metatype' ? metatypeOf(base) : base,
    use: { ...use, style: 'implicit-self' },
  });
  return use.result;
}

function typeOfSelf({ system }: ConstraintGenerator, self: VariableDecl): Type {
  return system.types.declared.typeOf(self);
}

/** The member and the global function, if a call fits only the global function that the member's name hides. */
function hiddenGlobal(
  generator: ConstraintGenerator,
  { container }: Extract<Found, { kind: 'member' }>,
  use: Use,
): [Decl, Decl] | null {
  const { application } = use;
  if (!application) return null;
  const { system } = generator;
  const { names, hierarchy } = system.context.program;
  const fits = (decl: Decl): boolean =>
    decl.kind === 'function' && isExact(matchArguments(parameterInfoOf(system, decl, use), application.arguments));
  const global = names.global(use.name, use.scope.file).find(fits);
  if (!global) return null;
  const members = hierarchy.visibleMembers(container, use.name);
  const isCallable = (decl: Decl): boolean =>
    fits(decl) ||
    decl.kind === 'case' ||
    (decl.kind === 'variable' && system.types.declared.typeOf(decl).kind === 'function');
  return members.some(isCallable) ? null : [members[0], global];
}

export function generateMember(
  generator: ConstraintGenerator,
  node: Ast.MemberExpression | Ast.ImplicitMemberExpression,
  application: Application | null,
  isWritten: boolean,
  generatedBase?: Type,
): Type {
  const { system } = generator;
  const { name } = node.name;
  const isLeadingDot = node.kind === 'ImplicitMemberExpression';
  const base = generatedBase ?? baseOf(generator, node, isWritten);
  const use = {
    ...makeUse(generator, isLeadingDot ? 'leading-dot' : 'member', node, node.name, name, application),
    isWritten,
  };
  if (name === '') return giveUp(generator, use, ERROR_TYPE);
  if (name === 'self' && !isLeadingDot) useValue(system, base, use);
  else
    system.add({
      kind: 'member',
      // In a static method, `self` is a type already.
      base: isDelegation(node) && !isInStaticMethod(generator, use.scope) ? metatypeOf(base) : base,
      use,
    });
  return use.result;
}

export function baseOf(
  generator: ConstraintGenerator,
  node: Ast.MemberExpression | Ast.ImplicitMemberExpression,
  isWritten: boolean,
): Type {
  if (node.kind !== 'MemberExpression') return metatypeOf(generator.leadingDots.get(node) ?? ERROR_TYPE);
  if (node.name.name === 'self' || node.name.name === 'init') generator.system.context.preCheck.presumeType(node.base);
  return generator.base(node.base, isWritten);
}

export function generateSuper(generator: ConstraintGenerator, node: Ast.SuperExpression): Type {
  const { system } = generator;
  const scope: Scope = generator.scopeOf(node);
  const nominal = nominalOf(scope.container);
  const self = scope.container ? openType(system, selfTypeOf(scope.container), null, node) : ERROR_TYPE;
  const superclass = self.kind === 'nominal' ? system.types.members.superclassOf(self) : null;
  if (superclass) return isInStaticMethod(generator, scope) ? metatypeOf(superclass) : superclass;
  const unknown = nominal ? system.types.conformances.unknownAncestorOf(nominal) : unknownIn(self);
  return scope.container && unknown ? generator.noteUnknown(unknown) : generator.reject(node, node, 'misplaced-super');
}

function isInStaticMethod(generator: ConstraintGenerator, scope: Scope): boolean {
  const found = generator.system.context.program.names.value('self', scope);
  const [self] = found.kind === 'direct' ? found.decls : [];
  return (
    self?.kind === 'variable' &&
    self.origin.kind === 'self' &&
    shallowResolve(typeOfSelf(generator, self)).kind === 'metatype'
  );
}
