import { noteAt } from '../../diagnostics/reporter.js';
import { accessOf, isNarrower } from '../../lookup/access.js';
import {
  type CallableDecl,
  type Decl,
  isGlobal,
  isRequirement,
  isTypeDecl,
  nominalOf,
  parameterOrigin,
} from '../../lookup/declarations.js';
import type * as Ast from '../../syntax/ast/index.js';
import { walk } from '../../syntax/walk.js';
import { withParents } from './access.js';
import { RENAMED_ATTRIBUTES } from './attributes/resolution.js';
import type { DeclarationContext } from './context.js';
import { isInLibrary, isLocal, nodeOf, titleOf } from './queries.js';

const EXPORTING_ATTRIBUTES = ['usableFromInline', 'inlinable', '_alwaysEmitIntoClient'];
const INLINING_ATTRIBUTES = ['inlinable', '_alwaysEmitIntoClient', '_transparent'];

/** The default arguments of a public function, and an `@inlinable` body, are compiled into other modules. */
export function checkInlinedCode(context: DeclarationContext, decl: CallableDecl): void {
  const declared = decl.storage ?? decl;
  if (isLocal(declared) || isInLibrary(decl)) return;
  if (decl.kind !== 'accessor' && withParents(decl).every(isExported)) {
    for (const value of decl.parameters.flatMap((parameter) => parameterOrigin(parameter).node?.defaultValue ?? [])) {
      checkUses(context, decl, value, 'a default argument');
    }
  }
  const attribute = INLINING_ATTRIBUTES.find((name) => hasAttribute(decl, name) || hasAttribute(declared, name));
  if (attribute && decl.body && withParents(declared).every(isExported))
    checkUses(context, decl, decl.body, `an '@${attribute}' body`);
}

/** The old spelling of an attribute has its own error, and then counts as the new one. */
function hasAttribute(decl: Decl, name: string): boolean {
  return decl.attributes.some(
    ({ type }) => type.kind === 'NamedType' && (RENAMED_ATTRIBUTES.get(type.name) ?? type.name) === name,
  );
}

function isExported(decl: Decl): boolean {
  const parent = nominalOf(decl.owner);
  const followsParent =
    decl.kind === 'case' || isRequirement(decl) || (nodeOf(decl) === null && decl.kind !== 'variable');
  if (parent && followsParent) return isExported(parent);
  return EXPORTING_ATTRIBUTES.some((name) => hasAttribute(decl, name)) || !isNarrower(accessOf(decl), 'public');
}

function checkUses(context: DeclarationContext, decl: CallableDecl, code: Ast.Node, where: string): void {
  walk(code, (node) => {
    if ('members' in node && 'name' in node)
      context.reporter.report(decl.scope, node.name, 'type-in-inlined-code', node.name.name, where);
    const used = declNamedBy(context, node);
    const isShared = used && (used.owner ? nodeOf(used) !== null : isGlobal(used)) && !isInLibrary(used);
    if (!used || !isShared || isExported(used) || context.incomplete.hasOpaqueAttribute(used)) return;
    const at = node.kind === 'MemberExpression' ? node.name : node;
    context.reporter
      .report(decl.scope, at, 'not-usable-from-inline', titleOf(used), where)
      .notes.push(noteAt(used, 'it is declared here'));
  });
}

function declNamedBy({ bindings, inferred, types }: DeclarationContext, node: Ast.Node): Decl | null | undefined {
  if (node.kind === 'NamedType' || node.kind === 'MemberType') return types.resolver.recall(node, { bindings })?.decl;
  if (node.kind === 'NameExpression' && !inferred.references.has(node)) {
    const { names } = types.program;
    const scope = bindings.scopes.get(node);
    const found = scope && names.value(node.name, scope);
    return found?.kind === 'direct' ? found.decls.find(isTypeDecl) : null;
  }
  const isName =
    node.kind === 'NameExpression' || node.kind === 'MemberExpression' || node.kind === 'ImplicitMemberExpression';
  return isName || node.kind === 'CallExpression' ? inferred.references.get(node)?.decl : null;
}
