import { type Expression, type Grammar, type Rule, rulesOf } from '../../../engine/index.js';
import { type Application, type DiagramBuilder, isCaseAt } from './builder.js';
import { choice, loop, sequence, type Track } from './track.js';

const FRAME_LABELS = { not: '~ not', lookahead: '& lookahead', lexical: '# lexical' };

/** Draws rules exactly as they are written. */
export class LiteralBuilder implements DiagramBuilder {
  private readonly rules: ReadonlyMap<string, Rule>;

  /** With `spellsOutInherited`, the parent's alternatives stand in place of `...`. */
  constructor(
    grammar: Grammar,
    private readonly spellsOutInherited: boolean = false,
  ) {
    this.rules = rulesOf(grammar);
  }

  trackOf(rule: Rule): Track {
    return this.convert(rule.body);
  }

  private convert(expression: Expression): Track {
    switch (expression.kind) {
      case 'terminal':
        return { kind: 'token', text: expression.text, isGuarded: false };
      case 'range':
        return { kind: 'range', from: expression.from, to: expression.to };
      case 'primitive':
        return { kind: 'primitive', name: expression.name };
      case 'parameter':
        return { kind: 'parameter', index: expression.index, name: expression.name };
      case 'apply':
        return this.application(expression);
      case 'sequence':
        return sequence(expression.items.map((item) => this.convert(item)));
      case 'choice':
        return choice(expression.alternatives.map((alternative) => this.convert(alternative)));
      case 'repeat': {
        const operand = this.convert(expression.operand);
        if (expression.operator === '+') return loop(operand);
        return { kind: 'optional', body: expression.operator === '*' ? loop(operand) : operand };
      }
      case 'not':
      case 'lookahead':
      case 'lexical':
        return { kind: 'frame', label: FRAME_LABELS[expression.kind], body: this.convert(expression.operand) };
      case 'inherited':
        return this.spellsOutInherited ? this.convert(expression.rule.body) : { kind: 'inherited' };
    }
  }

  private application(application: Application): Track {
    const rule = this.rules.get(application.rule);
    if (rule?.caseOf !== undefined && isCaseAt(application, rule)) {
      return { kind: 'frame', label: `-- ${rule.name.slice(rule.caseOf.length + 1)}`, body: this.convert(rule.body) };
    }
    return {
      kind: 'rule',
      name: application.rule,
      arguments: application.arguments.map((value) => this.convert(value)),
    };
  }
}
