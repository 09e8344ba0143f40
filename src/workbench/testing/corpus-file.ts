import { createDiagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Range, SourceText } from '../../source/source-text.js';

/** One test of a corpus file, in tree-sitter's layout. */
export interface CorpusTest {
  readonly name: string;
  /** The line that holds the name. */
  readonly range: Range;
  readonly expectsError: boolean;
  readonly isSkipped: boolean;
  /** Whether a failure ends the run of its file. */
  readonly failsFast: boolean;
  /** Whether the input keeps its blank lines and its line ends. */
  readonly isExact: boolean;
  readonly rule: string | undefined;
  /** The test is for any of these systems and grammars; an empty list allows all. */
  readonly platforms: readonly string[];
  readonly languages: readonly string[];
  /** Whether its header or its tree cannot be read. It is then neither run nor updated. */
  readonly isMalformed: boolean;
  readonly input: Range;
  /** How many blank lines stand between the input and the divider. */
  readonly blankLinesAfter: number;
  /** The expected tree as written, without `;` comments. Empty if there is none yet. */
  readonly tree: string;
  readonly slot: TreeSlot;
}

/** Where an update writes a tree, and the lines that go before it there. */
interface TreeSlot extends Range {
  readonly linesBefore: readonly string[];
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
const SHORT_FENCE = /^={1,2}$/;
const ATTRIBUTE =
  /^:(?:(?<flag>error|skip|exact|fail-fast|cst)|(?<key>rule|platform|language)\(\s*(?<value>[^\s()]+)\s*\))$/;
const ATTRIBUTES =
  "':error', ':skip', ':exact', ':fail-fast', ':cst', ':platform(NAME)', ':language(NAME)' and ':rule(NAME)'";
const STRING_OR_PARENTHESIS = /"(?:\\.|[^"\\])*"|[()]/g;
const DAMAGED_HEADER = "a name goes between two lines of '==='";

type Reporter = (range: Range, reason: string) => void;

const isBlank = (line: Line | undefined): boolean => line?.text === '';
const isTreeComment = (line: Line): boolean => line.text.trimStart().startsWith(';');

export function readCorpusFile(source: SourceText): { tests: CorpusTest[]; errors: Diagnostic[] } {
  const { lines, suffix } = readLines(source);
  const headers = findHeaders(lines);
  const errors: Diagnostic[] = [];
  const report: Reporter = (range, reason) => errors.push(createDiagnostic(source, range, 'malformed-test', reason));

  const preamble = lines.slice(0, headers.at(0)?.firstLine);
  const strayFence =
    preamble.find(({ role }) => role === 'fence') ??
    (preamble.some(({ role }) => role === 'divider') && preamble.find(isFenceLike));
  if (strayFence && lines.some(({ role }) => role === 'divider')) report(strayFence, DAMAGED_HEADER);
  const tests = headers.map(({ firstLine, lastLine }, index): CorpusTest => {
    const header = readHeader(lines.slice(firstLine + 1, lastLine), report);
    const body = withoutDamagedTest(lines.slice(lastLine + 1, headers.at(index + 1)?.firstLine), report);
    const divider = longest(body.filter(({ role }) => role === 'divider'));
    const dividerIndex = divider ? body.indexOf(divider) : body.length;
    const input = readInput(body.slice(0, dividerIndex), lines[lastLine], header.isExact);
    const { end } = input.input;
    const answer = divider
      ? readTree(body.slice(dividerIndex + 1), divider, report)
      : { tree: '', slot: { start: end, end, linesBefore: ['', ...(header.isExact ? [] : ['']), `---${suffix}`, ''] } };
    const slot = answer?.slot ?? { start: end, end, linesBefore: [] };
    return { ...header, ...input, tree: answer?.tree ?? '', slot, isMalformed: header.isMalformed || !answer };
  });
  return { tests, errors: errors.sort((a, b) => a.start - b.start) };
}

function isFenceLike({ role, text }: Line): boolean {
  return role === 'fence' || SHORT_FENCE.test(text);
}

