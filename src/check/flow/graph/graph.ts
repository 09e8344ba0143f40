import type { CallableDecl, VariableDecl } from '../../../lookup/declarations.js';
import type { Range } from '../../../source/source-text.js';
import type { TypedNode } from '../../bodies/typed-node.js';
import type { Access } from '../access-paths.js';

/** Code that is entered as a unit, and so has a graph of its own. */
export interface FlowFunction {
  /** A `value` is an initial value, a default argument or a top-level statement. */
  readonly kind: 'callable' | 'closure' | 'autoclosure' | 'defer' | 'value';
  /** The block, the closure or the expression. */
  readonly typed: TypedNode;
  readonly decl: CallableDecl | null;
  /** The entry comes first. */
  readonly blocks: BasicBlock[];
}

export interface BasicBlock {
  readonly events: FlowEvent[];
  readonly successors: BasicBlock[];
}

export type FlowEvent =
  | { readonly kind: 'declare'; readonly variable: VariableDecl; readonly hasValue: boolean }
  | AccessEvent
  | CaptureEvent
  /** `self.init` or `super.init`. One that throws has begun and never ends. */
  | { readonly kind: 'delegation-begins' | 'delegation-ends'; readonly at: TypedNode }
  /** `at` is the statement, or null at the closing brace. An initializer's `return nil` is no such event. */
  | { readonly kind: 'return'; readonly at: TypedNode | null }
  /** A call that we cannot see, where one that never returns would stand. */
  | { readonly kind: 'may-not-return' };

export interface AccessEvent extends Access {
  readonly kind: 'access';
}

/** A closure is formed, a local function is named, or a `defer` runs. What it captures is used at this point. */
export interface CaptureEvent {
  readonly kind: 'capture';
  readonly callee: FlowFunction;
  readonly at: TypedNode;
}

export function closingBraceOf({ node: { end } }: TypedNode): Range {
  return { start: end - 1, end };
}

export function eventsOf({ blocks }: FlowFunction): FlowEvent[] {
  return blocks.flatMap(({ events }) => events);
}

/**
 * Solves a forward dataflow problem whose facts are bits, each of which says that something holds on some path. Then
 * calls `visit` once for each event that can be reached, with the facts just before it.
 */
export function solveForward(
  { blocks }: FlowFunction,
  initial: bigint,
  transfer: (event: FlowEvent, facts: bigint) => bigint,
  visit: (event: FlowEvent, facts: bigint) => void,
): void {
  const atEntry = new Map([[blocks[0], initial]]);
  const changed = new Set([blocks[0]]);
  // Blocks are in the order of the text, so each sweep settles all but what goes round a loop.
  while (blocks.some((block) => changed.has(block))) {
    for (const block of blocks) {
      if (!changed.delete(block)) continue;
      const atExit = block.events.reduce((facts, event) => transfer(event, facts), atEntry.get(block) ?? 0n);
      for (const successor of block.successors) {
        const known = atEntry.get(successor);
        const joined = (known ?? 0n) | atExit;
        if (joined === known) continue;
        atEntry.set(successor, joined);
        changed.add(successor);
      }
    }
  }
  for (const block of blocks) {
    let facts = atEntry.get(block);
    if (facts === undefined) continue;
    for (const event of block.events) {
      visit(event, facts);
      facts = transfer(event, facts);
    }
  }
}
