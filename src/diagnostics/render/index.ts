import picocolors from 'picocolors';
import { DeclarationText, type SourceText } from '../../source/source-text.js';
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
interface DiagnosticPart {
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
  const partAt = (location: Location, kind: DiagnosticPart['kind'], message: string): DiagnosticPart => {
    return { kind, message, location, source: options.sourceNamed(location.file) };
  };
  const { expansion } = diagnostic;
  const main = partAt(expansion ?? diagnostic, diagnostic.severity, `${diagnostic.message} [${diagnostic.code}]`);
  const notes = diagnostic.notes.map((note) => partAt(note, 'note', note.message));
  if (expansion) notes.unshift(partAt(diagnostic, 'note', `in the code that ${expansion.macro} generated from this`));
  const lines =
    options.format === 'llvm'
      ? [main, ...notes].flatMap((part) => llvmLines(part, colors))
      : [
          ...textLines(main, colors),
          ...diagnostic.fixIts.map((fixIt) => fixItLine(fixIt, colors)),
          ...notes.flatMap((note) => textLines(note, colors)),
          '',
        ];
  return `${lines.join('\n')}\n`;
}

function painter({ kind }: DiagnosticPart, colors: Colors): Paint {
  return (text) => colors.bold(colors[KIND_COLORS[kind]](text));
}

function heading(part: DiagnosticPart, colors: Colors): string {
  const { file, line, column } = part.location;
  const position = colors.bold(
    `${printable(file)}:${part.source instanceof DeclarationText ? '' : `${line}:${column}:`}`,
  );
  return `${position} ${painter(part, colors)(`${part.kind}:`)} ${colors.bold(printable(part.message))}`;
}

function underline({ markColumn, markWidth }: DisplayLine, first: '^' | '~', paint: Paint): string {
  return ' '.repeat(markColumn) + paint(first + '~'.repeat(markWidth - 1));
}

function llvmLines(part: DiagnosticPart, colors: Colors): string[] {
  const { source, location } = part;
  if (!source?.text) return [heading(part, colors)];
  const shown = displayLine(source, location.line, location);
  return [heading(part, colors), shown.text, underline(shown, '^', painter(part, colors))];
}

function textLines(part: DiagnosticPart, colors: Colors): string[] {
  const { source, location } = part;
  const lines = [heading(part, colors)];
  if (!source?.text) return lines;
  const endLine = source.positionAt(Math.max(location.start, location.end - 1)).line;
  // Of a long range, such as a whole declaration, only the first line is shown.
  const lastLine = endLine - location.line < MOST_EXCERPT_LINES ? endLine : location.line;
  const gutter = (label: string): string => colors.dim(`${label.padStart(String(lastLine).length + 2)} |`);
  for (let line = location.line; line <= lastLine; line++) {
    const isFirst = line === location.line;
    const start = isFirst ? location.start : endOfIndentation(source, line);
    const shown = displayLine(source, line, { start, end: location.end });
    lines.push(`${gutter(source instanceof DeclarationText ? '' : String(line))} ${shown.text}`.trimEnd());
    lines.push(`${gutter('')} ${underline(shown, isFirst ? '^' : '~', painter(part, colors))}`);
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
