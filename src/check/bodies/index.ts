import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { CheckContext } from '../../infer/context.js';
import { guarded } from '../../infer/guarded.js';
import { isDeclaration } from '../../lookup/binding/declaration-binder.js';
import type { ProgramFile } from '../../lookup/program.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Inventory } from '../inventory.js';
import { RegionIsolations } from './actors/regions.js';
import { checkActorIsKept, checkFunctionIsSendable, checkSharedVariable } from './actors/sharing.js';
import { IsolationChecker } from './actors/uses.js';
import { checkEscape } from './captures/escaping.js';
import { checkCaptureByType, checkImplicitSelf } from './captures/self.js';
import { checkCast } from './common-mistakes/casts.js';
import { checkDictionaryKeys } from './common-mistakes/dictionaries.js';
import { checkConversion, checkInterpolation, checkNilTest, checkNone } from './common-mistakes/optionals.js';
import { checkNeedlessDiscard, checkUnusedResult } from './common-mistakes/unused-results.js';
import { checkVariableUsage } from './common-mistakes/unused-variables.js';
import { checkGivenValue, checkOwnAccess } from './common-mistakes/variables.js';
import { checkCase } from './control-flow/cases.js';
import { checkExhaustiveness } from './control-flow/exhaustiveness.js';
import { checkJump } from './control-flow/jumps.js';
import { checkStatement } from './control-flow/statements.js';
import { ErrorChecker } from './effects/errors.js';
import { checkMarkerPlacement, SuspensionChecker } from './effects/suspension.js';
import { ErrorRanges, lacksType } from './error-ranges.js';
import { type Changes, MutabilityChecker } from './mutability/index.js';
import { typedNodesOf } from './tree.js';
import type { TypedNode } from './typed-node.js';
import { checkAvailabilityOfUse } from './uses/availability.js';
import { checkExistentialMember } from './uses/existentials.js';
import { checkKeyPath } from './uses/key-paths.js';
import { checkPackUse } from './uses/packs.js';
import { checkBareName, checkConstruction } from './uses/type-values.js';

/** Looks at one node, which has been through the rules after all that is inside it. */
type Rule = (context: CheckContext, typed: TypedNode, changes: Changes) => void;

/** What a well-typed expression obeys, beside mutability. The solver leaves these out, to keep its search small. */
const TYPING_RULES: readonly Rule[] = [
  checkEscape,
  checkConstruction,
  checkKeyPath,
  checkExistentialMember,
  checkPackUse,
];

/** These say nothing of an expression that has an error already, as that may be their cause. */
const LATER_RULES: readonly Rule[] = [
  checkJump,
  checkCase,
  checkExhaustiveness,
  checkStatement,
  checkMarkerPlacement,
  checkImplicitSelf,
  checkCaptureByType,
  checkBareName,
  checkAvailabilityOfUse,
  checkFunctionIsSendable,
  checkUnusedResult,
  checkNeedlessDiscard,
  checkConversion,
  checkInterpolation,
  checkNilTest,
  checkNone,
  checkDictionaryKeys,
  checkCast,
  checkGivenValue,
  checkOwnAccess,
];

/** Reviews all the code of a file, once its types are inferred. */
export function reviewFile(
  context: CheckContext,
  file: ProgramFile,
  { decls }: Inventory,
  syntaxErrors: readonly Diagnostic[],
): void {
  const { program, reporter } = context;
  const earlier = reporter.diagnostics.filter((diagnostic) => diagnostic.file === file.source.name);
  const review = new FileReview(context, new ErrorRanges([...syntaxErrors, ...earlier]));
  const members = decls.flatMap((decl) =>
    decl.kind === 'nominal' || decl.kind === 'extension' ? program.active(decl.node.members).filter(isDeclaration) : [],
  );
  for (const root of [...program.active(file.ast.statements), ...members])
    guarded(reporter, program.bindings.scopeOf(root), root, () => review.review(root));
}

class FileReview {
  private readonly regions: RegionIsolations;

  constructor(
    private readonly context: CheckContext,
    private readonly errors: ErrorRanges,
  ) {
    this.regions = new RegionIsolations(context);
  }

  /** `root` is a top-level statement or a member. Closures and local functions are reviewed with what is around them. */
  review(root: Ast.Node): void {
    const { context } = this;
    const nodes = typedNodesOf(context, root, context.program.bindings.scopeOf(root));
    const mutability = new MutabilityChecker(context);
    const faulty = this.applyTypingRules(nodes, mutability);
    this.applyLaterRules(nodes, faulty, mutability.changes);
    if (faulty.size === 0 && !this.errors.hasAnyIn(root)) checkVariableUsage(context, nodes, mutability.changes);
  }

  /** Returns the outermost expressions that are not well typed, by these rules or by inference. */
  private applyTypingRules(nodes: readonly TypedNode[], mutability: MutabilityChecker): Set<Ast.Node> {
    const { context } = this;
    const { diagnostics } = context.reporter;
    const faulty = new Set<Ast.Node>();
    for (const typed of nodes) {
      const { node, whole } = typed;
      if (!whole) continue;
      const reported = diagnostics.length;
      mutability.check(typed);
      for (const rule of TYPING_RULES) rule(context, typed, mutability.changes);
      const hadError = node === whole && this.errors.hasAnyIn(node);
      if (hadError || diagnostics.length > reported || lacksType(typed)) faulty.add(whole);
    }
    return faulty;
  }

  private applyLaterRules(nodes: readonly TypedNode[], faulty: ReadonlySet<Ast.Node>, changes: Changes): void {
    const { context } = this;
    const errors = new ErrorChecker(context);
    const suspension = new SuspensionChecker(context);
    const isolation = new IsolationChecker(context, this.regions, changes);
    for (const typed of nodes) {
      if (typed.whole && faulty.has(typed.whole)) {
        if (typed.node === typed.whole) errors.excuse(typed);
        continue;
      }
      errors.check(typed);
      suspension.check(typed, isolation.check(typed));
      checkActorIsKept(context, typed, this.regions);
      checkSharedVariable(context, typed, this.regions, changes);
      for (const rule of LATER_RULES) rule(context, typed, changes);
    }
  }
}
