import { createNote, type Diagnostic } from '../../../diagnostics/diagnostic.js';
import { addingCases } from '../../../infer/fix-its/cases.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { printType } from '../../../types/print.js';
import type { Type } from '../../../types/type.js';
import type { RuleContext } from '../../context.js';
import { literalKey } from '../literals.js';
import type { TypedNode } from '../typed-node.js';
import { casesIn, isForUnknownCases } from './cases.js';
import { SpaceProjection } from './projection.js';
import { ALL, isCatchAll, isExact, SearchTooLong, type Space, spell, UncoveredSpaceFinder } from './spaces.js';

const MAX_NOTES = 8;
/** With more missing cases than this, the fix-it adds a `default` instead. */
const MAX_CASES = 64;

/** Checks that a `switch` has a case for every value, and none that earlier ones leave nothing for. */
export function checkExhaustiveness(context: RuleContext, typed: TypedNode): void {
  const { node, scope, children } = typed;
  const subject = node.kind === 'SwitchStatement' ? children[0].type : undefined;
  if (!subject || subject.kind === 'unknown' || children.some(mayHideCase)) return;
  try {
    new SwitchAnalysis(context, typed, subject).run();
  } catch (error) {
    if (!(error instanceof SearchTooLong)) throw error;
    context.reporter.report(scope, node, 'expression-too-complex');
  }
}

/** Text that did not parse may have been meant as a label, or as a part of one. */
function mayHideCase({ node, children }: TypedNode): boolean {
  const isList = node.kind === 'SwitchCase' || node.kind === 'CaseItem';
  return node.kind === 'Error' || (isList && children.some(mayHideCase));
}

class SwitchAnalysis {
  private readonly projection: SpaceProjection;
  private readonly finder = new UncoveredSpaceFinder();
  private readonly covered: Space[] = [];
  private readonly literals = new Set<string>();

  constructor(
    private readonly context: RuleContext,
    private readonly typed: TypedNode,
    private readonly subject: Type,
  ) {
    this.projection = new SpaceProjection(context, typed.scope);
  }

  run(): void {
    const cases = casesIn(this.typed);
    for (const { items } of cases.filter((each) => !isForUnknownCases(each))) {
      if (items.length === 0) return;
      for (const { pattern, where } of items) if (pattern && !where) this.add(pattern);
    }
    if (!this.projection.isUncertain) this.reportMissingCases(cases.some(isForUnknownCases));
  }

  private add(pattern: Ast.Pattern): void {
    const { bindings, reporter } = this.context;
    const resolved = bindings.patternOf(pattern);
    const space = this.projection.spaceOf(resolved);
    const literal = resolved.kind === 'expression' ? literalKey(resolved.node) : null;
    const isRepeated = literal !== null && this.literals.has(literal);
    if (literal !== null) this.literals.add(literal);
    const isCovered = (): boolean =>
      isExact(space) && !isCatchAll(space) && this.finder.uncoveredIn(space, this.covered, 1).length === 0;
    if (isRepeated || (!this.projection.isUncertain && isCovered()))
      reporter.report(this.typed.scope, pattern, 'case-already-covered');
    else if (space.kind !== 'some') this.covered.push(space);
  }

  private reportMissingCases(hasUnknownDefault: boolean): void {
    const { context, covered, projection, subject } = this;
    const { node, scope } = this.typed;
    const uncovered =
      covered.length > 0 ? this.finder.uncoveredIn(ALL, covered, MAX_CASES + 1) : projection.spacesOfType(subject);
    const type = printType(subject);
    if (uncovered.length > 0) {
      const isExcused = hasUnknownDefault && uncovered.some(({ kind }) => kind === 'constructed');
      const code = isExcused ? 'known-case-left-to-unknown' : 'switch-not-exhaustive';
      const diagnostic = context.reporter.report(scope, node, code, type);
      this.addNotes(diagnostic, uncovered.slice(0, MAX_NOTES));
      const canList = uncovered.length <= MAX_CASES && uncovered.every(({ kind }) => kind === 'constructed');
      if (canList)
        this.offerCases(
          diagnostic,
          uncovered.map((missing) => `case ${spell(missing)}`),
        );
      else if (!hasUnknownDefault) this.offerCases(diagnostic, ['default']);
      return;
    }
    const [open] = projection.nonFrozenEnums;
    if (open && !hasUnknownDefault && covered.every(({ kind }) => kind !== 'all'))
      this.offerCases(context.reporter.report(scope, node, 'enum-may-grow', printType(open)), ['@unknown default']);
  }

  private offerCases({ fixIts }: Diagnostic, labels: readonly string[]): void {
    const { node, scope } = this.typed;
    const { source } = scope.file;
    if (node.kind === 'SwitchStatement' && source.text[node.end - 1] === '}')
      fixIts.push(addingCases(source, node, labels));
  }

  private addNotes({ notes }: Diagnostic, uncovered: readonly Space[]): void {
    const { node, scope } = this.typed;
    const closingBrace = { start: node.end - 1, end: node.end };
    for (const missing of uncovered) {
      const message = missing.kind === 'constructed' ? `nothing matches '${spell(missing)}'` : "it needs a 'default'";
      notes.push(createNote(scope.file.source, closingBrace, message));
    }
  }
}
