import { asSwift, isDeclaration, isGenericNode } from '../syntax/ast/categories.js';
import type { AnyNode } from './api.js';
import { type Cursor, expectationAt, holdsDeclarations, listAt, nodeAt, replaceAt } from './cursor.js';
import { expandAttached } from './declared/attached.js';
import { expandFreestanding } from './declared/freestanding.js';
import type { DeclaredMacros } from './declared/table.js';
import { hoist } from './hoisting.js';
import { labelAt, placeLabel } from './labels.js';
import { isSwiftKind } from './layout/index.js';
import { copyOf, type Expansion, expansionInfoOf, fieldsOf, originOf, withExpansionInfo } from './provenance.js';
import type { Registry } from './registry.js';
import { RewriteRequests, type TypeSource } from './rewrite-helpers.js';
import type { Runner } from './runner.js';

/** How many nodes the expansions of a file may have, beyond ten for each unit of its text. */
const MOST_NODES = 500_000;

/** What becomes of a rewrite whose question gets no answer: it waits for another pass, or counts as having declined. */
export type Unanswered = 'postpone' | 'skip';

/** Runs the macros on one file, from the outside in and from first to last, and then again on what they gave. */
export class Expander {
  private nodesLeft: number;
  private readonly cursors: Cursor[];
  private hasPostponed = false;

  constructor(
    private readonly runner: Runner,
    private readonly registry: Registry,
    private readonly declared: DeclaredMacros,
    private readonly types: TypeSource,
    private readonly unanswered: Unanswered,
  ) {
    const { source, holder } = runner.state;
    this.nodesLeft = MOST_NODES + 10 * source.text.length;
    this.cursors = [
      { parent: holder, field: 'children', index: 0, outer: null, expansion: undefined, isScaffold: false },
    ];
  }

  /** Whether a rewrite has been postponed. What is expanded already stays as it is in a later pass. */
  run(): boolean {
    this.registry.supervisor.repeat(() => {
      const cursor = this.cursors.at(-1);
      if (cursor) this.step(cursor);
      return cursor !== undefined;
    });
    return this.hasPostponed;
  }

  private step(cursor: Cursor): void {
    const node = cursor.expansion?.hasFailed ? undefined : nodeAt(cursor);
    if (!node) {
      this.cursors.pop();
      return;
    }
    const expansion = expansionInfoOf(node).expansion ?? cursor.expansion;
    if (expansion?.hasFailed) this.runner.state.mayLackDeclarations ||= holdsDeclarations(cursor);
    else if (this.rewrite(node, cursor) || this.expand(node, cursor)) return;
    else this.enter(node, cursor, expansion);
    cursor.index++;
  }

  private replace(node: AnyNode, cursor: Cursor, replacement: readonly AnyNode[]): void {
    const replaces = expansionInfoOf(node).replaces ?? originOf(node)?.parsed;
    replaceAt(
      cursor,
      replacement.map((each) => withExpansionInfo(each, { replaces })),
    );
  }

  /** Leaves the nodes inside the one at an outer cursor, so that the next step is there. */
  private returnTo(cursor: Cursor): void {
    this.cursors.length = this.cursors.lastIndexOf(cursor) + 1;
  }

  /** A macro may have put one node in several places, so it is a copy that gets expanded. */
  private enter(shared: AnyNode, cursor: Cursor, expansion: Expansion | undefined): void {
    const node = expansion ? copyOf(shared) : shared;
    if (expansion) replaceAt(cursor, [node]);
    if (--this.nodesLeft < 0) {
      this.nodesLeft = MOST_NODES;
      this.failOutermostUse(node, cursor);
      return;
    }
    const fields = fieldsOf(node);
    const isUse = expansionInfoOf(node).isScaffold === true || fields.expansion !== undefined;
    for (const field of Object.keys(fields).reverse()) {
      if (typeof fields[field] !== 'object' || fields[field] === null || field === 'comments' || field === 'skipped')
        continue;
      const isScaffold = cursor.isScaffold || (isUse && field !== 'expansion');
      this.cursors.push({ parent: node, field, index: 0, outer: cursor, expansion, isScaffold });
    }
  }

