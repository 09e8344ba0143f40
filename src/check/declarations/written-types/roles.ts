import { type CallableDecl, isCallable, parameterOrigin } from '../../../lookup/declarations.js';
import type { ClosureContext, Scope } from '../../../lookup/scope.js';
import { bindingOf } from '../../../lookup/storage.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { Declared } from '../context.js';

/** What a written type is for. That decides which forms it may take. */
export type Role =
  | 'parameter'
  | 'variadic parameter'
  | 'associated value'
  | 'result'
  | 'thrown type'
  | 'type'
  | 'underlying type'
  | 'default'
  | 'inheritance'
  | 'extended type'
  /** After the colon of a generic parameter or a requirement. */
  | 'constraint'
  /** Before that colon. */
  | 'subject'
  /** Either side of `==` in a requirement. */
  | 'requirement'
  /** The annotation of a pattern without variables, as in `let _: T`. */
  | 'discarded'
  | 'expression';

export interface WrittenType {
  readonly syntax: Ast.TypeSyntax;
  readonly scope: Scope;
  readonly role: Role;
}

/** Every type that is written in a declaration, outside its code and its members. */
export function writtenTypesOf(decl: Declared): WrittenType[] {
  const written: WrittenType[] = [];
  const add = (role: Role, scope: Scope, ...syntaxes: readonly (Ast.TypeSyntax | null | undefined)[]): void => {
    for (const syntax of syntaxes) if (syntax) written.push({ syntax, scope, role });
  };
  const addRequirements = (requirements: readonly Ast.Requirement[], scope: Scope): void => {
    for (const { left, relation, right } of requirements) {
      add(relation === ':' ? 'subject' : 'requirement', scope, left);
      add(relation === ':' ? 'constraint' : 'requirement', scope, right);
    }
  };
  if (decl.kind === 'variable') add('type', decl.scope, bindingOf(decl)?.type);
  if (decl.kind === 'associated-type') {
    add('constraint', decl.scope, ...decl.node.inherited);
    add('default', decl.scope, decl.node.defaultType);
    addRequirements(decl.node.requirements, decl.scope);
  }
  if (!('signatureScope' in decl)) return written;
  const scope = decl.signatureScope;
  if (decl.kind === 'extension') add('extended type', decl.scope, decl.node.type);
  add(
    'constraint',
    scope,
    ...decl.genericParameters.map(({ node, constraint }) => (node?.kind === 'GenericParameter' ? constraint : null)),
  );
  addRequirements(decl.requirements, 'memberScope' in decl ? decl.memberScope : scope);
  if ('members' in decl) add('inheritance', scope, ...decl.node.inherited);
  if (decl.kind === 'alias') add('underlying type', scope, decl.node.type);
  if (isCallable(decl)) {
    for (const node of parameterNodes(decl))
      add(decl.kind === 'case' ? 'associated value' : roleOf(node), scope, node.type);
    add('thrown type', scope, decl.effects?.thrownType);
    add('result', scope, decl.result);
  }
  return written;
}

export function writtenTypesOfClosure({ node: { signature } }: ClosureContext, scope: Scope): WrittenType[] {
  const written = (signature?.parameters ?? []).flatMap((node): WrittenType[] =>
    node.type ? [{ syntax: node.type, scope, role: roleOf(node) }] : [],
  );
  if (signature?.effects?.thrownType)
    written.push({ syntax: signature.effects.thrownType, scope, role: 'thrown type' });
  if (signature?.result) written.push({ syntax: signature.result, scope, role: 'result' });
  return written;
}

function roleOf({ variadic }: Ast.Parameter | Ast.EnumCaseParameter): Role {
  return variadic ? 'variadic parameter' : 'parameter';
}

function parameterNodes(decl: CallableDecl): (Ast.Parameter | Ast.EnumCaseParameter)[] {
  return decl.kind === 'accessor' ? [] : decl.parameters.flatMap((parameter) => parameterOrigin(parameter).node ?? []);
}
