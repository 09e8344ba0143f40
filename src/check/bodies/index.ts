import { guarded } from '../../infer/guarded.js';
import type { Body } from '../../lookup/body.js';
import type { Decl, ExtensionDecl } from '../../lookup/declarations.js';
import { isDeclaration } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { RuleContext } from '../context.js';
import { ErrorRanges } from '../error-ranges.js';
import { RegionIsolations } from './actors/regions.js';
import {
  checkConcurrentCapture,
  checkFunctionIsSendable,
  checkGlobalActorConversion,
} from './actors/sendable-functions.js';
import { IsolationChecker } from './actors/uses.js';
import { checkEscape } from './captures/escaping.js';
import { checkCaptureByType, checkImplicitSelf } from './captures/self.js';
import { checkCast } from './common-mistakes/casts.js';
import { checkDictionaryKeys } from './common-mistakes/dictionaries.js';
import { checkAmbiguousNone, checkConversion, checkInterpolation, checkNilTest } from './common-mistakes/optionals.js';
import { checkNeedlessDiscard, checkUnusedResult } from './common-mistakes/unused-results.js';
import { checkVariableUsage } from './common-mistakes/unused-variables.js';
import { checkAssignedValue, checkRecursiveAccessor } from './common-mistakes/variables.js';
import { checkBindingPattern } from './control-flow/binding-patterns.js';
import { checkCase } from './control-flow/cases.js';
import { checkExhaustiveness } from './control-flow/exhaustiveness.js';
import { checkJump } from './control-flow/jumps.js';
import { checkStatement } from './control-flow/statements.js';
import { ErrorChecker } from './effects/errors.js';
import { checkMarkerPlacement, SuspensionChecker } from './effects/suspension.js';
import { MutabilityChecker, type Mutations } from './mutability/index.js';
import type { TypedNode, TypingContext } from './typed-node.js';
import { lacksType } from './typed-node.js';
import { typedNodesOf } from './typed-tree.js';
import { checkAvailabilityOfUse } from './uses/availability.js';
import { checkCFunction } from './uses/c-functions.js';
import { checkExistentialMember } from './uses/existentials.js';
import { checkIncompleteExpression } from './uses/incomplete-expressions.js';
import { checkKeyPath } from './uses/key-paths.js';
import { checkCopyableUse } from './uses/noncopyable.js';
import { checkPackUse } from './uses/packs.js';
import { checkConstruction, checkSelfInDefaultValue, checkTypeUsedAsValue } from './uses/type-values.js';

/** Checks one node. Its children have been checked already. */
type Rule = (context: RuleContext, typed: TypedNode, changes: Mutations) => void;

/** Rules that, like mutability, can make an expression ill typed. The solver omits them to keep its search small. */
const TYPING_RULES: readonly ((context: TypingContext, typed: TypedNode) => void)[] = [
  checkEscape,
  checkConstruction,
  checkKeyPath,
  checkExistentialMember,
  checkPackUse,
  checkCopyableUse,
];

/** Rules that skip an expression with an error, to avoid cascading errors. */
const WELL_TYPED_RULES: readonly Rule[] = [
  checkJump,
  checkCase,
  checkBindingPattern,
  checkExhaustiveness,
  checkStatement,
  checkMarkerPlacement,
  checkImplicitSelf,
  checkCaptureByType,
  checkTypeUsedAsValue,
  checkSelfInDefaultValue,
  checkIncompleteExpression,
  checkCFunction,
  checkAvailabilityOfUse,
  checkFunctionIsSendable,
  checkUnusedResult,
  checkNeedlessDiscard,
  checkConversion,
  checkInterpolation,
  checkNilTest,
  checkAmbiguousNone,
  checkDictionaryKeys,
  checkCast,
  checkAssignedValue,
  checkRecursiveAccessor,
];

/**
 * Checks all the code of a body, once its types are inferred. Closures and local functions go with what is around them.
 * Returns the typed nodes of each statement or member in which every expression is well typed.
 */
export function checkCode(
  context: RuleContext,
  body: Body,
  decls: readonly (Decl | ExtensionDecl)[],
  syntaxErrors: ErrorRanges,
): TypedNode[][] {
  const { program, reporter } = context;
  const earlier = new ErrorRanges(reporter.diagnostics.filter(({ file }) => file === body.scope.file.source.name));
  const hasErrorIn = (node: Ast.Node): boolean => syntaxErrors.hasAnyIn(node) || earlier.hasAnyIn(node);
  const localMembers = decls.flatMap((decl) =>
    'members' in decl && decl.scope.bindings.body ? program.active(decl.node.members).filter(isDeclaration) : [],
  );
  const own = body.scope.membersOf && !isDeclaration(body.node) ? [] : [body.node];
  const wellTyped: TypedNode[][] = [];
  for (const root of [...own, ...localMembers]) {
    guarded(reporter, body.scope, root, () => {
      const typedNodes = typedNodesOf(context, root, context.bindings.scopeOf(root));
      if (checkRoot(context, root, typedNodes, hasErrorIn)) wellTyped.push(typedNodes);
    });
  }
  return wellTyped;
}

/** `root` is a top-level statement or a member. Returns whether it is well typed. */
function checkRoot(
  context: RuleContext,
  root: Ast.Node,
  typedNodes: readonly TypedNode[],
  hasErrorIn: (node: Ast.Node) => boolean,
): boolean {
  const invalid = new Set<Ast.Node>();
  const typing: TypingContext = {
    ...context,
    reject({ scope, fullExpression }, at, code, ...values) {
      if (fullExpression) invalid.add(fullExpression);
      return context.reporter.report(scope, at, code, ...values);
    },
  };
  const mutability = new MutabilityChecker(typing);
  for (const typed of typedNodes) {
    const { node, fullExpression } = typed;
    if (!fullExpression) continue;
    mutability.check(typed);
    for (const rule of TYPING_RULES) rule(typing, typed);
    if ((node === fullExpression && hasErrorIn(node)) || lacksType(typed)) invalid.add(fullExpression);
  }
  applyWellTypedRules(context, typedNodes, invalid, mutability.changes);
  if (invalid.size > 0 || hasErrorIn(root)) return false;
  checkVariableUsage(context, typedNodes, mutability.changes);
  return true;
}

/** `invalid` has the outermost expressions that are not well typed. */
function applyWellTypedRules(
  context: RuleContext,
  typedNodes: readonly TypedNode[],
  invalid: ReadonlySet<Ast.Node>,
  changes: Mutations,
): void {
  const regions = new RegionIsolations(context);
  const errors = new ErrorChecker(context);
  const suspension = new SuspensionChecker(context);
  const isolation = new IsolationChecker(context, regions, changes);
  for (const typed of typedNodes) {
    if (typed.fullExpression && invalid.has(typed.fullExpression)) {
      if (typed.node === typed.fullExpression) errors.assumeEffect(typed);
      continue;
    }
    errors.check(typed);
    suspension.check(typed, isolation.check(typed));
    checkGlobalActorConversion(context, typed, regions);
    checkConcurrentCapture(context, typed, regions, changes);
    for (const rule of WELL_TYPED_RULES) rule(context, typed, changes);
  }
}
