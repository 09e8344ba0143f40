import type { Range, SourceText } from '../../source/source-text.js';
import { createDiagnostic, type Diagnostic } from '../diagnostic.js';

export type DiagnosticKind = 'error' | 'warning' | 'note' | 'remark';

/** One `expected-…` comment. */
export interface Expectation {
  readonly range: Range;
  readonly kind: DiagnosticKind;
  readonly line: number;
  readonly column: number | undefined;
  readonly count: number | 'any';
  readonly text: string;
  /** The `code` of `{{[code]}}`. It may not be in the catalogue. */
  readonly code: string | undefined;
  /** Each item lists the edits of which one must be offered, spelled as by `spellEdit`. */
  readonly edits: readonly (readonly string[])[];
  /** `{{none}}`: no edit is offered beyond those listed. */
  readonly forbidsOtherEdits: boolean;
}

const DIRECTIVE = /\bexpected-(error|warning|note|remark)(?:-re)?(?![\w-])/g;
const HEAD = /^[ \t]*(?:@(?=[-+\d:])(?<line>[-+]?\d+)?(?::(?<column>\d+))?)?[ \t]*(?<count>\d+|\*)?[ \t]*/;
const BRACED = /^[ \t]*(?<or>\|\|)?[ \t]*\{\{(?<body>.*?)\}\}(?!\})/;
const CODE = /^\[(?<code>[a-z][a-z-]*)\]$/;
const EDIT = /^(?:(?<startLine>[-+]?\d+):)?(?<start>\d+)-(?:(?<endLine>[-+]?\d+):)?(?<end>\d+)=(?<text>.*)$/;

class MalformedExpectation extends Error {}

export function hasExpectations(text: string): boolean {
  return text.search(DIRECTIVE) >= 0;
}

/** Like the Swift compiler, this searches the whole text, so that it works on text that does not parse. */
export function readExpectations(source: SourceText): { expectations: Expectation[]; malformed: Diagnostic[] } {
  const expectations: Expectation[] = [];
  const malformed: Diagnostic[] = [];
  for (const match of source.text.matchAll(DIRECTIVE)) {
    if (match.index < (expectations.at(-1)?.range.end ?? 0)) continue;
    const directive = { start: match.index, end: match.index + match[0].length };
    try {
      expectations.push(readExpectation(source, directive, match[1] as DiagnosticKind));
    } catch (error) {
      if (!(error instanceof MalformedExpectation)) throw error;
      malformed.push(createDiagnostic(source, directive, 'verify-malformed', error.message));
    }
  }
  return { expectations, malformed };
}

/** An edit in the notation of the comments, relative to the diagnostic's line: `3-7=text`, or `+1:3-+1:7=text`. */
export function spellEdit(lines: readonly [number, number], columns: readonly [number, number], text: string): string {
  const [start, end] = lines.map((offset, side) => {
    const line = offset === 0 ? '' : `${offset > 0 ? '+' : ''}${offset}:`;
    return line + columns[side];
  });
  return `${start}-${end}=${text.replace(/\r\n?|\n/g, '\\n')}`;
}

function readExpectation(source: SourceText, directive: Range, kind: DiagnosticKind): Expectation {
  if (source.slice(directive).endsWith('-re')) throw new MalformedExpectation('it cannot have a regular expression');
  const commentLine = source.positionAt(directive.start).line;
  const lineEnd = source.lineRange(commentLine).end;
  const head = HEAD.exec(source.text.slice(directive.end, lineEnd));
  const { line: lineText, column, count = '1' } = head?.groups ?? {};
  const line = resolveLine(lineText, commentLine);
  if (line < 1 || line > source.lineCount) throw new MalformedExpectation(`the file has no line ${line}`);
  if (Number(count) === 0) throw new MalformedExpectation('the count must be at least 1');

  const { groups, end } = readBracedGroups(source.text, directive.end + (head?.[0].length ?? 0), lineEnd);
  const [message, ...fixIts] = groups;
  if (message?.length !== 1) throw new MalformedExpectation("it needs a message between '{{' and '}}'");
  const edits = fixIts.filter(([first]) => first !== 'none');
  return {
    range: { start: directive.start, end },
    kind,
    line,
    column: column === undefined ? undefined : Number(column),
    count: count === '*' ? 'any' : Number(count),
    text: message[0].replaceAll('\\n', '\n'),
    code: CODE.exec(message[0])?.groups?.code,
    edits: edits.map((choices) => choices.map((choice) => readEdit(choice, line))),
    forbidsOtherEdits: edits.length < fixIts.length,
  };
}

function resolveLine(text: string | undefined, base: number): number {
  if (text === undefined) return base;
  return /^[-+]/.test(text) ? base + Number(text) : Number(text);
}

/** Reads `{{a}} {{b}}||{{c}}` as `[[a], [b, c]]`. */
function readBracedGroups(text: string, start: number, limit: number): { groups: string[][]; end: number } {
  const groups: string[][] = [];
  let end = start;
  for (;;) {
    const match = BRACED.exec(text.slice(end, limit));
    if (!match?.groups) return { groups, end };
    if (match.groups.or === undefined) groups.push([]);
    groups.at(-1)?.push(match.groups.body);
    end += match[0].length;
  }
}

function readEdit(text: string, line: number): string {
  const edit = EDIT.exec(text)?.groups;
  if (!edit) throw new MalformedExpectation(`'{{${text}}}' is not a fix-it such as '{{3-7=text}}' or '{{none}}'`);
  const startLine = resolveLine(edit.startLine, line);
  const endLine = edit.endLine === undefined ? startLine : resolveLine(edit.endLine, line);
  return spellEdit([startLine - line, endLine - line], [Number(edit.start), Number(edit.end)], edit.text);
}
