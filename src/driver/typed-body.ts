import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Inference, type InferredBody } from '../infer/index.js';
import { checkedChildren } from '../infer/traversal.js';
import { type Body, bodyAt } from '../lookup/body.js';
import { type Decl, describeKind, isTypeDecl, qualifiedName } from '../lookup/declarations.js';
import { Memo } from '../lookup/memo.js';
import type { Program } from '../lookup/program.js';
import type { Scope } from '../lookup/scope.js';
import type { AnyNode, DeclarationInfo } from '../macros/api.js';
import type { BoundSnapshot, SnapshotBody } from '../macros/snapshot.js';
import { isExpression, isPattern, isType } from '../syntax/ast/categories.js';
import type * as Ast from '../syntax/ast/index.js';
import { printType } from '../types/print.js';
import { Contains, has, type Type } from '../types/type.js';

const UNDECIDED = Contains.unknown | Contains.variable | Contains.placeholder;

/** Answers the questions of rules and rewrites about one body. A node is known by its kind and range, so a copy will do. */
export class TypedBody implements SnapshotBody {
  private index: Map<number, Ast.Node[]> | undefined;
  private readonly parents = new Map<Ast.Node, Ast.Node>();

  constructor(
    private readonly inference: Inference,
    readonly result: InferredBody,
  ) {}

  get diagnostics(): readonly Diagnostic[] {
    return this.result.diagnostics;
  }

  nodesAt(offset: number): readonly Ast.Node[] {
    this.index ??= this.indexNodes();
    return this.index.get(offset) ?? [];
  }

  typeOf(node: AnyNode): string | null {
    const type = this.typeAt(this.find(node));
    return type && printType(type);
  }

  declarationOf(node: AnyNode): string | null {
    return this.symbolOf(node)?.name ?? null;
  }

  symbolOf(node: AnyNode): DeclarationInfo | null {
    const own = this.find(node);
    const decl = own && this.declAt(own);
    if (!decl) return null;
    return {
      name: qualifiedName(decl),
      kind: describeKind(decl),
      module: decl.scope.file.module.name,
      attributes: decl.attributes.flatMap(({ type }) => (type.kind === 'NamedType' ? type.name : [])),
      modifiers: decl.modifiers.map(({ name }) => name),
    };
  }

  /** What only an unseen module could make true is false here, so that no finding rests on a guess. */
  conformsTo(node: AnyNode, name: string): boolean {
    const { conformances, signatures, members } = this.inference.types;
    const own = this.find(node);
    const [type, scope] = [this.typeAt(own), this.scopeAt(own)];
    const found = this.inference.program.hierarchy.nominalsNamedBy(typeNamed(name), scope);
    const protocol = found.find(({ flavor }) => flavor === 'protocol');
    if (!protocol && found.length > 0) throw new RangeError(`'${name}' is no protocol`);
    if (!type || !protocol) return false;
    const environment = signatures.environmentAt(scope);
    if (conformances.mayHaveUnknownAncestor(type, environment)) {
      const { hierarchy } = this.inference.program;
      if (!members.nominalsOf(type, environment).some((each) => hierarchy.descendsFrom(each, protocol))) return false;
    }
    return type.kind === 'existential'
      ? conformances.existentialHas(type, protocol, environment)
      : conformances.conforms(type, protocol, environment);
  }

