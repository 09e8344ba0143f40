import type { CheckedFile } from '../../driver/index.js';
import type { Range } from '../../source/source-text.js';
import { isGenericNode } from '../../syntax/ast/categories.js';
import { childrenOf, type Node, walk } from '../../syntax/index.js';
import type { TypedRange } from '../protocol.js';

interface Visit {
  readonly original: Node;
  /** The dialect's nodes that this one may be the expansion of, the outermost first. */
  readonly uses: readonly Node[];
  /** Whether the nearest ancestor that is accounted for is an expansion. */
  readonly isInExpansion: boolean;
}

const FOLDED_KINDS = new Set(['BinaryExpression', 'AssignmentExpression', 'TernaryExpression', 'CastExpression']);

export function keyOf({ start, end }: Range): string {
  return `${start}-${end}`;
}

const identityOf = (node: Node): string => `${node.kind} ${keyOf(node)}`;
const contains = (outer: Range, inner: Range): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** The types of the variables and expressions that the visitor wrote, by `keyOf` their ranges. */
export function typesIn(file: CheckedFile, written: Node): Map<string, TypedRange> {
  const types = [...expressionTypes(file, written), ...variableTypes(file)];
  return new Map(types.map((typed) => [keyOf(typed), typed]));
}

/**
 * The checked tree is the expanded one. Its nodes that are also in the written tree keep their types, a dialect's
 * node gets the type of its expansion, and all other generated code is left out.
 */
function* expressionTypes(file: CheckedFile, written: Node): Generator<TypedRange> {
  const own = new Set<string>();
  const allUses: Node[] = [];
  walk(written, (node) => (isGenericNode(node) ? allUses.push(node) : own.add(identityOf(node))));
  const pending: Visit[] = [{ original: file.ast, uses: allUses, isInExpansion: false }];
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    const { original, uses } = visit;
    const node = file.foldedForm(original);
    const isOwn = own.has(identityOf(original));
    if (isOwn && node !== original) addOperations(node, own);
    const use = isOwn || visit.isInExpansion ? undefined : uses.find((each) => contains(each, original));
    const { type, declaration } = file.annotationOf(node) ?? file.annotationOf(original) ?? {};
    if (type !== undefined && isOwn) yield { start: original.start, end: original.end, type, declaration };
    if (type !== undefined && use) yield { start: use.start, end: use.end, type };
    const inner = isOwn ? uses.filter((each) => contains(original, each)) : uses;
    const isInExpansion = !isOwn && (visit.isInExpansion || use !== undefined);
    for (const child of childrenOf(node)) pending.push({ original: child, uses: inner, isInExpansion });
  }
}

/** Folding makes nodes that the written tree lacks, such as that of `b * c` in `a + b * c`. */
function addOperations(folded: Node, own: Set<string>): void {
  walk(folded, (node) => {
    const isOperation = node === folded || FOLDED_KINDS.has(node.kind);
    if (isOperation) own.add(identityOf(node));
    return isOperation;
  });
}

function* variableTypes({ variables, source }: CheckedFile): Generator<TypedRange> {
  for (const { name, line, column, type } of variables) {
    const start = source.lineRange(line).start + column - 1;
    const range = { start, end: start + name.length };
    if (source.slice(range) === name) yield { ...range, type, name };
  }
}
