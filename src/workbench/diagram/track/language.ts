import {
  appliedRules,
  type Expression,
  type Grammar,
  isSyntactic,
  lineage,
  type Rule,
  rulesOf,
} from '../../../engine/index.js';
import { type Directives, directivesOf } from '../directives.js';
import { type Application, type DiagramBuilder, type IsReached, isOwnCase } from './builder.js';
import { HelperRules } from './helper-rules.js';
import { withoutRecursion } from './recursion.js';
import { simplifyChoice, simplifySequence } from './simplify.js';
import { substitute } from './substitute.js';
import {
  boxesOf,
  choice,
  EMPTY,
  isPlainNegation,
  itemsOf,
  leavesOf,
  marked,
  repeated,
  type Track,
  type TrackOf,
} from './track.js';

interface Context {
  /** The declaration in which the expression is written. */
  readonly rule: Rule;
  readonly skipsSpaces: boolean;
  /** Set in a label or a note, where rules are shown by name and not inlined. */
  readonly keepsNames: boolean;
}

/** A helper that adds more boxes than this to its arguments is easier to read by its name. */
const MOST_ADDED_BOXES = 6;

/** Draws the language that rules describe: without cases, keyword helpers, list helpers and needless recursion. */
export class LanguageBuilder implements DiagramBuilder {
  private readonly rules: ReadonlyMap<string, Rule>;
  private readonly builtInGrammar: string;
  private readonly helperRules: HelperRules;
  /** A rule maps to undefined while its track is being built. */
  private readonly bodies = new Map<Rule, Track | undefined>();

  constructor(
    grammar: Grammar,
    private readonly isReached: IsReached = () => true,
    private readonly directives: Directives = directivesOf(grammar),
  ) {
    this.rules = rulesOf(grammar);
    this.builtInGrammar = lineage(grammar)[0].name;
    this.helperRules = new HelperRules(grammar);
  }

  trackOf(rule: Rule): Track {
    const parameters = rule.parameters.map((name, index): Track => ({ kind: 'parameter', index, name }));
    return withoutRecursion(this.unfolded(rule) ?? this.bodyOf(rule) ?? EMPTY, ruleBox(rule.name, parameters));
  }

  /** A rule that only passes arguments to another is drawn as that other rule, with the arguments filled in. */
  private unfolded(rule: Rule): Track | undefined {
    const { body } = rule;
    if (body.kind !== 'apply' || body.arguments.length === 0 || this.bodyOf(rule)?.kind !== 'rule') return undefined;
    if (this.directives.nesting.has(body.rule)) return undefined;
    const helper = this.rules.get(body.rule);
    const template = helper && isSyntactic(helper.name) === isSyntactic(rule.name) ? this.bodyOf(helper) : undefined;
    return template && substitute(template, this.argumentsOf(body, contextOf(rule)));
  }

  private bodyOf(rule: Rule): Track | undefined {
    if (!this.bodies.has(rule)) {
      this.bodies.set(rule, undefined);
      this.bodies.set(rule, this.convert(rule.body, contextOf(rule)));
    }
    return this.bodies.get(rule);
  }

  private convert(expression: Expression, context: Context): Track {
    switch (expression.kind) {
      case 'terminal':
        return expression.text === '' ? EMPTY : { kind: 'token', text: expression.text, isGuarded: false };
      case 'range':
        return { kind: 'range', from: expression.from, to: expression.to };
      case 'primitive':
        return { kind: 'primitive', name: expression.name };
      case 'parameter':
        return { kind: 'parameter', index: expression.index, name: expression.name };
      case 'apply':
        return this.application(expression, context);
      case 'sequence':
        return simplifySequence(expression.items.map((item) => this.item(item, context)));
      case 'choice':
        return simplifyChoice(expression.alternatives.map((alternative) => this.alternative(alternative, context)));
      case 'repeat':
        return repeated(this.item(expression.operand, context), expression.operator);
      case 'not':
      case 'lookahead': {
        const note = this.lookahead(expression.operand, expression.kind === 'not', { ...context, keepsNames: true });
        const isAboutGap = note.kind === 'note' && note.wording !== undefined;
        return this.hidesLookaheadsIn(context) && !isAboutGap ? EMPTY : note;
      }
      case 'lexical':
        return this.withoutSpaces(expression.operand, context);
      case 'inherited':
        return this.convert(expression.rule.body, { ...context, rule: expression.rule });
    }
  }

