import {
  type Expression,
  type Grammar,
  isSyntactic,
  lineage,
  type Primitive,
  type Rule,
  rulesOf,
} from '../../../engine/index.js';
import { Plumbing } from './plumbing.js';
import { withoutRecursion } from './recursion.js';
import { substitute } from './substitute.js';
import { type Application, type IsReached, isCaseAt, type Surveyor } from './surveyor.js';
import { tidyChoice, tidySequence } from './tidy.js';
import { EMPTY, isEmpty, leavesOf, marked, repeated, stationsOf, type Track, type TrackOf } from './track.js';

interface Context {
  /** The declaration in which the expression is written. */
  readonly rule: Rule;
  readonly skipsSpaces: boolean;
}

/** A helper that adds more boxes than this to its arguments is easier to read by its name. */
const MOST_ADDED_STATIONS = 6;

/** Draws the language that rules describe: without cases, keyword helpers, list helpers and needless recursion. */
export class LanguageSurveyor implements Surveyor {
  private readonly rules: ReadonlyMap<string, Rule>;
  private readonly builtInGrammar: string;
  private readonly plumbing: Plumbing;
  /** A rule is here without a track while its own is being made. */
  private readonly bodies = new Map<Rule, Track | undefined>();

  constructor(
    grammar: Grammar,
    private readonly isReached: IsReached = () => true,
  ) {
    this.rules = rulesOf(grammar);
    this.builtInGrammar = lineage(grammar)[0].name;
    this.plumbing = new Plumbing(grammar);
  }

  trackOf(rule: Rule): Track {
    const parameters = rule.parameters.map((name, index): Track => ({ kind: 'parameter', index, name }));
    const body = this.bodyOf(rule) ?? EMPTY;
    const self: Track = { kind: 'rule', name: rule.name, arguments: parameters };
    return withoutRecursion(body.kind === 'rule' ? this.unfolded(body, rule) : body, self);
  }

  /** A rule that only gives arguments to another says nothing until the other is filled in. */
  private unfolded(station: TrackOf<'rule'>, owner: Rule): Track {
    const rule = this.rules.get(station.name);
    const canUnfold = rule && station.arguments.length > 0 && isSyntactic(rule.name) === isSyntactic(owner.name);
    return canUnfold ? substitute(this.bodyOf(rule) ?? station, station.arguments) : station;
  }

  private bodyOf(rule: Rule): Track | undefined {
    if (!this.bodies.has(rule)) {
      this.bodies.set(rule, undefined);
      this.bodies.set(rule, this.convert(rule.body, { rule, skipsSpaces: isSyntactic(rule.name) }));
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
        return tidySequence(expression.items.map((item) => this.convert(item, context)));
      case 'choice':
        return tidyChoice(expression.alternatives.map((alternative) => this.alternative(alternative, context)));
      case 'repeat':
        return repeated(this.convert(expression.operand, context), expression.operator);
      case 'not':
      case 'lookahead':
        return this.lookahead(expression.operand, expression.kind === 'not', context);
      case 'lexical':
        return this.withoutSpaces(expression.operand, context);
      case 'inherited':
        return this.convert(expression.rule.body, { ...context, rule: expression.rule });
    }
  }

  private alternative(expression: Expression, context: Context): Track {
    const track = this.convert(expression, context);
    const counts = expression.kind !== 'inherited' && context.rule.grammar !== this.builtInGrammar;
    return counts && !this.isReached(expression) ? marked(track, 'unreached') : track;
  }

  private lookahead(operand: Expression, isNegative: boolean, context: Context): Track {
    switch (operand.kind) {
      case 'not':
        return this.lookahead(operand.operand, !isNegative, context);
      case 'lookahead':
        return this.lookahead(operand.operand, isNegative, context);
      case 'lexical':
        return this.lookahead(operand.operand, isNegative, { ...context, skipsSpaces: false });
      default: {
        const isPlainRule = operand.kind === 'apply' && operand.arguments.length === 0;
        // In a lexical rule, `~space` is about a character. In a syntactic one it is about the gap between tokens.
        const isAtGap = isPlainRule && isSyntactic(context.rule.name) && !context.skipsSpaces;
        const wording = isAtGap ? this.plumbing.gapWordingOf(operand.rule, isNegative) : undefined;
        const subject = wording && isPlainRule ? ruleStation(operand.rule) : this.convert(operand, context);
        return { kind: 'note', subject, isNegative, wording };
      }
    }
  }

  private withoutSpaces(operand: Expression, context: Context): Track {
    const body = this.convert(operand, { ...context, skipsSpaces: false });
    if (!context.skipsSpaces || stationsOf(body).length === 0) return body;
    return { kind: 'frame', label: 'no spaces', body };
  }

  private application(application: Application, context: Context): Track {
    const rule = this.rules.get(application.rule);
    if (!rule) return ruleStation(application.rule);
    const inner = { ...context, skipsSpaces: isSyntactic(rule.name) };
    const values = application.arguments.map((argument) => this.convert(argument, inner));
    const station = ruleStation(rule.name, values);
    if (isCaseAt(application, rule)) return substitute(this.bodyOf(rule) ?? station, values);
    if (rule.body.kind === 'primitive') return primitiveTrack(rule.body.name, values);

    const fixed = this.plumbing.fixedTextOf(application);
    if (fixed) return { kind: 'token', ...fixed, rule: values.length === 0 ? rule.name : undefined };
    if (values.length > 0) return this.inlined(rule, values, context) ?? station;
    if (!this.plumbing.isCondition(rule)) return station;
    const gapWording = context.skipsSpaces ? undefined : this.plumbing.gapWordingOf(rule.name, false);
    return { kind: 'note', subject: station, isNegative: false, wording: gapWording ?? rule.description ?? rule.name };
  }

  /** A helper is drawn in place if all that it adds to its arguments is a little punctuation. */
  private inlined(helper: Rule, values: readonly Track[], context: Context): Track | undefined {
    const template = this.bodyOf(helper);
    if (!template || !isPunctuation(template)) return undefined;
    const track = substitute(template, values);
    const count = stationsOf(track).length;
    const hidesSpacing = isSyntactic(helper.name) !== context.skipsSpaces && count > 0 && !isSingle(track);
    const added = leavesOf(track).length - values.flatMap(leavesOf).length;
    return hidesSpacing || added > MOST_ADDED_STATIONS ? undefined : track;
  }
}

function ruleStation(name: string, values: readonly Track[] = []): Track {
  return { kind: 'rule', name, arguments: values };
}

function primitiveTrack(name: Primitive, [text]: readonly Track[]): Track {
  if (name !== 'caseInsensitive') return { kind: 'primitive', name };
  if (isEmpty(text)) return text;
  return tidySequence([{ kind: 'note', subject: ruleStation(name), isNegative: false, wording: 'any case' }, text]);
}

function isPunctuation(template: Track): boolean {
  return leavesOf(template).every((leaf) => {
    if (leaf.kind !== 'note') return leaf.kind === 'token' || leaf.kind === 'parameter';
    // A helper that looks ahead to itself would otherwise be drawn differently from one place to the next.
    return stationsOf(leaf.subject).every((station) => station.kind !== 'rule' || station.arguments.length === 0);
  });
}

/** Whether the track has no place where spaces could be skipped or not. */
function isSingle(track: Track): boolean {
  if (track.kind === 'sequence') return stationsOf(track).length === 1 && track.items.every(isSingle);
  return track.kind === 'choice'
    ? track.alternatives.every(isSingle)
    : track.kind !== 'loop' && track.kind !== 'optional';
}
