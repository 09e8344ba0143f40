import { type Expression, type Grammar, isSyntactic, rulesOf } from '../../src/engine/index.js';

/** A seeded source of choices (a 32-bit xorshift). */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  }

  below(bound: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 4) % bound;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  times<Item>(count: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: count }, (_, index) => make(index));
  }
}

const SYNTACTIC_RULES = ['A', 'B', 'C'];
const LEXICAL_RULES = ['x', 'y', 'z'];
const ATOMS = ['"a"', '"b"', '"c"', '"ab"', '"("', '")"', '"#"', '" "', '"é"', '"a".."c"', '"b".."😀"', '"à".."ÿ"'];
const BUILT_INS = ['any', 'letter', 'digit', 'upper', 'space', 'caseInsensitive<"aB">', '"aaaabbbbccccaaaab"'];
const NOISE = ['a', 'b', 'c', 'A', '1', '(', ')', ' ', '#', '#a;', ';', 'é', '😀', '\n'];

interface Scope {
  readonly syntactic: boolean;
  readonly callable: readonly string[];
}

/** Writes expressions whose arity is known, as ohm-js wants the same arity in all alternatives. */
class GrammarWriter {
  constructor(private readonly random: Random) {}

  rule(name: string, operator = '=', parameters: string[] = []): string {
    const { random } = this;
    const all = [...SYNTACTIC_RULES, ...LEXICAL_RULES];
    // Calls mostly go to later rules, so that not every grammar is a tangle of left recursion.
    const callable = [
      ...all.slice(all.indexOf(name) + 1),
      ...random.times(random.below(4) === 0 ? 1 : 0, () => random.pick(all)),
      ...parameters,
    ];
    const scope = { syntactic: isSyntactic(name), callable };
    const label = operator === '=' ? 'case' : 'added';
    const cases = random.times(1 + random.below(3), (index) => {
      const recursion = parameters.length === 0 && index === 0 && random.below(5) === 0 ? `${name} ` : '';
      return `${recursion}${this.sequence(1 + random.below(3), 2, scope)} -- ${label}${index}`;
    });
    const alternatives = [...cases, this.single(1, scope)];
    if (operator === ':=') alternatives.splice(random.below(alternatives.length), 0, '...');
    const description = operator === '=' && random.below(6) === 0 ? `(some ${name})` : '';
    return `${name}${parameters.length > 0 ? `<${parameters}>` : ''} ${description} ${operator} ${alternatives.join('\n| ')}`;
  }

  private sequence(arity: number, depth: number, scope: Scope): string {
    const { random } = this;
    if (arity > 1 && depth > 0 && random.below(4) === 0)
      return `(${random.pick(ATOMS)} ${this.sequence(arity - 1, depth - 1, scope)})${random.pick(['*', '+', '?'])}`;
    const items = random.times(arity, () => this.single(depth, scope));
    if (random.below(5) === 0)
      items.splice(random.below(arity + 1), 0, `~(${random.pick([this.single(0, scope), 'end'])})`);
    return items.join(' ');
  }

  private single(depth: number, scope: Scope): string {
    const { random } = this;
    const inner = (): string => this.single(depth - 1, scope);
    switch (depth > 0 ? random.below(14) : -1) {
      case 0:
        return `(${random.times(random.pick([2, 3, 7]), () => this.sequence(1, depth - 1, scope)).join(' | ')})`;
      case 1:
      case 2:
        return `(${random.below(6) === 0 ? inner() : random.pick([...ATOMS, ...BUILT_INS])})${random.pick(['*', '+', '?'])}`;
      case 3:
        return `&(${inner()})`;
      case 4:
        return `#(${this.sequence(1, depth - 1, { ...scope, syntactic: false })})`;
      case 5:
        return `${scope.syntactic ? random.pick(['ListOf', 'listOf']) : 'nonemptyListOf'}<${this.leaf(scope, true)}, ${random.pick(ATOMS)}>`;
      case 7:
        return random.pick(['keyword', 'kw<"ab">', 'kw<"a">']);
      case 6:
        return `${scope.syntactic ? random.pick(['Wrap', 'wrap']) : 'wrap'}<${this.leaf(scope, true)}>`;
      default:
        return this.leaf(scope, false);
    }
  }

  private leaf({ syntactic, callable }: Scope, isArgument: boolean): string {
    const { random } = this;
    const choice = random.below(10);
    if (choice < 4 || callable.length === 0) return random.pick(ATOMS);
    if (choice < 5) return random.pick(BUILT_INS);
    const name = random.pick(callable);
    if (syntactic || !isSyntactic(name)) return name;
    return isArgument ? random.pick(ATOMS) : `applySyntactic<${name}>`;
  }
}

/** The text of two grammars, the second inheriting from the first. ohm-js refuses some of them. */
export function randomGrammarText(random: Random): string {
  const writer = new GrammarWriter(random);
  const names = [...SYNTACTIC_RULES, ...LEXICAL_RULES];
  const spaces = ['', 'space += comment', 'space += comment', 'space := " " | comment ~"(" | "\\n"', 'spaces := " "?'];
  return `Base {
${names.map((name) => writer.rule(name)).join('\n')}
${writer.rule('Wrap', '=', ['item'])}
${writer.rule('wrap', '=', ['item'])}
kw<text> = text ~${random.pick(['letter', 'z'])}
keyword = kw<"ab"> | (kw<"a"> | kw<"c(">) | kw<"a(">
comment = "#" (~";" any)* ";"
${random.pick(spaces)}
}
Derived <: Base {
${writer.rule(random.pick(names), random.pick(['+=', ':=']))}
}`;
}

/** A text that the rule is likely, but not sure, to match. */
export function randomText(random: Random, grammar: Grammar, startRule: string): string {
  const rules = rulesOf(grammar);
  let budget = 60;

  function write(expression: Expression, values: (() => string)[], syntactic: boolean): string {
    const inner = (operand: Expression): string => write(operand, values, syntactic);
    const gap = syntactic ? random.pick(['', '', '', ' ', ' #b; ']) : '';
    switch (expression.kind) {
      case 'terminal':
        return gap + expression.text;
      case 'range':
        return gap + random.pick([expression.from, expression.to]);
      case 'apply':
        return (
          gap +
          writeRule(
            expression.rule,
            expression.arguments.map((argument) => () => inner(argument)),
          )
        );
      case 'parameter':
        return values[expression.index]();
      case 'choice':
        return inner(random.pick(expression.alternatives));
      case 'sequence':
        return expression.items.map(inner).join('');
      case 'repeat': {
        const count = random.below(expression.operator === '*' ? 3 : 2) + (expression.operator === '+' ? 1 : 0);
        return random.times(count, () => inner(expression.operand)).join('');
      }
      case 'lexical':
        return write(expression.operand, values, false);
      case 'inherited':
        return inner(expression.rule.body);
      case 'primitive':
        return { any: random.pick(NOISE), end: '', lower: 'é', upper: 'A', unicodeLtmo: '字', caseInsensitive: 'Ab' }[
          expression.name
        ];
      default:
        return '';
    }
  }

  function writeRule(name: string, values: (() => string)[]): string {
    const rule = rules.get(name);
    return rule && budget-- > 0 ? write(rule.body, values, isSyntactic(name)) : '';
  }

  const text = writeRule(startRule, []);
  if (random.below(4) > 0) return text;
  const place = random.below(text.length + 1);
  return text.slice(0, place) + random.pick(NOISE) + text.slice(place + random.below(2));
}
