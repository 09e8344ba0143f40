/** Expressions of any number of terms. The term at `wrong`, if there is one, has a type that does not fit. */
type Shape = (terms: number, wrong: number | null) => string;

const PRELUDE = 'let text = "t", count = 1, numbers = [1]\nlet maybe: Int? = 1, maybeText: String? = nil\n';
const ARITHMETIC = ['+', '*', '-', '/'];

function termsOf(length: number, term: (index: number) => string): string[] {
  return Array.from({ length }, (_, index) => term(index));
}

export const expressionShapes: Record<string, Shape> = {
  'mixed-literal arithmetic': (terms, wrong) => {
    const operand = (index: number): string =>
      index === wrong ? 'text' : `${index + 1}${index % 3 === 1 ? '.5' : ''}`;
    return termsOf(terms, (index) => (index === 0 ? operand(0) : `${ARITHMETIC[index % 4]} ${operand(index)}`)).join(
      ' ',
    );
  },
  'string +': (terms, wrong) =>
    termsOf(terms, (index) => (index === wrong ? 'count' : index % 2 ? 'text' : '"a"')).join(' + '),
  'array +': (terms, wrong) =>
    termsOf(terms, (index) => (index === wrong ? 'count' : index % 2 ? 'numbers' : `[${index}]`)).join(' + '),
  '?? chain': (terms, wrong) =>
    `${termsOf(terms, (index) => (index === wrong ? 'maybeText' : 'maybe')).join(' ?? ')} ?? 0`,
  'ternary chain': (terms, wrong) =>
    `${termsOf(terms, (index) => `count > ${index} ? ${index === wrong ? 'text' : index / 2} : `).join('')}0`,
  'nested literals': (terms, wrong) => {
    const element = (index: number): string =>
      `(${index}, [${index === wrong ? 'text' : index} + 1, 2.5], ["a": ${index}])`;
    return `[${termsOf(terms, element).join(', ')}]`;
  },
};

export function programWith(expression: string): string {
  return `${PRELUDE}let result = ${expression}\n`;
}
