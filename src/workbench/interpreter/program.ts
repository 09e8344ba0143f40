import { type Expression, type Grammar, isSyntactic, type Primitive, type Rule, rulesOf } from '../../engine/index.js';
import { notationOf } from '../notation.js';
import { type Beginning, findBeginnings } from './beginnings.js';
import type { Instance, Term } from './terms.js';

/** An argument of a rule, with the arguments of the rule in which it is written. */
interface Argument {
  readonly expression: Expression;
  readonly outer: readonly Argument[];
}

interface Context {
  readonly arguments: readonly Argument[];
  readonly skipsSpaces: boolean;
}

const NOTHING: Term = { kind: 'sequence', items: [] };
const REPETITIONS = {
  '?': { least: 0, most: 1 },
  '*': { least: 0, most: Number.POSITIVE_INFINITY },
  '+': { least: 1, most: Number.POSITIVE_INFINITY },
};
const PRIMITIVES: Record<Exclude<Primitive, 'caseInsensitive'>, Term> = {
  any: { kind: 'category', pattern: /./suy },
  end: { kind: 'end' },
  lower: { kind: 'category', pattern: /\p{Ll}/uy },
  upper: { kind: 'category', pattern: /\p{Lu}/uy },
  unicodeLtmo: { kind: 'category', pattern: /[\p{Lt}\p{Lm}\p{Lo}]/uy },
};

/** A grammar made ready for the workbench's interpreter and for generating sentences. */
export class Program {
  readonly instances: Instance[] = [];
  /** By the index of the instance. */
  readonly beginnings: readonly Beginning[];
  readonly spaces: Instance;
  private readonly rules: Map<string, Rule>;
  private readonly instancesByKey = new Map<string, Instance>();
  private readonly unlowered: { instance: Instance; context: Context }[] = [];

  constructor(readonly grammar: Grammar) {
    this.rules = rulesOf(grammar);
    this.spaces = this.instanceOf('spaces');
    for (const rule of this.rules.values()) if (rule.parameters.length === 0) this.instanceOf(rule.name);
    for (const { instance, context } of this.unlowered) instance.body = this.lower(instance.rule.body, context);
    this.beginnings = findBeginnings(this.instances, this.spaces);
  }

  get startRule(): string {
    return this.grammar.defaultStartRule ?? '';
  }

  /** A whole text that is one match of the rule. */
  wholeText(ruleName: string): Term {
    const items: Term[] = [{ kind: 'call', instance: this.instanceOf(ruleName) }, { kind: 'end' }];
    return { kind: 'sequence', items: items.map((item) => spacedIf(isSyntactic(ruleName), item)) };
  }

  private instanceOf(name: string, values: readonly Argument[] = []): Instance {
    const rule = this.rules.get(name);
    if (rule?.parameters.length !== values.length) throw new Error(`cannot apply the rule '${name}'`);
    const label = values.length === 0 ? name : `${name}<${values.map(spell).join(', ')}>`;
    // Arguments that look alike but hold alternatives stay apart, because coverage counts each alternative.
    const key = label.includes(' | ') ? `${label} ${values.map(placeOf).join()}` : label;
    let instance = this.instancesByKey.get(key);
    if (!instance) {
      instance = { index: this.instances.length, rule, label, body: NOTHING };
      this.instances.push(instance);
      this.instancesByKey.set(key, instance);
      this.unlowered.push({ instance, context: { arguments: values, skipsSpaces: isSyntactic(name) } });
    }
    return instance;
  }

  private lower(expression: Expression, context: Context): Term {
    const lower = (inner: Expression): Term => this.lower(inner, context);
    switch (expression.kind) {
      case 'terminal':
        return spacedIf(context.skipsSpaces, { kind: 'text', text: expression.text, ignoresCase: false });
      case 'range':
        return spacedIf(context.skipsSpaces, rangeTerm(expression.from, expression.to));
      case 'apply': {
        const values = expression.arguments.map((argument) => bind(argument, context.arguments));
        return spacedIf(context.skipsSpaces, { kind: 'call', instance: this.instanceOf(expression.rule, values) });
      }
      case 'parameter': {
        const value = context.arguments[expression.index];
        return this.lower(value.expression, { ...context, arguments: value.outer });
      }
      case 'choice': {
        const branches = expression.alternatives.map((alternative) => ({ alternative, term: lower(alternative) }));
        return { kind: 'choice', branches };
      }
      case 'sequence':
        return { kind: 'sequence', items: expression.items.map(lower) };
      case 'repeat':
        return { kind: 'repeat', operand: lower(expression.operand), ...REPETITIONS[expression.operator] };
      case 'not':
      case 'lookahead': {
        const label = spell({ expression, outer: context.arguments });
        return { kind: 'lookahead', operand: lower(expression.operand), isNegative: expression.kind === 'not', label };
      }
      case 'lexical':
        return this.lower(expression.operand, { ...context, skipsSpaces: false });
      case 'inherited':
        return lower(expression.rule.body);
      case 'primitive':
        return primitiveTerm(expression.name, context.arguments);
    }
  }
}

function bind(expression: Expression, outer: readonly Argument[]): Argument {
  return expression.kind === 'parameter' ? outer[expression.index] : { expression, outer };
}

function spell({ expression, outer }: Argument): string {
  const notation = notationOf(expression, { parameter: (index) => spell(outer[index]) });
  return expression.kind === 'choice' ? `(${notation})` : notation;
}

function placeOf({ expression }: Argument): number {
  return expression.range.start;
}

function spacedIf(skipsSpaces: boolean, operand: Term): Term {
  return skipsSpaces ? { kind: 'spaced', operand } : operand;
}

function rangeTerm(from: string, to: string): Term {
  const isOfCodePoints = from.length > 1 || to.length > 1;
  return { kind: 'range', from: from.codePointAt(0) ?? 0, to: to.codePointAt(0) ?? 0, isOfCodePoints };
}

function primitiveTerm(name: Primitive, [value]: readonly Argument[]): Term {
  if (name !== 'caseInsensitive') return PRIMITIVES[name];
  return { kind: 'text', text: value.expression.kind === 'terminal' ? value.expression.text : '', ignoresCase: true };
}
