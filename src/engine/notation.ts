import type { Expression } from './index.js';

export interface Spelling {
  /** What to write for a parameter. By default, its name. */
  readonly parameter?: (index: number) => string;
  /** What to write for a rule's name. By default, the name. */
  readonly rule?: (name: string) => string;
}

const PREFIXES = { not: '~', lookahead: '&', lexical: '#' };

/** An expression in Ohm's notation, on one line and in one canonical layout. */
export function notationOf(expression: Expression, spelling: Spelling = {}): string {
  const plain = (inner: Expression): string => notationOf(inner, spelling);
  const groupedIf = (inner: Expression, ...kinds: Expression['kind'][]): string =>
    kinds.includes(inner.kind) ? `(${plain(inner)})` : plain(inner);
  switch (expression.kind) {
    case 'terminal':
      return JSON.stringify(expression.text);
    case 'range':
      return `${JSON.stringify(expression.from)}..${JSON.stringify(expression.to)}`;
    case 'apply': {
      const name = spelling.rule?.(expression.rule) ?? expression.rule;
      if (expression.arguments.length === 0) return name;
      return `${name}<${expression.arguments.map((argument) => groupedIf(argument, 'choice')).join(', ')}>`;
    }
    case 'parameter':
      return spelling.parameter?.(expression.index) ?? expression.name;
    case 'choice':
      return expression.alternatives.map(plain).join(' | ');
    case 'sequence':
      return expression.items.map((item) => groupedIf(item, 'choice')).join(' ');
    case 'repeat':
      return groupedIf(expression.operand, 'choice', 'sequence', 'repeat') + expression.operator;
    case 'not':
    case 'lookahead':
    case 'lexical':
      return (
        PREFIXES[expression.kind] + groupedIf(expression.operand, 'choice', 'sequence', 'repeat', 'not', 'lookahead')
      );
    case 'inherited':
      return '...';
    case 'primitive':
      return expression.name;
  }
}
