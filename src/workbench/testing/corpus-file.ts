import { createDiagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Range, SourceText } from '../../source/source-text.js';

/** One test of a corpus file, in tree-sitter's layout. */
export interface CorpusTest {
  readonly name: string;
  /** The line that holds the name. */
  readonly range: Range;
  readonly expectsError: boolean;
  readonly isSkipped: boolean;
  readonly rule: string | undefined;
  readonly input: Range;
  /** The expected tree as written, without `;` comments. Empty if there is none yet. */
  readonly tree: string;
  /** The text from the end of the input to the next test, which an update replaces. */
  readonly answer: Range;
  readonly divider: string;
  readonly treeComments: readonly string[];
}

interface Line extends Range {
  readonly text: string;
  readonly role: 'fence' | 'divider' | 'text';
}

interface Header {
  readonly firstLine: number;
  readonly lastLine: number;
}

const FENCE = /^={3,}/;
const DIVIDER = /^-{3,}/;
const ATTRIBUTE = /^:(?:(?<flag>error|skip)|rule\(\s*(?<rule>[^\s()]+)\s*\))$/;

const isBlank = (line: Line | undefined): boolean => line?.text === '';
const isTreeComment = (line: Line): boolean => line.text.trimStart().startsWith(';');

export function readCorpusFile(source: SourceText): { tests: CorpusTest[]; errors: Diagnostic[] } {
  const { lines, suffix } = readLines(source);
  const headers = findHeaders(lines);
  const errors: Diagnostic[] = [];
  const reportStrayFence = (among: readonly Line[]): void => {
    const fence = among.find(({ role }) => role === 'fence');
    if (fence) errors.push(createDiagnostic(source, fence, 'malformed-test', "a name goes between two lines of '==='"));
  };

  if (lines.some(({ role }) => role === 'divider')) reportStrayFence(lines.slice(0, headers.at(0)?.firstLine));
  const tests = headers.map(({ firstLine, lastLine }, index): CorpusTest => {
    const next = headers.at(index + 1)?.firstLine;
    const body = lines.slice(lastLine + 1, next);
    const end = next === undefined ? source.text.length : lines[next].start;
    const divider = longest(body.filter(({ role }) => role === 'divider'));
    // A test whose header is damaged would otherwise vanish into the test above it.
    if (divider) reportStrayFence(body.slice(body.findIndex(({ text }) => text === divider.text)));
    return {
      ...readHeader(source, lines.slice(firstLine + 1, lastLine), errors),
      ...readBody(body, divider, { start: lines[lastLine].end, end }),
      divider: divider?.text ?? `---${suffix}`,
    };
  });
  return { tests, errors };
}

/** What follows the first fence, as in `===|||`, must follow every fence and divider, so inputs may hold plain ones. */
function readLines(source: SourceText): { lines: Line[]; suffix: string } {
  const ranges = Array.from({ length: source.lineCount }, (_, index) => source.lineRange(index + 1));
  const texts = ranges.map((range) => source.slice(range).trimEnd());
  const suffix = texts.find((text) => FENCE.test(text))?.replace(FENCE, '') ?? '';
  const isMark = (text: string, mark: RegExp): boolean => mark.test(text) && text.replace(mark, '') === suffix;
  const lines = texts.map((text, index): Line => {
    const role = isMark(text, FENCE) ? 'fence' : isMark(text, DIVIDER) ? 'divider' : 'text';
    return { ...ranges[index], text, role };
  });
  return { lines, suffix };
}

/** A header is a fence, a name with any attributes, and another fence. Only an attribute may follow a blank line. */
function findHeaders(lines: readonly Line[]): Header[] {
  const headers: Header[] = [];
  let opening: number | undefined;
  for (const [index, line] of lines.entries()) {
    const followsBlank = isBlank(lines[index - 1]) && !line.text.trimStart().startsWith(':');
    if (line.role === 'divider' || followsBlank) opening = undefined;
    if (line.role !== 'fence') continue;
    if (opening !== undefined && index > opening + 1) {
      headers.push({ firstLine: opening, lastLine: index });
      opening = undefined;
    } else {
      opening = index;
    }
  }
  return headers;
}

/** As in tree-sitter, the divider is the last of the longest lines of dashes, so an input may hold shorter ones. */
function longest(dividers: readonly Line[]): Line | undefined {
  return dividers.toSorted((a, b) => a.text.length - b.text.length).at(-1);
}

function readHeader(
  source: SourceText,
  lines: readonly Line[],
  errors: Diagnostic[],
): Pick<CorpusTest, 'name' | 'range' | 'expectsError' | 'isSkipped' | 'rule'> {
  const names: string[] = [];
  const flags = new Set<string>();
  let rule: string | undefined;
  for (const line of lines) {
    const text = line.text.trim();
    const attribute = ATTRIBUTE.exec(text)?.groups;
    if (!text.startsWith(':')) names.push(text);
    else if (attribute?.flag) flags.add(attribute.flag);
    else if (attribute?.rule) rule = attribute.rule;
    else {
      const error = `'${text}' is none of ':error', ':skip' and ':rule(NAME)'`;
      errors.push(createDiagnostic(source, line, 'malformed-test', error));
    }
  }
  return {
    name: names.join(' ').trim(),
    range: lines[0],
    expectsError: flags.has('error'),
    isSkipped: flags.has('skip'),
    rule,
  };
}

function readBody(
  lines: readonly Line[],
  divider: Line | undefined,
  whole: Range,
): Pick<CorpusTest, 'input' | 'tree' | 'answer' | 'treeComments'> {
  const dividerIndex = divider ? lines.indexOf(divider) : lines.length;
  const inputLines = lines.slice(0, dividerIndex);
  const treeLines = lines.slice(dividerIndex + 1);
  const first = inputLines.find((line) => !isBlank(line));
  const last = inputLines.findLast((line) => !isBlank(line));
  const input = first && last ? { start: first.start, end: last.end } : { start: whole.start, end: whole.start };
  return {
    input,
    tree: treeLines
      .filter((line) => !isTreeComment(line))
      .map((line) => line.text)
      .join('\n')
      .trim(),
    answer: { start: input.end, end: whole.end },
    treeComments: treeLines.filter(isTreeComment).map((line) => line.text),
  };
}

/** The file's text with new trees for some of its tests. All else stays as it is, line ends included. */
export function withUpdatedTrees(source: SourceText, trees: ReadonlyMap<CorpusTest, string>): string {
  const lineBreak = /\r\n?|\n/.exec(source.text)?.[0] ?? '\n';
  let updated = '';
  let copied = 0;
  for (const [test, tree] of [...trees].sort(([a], [b]) => a.answer.start - b.answer.start)) {
    const isLast = test.answer.end === source.text.length;
    const lines = ['', '', test.divider, '', ...test.treeComments, ...tree.trimEnd().split('\n'), ''];
    updated += source.text.slice(copied, test.answer.start) + lines.join(lineBreak) + (isLast ? '' : lineBreak);
    copied = test.answer.end;
  }
  return updated + source.text.slice(copied);
}

/** With the same line ends whatever the file's, so that a checkout on Windows gives the same trees. */
export function inputOf(test: CorpusTest, source: SourceText): string {
  return source.slice(test.input).replace(/\r\n?/g, '\n');
}
