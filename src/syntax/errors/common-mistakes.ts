import { createDiagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { insertion } from '../../diagnostics/fix-its.js';
import type { MatchNode } from '../../engine/index.js';
import { type ErrorMatch, type ErrorMessages, parentOf, rangeOf, withChoice, withCorrection } from './error-match.js';
import { excerpt } from './excerpt.js';

function keywordAsName({ source, node }: ErrorMatch): Diagnostic {
  const word = node.sourceString;
  const diagnostic = createDiagnostic(source, rangeOf(node), 'keyword-as-name', word);
  return withCorrection(diagnostic, 'add backticks', { ...rangeOf(node), text: `\`${word}\`` });
}

function reversedEffects({ source, node }: ErrorMatch): Diagnostic {
  const [throwing, async] = node.children;
  const keyword = throwing.child(0).sourceString;
  const diagnostic = createDiagnostic(source, rangeOf(async), 'misplaced-effect', async.sourceString, keyword);
  const text = `${async.sourceString} ${throwing.sourceString}`;
  return withCorrection(diagnostic, `move '${async.sourceString}'`, { ...rangeOf(node), text });
}

function misspelledEffect({ source, node }: ErrorMatch): Diagnostic {
  const text = node.sourceString === 'await' ? 'async' : 'throws';
  const diagnostic = createDiagnostic(
    source,
    rangeOf(node),
    'expected-syntax',
    `'${text}', not '${node.sourceString}', in a signature`,
  );
  return withCorrection(diagnostic, `write '${text}'`, { ...rangeOf(node), text });
}

function unterminatedRegex({ source, node }: ErrorMatch): Diagnostic {
  const hashes = node.sourceString.slice(0, node.sourceString.indexOf('/'));
  return createDiagnostic(source, rangeOf(node), 'expected-syntax', `'/${hashes}' to end the regular expression`);
}

function misplacedEffects({ source, node, ancestors, previousEnd }: ErrorMatch): Diagnostic {
  const effects = node.sourceString;
  const result = ancestors.findLast(({ ctorName }) => ctorName === 'FunctionResult') ?? node;
  const diagnostic = createDiagnostic(source, rangeOf(node), 'misplaced-effect', excerpt(effects), '->');
  const removal = { start: previousEnd, end: node.source.endIdx, text: '' };
  return withCorrection(
    diagnostic,
    `move '${excerpt(effects)}'`,
    insertion(result.source.startIdx, `${effects} `),
    removal,
  );
}

function cStyleLoop({ source, node }: ErrorMatch): Diagnostic {
  const [keyword, header] = node.children;
  const diagnostic = createDiagnostic(
    source,
    rangeOf(keyword),
    'removed-syntax',
    "the C-style 'for'",
    "use 'for … in'",
  );
  const text = header.ctorName === 'CountingLoopHeader' ? asRangeLoop(header) : undefined;
  return text ? withChoice(diagnostic, 'loop over a range', { ...rangeOf(header), text }) : diagnostic;
}

/** `i in a..<b` for `var i = a; i < b; i += 1`. Undefined if the three parts are about different variables. */
function asRangeLoop(header: MatchNode): string | undefined {
  const [, , name, , first, , tested, comparison, last] = header.children.map((part) => part.sourceString);
  const increment = header.children.find(({ ctorName }) => ctorName === 'LoopIncrement')?.child(0);
  const incremented = increment?.children.find(({ ctorName }) => ctorName === 'identifier')?.sourceString;
  if (tested !== name || incremented !== name) return undefined;
  return `${name} in ${first}${comparison === '<' ? '..<' : '...'}${last}`;
}

function oldProtocolComposition({ source, node }: ErrorMatch): Diagnostic {
  const [list] = node.child(2).children;
  const members = list ? [list.child(0), ...list.child(2).children] : [];
  const text = members.map((member) => member.sourceString).join(' & ') || 'Any';
  const diagnostic = createDiagnostic(source, rangeOf(node), 'removed-syntax', "'protocol<…>'", `write '${text}'`);
  return withCorrection(diagnostic, `write '${text}'`, { ...rangeOf(node), text });
}

function unparenthesizedParameter({ source, node }: ErrorMatch): Diagnostic {
  const type = rangeOf(node.child(0));
  const what = 'parentheses around the parameter of the function type';
  const diagnostic = createDiagnostic(source, type, 'expected-syntax', what);
  return withCorrection(diagnostic, 'add parentheses', insertion(type.start, '('), insertion(type.end, ')'));
}

function whereInsideAngles({ source, node }: ErrorMatch): Diagnostic {
  const what = "'where' inside generic parameters";
  return createDiagnostic(
    source,
    rangeOf(node.child(0)),
    'removed-syntax',
    what,
    'put the clause just before the body',
  );
}

function whereAsComma({ source, node, previousEnd }: ErrorMatch): Diagnostic {
  const diagnostic = createDiagnostic(
    source,
    rangeOf(node),
    'removed-syntax',
    "'where' between conditions",
    "write ','",
  );
  return withChoice(diagnostic, "write ','", { start: previousEnd, end: node.source.endIdx, text: ',' });
}

function branchesAfterElse({ source, node }: ErrorMatch): Diagnostic {
  const keyword = node.sourceString.startsWith('#elseif') ? '#elseif' : '#else';
  const start = node.source.startIdx;
  return createDiagnostic(
    source,
    { start, end: start + keyword.length },
    'unexpected-syntax',
    keyword,
    "after '#else'",
  );
}

function singleQuotedString({ source, node }: ErrorMatch): Diagnostic {
  const content = node.sourceString.slice(1, -1).replace(/\\.|"/g, (part) => (part === '"' ? '\\"' : part));
  const diagnostic = createDiagnostic(source, rangeOf(node), 'single-quoted-string');
  return withCorrection(diagnostic, 'use double quotes', { ...rangeOf(node), text: `"${content}"` });
}

function invalidEscape(error: ErrorMatch): Diagnostic {
  const escaped = parentOf(error);
  return createDiagnostic(error.source, rangeOf(escaped), 'invalid-escape', excerpt(escaped.sourceString));
}

/** Mistakes that are common enough for `recovery.ohm` to know them by their shape. */
export const commonMistakes: ErrorMessages = {
  keywordAsName,
  misspelledEffect,
  unterminatedRegex,
  singleQuotedString,
  invalidEscape,
  numberAsName: ({ source, node }) =>
    createDiagnostic(source, rangeOf(node), 'invalid-name', excerpt(node.sourceString)),
  malformedNumber: ({ source, node }) =>
    createDiagnostic(source, rangeOf(node), 'malformed-number', excerpt(node.sourceString)),
  whereAsComma,
  loneDollar: keywordAsName,
  BranchesAfterElse: branchesAfterElse,
  ReversedEffects: reversedEffects,
  MisplacedEffects: misplacedEffects,
  CStyleForStatement: cStyleLoop,
  OldProtocolComposition: oldProtocolComposition,
  UnparenthesizedFunctionType: unparenthesizedParameter,
  WhereInsideAngles: whereInsideAngles,
};
