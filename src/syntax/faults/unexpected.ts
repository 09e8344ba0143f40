import { createDiagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { skippedRangeOf } from '../actions/helpers.js';
import { BODIES, ITEMS, LISTS } from './contexts.js';
import { excerpt } from './excerpt.js';
import { contextOf, type Fault, type FaultTable, withChoice, withCorrection } from './fault.js';

/** Tokens that have a place elsewhere, with the reason why they have none here. */
const STRAYS: readonly (readonly [RegExp, string])[] = [
  [/^[)\]}]/, 'with no opening bracket to match'],
  [/^(?:@\w+\s+)?(?:case|default)\b/, "outside a 'switch' or an enum"],
  [/^#(?:endif|elseif|else)\b/, "without an '#if' before it"],
  [/^else\b/, "without an 'if' before it"],
  [/^catch\b/, "without a 'do' before it"],
  [/^#(?:un)?available\b/, "outside the conditions of an 'if', 'guard' or 'while'"],
  [/^;/, 'with no statement before it'],
];

function unexpected(fault: Fault, place: string): Diagnostic {
  const range = skippedRangeOf(fault.node);
  return createDiagnostic(fault.source, range, 'unexpected-syntax', excerpt(fault.source.slice(range)), place);
}

function stray(fault: Fault): Diagnostic | undefined {
  const { start, end } = skippedRangeOf(fault.node);
  const text = fault.source.text.slice(start, end);
  for (const [pattern, reason] of STRAYS) {
    const token = pattern.exec(text)?.[0];
    if (!token) continue;
    const range = { start, end: start + token.length };
    const diagnostic = createDiagnostic(fault.source, range, 'unexpected-syntax', excerpt(token), reason);
    return token.length === 1 ? withChoice(diagnostic, `remove '${token}'`, { ...range, text: '' }) : diagnostic;
  }
  return undefined;
}

function unevenEquals(fault: Fault): Diagnostic | undefined {
  const { source, previousEnd } = fault;
  const { start } = skippedRangeOf(fault.node);
  if (!/^=(?![-+*/%<>=!&|^~?])/.test(source.text.slice(start, start + 2))) return undefined;
  const isSpacedBefore = previousEnd < start;
  if (isSpacedBefore === /\s/.test(source.text[start + 1] ?? ' ')) return undefined;
  const equals = { start, end: start + 1 };
  const edit = { ...equals, text: isSpacedBefore ? '= ' : ' =' };
  return withCorrection(createDiagnostic(source, equals, 'uneven-spacing'), 'insert a space', edit);
}

function itemOf(fault: Fault): string {
  return contextOf(fault, ITEMS) ?? 'statement';
}

function unexpectedLine(fault: Fault): Diagnostic {
  return stray(fault) ?? unexpected(fault, `where a ${itemOf(fault)} should start`);
}

/** Skipped text that becomes an error node in its list of statements or members. */
export const unexpectedItems: FaultTable = {
  unexpectedLine,
  unexpectedAtTopLevel: unexpectedLine,
  unexpectedTail: (fault) => stray(fault) ?? unevenEquals(fault) ?? unexpected(fault, `after the ${itemOf(fault)}`),
};

/** Skipped text for which the node around it has no field. */
export const skippedText: FaultTable = {
  skippedInList: (fault) => unexpected(fault, `in ${contextOf(fault, LISTS) ?? 'the list'}`),
  skippedBeforeBrace: (fault) => unexpected(fault, `before the body of ${contextOf(fault, BODIES) ?? 'the block'}`),
  skippedAfterDirective: (fault) => unexpected(fault, 'on the line of a directive'),
};
