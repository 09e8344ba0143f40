import { type Decl, isTypeDecl } from '../lookup/declarations.js';
import type { Scope } from '../lookup/scope.js';
import type { Range } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import type { Type } from '../types/type.js';
import type { BodyAnalysis } from './analysis.js';
import { type Analysis, encloses, scopeAt } from './analysis.js';
import { pathTo } from './paths.js';

/** What the name, operator or literal under the cursor stands for. */
export interface CursorSymbol {
  /** In the user's text. */
  readonly range: Range;
  /** Several if the statement has an error, so that no overload was chosen. */
  readonly decls: readonly Decl[];
  /** The type at this use. */
  readonly type: Type | null;
}

type Resolution = Omit<CursorSymbol, 'range'>;

const TOKENS =
  /^(Identifier|Operator|NameExpression|NamePattern|NamedType|(Integer|Float|Boolean|Nil|String|Regex)Literal)$/;

export function symbolAt(analysis: Analysis, offset: number): CursorSymbol | null {
  const path = pathTo(analysis.file.ast, (node) => {
    const range = TOKENS.test(node.kind) ? analysis.userRange(node) : null;
    return range !== null && encloses(range, offset);
  });
  const [token, parent] = path.toReversed();
  const range = token && analysis.userRange(token);
  if (!range) return null;
  const owner = token.kind === 'Identifier' || token.kind === 'Operator' ? parent : token;
  const body = analysis.inferAt(path, owner);
  const scope = body && scopeAt(body, path);
  if (!body || !scope) return null;
  const resolution =
    declaredAt(body, token) ?? resolveByInference(body, token, owner) ?? resolveByLookup(body, owner, scope);
  return resolution.decls.length > 0 || resolution.type ? { range, ...resolution } : null;
}

function declaredAt({ inventory }: BodyAnalysis, token: Ast.Node): Resolution | null {
  const parameters = inventory.decls.flatMap((decl) => ('genericParameters' in decl ? decl.genericParameters : []));
  const decl = [...inventory.variables, ...inventory.decls, ...parameters].find(
    (each): each is Decl => each.kind !== 'extension' && each.at.start === token.start && each.at.end === token.end,
  );
  return decl ? { decls: [decl], type: null } : null;
}

/** What the checker decided. */
function resolveByInference({ inferred }: BodyAnalysis, token: Ast.Node, owner: Ast.Node): Resolution | null {
  // An operator's reference is that of its application, a node that folding made.
  const use =
    token.kind === 'Operator'
      ? [...inferred.references.keys()].find((node) => 'operator' in node && node.operator === token)
      : (owner as Ast.Expression);
  const reference = use && inferred.references.get(use);
  if (reference) return { decls: [reference.decl], type: isTypeDecl(reference.decl) ? null : reference.type };
  const [, matched] = [...inferred.cases].find(([pattern]) => pattern.kind === 'case' && pattern.name === token) ?? [];
  return matched ? { decls: [matched], type: null } : null;
}

/** What lookup alone says: for types, and in a statement that has an error. */
function resolveByLookup(context: BodyAnalysis, node: Ast.Node, scope: Scope): Resolution {
  const { bindings, inferred, preCheck, types } = context;
  const isName = node.kind === 'NameExpression' || node.kind === 'MemberExpression';
  const syntax = isName && bindings.scopes.has(node) ? preCheck.asType(node) : node;
  if (syntax?.kind === 'NamedType' || syntax?.kind === 'MemberType') {
    types.resolver.resolve(syntax, scope);
    const decl = types.resolver.recall(syntax, scope)?.decl;
    return { decls: decl ? [decl] : [], type: null };
  }
  const type = inferred.types.get(node as Ast.Expression);
  return { decls: candidatesFor(context, node, scope), type: type && type.kind !== 'unknown' ? type : null };
}

/** The declarations that a name or member may mean.  */
export function candidatesFor({ program, types, bases }: BodyAnalysis, node: Ast.Node, scope: Scope): readonly Decl[] {
  if (node.kind === 'NameExpression') {
    const found = program.names.value(node.name, scope, node.module);
    if (found.kind === 'direct') return found.decls;
    return found.kind === 'member' ? program.hierarchy.visibleMembers(found.container, node.name) : [];
  }
  if (node.kind !== 'MemberExpression' && node.kind !== 'ImplicitMemberExpression') return [];
  const environment = types.signatures.environmentAt(scope);
  const instances = bases.map((base) => (base.kind === 'metatype' ? base.instance : base));
  return [...new Set(instances.flatMap((type) => types.members.lookUp(type, node.name.name, environment)))];
}
