import { guarded } from '../../infer/guarded.js';
import type { Body } from '../../lookup/body.js';
import type { Decl, ExtensionDecl } from '../../lookup/declarations.js';
import { isDeclaration } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { RuleContext } from '../context.js';
import { ErrorRanges } from '../error-ranges.js';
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
import { type Changes, MutabilityChecker } from './mutability/index.js';
import { typedNodesOf } from './tree.js';
import type { TypedNode, TypingContext } from './typed-node.js';
import { lacksType } from './typed-node.js';
import { checkAvailabilityOfUse } from './uses/availability.js';
import { checkExistentialMember } from './uses/existentials.js';
import { checkKeyPath } from './uses/key-paths.js';
import { checkPackUse } from './uses/packs.js';
import { checkBareName, checkConstruction } from './uses/type-values.js';

/** Looks at one node, which has been through the rules after all that is inside it. */
type Rule = (context: RuleContext, typed: TypedNode, changes: Changes) => void;

/** What a well-typed expression obeys, beside mutability. The solver leaves these out, to keep its search small. */
const TYPING_RULES: readonly ((context: TypingContext, typed: TypedNode) => void)[] = [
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

/** Checks all the code of a body, once its types are inferred. Closures and local functions go with what is around them. */
export function checkCode(
  context: RuleContext,
  body: Body,
  decls: readonly (Decl | ExtensionDecl)[],
  syntaxErrors: ErrorRanges,
): void {
  const { program, reporter } = context;
  const earlier = new ErrorRanges(reporter.diagnostics.filter(({ file }) => file === body.scope.file.source.name));
  const hasErrorIn = (node: Ast.Node): boolean => syntaxErrors.hasAnyIn(node) || earlier.hasAnyIn(node);
  const localMembers = decls.flatMap((decl) =>
    'members' in decl && decl.scope.bindings.body ? program.active(decl.node.members).filter(isDeclaration) : [],
  );
  const own = body.scope.membersOf && !isDeclaration(body.node) ? [] : [body.node];
  for (const root of [...own, ...localMembers])
    guarded(reporter, body.scope, root, () => checkRoot(context, root, hasErrorIn));
}

/** `root` is a top-level statement or a member. */
function checkRoot(context: RuleContext, root: Ast.Node, hasErrorIn: (node: Ast.Node) => boolean): void {
  const nodes = typedNodesOf(context, root, context.bindings.scopeOf(root));
  const invalid = new Set<Ast.Node>();
  const typing: TypingContext = {
    ...context,
    reject({ scope, whole }, at, code, ...values) {
      if (whole) invalid.add(whole);
      return context.reporter.report(scope, at, code, ...values);
    },
  };
  const mutability = new MutabilityChecker(typing);
  for (const typed of nodes) {
    const { node, whole } = typed;
    if (!whole) continue;
    mutability.check(typed);
    for (const rule of TYPING_RULES) rule(typing, typed);
    if ((node === whole && hasErrorIn(node)) || lacksType(typed)) invalid.add(whole);
  }
  applyLaterRules(context, nodes, invalid, mutability.changes);
  if (invalid.size === 0 && !hasErrorIn(root)) checkVariableUsage(context, nodes, mutability.changes);
}

/** `invalid` has the outermost expressions that are not well typed. */
function applyLaterRules(
  context: RuleContext,
  nodes: readonly TypedNode[],
  invalid: ReadonlySet<Ast.Node>,
  changes: Changes,
): void {
  const regions = new RegionIsolations(context);
  const errors = new ErrorChecker(context);
  const suspension = new SuspensionChecker(context);
  const isolation = new IsolationChecker(context, regions, changes);
  for (const typed of nodes) {
    if (typed.whole && invalid.has(typed.whole)) {
      if (typed.node === typed.whole) errors.excuse(typed);
      continue;
    }
    errors.check(typed);
    suspension.check(typed, isolation.check(typed));
    checkActorIsKept(context, typed, regions);
    checkSharedVariable(context, typed, regions, changes);
    for (const rule of LATER_RULES) rule(context, typed, changes);
  }
}
