import { createDiagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { skippedRangeOf } from '../actions/helpers.js';
import { BODIES, ITEMS, LISTS } from './contexts.js';
import { contextOf, type ErrorMatch, type ErrorMessages, withChoice, withCorrection } from './error-match.js';
import { excerpt } from './excerpt.js';

/** Tokens that are valid elsewhere, with the reason why they are not valid here. This only chooses a message's wording. */
const MISPLACED_TOKENS: readonly (readonly [RegExp, string])[] = [
  [/^[)\]}]/, 'with no opening bracket to match'],
  [/^(?:@\w+\s+)?(?:case|default)\b/, "outside a 'switch' or an enum"],
  [/^#(?:endif|elseif|else)\b/, "without an '#if' before it"],
  [/^else\b/, "without an 'if' before it"],
  [/^catch\b/, "without a 'do' before it"],
  [/^#(?:un)?available\b/, "outside the conditions of an 'if', 'guard' or 'while'"],
  [/^;/, 'with no statement before it'],
];

function unexpected(error: ErrorMatch, where: string): Diagnostic {
  const range = skippedRangeOf(error.node);
  return createDiagnostic(error.source, range, 'unexpected-syntax', excerpt(error.source.slice(range)), where);
}

function stray(error: ErrorMatch): Diagnostic | undefined {
  const { start, end } = skippedRangeOf(error.node);
  const text = error.source.text.slice(start, end);
  for (const [pattern, reason] of MISPLACED_TOKENS) {
    const token = pattern.exec(text)?.[0];
    if (!token) continue;
    const range = { start, end: start + token.length };
    const diagnostic = createDiagnostic(error.source, range, 'unexpected-syntax', excerpt(token), reason);
    return token.length === 1 ? withChoice(diagnostic, `remove '${token}'`, { ...range, text: '' }) : diagnostic;
  }
  return undefined;
}

function unevenEquals(error: ErrorMatch): Diagnostic | undefined {
  const { source, previousEnd } = error;
  const { start } = skippedRangeOf(error.node);
  if (!/^=(?![-+*/%<>=!&|^~?])/.test(source.text.slice(start, start + 2))) return undefined;
  const isSpacedBefore = previousEnd < start;
  if (isSpacedBefore === /\s/.test(source.text[start + 1] ?? ' ')) return undefined;
  const equals = { start, end: start + 1 };
  const edit = { ...equals, text: isSpacedBefore ? '= ' : ' =' };
  return withCorrection(createDiagnostic(source, equals, 'uneven-spacing'), 'insert a space', edit);
}

function itemOf(error: ErrorMatch): string {
  return contextOf(error, ITEMS) ?? 'statement';
}

function unexpectedLine(error: ErrorMatch): Diagnostic {
  return stray(error) ?? unexpected(error, `where a ${itemOf(error)} should start`);
}

/** Skipped text that becomes an error node in its list of statements or members. */
export const unexpectedItems: ErrorMessages = {
  unexpectedLine,
  unexpectedAtTopLevel: unexpectedLine,
  unexpectedTail: (error) => stray(error) ?? unevenEquals(error) ?? unexpected(error, `after the ${itemOf(error)}`),
};

/** Skipped text for which the node around it has no field. */
export const skippedText: ErrorMessages = {
  skippedInList: (error) => unexpected(error, `in ${contextOf(error, LISTS) ?? 'the list'}`),
  skippedBeforeBrace: (error) => unexpected(error, `before the body of ${contextOf(error, BODIES) ?? 'the block'}`),
  skippedAfterDirective: (error) => unexpected(error, 'on the line of a directive'),
};
