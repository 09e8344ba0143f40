import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Grammar, Rule } from '../engine/index.js';
import { type Range, SourceText } from '../source/source-text.js';

/** An input in a `//+ "…"` or `//- "…"` comment of a grammar. */
export interface Example {
  /** The rule below the comment. Above the grammar itself, its start rule. */
  readonly rule: string;
  readonly text: string;
  readonly shouldMatch: boolean;
  /** The quoted text in the grammar's source. */
  readonly range: Range;
}

const EXAMPLE_LINE = /^[ \t]*\/\/(?<sign>[+-])[ \t]*(?=")/gm;
const QUOTED = /(?<quoted>"(?:\\.|[^"\\\r\n])*")[ \t]*(?:,[ \t]*|(?=[\r\n]|$|\/\/))/y;

export function hasExamples(grammarText: string): boolean {
  return grammarText.search(EXAMPLE_LINE) >= 0;
}

/** The examples of the rules that this grammar itself declares. */
export function examplesOf(grammar: Grammar): { examples: Example[]; errors: Diagnostic[] } {
  const source = new SourceText(grammar.source.name, grammar.source.text);
  const examples: Example[] = [];
  const errors: Diagnostic[] = [];
  for (const line of source.text.matchAll(EXAMPLE_LINE)) {
    const rule = ruleAt(grammar, line.index);
    if (rule === undefined) continue;
    const lineEnd = source.lineRange(source.positionAt(line.index).line).end;
    let start = line.index + line[0].length;
    while (start < lineEnd && !source.text.startsWith('//', start)) {
      QUOTED.lastIndex = start;
      const quoted = QUOTED.exec(source.text)?.groups?.quoted;
      const text = quoted && parseString(quoted);
      if (quoted === undefined || text === undefined) {
        const error = 'an example is a JSON string, and commas separate several';
        errors.push(createDiagnostic(source, { start, end: lineEnd }, 'malformed-test', error));
        break;
      }
      examples.push({
        rule,
        text,
        shouldMatch: line.groups?.sign === '+',
        range: { start, end: start + quoted.length },
      });
      start = QUOTED.lastIndex;
    }
  }
  return { examples, errors };
}

function ruleAt(grammar: Grammar, offset: number): string | undefined {
  if (offset >= grammar.range.end) return undefined;
  if (offset < grammar.range.start) {
    const lines = grammar.source.text.slice(offset, grammar.range.start).split(/[\r\n]/);
    const isJustAbove = lines.every((line) => /^\s*(?:\/\/|$)/.test(line));
    return isJustAbove ? grammar.defaultStartRule : undefined;
  }
  const isBelowOrAround = ({ caseOf, range }: Rule): boolean => caseOf === undefined && range.end > offset;
  return grammar.rules.find(isBelowOrAround)?.name;
}

function parseString(quoted: string): string | undefined {
  try {
    return JSON.parse(quoted) as string;
  } catch {
    return undefined;
  }
}
