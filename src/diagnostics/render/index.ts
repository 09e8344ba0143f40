import picocolors from 'picocolors';
import type { SourceText } from '../../source/source-text.js';
import type { Diagnostic, FixIt, Location } from '../diagnostic.js';
import { type DisplayLine, displayLine, printable } from './display-line.js';

export interface RenderOptions {
  /** Finds the text for an excerpt. A location whose text is not found is shown without one. */
  readonly sourceNamed: (name: string) => SourceText | undefined;
  /** `text` (the default) has a gutter; `llvm` is the layout that editors and CI systems recognize. */
  readonly format?: 'text' | 'llvm';
  /** Whether to use ANSI colours. */
  readonly color?: boolean;
}

type Colors = ReturnType<typeof picocolors.createColors>;
type Paint = (text: string) => string;

/** A diagnostic or one of its notes. */
interface Remark {
  readonly kind: 'error' | 'warning' | 'note';
  readonly message: string;
  readonly location: Location;
  readonly source: SourceText | undefined;
}

const KIND_COLORS = { error: 'red', warning: 'yellow', note: 'cyan' } as const;
const MOST_EXCERPT_LINES = 3;

/** The diagnostic with its excerpt, notes and fix-its, ending in a line break. */
export function renderDiagnostic(diagnostic: Diagnostic, options: RenderOptions): string {
  const colors = picocolors.createColors(options.color ?? false);
  const remarkAt = (location: Location, kind: Remark['kind'], message: string): Remark => {
    return { kind, message, location, source: options.sourceNamed(location.file) };
  };
  const { expansion } = diagnostic;
  const main = remarkAt(expansion ?? diagnostic, diagnostic.severity, `${diagnostic.message} [${diagnostic.code}]`);
  const notes = diagnostic.notes.map((note) => remarkAt(note, 'note', note.message));
  if (expansion) notes.unshift(remarkAt(diagnostic, 'note', `in the code that ${expansion.macro} generated from this`));
  const lines =
    options.format === 'llvm'
      ? [main, ...notes].flatMap((remark) => llvmLines(remark, colors))
      : [
          ...textLines(main, colors),
          ...diagnostic.fixIts.map((fixIt) => fixItLine(fixIt, colors)),
          ...notes.flatMap((note) => textLines(note, colors)),
          '',
        ];
  return `${lines.join('\n')}\n`;
}

function painter({ kind }: Remark, colors: Colors): Paint {
  return (text) => colors.bold(colors[KIND_COLORS[kind]](text));
}

function heading(remark: Remark, colors: Colors): string {
  const { file, line, column } = remark.location;
  const place = colors.bold(`${printable(file)}:${line}:${column}:`);
  return `${place} ${painter(remark, colors)(`${remark.kind}:`)} ${colors.bold(printable(remark.message))}`;
}

function underline({ markColumn, markWidth }: DisplayLine, first: '^' | '~', paint: Paint): string {
  return ' '.repeat(markColumn) + paint(first + '~'.repeat(markWidth - 1));
}

function llvmLines(remark: Remark, colors: Colors): string[] {
  const { source, location } = remark;
  if (!source?.text) return [heading(remark, colors)];
  const shown = displayLine(source, location.line, location);
  return [heading(remark, colors), shown.text, underline(shown, '^', painter(remark, colors))];
}

function textLines(remark: Remark, colors: Colors): string[] {
  const { source, location } = remark;
  const lines = [heading(remark, colors)];
  if (!source?.text) return lines;
  const endLine = source.positionAt(Math.max(location.start, location.end - 1)).line;
  // A range as long as a whole declaration says no more than its first line does.
  const lastLine = endLine - location.line < MOST_EXCERPT_LINES ? endLine : location.line;
  const gutter = (label: string): string => colors.dim(`${label.padStart(String(lastLine).length + 2)} |`);
  for (let line = location.line; line <= lastLine; line++) {
    const isFirst = line === location.line;
    const start = isFirst ? location.start : endOfIndentation(source, line);
    const shown = displayLine(source, line, { start, end: location.end });
    lines.push(`${gutter(String(line))} ${shown.text}`.trimEnd());
    lines.push(`${gutter('')} ${underline(shown, isFirst ? '^' : '~', painter(remark, colors))}`);
  }
  return lines;
}

function endOfIndentation(source: SourceText, line: number): number {
  const range = source.lineRange(line);
  return range.end - source.slice(range).trimStart().length;
}

function fixItLine(fixIt: FixIt, colors: Colors): string {
  return `  ${colors.green(fixIt.isAutomatic ? 'fix:' : 'choice:')} ${printable(fixIt.message)}`;
}
