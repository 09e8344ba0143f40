// Types for rewrites. The checker reads only Swift, so it is given a snapshot: a copy of the half-expanded file, in
// which the rewrites that wait for types are left out. An expression that the snapshot lacks is put into it as a probe.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { asSwift, isGenericNode } from '../syntax/ast/categories.js';
import type * as Ast from '../syntax/ast/index.js';
import type { Precedences } from '../syntax/operators/fold.js';
import type { AnyNode, TypeQueries } from './api.js';
import { textOf } from './context.js';
import { type Cursor, EXPRESSION, expectationAt, listAt, nodeAt, outsideConditions, replaceAt } from './cursor.js';
import type { FileExpansionState } from './expansion-state.js';
import { FOLDED_KINDS } from './fold.js';
import type { PreparedFile } from './module.js';
import { copyTree, type Expansion, expansionInfoOf, NOWHERE, setExpansionInfo, userRangeOf } from './provenance.js';
import type { TypedExpression, TypeSource } from './rewrite-helpers.js';
import type { SourceMap } from './source-map.js';
import { declaration, expression } from './templates/index.js';

/** An inferred body of a snapshot. */
export interface SnapshotBody extends TypeQueries {
  readonly diagnostics: readonly Diagnostic[];
  /** The nodes that start at an offset, with operators folded, the outermost first. */
  nodesAt(offset: number): readonly Ast.Node[];
}

/** A snapshot whose declarations are bound. */
export interface BoundSnapshot {
  readonly precedences: Precedences;
  bodyAt(offset: number): SnapshotBody | undefined;
}

/** What the expansion of a module does for the snapshots of one of its files. */
export interface SnapshotHost {
  /** Runs the macros that are left on a copy of the file, and prints it. */
  finish(copy: FileExpansionState, types: TypeSource): PreparedFile & { readonly map: SourceMap };
  bind(file: PreparedFile): BoundSnapshot;
}

interface Snapshot extends BoundSnapshot {
  readonly map: SourceMap;
}

export const NO_TYPES: TypeSource = { precedences: () => undefined, typed: () => undefined };

const UNTYPED: TypedExpression = { type: null, declaration: null, errors: [], conformsTo: () => false };
const PROBE_LABEL = '__martlet_probe';

/** A copy that macros can change and fail in. With `kept`, the other functions are emptied, as no type depends on them. */
export function copyOfFile(
  state: FileExpansionState,
  kept?: ReadonlySet<AnyNode>,
): { copy: FileExpansionState; copies: Map<AnyNode, AnyNode> } {
  const copies = new Map<AnyNode, AnyNode>();
  const expansions = new Map<Expansion, Expansion>();
  const holder = copyTree(state.holder, (copy, original) => {
    const { expansion } = expansionInfoOf(original);
    if (expansion && !expansions.has(expansion)) expansions.set(expansion, { ...expansion });
    if (expansion) setExpansionInfo(copy, { expansion: expansions.get(expansion) });
    if (kept?.has(original)) copies.set(original, copy);
    else if (kept) emptyFunction(copy);
  });
  return { copy: state.withTree(holder), copies };
}

function emptyFunction(copy: AnyNode): void {
  const node = asSwift(copy);
  if ((node?.kind === 'FunctionDeclaration' || node?.kind === 'InitializerDeclaration') && node.body)
    node.body = { kind: 'Block', ...NOWHERE, statements: [] };
}

/** The nearest place at or around the cursor where an expression or a member can stand. */
function probeSiteOf(start: Cursor): Cursor | undefined {
  for (let cursor: Cursor | null = start; cursor; cursor = cursor.outer) {
    const site = cursor === start ? cursor : { ...cursor, index: cursor.index - 1 };
    const node = nodeAt(site);
    const isInList = ['statements', 'members', 'conditions'].includes(outsideConditions(site).field) && listAt(site);
    if (node && (isInList || (!isGenericNode(site.parent) && expectationAt(site, node) === EXPRESSION))) return site;
  }
  return undefined;
}

/** The placeholder fits any context, so the context says nothing about the type of the probed expression. */
function probeFor(node: AnyNode, site: Cursor): AnyNode {
  const label: Ast.Identifier = { kind: 'Identifier', ...NOWHERE, name: PROBE_LABEL };
  const hole: Ast.EditorPlaceholder = { kind: 'EditorPlaceholder', ...NOWHERE, text: '<#probe#>' };
  const probe = expression`(${label}: ${copyTree(node, () => {})}, ${hole}).1`;
  return outsideConditions(site).field === 'members' ? declaration`func __probe() { _ = ${probe} }` : probe;
}

