import { createDiagnostic, createNote, type Diagnostic, locate } from '../../diagnostics/diagnostic.js';
import { insertion } from '../../diagnostics/fix-its.js';
import { BODIES, ITEMS, LISTS, NAMED } from './contexts.js';
import { contextOf, type ErrorMatch, type ErrorMessages, parentOf, withChoice } from './error-match.js';

const LAST_TOKEN = /(?:[\p{L}\p{N}_]+[?!]?|[-+*/%<>=!&|^~?.]+|\S)$/u;
const DETACHED_OPERATOR = /^([ \t]*)([-+!~&])[ \t]+(?=[\p{L}\p{N}_$(])/u;

function expected({ source, previousEnd }: ErrorMatch, what: string): Diagnostic {
  return createDiagnostic(source, { start: previousEnd, end: previousEnd }, 'expected-syntax', what);
}

function expectedAfterLastToken(error: ErrorMatch, what: string): Diagnostic {
  const before = error.source.text.slice(Math.max(0, error.previousEnd - 40), error.previousEnd);
  const token = LAST_TOKEN.exec(before)?.[0];
  return expected(error, token ? `${what} after '${token}'` : what);
}

/** An error whose fix is to write `text` after the previous token. */
function expectedText(error: ErrorMatch, text: string, purpose: string): Diagnostic {
  const token = text.trim();
  return withChoice(expected(error, `'${token}' ${purpose}`), `insert '${token}'`, insertion(error.previousEnd, text));
}

function expectedKeyword(error: ErrorMatch, keyword: string, purpose: string): Diagnostic {
  const start = error.node.source.startIdx;
  const diagnostic = createDiagnostic(
    error.source,
    { start, end: start },
    'expected-syntax',
    `'${keyword}' ${purpose}`,
  );
  return withChoice(diagnostic, `insert '${keyword}'`, insertion(start, `${keyword} `));
}

/** A closing token, with a note at the token that it would have matched. */
function expectedCloser(error: ErrorMatch, open: string, close: string, construct = 'the list'): Diagnostic {
  const start = error.source.text.indexOf(open, parentOf(error).source.startIdx);
  const diagnostic = expectedText(error, close, `to end ${construct}`);
  diagnostic.notes.push(createNote(error.source, { start, end: start + open.length }, `to match this '${open}'`));
  return diagnostic;
}

/** A closer for a construct of several lines goes on a line of its own, as far in as the line that opened it. */
function onItsOwnLine(error: ErrorMatch, close: string): string {
  const { source } = error;
  const openingLine = source.lineRange(source.positionAt(parentOf(error).source.startIdx).line);
  if (error.previousEnd <= openingLine.end && close === '}') return ' }';
  return `\n${/^[ \t]*/.exec(source.slice(openingLine))?.[0]}${close}`;
}

/** Where no code follows, the `#if` takes the rest of the file, and its end is missed there. */
function missingEndif(error: ErrorMatch): Diagnostic {
  const diagnostic = expectedCloser(error, '#if', onItsOwnLine(error, '#endif'), 'the conditional code');
  const { source, ancestors, previousEnd } = error;
  const lastItem = ancestors[0].children.at(-1);
  const isLast = lastItem !== undefined && lastItem.source.endIdx <= previousEnd;
  return isLast
    ? { ...diagnostic, ...locate(source, { start: source.text.length, end: source.text.length }) }
    : diagnostic;
}

function missingSeparator(error: ErrorMatch): Diagnostic {
  const { source, previousEnd } = error;
  const items = `${contextOf(error, ITEMS) ?? 'statement'}s`;
  const diagnostic = createDiagnostic(source, { start: previousEnd, end: previousEnd }, 'missing-separator', items);
  return withChoice(diagnostic, "insert ';'", insertion(previousEnd, ';'));
}

/** What stands where the expression should is often a prefix operator with a space after it. */
function missingExpression(error: ErrorMatch): Diagnostic {
  const { source, previousEnd } = error;
  const detached = DETACHED_OPERATOR.exec(source.text.slice(previousEnd, previousEnd + 40));
  if (!detached) return expectedAfterLastToken(error, 'an expression');
  const [text, before, symbol] = detached;
  const start = previousEnd + before.length;
  const diagnostic = createDiagnostic(source, { start, end: start + 1 }, 'detached-operator', symbol);
  return withChoice(diagnostic, 'remove the space', { start: start + 1, end: previousEnd + text.length, text: '' });
}

function missingElement(error: ErrorMatch): Diagnostic {
  const start = error.node.source.startIdx;
  const comma = { start, end: start + 1 };
  const diagnostic = createDiagnostic(error.source, comma, 'unexpected-syntax', ',', `in ${listOf(error)}`);
  return withChoice(diagnostic, "remove ','", { ...comma, text: '' });
}

function missingQuote(error: ErrorMatch): Diagnostic {
  const { source } = error;
  const literal = parentOf(error);
  const [hashes, quotes] = literal.children.map((part) => part.sourceString);
  const start = literal.source.startIdx;
  const opening = { start, end: start + hashes.length + quotes.length };
  const diagnostic = createDiagnostic(source, opening, 'unterminated-string', quotes + hashes);
  const closing = (quotes.length > 1 ? '\n' : '') + quotes + hashes;
  return withChoice(diagnostic, `insert '${quotes}${hashes}'`, insertion(literal.source.endIdx, closing));
}

function listOf(error: ErrorMatch): string {
  return contextOf(error, LISTS) ?? 'the list';
}

function bodyOf(error: ErrorMatch): string {
  return contextOf(error, BODIES) ?? 'the block';
}

export const missing: ErrorMessages = {
  missingSeparator,
  missingElement,
  missingExpression,
  missingQuote,
  missingComma: (error) => expectedText(error, ',', `between the items of ${listOf(error)}`),
  missingCloseParenthesis: (error) => expectedCloser(error, '(', ')', listOf(error)),
  missingCloseBracket: (error) => expectedCloser(error, '[', ']', listOf(error)),
  missingCloseAngle: (error) => expectedCloser(error, '<', '>', listOf(error)),
  missingCloseBrace: (error) => expectedCloser(error, '{', onItsOwnLine(error, '}'), bodyOf(error)),
  missingEndif,
  missingName: (error) => expected(error, `a name for ${contextOf(error, NAMED) ?? 'the declaration'}`),
  missingCaseName: (error) => expectedAfterLastToken(error, 'the name of a case'),
  missingMemberName: (error) => expected(error, "the name of a member right after '.'"),
  missingScopedName: (error) => expected(error, "a name after '::'"),
  missingPattern: (error) => expectedAfterLastToken(error, 'a name'),
  missingCasePattern: (error) => expectedAfterLastToken(error, 'a pattern'),
  missingCondition: (error) => expectedAfterLastToken(error, 'a condition'),
  missingType: (error) => expectedAfterLastToken(error, 'a type'),
  missingDeclaration: (error) =>
    expected(error, `a declaration after '${parentOf(error).sourceString.split(/[\s(]/)[0]}'`),
  missingTypeAssignment: (error) => expected(error, "'=' and the type that the alias stands for"),
  missingAnnotation: (error) => expected(error, "':' and a type after the name of the parameter"),
  missingAnnotationColon: (error) => expectedText(error, ':', 'between the name of the parameter and its type'),
  missingResult: (error) => expected(error, "'->' and the type of the subscript's element"),
  missingSequence: (error) => expected(error, "'in' and the sequence to loop over"),
  missingParameters: (error) => expected(error, `'(' to start the parameters of ${bodyOf(error)}`),
  missingMembers: (error) => expected(error, `'{' to start the body of ${bodyOf(error)}`),
  missingBlock: (error) => expected(error, `'{' to start the body of ${bodyOf(error)}`),
  missingOpenBrace: (error) => expectedText(error, ' {', `to start the body of ${bodyOf(error)}`),
  missingWhile: (error) => expected(error, "'while' and a condition after the body of 'repeat'"),
  missingTernaryColon: (error) => expected(error, "':' and a second value to go with '?'"),
  missingElse: (error) => expectedText(error, ' else', "after the condition of 'guard'"),
  missingCaseColon: (error) => expectedText(error, ':', 'to end the label of the case'),
  missingIn: (error) => expectedText(error, ' in', "to end the closure's signature"),
  missingFunc: (error) => expectedKeyword(error, 'func', 'before the name of the function'),
  missingVar: (error) => expectedKeyword(error, 'var', 'before the name of the property'),
};
