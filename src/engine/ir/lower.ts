import {
  type Expression,
  type Grammar,
  isSyntactic,
  type Primitive,
  type Rule,
  rulesOf,
  subexpressionsOf,
} from '../grammar.js';
import {
  type BoundExpression,
  callOf,
  type LoweredGrammar,
  type Op,
  type Procedure,
  SKIP,
  sequenceOf,
  withSkip,
} from './ops.js';

/** A rule that applies itself to ever larger arguments has no finite set of procedures. */
export class UnboundedArgumentsError extends Error {
  constructor(readonly rule: Rule) {
    super(`The arguments of the rule '${rule.name}' grow without end`);
  }
}

const MAX_ARGUMENT_DEPTH = 40;
const MAX_ARGUMENT_SIZE = 5000;
const MAX_PROCEDURES = 50_000;

interface Argument extends BoundExpression {
  readonly scope: readonly Argument[];
  /** Equal for arguments that are written alike. */
  readonly key: number;
  readonly depth: number;
  readonly size: number;
}

interface Context {
  readonly scope: readonly Argument[];
  readonly syntactic: boolean;
}

function codePointOf(character: string): number {
  return character.codePointAt(0) ?? 0;
}

function keyLabelOf(expression: Expression): string {
  switch (expression.kind) {
    case 'terminal':
      return JSON.stringify(expression.text);
    case 'range':
      return `${JSON.stringify(expression.from)}..${JSON.stringify(expression.to)}`;
    case 'apply':
      return `@${expression.rule}`;
    case 'repeat':
      return expression.operator;
    default:
      return expression.kind;
  }
}

class Lowering {
  private readonly procedures: Procedure[] = [];
  private readonly byKey = new Map<string, Procedure>();
  private readonly keys = new Map<string | Expression, number>();
  private readonly pending: (() => void)[] = [];

  constructor(
    private readonly rules: Map<string, Rule>,
    private readonly separatesChoices: boolean,
  ) {}

  run(): LoweredGrammar {
    for (const rule of this.rules.values()) {
      if (rule.parameters.length === 0) this.procedureFor(rule, []);
    }
    for (const lowerBody of this.pending) lowerBody();
    return { rules: this.rules, procedures: this.procedures, spaces: this.procedureFor(this.ruleNamed('spaces'), []) };
  }

  private ruleNamed(name: string): Rule {
    const rule = this.rules.get(name);
    if (!rule) throw new Error(`The grammar has no rule '${name}'`);
    return rule;
  }

  private procedureFor(rule: Rule, scope: readonly Argument[]): Procedure {
    const key = `${rule.name}<${scope.map((argument) => argument.key)}>`;
    const known = this.byKey.get(key);
    if (known) return known;
    if (
      this.procedures.length > MAX_PROCEDURES ||
      scope.some(({ depth, size }) => depth > MAX_ARGUMENT_DEPTH || size > MAX_ARGUMENT_SIZE)
    ) {
      throw new UnboundedArgumentsError(rule);
    }
    const procedure: Procedure = { id: this.procedures.length, rule, arguments: scope, body: SKIP };
    this.procedures.push(procedure);
    this.byKey.set(key, procedure);
    this.pending.push(() => {
      const body = this.lower(rule.body, { scope, syntactic: isSyntactic(rule.name) });
      procedure.body = rule.name === 'applySyntactic' ? sequenceOf([body, SKIP]) : body;
    });
    return procedure;
  }

  private intern(value: string | Expression): number {
    if (!this.keys.has(value)) this.keys.set(value, this.keys.size);
    return this.keys.get(value) as number;
  }

  private argumentOf(expression: Expression, scope: readonly Argument[]): Argument {
    if (expression.kind === 'parameter') return scope[expression.index];
    const parts = subexpressionsOf(expression).map((part) => this.argumentOf(part, scope));
    const label =
      this.separatesChoices && expression.kind === 'choice' ? this.intern(expression) : keyLabelOf(expression);
    const key = this.intern(`${label}(${parts.map((part) => part.key)})`);
    const depth = 1 + Math.max(0, ...parts.map((part) => part.depth));
    return { expression, scope, key, depth, size: parts.reduce((sum, part) => sum + part.size, 1) };
  }

  private lower(expression: Expression, context: Context): Op {
    const afterSpaces = (op: Op): Op => (context.syntactic ? withSkip(op) : op);
    switch (expression.kind) {
      case 'terminal':
        return afterSpaces({ kind: 'literal', text: expression.text });
      case 'range': {
        const { from, to } = expression;
        const byCodePoint = from.length > 1 || to.length > 1;
        return afterSpaces({ kind: 'range', from: codePointOf(from), to: codePointOf(to), byCodePoint });
      }
      case 'apply': {
        const scope = expression.arguments.map((argument) => this.argumentOf(argument, context.scope));
        return afterSpaces(callOf(this.procedureFor(this.ruleNamed(expression.rule), scope)));
      }
      case 'parameter': {
        // Whether an argument skips spaces depends on where it is used, not on where it was written.
        const argument = context.scope[expression.index];
        return this.lower(argument.expression, { ...context, scope: argument.scope });
      }
      case 'choice': {
        const alternatives = expression.alternatives.map((source) => ({ op: this.lower(source, context), source }));
        return { kind: 'choice', alternatives };
      }
      case 'sequence':
        return sequenceOf(expression.items.map((item) => this.lower(item, context)));
      case 'repeat':
        return {
          kind: 'repeat',
          operator: expression.operator,
          operand: this.lower(expression.operand, context),
          source: expression,
        };
      case 'not':
        return {
          kind: 'not',
          operand: this.lower(expression.operand, context),
          source: { expression, scope: context.scope },
        };
      case 'lookahead':
        return { kind: 'lookahead', operand: this.lower(expression.operand, context) };
      case 'lexical':
        return this.lower(expression.operand, { ...context, syntactic: false });
      case 'inherited':
        return this.lower(expression.rule.body, context);
      case 'primitive':
        return lowerPrimitive(expression.name, context.scope);
    }
  }
}

function lowerPrimitive(name: Primitive, scope: readonly Argument[]): Op {
  if (name === 'any' || name === 'end') return { kind: name };
  if (name !== 'caseInsensitive') return { kind: 'category', category: name };
  const { expression } = scope[0];
  if (expression.kind !== 'terminal') throw new Error('The argument of caseInsensitive must be a terminal');
  return { kind: 'caseless', text: expression.text };
}

export interface LoweringOptions {
  /**
   * Arguments that are written alike normally share one procedure. With this set, those that hold a choice do not,
   * so that each alternative in the grammar has ops of its own.
   */
  readonly separatesChoices?: boolean;
}

/**
 * Makes a procedure of every rule without parameters, and of every application that those reach.
 * The ops keep the nesting of the grammar's expressions.
 */
export function lower(grammar: Grammar, { separatesChoices = false }: LoweringOptions = {}): LoweredGrammar {
  return new Lowering(rulesOf(grammar), separatesChoices).run();
}
