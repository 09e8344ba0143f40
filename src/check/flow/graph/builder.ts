import type { BasicBlock, CaptureEvent, FlowEvent } from './graph.js';

/** `perhaps`: only past a call that we cannot see, which may never return. */
export type Reachability = 'no' | 'perhaps' | 'yes';

/** A place to jump to. Its block comes into the graph when the label is placed. */
export interface Label {
  readonly block: BasicBlock;
  /** How many `defer` blocks are pending there. */
  readonly depth: number;
  reachability: Reachability;
}

/** Appends events to a graph, and tracks whether the current point can be reached and which `defer` blocks are pending. */
export class GraphBuilder {
  reachability: Reachability = 'yes';
  /** Where a thrown error goes. Null if it leaves the function. */
  handler: Label | null = null;
  private current: BasicBlock = { events: [], successors: [] };
  private readonly deferred: CaptureEvent[] = [];

  constructor(private readonly blocks: BasicBlock[]) {
    blocks.push(this.current);
  }

  emit(event: FlowEvent): void {
    this.current.events.push(event);
  }

  label(): Label {
    return { block: { events: [], successors: [] }, depth: this.deferred.length, reachability: 'no' };
  }

  /** Goes on at the label, which the current point also leads to. */
  place(label: Label): void {
    this.link(label);
    this.enter(label.block);
    this.reachability = label.reachability;
  }

  jump(label: Label): void {
    this.runDeferred(label.depth);
    this.link(label);
    this.terminate();
  }

  /** Either jumps to the label or goes on. */
  branch(label: Label): void {
    const next = this.label();
    this.link(next);
    if (label.depth < this.deferred.length) this.place(this.label());
    this.jump(label);
    this.place(next);
  }

  /** Leaves the function. `event` comes after the pending `defer` blocks. */
  exit(event?: FlowEvent): void {
    this.runDeferred(0);
    if (event) this.emit(event);
    this.terminate();
  }

  throwError(): void {
    if (this.handler) this.jump(this.handler);
    else this.exit();
  }

  mayThrow(): void {
    if (this.handler) this.branch(this.handler);
    else if (this.deferred.length > 0) this.branch({ ...this.label(), depth: 0 });
  }

  /** Nothing follows the current point. */
  terminate(): void {
    this.enter({ events: [], successors: [] });
    this.reachability = 'no';
  }

  mayNotReturn(): void {
    this.emit({ kind: 'may-not-return' });
    if (this.reachability === 'yes') this.reachability = 'perhaps';
  }

  defer(event: CaptureEvent): void {
    this.deferred.push(event);
  }

  /** Runs `build`, then the `defer` blocks that it added. */
  inScope(build: () => void): void {
    const depth = this.deferred.length;
    build();
    this.runDeferred(depth);
    this.deferred.length = depth;
  }

  private runDeferred(depth: number): void {
    for (let index = this.deferred.length - 1; index >= depth; index--) this.emit(this.deferred[index]);
  }

  private link(label: Label): void {
    if (this.reachability === 'no') return;
    this.current.successors.push(label.block);
    if (label.reachability !== 'yes') label.reachability = this.reachability;
  }

  private enter(block: BasicBlock): void {
    this.blocks.push(block);
    this.current = block;
  }
}