  private indexNodes(): Map<number, Ast.Node[]> {
    const { program, types } = this.inference;
    const context = { ...this.result, program, types };
    const { node: root } = this.result.body;
    const members = new Set<Ast.Node>('members' in root ? program.active(root.members) : []);
    const index = new Map<number, Ast.Node[]>();
    const pending: Ast.Node[] = [this.folded(root)];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (!index.get(node.start)?.push(node)) index.set(node.start, [node]);
      for (const child of checkedChildren(context, node)) {
        this.parents.set(child, node);
        if (!members.has(child)) pending.push(child);
      }
    }
    return index;
  }

  private folded(node: Ast.Node): Ast.Node {
    const { bindings, preCheck } = this.result;
    return node.kind === 'SequenceExpression' && bindings.scopes.has(node) ? preCheck.folded(node) : node;
  }

  private find(node: AnyNode): Ast.Node | undefined {
    const { kind, start, end } = this.folded(node as Ast.Node);
    return this.nodesAt(start).find((each) => each.kind === kind && each.end === end);
  }

  private scopeAt(start: Ast.Node | undefined): Scope {
    const { bindings, body } = this.result;
    for (let node = start; node; node = this.parents.get(node)) {
      const [decl] = bindings.declared.get(node) ?? [];
      const scope = decl && 'signatureScope' in decl ? decl.signatureScope : bindings.scopes.get(node);
      if (scope) return scope;
    }
    return body.scope;
  }

  private typeAt(node: Ast.Node | undefined): Type | null {
    const { normalizer, signatures } = this.inference.types;
    const found = node && this.rawTypeAt(node);
    const type = found && normalizer.normalize(found, signatures.environmentAt(this.scopeAt(node)));
    return type && !has(type, UNDECIDED) ? type : null;
  }

  private rawTypeAt(node: Ast.Node): Type | undefined {
    const { inferred, bindings, preCheck } = this.result;
    const { declared, resolver } = this.inference.types;
    if (isExpression(node)) return inferred.types.get(node) ?? inferred.types.get(preCheck.bare(node));
    if (isType(node)) return resolver.resolve(node, this.scopeAt(node));
    const decl = this.declAt(node);
    if (decl?.kind === 'variable') return inferred.variables.get(decl) ?? declared.typeOf(decl);
    if (decl) return isTypeDecl(decl) ? this.declaredType(decl) : declared.typeOf(decl);
    const pattern = isPattern(node) ? bindings.patterns.get(node) : undefined;
    return pattern && inferred.subjects.get(pattern);
  }

  private declaredType(decl: Decl): Type {
    const scope = 'memberScope' in decl ? decl.memberScope : decl.scope;
    return this.inference.types.resolver.resolve(typeNamed(decl.name), scope);
  }

  /** What a node refers to, or declares. */
  private declAt(node: Ast.Node): Decl | undefined {
    const { inferred, bindings, inventory } = this.result;
    if (isExpression(node)) {
      const own = inferred.references.get(node)?.decl ?? inferred.calls.get(node)?.callee;
      return own ?? (node.kind === 'CallExpression' ? inferred.references.get(node.callee)?.decl : undefined);
    }
    if (isType(node)) return this.inference.program.hierarchy.nominalsNamedBy(node, this.scopeAt(node))[0];
    if (node.kind === 'NamePattern' || node.kind === 'Parameter') {
      const { start } = node.kind === 'Parameter' ? node.name : node;
      return inventory.variables.find(({ at }) => at.start === start);
    }
    const [only, ...others] = bindings.declared.get(node) ?? [];
    if (only?.kind === 'extension') return only.extended ?? undefined;
    return others.length === 0 ? only : undefined;
  }
}

/** The syntax of a name such as `Outer.Inner`. */
function typeNamed(dotted: string): Ast.TypeSyntax {
  const [first, ...members] = String(dotted).split('.');
  const parts = { start: 0, end: 0, module: null, genericArguments: null };
  let type: Ast.TypeSyntax = { kind: 'NamedType', ...parts, name: first };
  for (const name of members) {
    type = { kind: 'MemberType', ...parts, base: type, name: { kind: 'Identifier', start: 0, end: 0, name } };
  }
  return type;
}

/** The bodies of one file of a snapshot, each inferred when a rewrite first asks about it. */
export function boundSnapshot(program: Program, fileName: string): BoundSnapshot {
  const inference = new Inference(program);
  const bodies = program.files.flatMap((file) => (file.source.name === fileName ? program.bodiesOf(file) : []));
  const inferred = new Memo<Body, TypedBody>();
  return {
    precedences: program.operators,
    bodyAt(offset) {
      const body = bodyAt(bodies, offset);
      return body && inferred.get(body, () => new TypedBody(inference, inference.infer(body)));
    },
  };
}