  /** A rule that can take any character is defined by its lookaheads, as most lexical rules are. */
  private hidesLookaheadsIn({ rule }: Context): boolean {
    if (!this.directives.hidesLookaheads || !isSyntactic(rule.name)) return false;
    return !appliedRules(rule.body).includes('any') && rule.body.kind !== 'not';
  }

  /** Within a row, a phrase such as `":" Type` reads better than its name. As an alternative, the name does. */
  private item(expression: Expression, context: Context): Track {
    const rule = expression.kind === 'apply' && !context.keepsNames ? this.rules.get(expression.rule) : undefined;
    const isPhrase = rule && !this.directives.nesting.has(rule.name) && this.helperRules.isPhrase(rule);
    if (!isPhrase || !context.skipsSpaces) return this.convert(expression, context);
    return this.convert(rule.body, { ...contextOf(rule), keepsNames: true });
  }

  private alternative(expression: Expression, context: Context): Track {
    const track = this.convert(expression, context);
    const counts = expression.kind !== 'inherited' && context.rule.grammar !== this.builtInGrammar;
    return counts && !this.isReached(expression) ? marked(track, 'unreached') : track;
  }

  private lookahead(operand: Expression, isNegative: boolean, context: Context): Track {
    const negated = operand.kind === 'apply' ? this.helperRules.negatedArgumentOf(operand) : undefined;
    if (negated) return this.lookahead(negated, !isNegative, context);
    switch (operand.kind) {
      case 'not':
        return this.lookahead(operand.operand, !isNegative, context);
      case 'lookahead':
        return this.lookahead(operand.operand, isNegative, context);
      case 'lexical':
        return this.lookahead(operand.operand, isNegative, { ...context, skipsSpaces: false });
      default:
        return this.gapNote(operand, isNegative, context) ?? noteOn(this.convert(operand, context), isNegative);
    }
  }

  private gapNote(operand: Expression, isNegative: boolean, context: Context): Track | undefined {
    // In a lexical rule, `~space` is about a character. In a syntactic one it is about the gap between tokens.
    const isAtGap = isSyntactic(context.rule.name) && !context.skipsSpaces;
    if (!isAtGap || operand.kind !== 'apply' || operand.arguments.length > 0) return undefined;
    const wording = this.helperRules.gapWordingOf(operand.rule, isNegative);
    return wording === undefined ? undefined : { kind: 'note', subject: ruleBox(operand.rule), isNegative, wording };
  }

  private withoutSpaces(operand: Expression, context: Context): Track {
    const body = this.convert(operand, { ...context, skipsSpaces: false });
    if (!context.skipsSpaces || boxesOf(body).length === 0) return body;
    return { kind: 'frame', label: 'lexical', body };
  }

