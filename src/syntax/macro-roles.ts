// What a `macro` declaration promises, as its `@freestanding` and `@attached` attributes say.
import type * as Ast from './ast/index.js';
import { parse } from './parse.js';

export const FREESTANDING_ROLES = ['expression', 'declaration'] as const;
export const ATTACHED_ROLES = ['memberAttribute', 'accessor', 'member', 'peer', 'extension'] as const;
export const MACRO_ROLES = [...FREESTANDING_ROLES, ...ATTACHED_ROLES] as const;

export type RoleName = (typeof MACRO_ROLES)[number];

export interface MacroRole {
  /** One of `MACRO_ROLES`, or an experimental one such as `body`. */
  readonly name: string;
  readonly isAttached: boolean;
  /** The names that the macro may declare. */
  readonly names: Pick<Ast.MacroRoleArgumentList, 'named' | 'prefixed' | 'suffixed' | 'overloaded' | 'arbitrary'>;
  readonly addsConformances: boolean;
}

/** The name of an attribute, without a module before it. */
export function attributeNameOf({ type }: Ast.Attribute): string {
  if (type.kind === 'MemberType') return type.name.name;
  return type.kind === 'NamedType' ? type.name : '';
}

/** A grammar with an `Attribute` rule of its own may give only the text, which is then read with Swift's rule. */
function asRoleArguments(list: Ast.TokenArgumentList): Ast.MacroRoleArgumentList | undefined {
  const node = 'role' in list ? list : parse(`(${list.text}\n)`, { rule: 'MacroRoleArguments', recover: false }).ast;
  return 'role' in node ? (node as Ast.MacroRoleArgumentList) : undefined;
}

export function rolesOf({ attributes }: Ast.MacroDeclaration): MacroRole[] {
  return attributes.flatMap((attribute) => {
    if (attribute.kind !== 'Attribute' || attribute.arguments?.kind !== 'TokenArgumentList') return [];
    const isAttached = attributeNameOf(attribute) === 'attached';
    if (!isAttached && attributeNameOf(attribute) !== 'freestanding') return [];
    const list = asRoleArguments(attribute.arguments);
    return list ? { name: list.role, isAttached, names: list, addsConformances: list.conformances.length > 0 } : [];
  });
}

/** Whether the macro may declare `name` when it is attached to something with the names `attachedTo`. */
export function mayDeclare({ names }: MacroRole, name: string, attachedTo: readonly string[]): boolean {
  const isDerivedFrom = (own: string): boolean =>
    (names.overloaded && name === own) ||
    names.prefixed.some((prefix) => name === prefix + own) ||
    names.suffixed.some((suffix) => name === own + suffix);
  return names.arbitrary || names.named.includes(name) || attachedTo.some(isDerivedFrom);
}

function namesBoundBy(pattern: Ast.Pattern): string[] {
  if (pattern.kind === 'TuplePattern') return pattern.elements.flatMap((element) => namesBoundBy(element.pattern));
  return pattern.kind === 'NamePattern' ? [pattern.name] : [];
}

export function namesDeclaredBy(declaration: Ast.Declaration): string[] {
  if (declaration.kind === 'VariableDeclaration')
    return declaration.bindings.flatMap(({ pattern }) => namesBoundBy(pattern));
  if (declaration.kind === 'EnumCaseDeclaration') return declaration.cases.map(({ name }) => name.name);
  return 'name' in declaration ? [declaration.name.name] : [];
}

/** What a role must be attached to, if this declaration is no such thing. */
export function missingTargetOf(role: string, declaration: Ast.Node): string | undefined {
  const hasMembers = 'members' in declaration;
  switch (role) {
    case 'accessor': {
      const isOneVariable = declaration.kind === 'VariableDeclaration' && namesDeclaredBy(declaration).length === 1;
      return isOneVariable || declaration.kind === 'SubscriptDeclaration' ? undefined : 'one variable or a subscript';
    }
    case 'member':
    case 'memberAttribute':
      return hasMembers ? undefined : 'a type or an extension';
    case 'extension':
      return hasMembers && declaration.kind !== 'ExtensionDeclaration' ? undefined : 'a type';
    default:
      return undefined;
  }
}