function isInProbe(start: Cursor): boolean {
  for (let cursor: Cursor | null = start; cursor; cursor = cursor.outer) {
    const node = asSwift(cursor.parent);
    if (node?.kind === 'Argument' && node.label?.name === PROBE_LABEL) return true;
  }
  return false;
}

function typedIn(body: SnapshotBody, node: Ast.Node, map: SourceMap): TypedExpression {
  const errors = body.diagnostics.filter(
    ({ severity, start }) => severity === 'error' && node.start <= start && start <= node.end,
  );
  return {
    type: body.typeOf(node),
    declaration: body.declarationOf(node),
    errors: errors.filter((each) => map.isCopy(each)).map((each) => map.toUserDiagnostic({ ...each, notes: [] })),
    conformsTo: (protocol) => body.conformsTo(node, protocol),
  };
}

/** Answers the questions of the rewrites of one file. */
export class SnapshotTypes implements TypeSource {
  /** Serves all the questions about code that is Swift as the user wrote it. */
  private whole: Snapshot | undefined;
  private operators: Precedences | undefined;

  constructor(
    private readonly state: FileExpansionState,
    private readonly host: SnapshotHost,
  ) {}

  precedences(): Precedences {
    this.operators ??= this.take(copyOfFile(this.state, new Set()).copy, NO_TYPES).precedences;
    return this.operators;
  }

  typed(node: AnyNode, cursor: Cursor): TypedExpression {
    const subject = nodeAt(cursor);
    // What replaces a dialect's node may declare names, which the snapshot would lack.
    const isDialect = subject !== undefined && isGenericNode(subject);
    if (isDialect) this.whole = undefined;
    const found = !isDialect && this.isAsWritten(node) ? this.inPlace(node) : undefined;
    return found ?? this.probe(this.state, node, cursor, new Map());
  }

  private isAsWritten(node: AnyNode): boolean {
    const range = userRangeOf(node);
    return range !== undefined && !isGenericNode(node) && textOf(this.state, node) === this.state.source.slice(range);
  }

  private inPlace(node: AnyNode): TypedExpression | undefined {
    const waiting: TypeSource = { ...NO_TYPES, precedences: () => this.precedences() };
    this.whole ??= this.take(copyOfFile(this.state).copy, waiting);
    const { map, bodyAt } = this.whole;
    const { start, end } = userRangeOf(node) ?? NOWHERE;
    const offset = map.checkedOffsetOf(start) ?? -1;
    const body = bodyAt(offset);
    const isSameKind = ({ kind }: Ast.Node): boolean =>
      kind === node.kind || (node.kind === 'SequenceExpression' && FOLDED_KINDS.has(kind));
    const found = body?.nodesAt(offset).find((each) => isSameKind(each) && map.userRange(each).end === end);
    return body && found && typedIn(body, found, map);
  }

  /** The rewrites within the probed expression may ask in turn. `known` keeps that from taking exponential time. */
  private probe(
    state: FileExpansionState,
    node: AnyNode,
    cursor: Cursor,
    known: Map<string, TypedExpression>,
  ): TypedExpression {
    const key = `${userRangeOf(nodeAt(cursor) ?? node)?.start} ${node.kind} ${textOf(state, node)}`;
    const site = probeSiteOf(cursor);
    if (!site || known.has(key)) return known.get(key) ?? UNTYPED;
    const ancestors = new Set<AnyNode>();
    for (let around: Cursor | null = site; around; around = around.outer) ancestors.add(around.parent);
    const { copy, copies } = copyOfFile(state, ancestors);
    replaceAt({ ...site, parent: copies.get(site.parent) ?? copy.holder }, [probeFor(node, site)]);
    const { map, bodyAt } = this.take(copy, {
      precedences: () => this.precedences(),
      typed: (inner, at) => (isInProbe(at) ? this.probe(copy, inner, at, known) : undefined),
    });
    // Probes nest, and the innermost is this one.
    const offset = map.checked.text.lastIndexOf(`${PROBE_LABEL}:`);
    const body = bodyAt(offset);
    const argument = body?.nodesAt(offset).find((each) => each.kind === 'Argument');
    const typed = body && argument ? typedIn(body, argument.value, map) : UNTYPED;
    known.set(key, typed);
    return typed;
  }

  private take(copy: FileExpansionState, types: TypeSource): Snapshot {
    const file = this.host.finish(copy, types);
    return { ...this.host.bind(file), map: file.map };
  }
}
