import { type CallableDecl, type Decl, isStatic, type VariableDecl } from '../../../lookup/declarations.js';
import type { Region, TypedNode } from '../../bodies/typed-node.js';
import { type AccessEvent, eventsOf, type FlowFunction } from './graph.js';

const KINDS: Record<Exclude<Region['kind'], 'closure'>, FlowFunction['kind']> = {
  'top-level': 'value',
  'initial-value': 'value',
  'default-argument': 'value',
  'async-let': 'autoclosure',
  autoclosure: 'autoclosure',
  callable: 'callable',
  defer: 'defer',
};

/** The functions of one body, and what each captures. */
export class FlowFunctions {
  /** Inner functions come before the one around them. */
  readonly all: FlowFunction[] = [];
  private readonly closures = new Map<TypedNode, FlowFunction>();
  private readonly regions = new Map<TypedNode, FlowFunction>();
  private readonly callables = new Map<Decl, FlowFunction>();
  private readonly captures = new Map<FlowFunction, AccessEvent[]>();

  constructor(typedNodes: readonly TypedNode[]) {
    for (const typed of typedNodes) {
      const { node, region, parent } = typed;
      if (node.kind === 'ClosureExpression') this.closures.set(typed, this.add('closure', typed, null));
      if (region === parent?.region || region.kind === 'closure') continue;
      const made = this.add(KINDS[region.kind], typed, region.kind === 'callable' ? region.decl : null);
      this.regions.set(typed, made);
      if (made.decl) this.callables.set(made.decl, made);
    }
  }

  ofClosure(typed: TypedNode): FlowFunction | undefined {
    return this.closures.get(typed);
  }

  /** The function whose whole body the node is, such as an autoclosure. */
  withBody(typed: TypedNode): FlowFunction | undefined {
    return this.regions.get(typed);
  }

  /** The function that a name refers to, if it is a local one. */
  namedBy({ reference }: TypedNode): FlowFunction | undefined {
    const decl = reference?.decl;
    return decl && !decl.owner && decl.scope.bindings.body ? this.callables.get(decl) : undefined;
  }

  ofCallable(decl: Decl): FlowFunction | undefined {
    return this.callables.get(decl);
  }

  /** The accesses to variables from outside, by the function and by all that it runs. The graphs must be complete. */
  capturesOf(callee: FlowFunction): readonly AccessEvent[] {
    let accesses = this.captures.get(callee);
    if (accesses) return accesses;
    accesses = [];
    const reached = new Set([callee]);
    for (const each of reached) {
      for (const event of eventsOf(each)) {
        if (event.kind === 'capture') reached.add(event.callee);
        if (event.kind !== 'access') continue;
        const { root } = event.path;
        if (!isStatic(root) && !declares(each, root) && !declares(callee, root)) accesses.push(event);
      }
    }
    this.captures.set(callee, accesses);
    return accesses;
  }

  private add(kind: FlowFunction['kind'], typed: TypedNode, decl: CallableDecl | null): FlowFunction {
    const made = { kind, typed, decl, blocks: [] };
    this.all.push(made);
    return made;
  }
}

function declares({ typed, decl }: FlowFunction, { at, scope }: VariableDecl): boolean {
  const { start, end } = decl?.node ?? typed.node;
  return scope.file === typed.scope.file && start <= at.start && at.end <= end;
}