  private application(application: Application, context: Context): Track {
    const rule = this.rules.get(application.rule);
    if (!rule) return ruleBox(application.rule);
    const nesting = this.directives.nesting.get(rule.name);
    // `indent` and `dedent` are texts only to the engine.
    const isMark = rule.grammar === this.builtInGrammar && rule.body.kind === 'terminal';
    if (isMark) return { kind: 'primitive', name: rule.name as 'indent' | 'dedent' };
    const fixed =
      rule.caseOf === undefined && nesting !== 'keep' ? this.helperRules.fixedTextOf(application) : undefined;
    if (fixed) return { kind: 'token', ...fixed, rule: rule.parameters.length === 0 ? rule.name : undefined };
    const leaf = ruleBox(rule.name, this.argumentsOf(application, { ...context, keepsNames: true }));
    if (rule.body.kind === 'primitive' && rule.parameters.length === 0) return this.convert(rule.body, context);
    if (nesting === 'keep') return leaf;
    if (isOwnCase(application, rule, context.rule)) return this.inPlace(rule, application, context) ?? leaf;
    if (nesting === 'inline' && !context.keepsNames) return this.inPlace(rule, application, context) ?? leaf;
    if (rule.parameters.length > 0) {
      return context.keepsNames ? leaf : (this.inlined(rule, application, context) ?? leaf);
    }
    if (!this.helperRules.isCondition(rule)) return leaf;
    const gapWording = context.skipsSpaces ? undefined : this.helperRules.gapWordingOf(rule.name, false);
    return { kind: 'note', subject: leaf, isNegative: false, wording: gapWording ?? rule.description ?? rule.name };
  }

  private argumentsOf(application: Application, context: Context): Track[] {
    const inner = { ...context, skipsSpaces: isSyntactic(application.rule) };
    return application.arguments.map((argument) => this.convert(argument, inner));
  }

  /** Undefined for a rule that is being drawn already. */
  private inPlace(rule: Rule, application: Application, context: Context): Track | undefined {
    const body = this.bodyOf(rule);
    if (!body) return undefined;
    const template = rule.parameters.length > 0 ? body : withoutRecursion(body, ruleBox(rule.name));
    const track = substitute(template, this.argumentsOf(application, context));
    const needsFrame = context.skipsSpaces && !isSyntactic(rule.name) && boxesOf(track).length > 0 && !isSingle(track);
    return needsFrame ? { kind: 'frame', label: 'lexical', body: track } : track;
  }

  /** A helper is drawn in place if all that it adds to its arguments is a little punctuation. */
  private inlined(helper: Rule, application: Application, context: Context): Track | undefined {
    const template = this.bodyOf(helper);
    if (!template || !isPunctuation(template)) return undefined;
    const values = this.argumentsOf(application, context);
    const track = substitute(template, values);
    const count = boxesOf(track).length;
    const hidesSpacing = isSyntactic(helper.name) !== context.skipsSpaces && count > 0 && !isSingle(track);
    const added = leavesOf(track).length - values.flatMap(leavesOf).length;
    return hidesSpacing || added > MOST_ADDED_BOXES ? undefined : track;
  }
}

function contextOf(rule: Rule): Context {
  return { rule, skipsSpaces: isSyntactic(rule.name), keepsNames: false };
}

function ruleBox(name: string, values: readonly Track[] = []): TrackOf<'rule'> {
  return { kind: 'rule', name, arguments: values };
}

/** `~(~a ~b)` is `&(a | b)`. */
function noteOn(subject: Track, isNegative: boolean): Track {
  const items = itemsOf(subject);
  if (items.length === 0 || !items.every(isPlainNegation)) return { kind: 'note', subject, isNegative };
  return { kind: 'note', subject: choice(items.map((item) => item.subject)), isNegative: !isNegative };
}

function isPunctuation(template: Track): boolean {
  return leavesOf(template).every((leaf) => {
    if (leaf.kind !== 'note') return leaf.kind === 'token' || leaf.kind === 'parameter';
    // A helper that looks ahead to itself would otherwise be drawn differently from one place to the next.
    return boxesOf(leaf.subject).every((box) => box.kind !== 'rule' || box.arguments.length === 0);
  });
}

/** Whether the track has no place where spaces could be skipped or not. */
function isSingle(track: Track): boolean {
  if (track.kind === 'sequence') return boxesOf(track).length === 1 && track.items.every(isSingle);
  return track.kind === 'choice'
    ? track.alternatives.every(isSingle)
    : track.kind !== 'loop' && track.kind !== 'optional';
}
