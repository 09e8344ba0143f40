import { isTypeDecl } from '../../../lookup/declarations.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { metatypeOf, type Type } from '../../../types/type.js';
import { Frame } from '../../frame.js';
import { innerLink } from '../../pre-check.js';
import { openWrittenType } from '../opening.js';
import type { ConstraintGenerator } from './generator.js';

/** A key path's components are typed like a chain of members on a value of the root type. */
export function generateKeyPath(outer: ConstraintGenerator, node: Ast.KeyPathExpression): Type {
  const { system } = outer;
  const links: Ast.Expression[] = [];
  for (let link: Ast.Expression | null = node.path; link; link = innerLink(link)) links.unshift(link);
  let root: Type = node.root ? outer.writtenType(node.root, node) : system.required(node, "the key path's root type");
  let start = 0;
  for (
    let nested = nestedType(outer, root, links[1]);
    node.root && nested;
    nested = nestedType(outer, root, links[start + 1])
  ) {
    root = nested;
    start++;
  }
  const frame = new Frame(outer.frame, true);
  frame.standIns.set(links[start], root);
  const value = system.context.generatorFor(system, frame).expression(node.path);
  const type = system.fresh({ kind: 'key-path' });
  system.add({ kind: 'key-path', type, root, value, node });
  return type;
}

/** In `\Outer.Inner.name` the root goes on for as long as the names are types. */
function nestedType({ system }: ConstraintGenerator, root: Type, link: Ast.Expression | undefined): Type | null {
  if (link?.kind !== 'MemberExpression') return null;
  if (link.name.name === 'Type') return metatypeOf(root);
  const decls = system.types.members.lookUp(root, link.name.name, system.environment);
  const [decl] = decls;
  return decls.length === 1 && isTypeDecl(decl)
    ? openWrittenType(system, system.types.resolver.named.typeOfDecl(decl, root), link)
    : null;
}
