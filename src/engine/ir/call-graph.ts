import { isSyntactic } from '../grammar.js';
import { cyclesOf, hubOf, reachableFrom } from './graph.js';
import { type LoweredGrammar, type Op, operandsOf, opsIn, type Procedure } from './ops.js';

/** Procedures that can reach one another without consuming text. */
export interface LeftRecursion {
  readonly index: number;
  readonly members: readonly Procedure[];
  /** A member that lies on every cycle, if one was found. A simple loop can grow its match. */
  readonly head: Procedure | undefined;
}

/** The calls between procedures, and what they imply: nullability, left recursion, and which procedures are tokens. */
export class CallGraph {
  readonly leftRecursions: readonly LeftRecursion[];
  private readonly callees: Procedure[][];
  private readonly callers: Procedure[][];
  private readonly leftCallees: Procedure[][];
  private readonly nullable = new Set<Procedure>();
  private readonly recursionByMember = new Map<Procedure, LeftRecursion>();
  private readonly nonTokens: Set<Procedure>;

  constructor(readonly grammar: LoweredGrammar) {
    const { procedures } = grammar;
    const skipping = new Set<Procedure>();
    this.callers = procedures.map(() => []);
    this.callees = procedures.map((procedure) => {
      const ops = opsIn(procedure.body);
      if (ops.some((op) => op.kind === 'skip') || isSyntactic(procedure.rule.name)) skipping.add(procedure);
      const callees = this.targetsOf(ops);
      for (const callee of callees) this.callers[callee.id].push(procedure);
      return callees;
    });
    this.findNullable();
    this.leftCallees = procedures.map(({ body }) => this.targetsOf(this.leftmostSteps(body)));
    this.leftRecursions = cyclesOf(procedures, this.leftCalleesOf).map((members, index) => {
      const recursion = { index, members, head: this.headOf(members) };
      for (const member of members) this.recursionByMember.set(member, recursion);
      return recursion;
    });
    this.nonTokens = reachableFrom([...skipping, ...this.recursionByMember.keys()], this.callersOf);
  }

  readonly calleesOf = (procedure: Procedure): readonly Procedure[] => this.callees[procedure.id];
  readonly callersOf = (procedure: Procedure): readonly Procedure[] => this.callers[procedure.id];
  /** What a procedure may call before it has consumed anything. */
  readonly leftCalleesOf = (procedure: Procedure): readonly Procedure[] => this.leftCallees[procedure.id];

  /** Whether `caller` may reach `callee`, directly or not, before it has consumed anything. */
  canStartWith(caller: Procedure, callee: Procedure): boolean {
    return reachableFrom(this.leftCalleesOf(caller), this.leftCalleesOf).has(callee);
  }

  leftRecursionOf(procedure: Procedure): LeftRecursion | undefined {
    return this.recursionByMember.get(procedure);
  }

  /** A token never reaches a syntactic rule or a left recursion, so its child nodes can be built on demand. */
  isToken(procedure: Procedure): boolean {
    return !this.nonTokens.has(procedure);
  }

  /** Whether an op may succeed without consuming text. */
  isNullable(op: Op): boolean {
    switch (op.kind) {
      case 'literal':
      case 'caseless':
        return op.text === '';
      case 'range':
      case 'category':
      case 'any':
        return false;
      case 'call':
        return this.nullable.has(op.target);
      case 'choice':
        return op.alternatives.some((alternative) => this.isNullable(alternative.op));
      case 'sequence':
        return op.items.every((item) => this.isNullable(item));
      case 'repeat':
        return op.operator !== '+' || this.isNullable(op.operand);
      default:
        return true;
    }
  }

  /** The atoms, calls and skips that an op may run before it has consumed anything. */
  leftmostSteps(op: Op): Op[] {
    if (op.kind === 'sequence') {
      const firstConsumer = op.items.findIndex((item) => !this.isNullable(item));
      const items = firstConsumer < 0 ? op.items : op.items.slice(0, firstConsumer + 1);
      return items.flatMap((item) => this.leftmostSteps(item));
    }
    const operands = operandsOf(op);
    return operands.length === 0 ? [op] : operands.flatMap((operand) => this.leftmostSteps(operand));
  }

  private targetsOf(ops: readonly Op[]): Procedure[] {
    const targets = new Set<Procedure>();
    for (const op of ops) {
      if (op.kind === 'call') targets.add(op.target);
      else if (op.kind === 'skip') targets.add(this.grammar.spaces);
    }
    return [...targets];
  }

  private findNullable(): void {
    const pending = [...this.grammar.procedures];
    for (let procedure = pending.pop(); procedure; procedure = pending.pop()) {
      if (this.nullable.has(procedure) || !this.isNullable(procedure.body)) continue;
      this.nullable.add(procedure);
      pending.push(...this.callersOf(procedure));
    }
  }

  private headOf(members: readonly Procedure[]): Procedure | undefined {
    const enteredFromOutside = members.filter((member) =>
      this.callersOf(member).some((caller) => !members.includes(caller)),
    );
    return [...enteredFromOutside, hubOf(members, this.leftCalleesOf)].find((candidate) => {
      const others = members.filter((member) => member !== candidate);
      return cyclesOf(others, this.leftCalleesOf).length === 0;
    });
  }
}
