// Hierarchical delta debugging: deletes whole files, then declarations and statements from the outside in, then single
// lines, for as long as the disagreement stays the same.
import { SourceText } from '../../src/source/source-text.js';
import { childrenOf, type Node, parse } from '../../src/syntax/index.js';
import { CompilerFailure } from './compiler.js';
import { type Checker, isOnSameLine, martletErrors, type ReportedError, type SourceFile } from './errors.js';

export interface Line {
  readonly file: string;
  /** In the original file. */
  readonly number: number;
  /** With its line break. */
  readonly text: string;
}

/** Lines that are deleted together. */
type Unit = readonly Line[];
type Predicate = (lines: readonly Line[]) => boolean;

export interface Disagreement {
  readonly files: readonly SourceFile[];
  /** What both report on the files. */
  readonly errors: readonly ReportedError[];
  /** The error that only one of them reports. */
  readonly target: ReportedError;
}

/** The lines that are left when no further unit can be deleted. */
export function shrink(disagreement: Disagreement, compiler: Checker): readonly Line[] {
  const sources = disagreement.files.map(({ name, text }) => new SourceText(name, text));
  const files = sources.map(linesOf);
  const levels = sources.map((source, index) => unitsByDepth(source, files[index]));
  const depth = Math.max(...levels.map(({ length }) => length));
  const syntactic = Array.from({ length: depth }, (_, level) => levels.flatMap((units) => units[level] ?? []));
  const wrappers = syntactic.flat().flatMap((unit) => (unit.length > 2 ? [[unit[0], unit[unit.length - 1]]] : []));
  const passes = [files, ...syntactic, wrappers, files.flat().map((line) => [line])];

  const isSame = sameDisagreement(disagreement, compiler);
  let lines: readonly Line[] = files.flat();
  // Deleting a use can free its declaration, so the passes repeat.
  for (let before = Number.POSITIVE_INFINITY; lines.length < before; ) {
    before = lines.length;
    for (const units of passes) lines = deleteUnits(lines, units, isSame);
  }
  return lines;
}

function linesOf(source: SourceText): Line[] {
  return Array.from({ length: source.lineCount }, (_, index) => {
    const number = index + 1;
    const end = number < source.lineCount ? source.lineRange(number + 1).start : source.text.length;
    return { file: source.name, number, text: source.text.slice(source.lineRange(number).start, end) };
  });
}

/** The lines of each node, by depth. A node that spans the same lines as its parent adds no level. */
function unitsByDepth(source: SourceText, lines: readonly Line[]): Unit[][] {
  const levels: Unit[][] = [];
  const pending: { node: Node; depth: number; outerLength: number }[] = [
    { node: parse(source).ast, depth: 0, outerLength: lines.length },
  ];
  for (const { node, depth, outerLength } of pending) {
    const unit = lines.slice(source.positionAt(node.start).line - 1, source.positionAt(node.end).line);
    const isSmaller = unit.length < outerLength;
    if (isSmaller) {
      levels[depth] ??= [];
      levels[depth].push(unit);
    }
    if (unit.length === 1) continue;
    for (const child of childrenOf(node)) {
      pending.push({ node: child, depth: isSmaller ? depth + 1 : depth, outerLength: unit.length });
    }
  }
  return levels;
}

/** Tries runs of units, halving their length down to one. Later runs go first, as uses tend to follow declarations. */
function deleteUnits(original: readonly Line[], allUnits: readonly Unit[], isSame: Predicate): readonly Line[] {
  let lines = original;
  const present = new Set(lines);
  const units = allUnits.filter((unit) => unit.some((line) => present.has(line)));
  for (let size = units.length; size > 0; size = Math.floor(size / 2)) {
    for (let end = units.length; end > 0; end -= size) {
      const deleted = new Set(units.slice(Math.max(0, end - size), end).flat());
      const candidate = lines.filter((line) => !deleted.has(line));
      if (candidate.length < lines.length && isSame(candidate)) lines = candidate;
    }
  }
  return lines;
}

/**
 * The target must still be reported, and neither checker may report an error that it did not report at first. A new
 * error could hide the target from one of them, and the disagreement would then be another.
 */
function sameDisagreement({ errors, target }: Disagreement, compiler: Checker): Predicate {
  const isEqual = (a: ReportedError, b: ReportedError): boolean =>
    isOnSameLine(a, b) && a.reporter === b.reporter && a.message === b.message;
  const holdsFor = (reporter: ReportedError['reporter'], found: readonly ReportedError[]): boolean =>
    found.every((error) => errors.some((known) => isEqual(error, known))) &&
    (reporter !== target.reporter || found.some((error) => isEqual(error, target)));

  return (lines) => {
    if (!lines.some(({ file, number }) => file === target.file && number === target.line)) return false;
    try {
      // Martlet goes first, because it rejects most candidates and needs no process.
      return holdsFor('Martlet', errorsIn(lines, martletErrors)) && holdsFor('the compiler', errorsIn(lines, compiler));
    } catch (error) {
      if (error instanceof CompilerFailure) return false;
      throw error;
    }
  };
}

/** The errors in the program that the lines make, with their original line numbers. */
function errorsIn(lines: readonly Line[], checker: Checker): ReportedError[] {
  const linesIn = (name: string): Line[] => lines.filter(({ file }) => file === name);
  const files = [...new Set(lines.map(({ file }) => file))].map((name) => {
    const texts = linesIn(name).map(({ text }) => text);
    return { name, text: texts.join('') };
  });
  return checker(files).map((error) => ({ ...error, line: linesIn(error.file)[error.line - 1]?.number ?? 0 }));
}
