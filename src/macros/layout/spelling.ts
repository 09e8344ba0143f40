import { swiftGrammar } from '../../syntax/index.js';

/** Reserved words that mean the same with no backticks wherever a node's name holds them. */
const SPECIAL_NAMES = new Set(['', '_', 'self', 'Self', 'Any', 'init']);
const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '"': '\\"', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function isA(rule: string, text: string): boolean {
  const match = swiftGrammar.strict.matcher.match(text, rule);
  if (match.status === 'matched') match.release();
  return match.status === 'matched';
}

export function canBeName(text: string): boolean {
  return isA('rawIdentifier', `\`${text}\``) || isA('operator', text);
}

/** A name, in backticks if the grammar would not take it without. */
export function spellName(name: string): string {
  return SPECIAL_NAMES.has(name) || isA('identifier', name) || isA('operator', name) ? name : `\`${name}\``;
}

/** The same where reserved words are allowed, as in labels and after a dot. */
export function spellLabel(name: string): string {
  return isA('label', name) || isA('decimalDigits', name) ? name : spellName(name);
}

/** The inside of a string literal that stands for this text. */
export function spellText(text: string): string {
  return text.replace(/[\\"\p{Cc}\u2028\u2029]/gu, (character) => {
    return ESCAPES[character] ?? `\\u{${character.charCodeAt(0).toString(16)}}`;
  });
}