  /** Fails the outermost use, because failing an inner one would only let the next one exceed the limit. */
  private failOutermostUse(node: AnyNode, cursor: Cursor): void {
    let outermost = expansionInfoOf(node).expansion;
    for (let at: Cursor | null = cursor; at; at = at.outer) outermost = at.expansion ?? outermost;
    if (!outermost) throw new RangeError('a macro has made a tree that contains itself');
    for (let at: Cursor | null = cursor; at; at = at.outer) {
      if (at.expansion && at.expansion !== outermost) at.expansion.hasFailed = true;
    }
    this.runner.fail(outermost, 'endless-expansion', outermost.macro);
    this.runner.state.mayLackDeclarations = true;
  }

  /** Whether the node has been replaced: by what Swift's own macros give, or by a failure if it is a dialect's. */
  private expand(node: AnyNode, cursor: Cursor): boolean {
    const replacement = this.expansionOf(node, cursor);
    if (replacement) this.replace(node, cursor, replacement);
    return replacement !== undefined;
  }

  private expansionOf(node: AnyNode, cursor: Cursor): readonly AnyNode[] | undefined {
    if (isGenericNode(node) || !isSwiftKind(node.kind)) {
      const expansion = this.runner.expansionOf(node, cursor, `'${node.kind}'`);
      this.runner.failUnexpanded(expansion, node.kind, expansionInfoOf(node).declined);
      return [withExpansionInfo(node, { expansion })];
    }
    if (cursor.isScaffold || this.declared.isEmpty) return undefined;
    const use = asSwift(node);
    if (use?.kind === 'MacroExpansion') return expandFreestanding(this.runner, this.declared, use, cursor);
    return isDeclaration(node) ? expandAttached(this.runner, this.declared, node, cursor) : undefined;
  }

  /**
   * Whether a rewrite was due. It sees a node once, and no copy of it again, so that it may give the node back as part
   * of its result.
   */
  private rewrite(node: AnyNode, cursor: Cursor): boolean {
    const rewrites = this.registry.rewritesOf(node.kind);
    if (rewrites.length === 0) return false;
    const { applied = [] } = expansionInfoOf(node);
    const rewrite = rewrites.find((candidate) => !applied.includes(candidate));
    if (!rewrite) return false;
    const subject = withExpansionInfo(node, { applied: [...applied, rewrite], declined: undefined });
    const macro = `the rewrite of '${node.kind}'`;
    const expansion = this.runner.expansionOf(node, cursor, macro);
    const isRoot = cursor.outer === null;
    const requests = new RewriteRequests(cursor, this.types);
    const outcome = this.runner.call({
      macro,
      expansion,
      parent: cursor.parent,
      wanted: isRoot ? { noun: 'a file', accepts: ({ kind }) => kind === 'SourceFile' } : expectationAt(cursor, node),
      allowsList: !isRoot && (listAt(cursor) !== undefined || labelAt(cursor) !== null),
      implementation: rewrite,
      requests,
      run: (context) => rewrite(subject, context),
    });
    if (outcome === 'postponed' && this.unanswered === 'postpone') {
      this.hasPostponed = true;
      cursor.index++;
    } else if (outcome === 'postponed' || outcome === 'failed') {
      // Swift's own syntax still means something without its rewrite.
      const isLost = outcome === 'failed' && isGenericNode(node);
      this.replace(node, cursor, [isLost ? withExpansionInfo(subject, { expansion }) : subject]);
    } else {
      const nodes = outcome === 'declined' ? [withExpansionInfo(subject, { declined: rewrite })] : outcome;
      this.apply(node, cursor, nodes, requests, expansion);
    }
    return true;
  }

  private apply(
    node: AnyNode,
    cursor: Cursor,
    nodes: readonly AnyNode[],
    { hasTakenLabel, hoisted }: RewriteRequests,
    expansion: Expansion,
  ): void {
    const [label, { outer, parent }] = [labelAt(cursor), cursor];
    if (label && outer && (hasTakenLabel || nodes.length !== 1)) {
      const labeled = (hasTakenLabel ? nodes : placeLabel(label, nodes)).map((each) =>
        withExpansionInfo(each, { expansion }),
      );
      this.returnTo(outer);
      outer.index--;
      this.replace(parent, outer, labeled);
    } else {
      this.replace(node, cursor, nodes);
    }
    if (!hoisted) return;
    hoist(hoisted.target, hoisted.statements, expansion);
    this.returnTo(hoisted.target.cursor);
  }
}
