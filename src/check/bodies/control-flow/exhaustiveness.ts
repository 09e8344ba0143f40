import { createNote, type Diagnostic } from '../../../diagnostics/diagnostic.js';
import { addingCases } from '../../../infer/fix-its/cases.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { printType } from '../../../types/print.js';
import type { Type } from '../../../types/type.js';
import type { RuleContext } from '../../context.js';
import { literalKey } from '../literals.js';
import type { TypedNode } from '../typed-node.js';
import { casesIn, isForUnknownCases } from './cases.js';
import { Projection } from './projection.js';
import { ALL, GapFinder, isCatchAll, isExact, SearchTooLong, type Space, spell } from './spaces.js';

const MOST_NOTES = 8;
/** With more gaps than this, the fix-it adds a `default` instead. */
const MOST_CASES = 64;

/** Checks that a `switch` has a case for every value, and none that earlier ones leave nothing for. */
export function checkExhaustiveness(context: RuleContext, typed: TypedNode): void {
  const { node, scope, children } = typed;
  const subject = node.kind === 'SwitchStatement' ? children[0].type : undefined;
  if (!subject || subject.kind === 'unknown' || children.some((child) => child.node.kind === 'Error')) return;
  try {
    new SwitchAnalysis(context, typed, subject).run();
  } catch (error) {
    if (!(error instanceof SearchTooLong)) throw error;
    context.reporter.report(scope, node, 'expression-too-complex');
  }
}

class SwitchAnalysis {
  private readonly projection: Projection;
  private readonly finder = new GapFinder();
  private readonly covered: Space[] = [];
  private readonly literals = new Set<string>();

  constructor(
    private readonly context: RuleContext,
    private readonly typed: TypedNode,
    private readonly subject: Type,
  ) {
    this.projection = new Projection(context, typed.scope);
  }

  run(): void {
    const cases = casesIn(this.typed);
    for (const { items } of cases.filter((each) => !isForUnknownCases(each))) {
      if (items.length === 0) return;
      for (const { pattern, where } of items) if (pattern && !where) this.add(pattern);
    }
    if (!this.projection.isInDoubt) this.reportGaps(cases.some(isForUnknownCases));
  }

  private add(pattern: Ast.Pattern): void {
    const { bindings, reporter } = this.context;
    const shape = bindings.patternOf(pattern);
    const space = this.projection.spaceOf(shape);
    const literal = shape.kind === 'expression' ? literalKey(shape.node) : null;
    const isRepeated = literal !== null && this.literals.has(literal);
    if (literal !== null) this.literals.add(literal);
    const isCovered = (): boolean =>
      isExact(space) && !isCatchAll(space) && this.finder.gapsIn(space, this.covered, 1).length === 0;
    if (isRepeated || (!this.projection.isInDoubt && isCovered()))
      reporter.report(this.typed.scope, pattern, 'case-already-covered');
    else if (space.kind !== 'some') this.covered.push(space);
  }

  private reportGaps(hasUnknownDefault: boolean): void {
    const { context, covered, projection, subject } = this;
    const { node, scope } = this.typed;
    const gaps =
      covered.length > 0 ? this.finder.gapsIn(ALL, covered, MOST_CASES + 1) : projection.spacesOfType(subject);
    const type = printType(subject);
    if (gaps.length > 0) {
      const isExcused = hasUnknownDefault && gaps.some(({ kind }) => kind === 'constructed');
      const code = isExcused ? 'known-case-left-to-unknown' : 'switch-not-exhaustive';
      const diagnostic = context.reporter.report(scope, node, code, type);
      this.addNotes(diagnostic, gaps.slice(0, MOST_NOTES));
      const canList = gaps.length <= MOST_CASES && gaps.every(({ kind }) => kind === 'constructed');
      if (canList)
        this.offerCases(
          diagnostic,
          gaps.map((gap) => `case ${spell(gap)}`),
        );
      else if (!hasUnknownDefault) this.offerCases(diagnostic, ['default']);
      return;
    }
    const [open] = projection.openEnums;
    if (open && !hasUnknownDefault && covered.every(({ kind }) => kind !== 'all'))
      this.offerCases(context.reporter.report(scope, node, 'enum-may-grow', printType(open)), ['@unknown default']);
  }

  private offerCases({ fixIts }: Diagnostic, labels: readonly string[]): void {
    const { node, scope } = this.typed;
    const { source } = scope.file;
    if (node.kind === 'SwitchStatement' && source.text[node.end - 1] === '}')
      fixIts.push(addingCases(source, node, labels));
  }

  private addNotes({ notes }: Diagnostic, gaps: readonly Space[]): void {
    const { node, scope } = this.typed;
    const closingBrace = { start: node.end - 1, end: node.end };
    for (const gap of gaps) {
      const message = gap.kind === 'constructed' ? `nothing matches '${spell(gap)}'` : "it needs a 'default'";
      notes.push(createNote(scope.file.source, closingBrace, message));
    }
  }
}
