import { type Expression, type Grammar, isSyntactic, type Rule, rulesOf } from '../../../engine/index.js';
import { callOf, FAILED, Interpreter, InterpreterProgram } from '../../../engine/interpreter/index.js';
import type { Application } from './builder.js';
import type { Token } from './track.js';

/** A fixed text, perhaps with lookaheads after it. */
type FixedText = Omit<Token, 'kind' | 'rule'>;

const LONGEST_PHRASE = 3;
const GAPS = ['', ' ', '\n', ' \n'];
const FOLLOWERS = ['a', 'A', '0', '(', ')', '{', '}', ';', '.', '+', '"'];

/** Keyed by whether a rule matches at each of `GAPS`: the wording for a positive lookahead, and for a negative one. */
const GAP_WORDINGS: Readonly<Record<string, readonly [string, string]>> = {
  'no no yes yes': ['on a new line', 'same line'],
  'yes yes no no': ['same line', 'on a new line'],
  'no yes yes yes': ['after space', 'no space'],
  'yes no no no': ['no space', 'after space'],
};

/** Recognizes helper rules, such as keywords and gap tests, by their behaviour and not their names, in any grammar. */
export class HelperRules {
  private readonly rules: ReadonlyMap<string, Rule>;
  private readonly conditions = new Map<string, boolean>();
  private readonly gapPatterns = new Map<string, string>();
  private program: InterpreterProgram | undefined;

  constructor(private readonly grammar: Grammar) {
    this.rules = rulesOf(grammar);
  }

  /** The text of `kw<"if">`, or of a rule such as `equals = "=" ~"="`. */
  fixedTextOf(
    expression: Expression,
    values: readonly (FixedText | undefined)[] = [],
    open: readonly string[] = [],
  ): FixedText | undefined {
    switch (expression.kind) {
      case 'terminal':
        return expression.text === '' ? undefined : { text: expression.text, isGuarded: false };
      case 'parameter':
        return values[expression.index];
      case 'primitive':
        return expression.name === 'caseInsensitive' && values[0] ? { ...values[0], ignoresCase: true } : undefined;
      case 'sequence': {
        const [head, ...guards] = expression.items;
        const areGuards = guards.every(({ kind }) => kind === 'not' || kind === 'lookahead');
        const fixed = head && areGuards ? this.fixedTextOf(head, values, open) : undefined;
        return fixed && { ...fixed, isGuarded: true };
      }
      case 'apply': {
        const rule = this.rules.get(expression.rule);
        if (!rule || open.includes(rule.name)) return undefined;
        const inner = expression.arguments.map((argument) => this.fixedTextOf(argument, values, open));
        return this.fixedTextOf(rule.body, inner, [...open, rule.name]);
      }
      default:
        return undefined;
    }
  }

  /** The `x` of an application such as `Absent<x>`, whose rule is only `~x`. */
  negatedArgumentOf(application: Application): Expression | undefined {
    const body = this.rules.get(application.rule)?.body;
    if (body?.kind !== 'not' || body.operand.kind !== 'parameter') return undefined;
    return application.arguments[body.operand.index];
  }

  /** Whether the rule is one short row of fixed texts and names, with some of each. */
  isPhrase({ name, parameters, body }: Rule): boolean {
    if (!isSyntactic(name) || parameters.length > 0 || body.kind !== 'sequence') return false;
    const parts = body.items.filter((item) => !this.consumesNothing(item));
    const names = parts.filter((part) => !this.fixedTextOf(part));
    const isName = (part: Expression): boolean => part.kind === 'apply' && part.arguments.length === 0;
    return parts.length <= LONGEST_PHRASE && names.length > 0 && names.length < parts.length && names.every(isName);
  }

  /** Whether the rule never consumes anything. */
  isCondition({ name, body }: Rule): boolean {
    if (!this.conditions.has(name)) {
      this.conditions.set(name, false);
      this.conditions.set(name, this.consumesNothing(body));
    }
    return this.conditions.get(name) === true;
  }

  private consumesNothing(expression: Expression): boolean {
    switch (expression.kind) {
      case 'not':
      case 'lookahead':
        return true;
      case 'terminal':
        return expression.text === '';
      case 'sequence':
        return expression.items.every((item) => this.consumesNothing(item));
      case 'choice':
        return expression.alternatives.every((alternative) => this.consumesNothing(alternative));
      case 'lexical':
        return this.consumesNothing(expression.operand);
      case 'apply': {
        const rule = this.rules.get(expression.rule);
        return rule !== undefined && this.isCondition(rule);
      }
      default:
        return false;
    }
  }

  /** Words such as "same line", if trying the rule shows that it looks only at the gap before the next token. */
  gapWordingOf(ruleName: string, isNegative: boolean): string | undefined {
    const pattern = this.gapPatterns.get(ruleName) ?? this.tryOnGaps(ruleName);
    this.gapPatterns.set(ruleName, pattern);
    return GAP_WORDINGS[pattern]?.[Number(isNegative)];
  }

  private tryOnGaps(ruleName: string): string {
    this.program ??= new InterpreterProgram(this.grammar);
    const { program } = this;
    const procedure = program.procedureOf(ruleName);
    if (!procedure) return '';
    const matches = (text: string): boolean => new Interpreter(program, text).match(callOf(procedure), 0) !== FAILED;
    const outcomes = GAPS.map((gap) => {
      const matched = FOLLOWERS.filter((follower) => matches(gap + follower));
      if (matched.length === FOLLOWERS.length) return 'yes';
      return matched.length === 0 ? 'no' : 'sometimes';
    });
    return outcomes.join(' ');
  }
}
