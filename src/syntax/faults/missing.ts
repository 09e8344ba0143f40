import { createDiagnostic, createNote, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { insertion } from '../../diagnostics/fix-its.js';
import { BODIES, ITEMS, LISTS, NAMED } from './contexts.js';
import { contextOf, type Fault, type FaultTable, parentOf, withChoice } from './fault.js';

const LAST_TOKEN = /(?:[\p{L}\p{N}_]+[?!]?|[-+*/%<>=!&|^~?.]+|\S)$/u;
const DETACHED_OPERATOR = /^([ \t]*)([-+!~&])[ \t]+(?=[\p{L}\p{N}_$(])/u;

function expected({ source, previousEnd }: Fault, what: string): Diagnostic {
  return createDiagnostic(source, { start: previousEnd, end: previousEnd }, 'expected-syntax', what);
}

function expectedAfterLastToken(fault: Fault, what: string): Diagnostic {
  const before = fault.source.text.slice(Math.max(0, fault.previousEnd - 40), fault.previousEnd);
  const token = LAST_TOKEN.exec(before)?.[0];
  return expected(fault, token ? `${what} after '${token}'` : what);
}

/** An error whose fix is to write `text` after the previous token. */
function expectedText(fault: Fault, text: string, purpose: string): Diagnostic {
  const token = text.trim();
  return withChoice(expected(fault, `'${token}' ${purpose}`), `insert '${token}'`, insertion(fault.previousEnd, text));
}

function expectedKeyword(fault: Fault, keyword: string, purpose: string): Diagnostic {
  const start = fault.node.source.startIdx;
  const diagnostic = createDiagnostic(
    fault.source,
    { start, end: start },
    'expected-syntax',
    `'${keyword}' ${purpose}`,
  );
  return withChoice(diagnostic, `insert '${keyword}'`, insertion(start, `${keyword} `));
}

/** A closing token, with a note at the token that it would have matched. */
function expectedCloser(fault: Fault, open: string, close: string, construct = 'the list'): Diagnostic {
  const start = fault.source.text.indexOf(open, parentOf(fault).source.startIdx);
  const diagnostic = expectedText(fault, close, `to end ${construct}`);
  diagnostic.notes.push(createNote(fault.source, { start, end: start + open.length }, `to match this '${open}'`));
  return diagnostic;
}

/** A closer for a construct of several lines goes on a line of its own, as far in as the line that opened it. */
function onItsOwnLine(fault: Fault, close: string): string {
  const { source } = fault;
  const openingLine = source.lineRange(source.positionAt(parentOf(fault).source.startIdx).line);
  if (fault.previousEnd <= openingLine.end && close === '}') return ' }';
  return `\n${/^[ \t]*/.exec(source.slice(openingLine))?.[0]}${close}`;
}

function missingSeparator(fault: Fault): Diagnostic {
  const { source, previousEnd } = fault;
  const items = `${contextOf(fault, ITEMS) ?? 'statement'}s`;
  const diagnostic = createDiagnostic(source, { start: previousEnd, end: previousEnd }, 'missing-separator', items);
  return withChoice(diagnostic, "insert ';'", insertion(previousEnd, ';'));
}

/** What stands where the expression should is often a prefix operator with a space after it. */
function missingExpression(fault: Fault): Diagnostic {
  const { source, previousEnd } = fault;
  const detached = DETACHED_OPERATOR.exec(source.text.slice(previousEnd, previousEnd + 40));
  if (!detached) return expectedAfterLastToken(fault, 'an expression');
  const [text, before, symbol] = detached;
  const start = previousEnd + before.length;
  const diagnostic = createDiagnostic(source, { start, end: start + 1 }, 'detached-operator', symbol);
  return withChoice(diagnostic, 'remove the space', { start: start + 1, end: previousEnd + text.length, text: '' });
}

function missingElement(fault: Fault): Diagnostic {
  const start = fault.node.source.startIdx;
  const comma = { start, end: start + 1 };
  const diagnostic = createDiagnostic(fault.source, comma, 'unexpected-syntax', ',', `in ${listOf(fault)}`);
  return withChoice(diagnostic, "remove ','", { ...comma, text: '' });
}

function missingQuote(fault: Fault): Diagnostic {
  const { source } = fault;
  const literal = parentOf(fault);
  const [hashes, quotes] = literal.children.map((part) => part.sourceString);
  const start = literal.source.startIdx;
  const opening = { start, end: start + hashes.length + quotes.length };
  const diagnostic = createDiagnostic(source, opening, 'unterminated-string', quotes + hashes);
  const closing = (quotes.length > 1 ? '\n' : '') + quotes + hashes;
  return withChoice(diagnostic, `insert '${quotes}${hashes}'`, insertion(literal.source.endIdx, closing));
}

function listOf(fault: Fault): string {
  return contextOf(fault, LISTS) ?? 'the list';
}

function bodyOf(fault: Fault): string {
  return contextOf(fault, BODIES) ?? 'the block';
}

export const missing: FaultTable = {
  missingSeparator,
  missingElement,
  missingExpression,
  missingQuote,
  missingComma: (fault) => expectedText(fault, ',', `between the items of ${listOf(fault)}`),
  missingCloseParenthesis: (fault) => expectedCloser(fault, '(', ')', listOf(fault)),
  missingCloseBracket: (fault) => expectedCloser(fault, '[', ']', listOf(fault)),
  missingCloseAngle: (fault) => expectedCloser(fault, '<', '>', listOf(fault)),
  missingCloseBrace: (fault) => expectedCloser(fault, '{', onItsOwnLine(fault, '}'), bodyOf(fault)),
  missingEndif: (fault) => expectedCloser(fault, '#if', onItsOwnLine(fault, '#endif'), 'the conditional code'),
  missingName: (fault) => expected(fault, `a name for ${contextOf(fault, NAMED) ?? 'the declaration'}`),
  missingCaseName: (fault) => expectedAfterLastToken(fault, 'the name of a case'),
  missingMemberName: (fault) => expected(fault, "the name of a member right after '.'"),
  missingScopedName: (fault) => expected(fault, "a name after '::'"),
  missingPattern: (fault) => expectedAfterLastToken(fault, 'a name'),
  missingCasePattern: (fault) => expectedAfterLastToken(fault, 'a pattern'),
  missingCondition: (fault) => expectedAfterLastToken(fault, 'a condition'),
  missingType: (fault) => expectedAfterLastToken(fault, 'a type'),
  missingDeclaration: (fault) =>
    expected(fault, `a declaration after '${parentOf(fault).sourceString.split(/[\s(]/)[0]}'`),
  missingTypeAssignment: (fault) => expected(fault, "'=' and the type that the alias stands for"),
  missingAnnotation: (fault) => expected(fault, "':' and a type after the name of the parameter"),
  missingAnnotationColon: (fault) => expectedText(fault, ':', 'between the name of the parameter and its type'),
  missingResult: (fault) => expected(fault, "'->' and the type of the subscript's element"),
  missingSequence: (fault) => expected(fault, "'in' and the sequence to loop over"),
  missingParameters: (fault) => expected(fault, `'(' to start the parameters of ${bodyOf(fault)}`),
  missingMembers: (fault) => expected(fault, `'{' to start the body of ${bodyOf(fault)}`),
  missingBlock: (fault) => expected(fault, `'{' to start the body of ${bodyOf(fault)}`),
  missingOpenBrace: (fault) => expectedText(fault, ' {', `to start the body of ${bodyOf(fault)}`),
  missingWhile: (fault) => expected(fault, "'while' and a condition after the body of 'repeat'"),
  missingTernaryColon: (fault) => expected(fault, "':' and a second value to go with '?'"),
  missingElse: (fault) => expectedText(fault, ' else', "after the condition of 'guard'"),
  missingCaseColon: (fault) => expectedText(fault, ':', 'to end the label of the case'),
  missingIn: (fault) => expectedText(fault, ' in', "to end the closure's signature"),
  missingFunc: (fault) => expectedKeyword(fault, 'func', 'before the name of the function'),
  missingVar: (fault) => expectedKeyword(fault, 'var', 'before the name of the property'),
};