/** A test whose header is damaged would otherwise vanish into the test above it. */
function withoutDamagedTest(body: readonly Line[], report: Reporter): readonly Line[] {
  const divider = longest(body.filter(({ role }) => role === 'divider'));
  const first = body.findIndex(({ text }) => text === divider?.text);
  const isHeader = (line: Line, index: number): boolean =>
    line.role === 'fence' || (isFenceLike(line) && body.slice(index + 2, index + 4).some(isFenceLike));
  const fence = first < 0 ? -1 : body.findIndex((line, index) => index > first && isHeader(line, index));
  if (fence < 0) return body;
  report(body[fence], DAMAGED_HEADER);
  return body.slice(0, fence);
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

type HeaderFields = Omit<CorpusTest, 'input' | 'blankLinesAfter' | 'tree' | 'slot'>;

function readHeader(lines: readonly Line[], report: Reporter): HeaderFields {
  const names: string[] = [];
  const flags = new Set<string>();
  const values: Record<string, string[]> = { rule: [], platform: [], language: [] };
  for (const line of lines) {
    const text = line.text.trim();
    const attribute = ATTRIBUTE.exec(text)?.groups;
    if (!text.startsWith(':')) names.push(text);
    else if (attribute?.flag) flags.add(attribute.flag);
    else if (attribute?.key) values[attribute.key].push(attribute.value);
    else {
      flags.add('malformed');
      report(line, `'${text}' is none of ${ATTRIBUTES}`);
    }
  }
  return {
    name: names.join(' ').trim(),
    range: lines[0],
    expectsError: flags.has('error'),
    // `:cst` asks for tree-sitter's concrete tree, which has no counterpart here.
    isSkipped: flags.has('skip') || flags.has('cst'),
    failsFast: flags.has('fail-fast'),
    isExact: flags.has('exact'),
    isMalformed: flags.has('malformed'),
    rule: values.rule.at(-1),
    platforms: values.platform,
    languages: values.language,
  };
}

function readInput(
  lines: readonly Line[],
  fence: Line,
  isExact: boolean,
): Pick<CorpusTest, 'input' | 'blankLinesAfter'> {
  const isKept = (line: Line): boolean => isExact || !isBlank(line);
  const [first, last] = [lines.findIndex(isKept), lines.findLastIndex(isKept)];
  if (first < 0) return { input: { start: fence.end, end: fence.end }, blankLinesAfter: 0 };
  return { input: { start: lines[first].start, end: lines[last].end }, blankLinesAfter: lines.length - 1 - last };
}

/** The end of the S-expression that the lines begin with, or undefined if its parentheses do not balance. */
function treeEndOf(lines: readonly Line[]): number | undefined {
  let depth = 0;
  for (const line of lines) {
    for (const { 0: token, index } of line.text.matchAll(STRING_OR_PARENTHESIS)) {
      if (token === '(') depth++;
      if (token === ')' && --depth === 0) return line.start + index + 1;
    }
  }
  return undefined;
}

/** Reads the lines below the divider. Undefined if they hold something that is no tree. */
function readTree(
  lines: readonly Line[],
  divider: Line,
  report: Reporter,
): Pick<CorpusTest, 'tree' | 'slot'> | undefined {
  const written = lines.filter((line) => !isBlank(line) && !isTreeComment(line));
  if (written.length === 0) {
    const { end } = lines.findLast(isTreeComment) ?? divider;
    return { tree: '', slot: { start: end, end, linesBefore: end === divider.end ? ['', ''] : [''] } };
  }
  const [{ start, text }] = written;
  const startsTree = text.trimStart().startsWith('(');
  const end = startsTree ? treeEndOf(written) : undefined;
  if (end === undefined) {
    report(written[0], startsTree ? "the tree lacks a ')'" : "a tree starts with '(', and a comment with ';'");
    return undefined;
  }
  const stray = written.find(
    (line) => line.start + line.text.length > end && !/^\s*;/.test(line.text.slice(Math.max(0, end - line.start))),
  );
  if (stray)
    report(
      { start: Math.max(stray.start, end), end: stray.end },
      "this text is after the end of the tree; a comment starts with ';'",
    );
  const isInside = (line: Line): boolean => line.start >= start && line.start < end;
  const tree = written.filter(isInside).map((line) => line.text.slice(0, end - line.start));
  // Comments inside the old tree have no place in the new one, so they move above it.
  const linesBefore = lines.filter((line) => isInside(line) && isTreeComment(line)).map((line) => line.text);
  return { tree: tree.join('\n').trim(), slot: { start, end, linesBefore } };
}

/** The file's text with new trees for some of its tests. All else stays as it is, line ends included. */
export function withUpdatedTrees(source: SourceText, trees: ReadonlyMap<CorpusTest, string>): string {
  const lineBreak = /\r\n?|\n/.exec(source.text)?.[0] ?? '\n';
  let updated = '';
  let copied = 0;
  for (const [{ slot }, tree] of [...trees].sort(([a], [b]) => a.slot.start - b.slot.start)) {
    updated += source.text.slice(copied, slot.start) + [...slot.linesBefore, ...tree.split('\n')].join(lineBreak);
    copied = slot.end;
  }
  return updated + source.text.slice(copied);
}

/** Unless it is `:exact`, with LF whatever the file's line ends, so that a checkout on Windows gives the same trees. */
export function inputOf(test: CorpusTest, source: SourceText): string {
  const text = source.slice(test.input);
  return test.isExact ? text : text.replace(/\r\n?/g, '\n');
}

/**
 * The text to parse. One blank line before the divider is layout. Any more are line ends of the input,
 * if the grammar needs them.
 */
export function acceptedInputOf(test: CorpusTest, source: SourceText, accepts: (text: string) => boolean): string {
  const text = inputOf(test, source);
  if (test.blankLinesAfter < 2 || test.expectsError || accepts(text)) return text;
  const ended = text + '\n'.repeat(test.blankLinesAfter - 1);
  return accepts(ended) ? ended : text;
}
