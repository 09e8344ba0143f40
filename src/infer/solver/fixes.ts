import type { DiagnosticCode, MessageArguments } from '../../diagnostics/catalogue/index.js';
import type { FixIt } from '../../diagnostics/diagnostic.js';
import { createDiagnostic, createNote, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { noteAt } from '../../diagnostics/reporter.js';
import { accessOf } from '../../lookup/access.js';
import { type Decl, describeKind, fullName, qualifiedName } from '../../lookup/declarations.js';
import { addingImport } from '../../lookup/import-fixes.js';
import type { Range, SourceText } from '../../source/source-text.js';
import type * as Ast from '../../syntax/ast/index.js';
import { isKnown, wrappedType } from '../../types/known.js';
import { printType } from '../../types/print.js';
import type { Type } from '../../types/type.js';
import { relabeling, reordering } from '../fix-its/arguments.js';
import {
  addingAmpersand,
  calling,
  comparingWithNil,
  givingDefault,
  removingAmpersand,
  unwrappingValue,
} from '../fix-its/values.js';
import { anchorOf } from '../pre-check.js';
import type { ArgumentMatch, ParameterInfo } from './arguments.js';
import type { Application, Locator, RequirementLocator, Use, ValueLocator } from './constraint.js';
import { resolved } from './type-variables.js';

/** An error that the solver records in diagnostic mode in order to go on. The solution of least impact is reported. */
export interface Fix {
  /** How far the code is from right if this is what is wrong with it. Zero is a hole: a type that nothing determines. */
  readonly impact: number;
  /** Fixes with the same locator are reported as one error. */
  readonly locator: object;
  /** What the fix is about, if it is the same whichever overload is chosen: an optional that is not unwrapped. */
  readonly subject?: object;
  /** The expression whose type does not fit its context. */
  readonly value?: Ast.Node;
  /** Set if the arguments of this call do not line up, so that their types say nothing more. */
  readonly mismatchedCall?: Application;
  /** Called once the solution is complete, so that the message shows the final types. */
  diagnose(source: SourceText): Diagnostic;
}

export const Impact = {
  /** Nothing determines a type. */
  hole: 0,
  /** One token mends it: a `!`, a `()`, a `&`, a label. */
  token: 2,
  /** A value does not fit its context, or a member is missing or misused. */
  context: 3,
  /** An argument or generic requirement does not fit, which another overload might avoid. */
  argument: 4,
  /** The structure is wrong: an argument too many or too few, a call of a non-function, no operator that applies. */
  structure: 5,
} as const;

export function show(type: Type): string {
  return printType(resolved(type));
}

/** `values` is called when the fix is diagnosed. */
export function makeFix<Code extends DiagnosticCode>(
  impact: number,
  at: Range,
  code: Code,
  values: () => MessageArguments<Code>,
  declared: readonly Decl[] = [],
): Fix {
  return {
    impact,
    locator: at,
    subject: declared.length === 0 ? at : undefined,
    diagnose(source) {
      const diagnostic = createDiagnostic(source, at, code, ...values());
      const wording = declared.length === 1 ? 'is declared here' : 'is a candidate';
      const spansModules = new Set(declared.map(({ scope }) => scope.file.module)).size > 1;
      const homeOf = ({ scope }: Decl): string => (spansModules ? ` of the module '${scope.file.module.name}'` : '');
      diagnostic.notes.push(
        ...declared.slice(0, 6).map((decl) => noteAt(decl, `'${qualifiedName(decl)}'${homeOf(decl)} ${wording}`)),
      );
      return diagnostic;
    },
  };
}

/** `fixItsOf` is called when the fix is diagnosed. */
export function withFixIts(plain: Fix, fixItsOf: (source: SourceText) => FixIt[]): Fix {
  return { ...plain, diagnose: (source) => ({ ...plain.diagnose(source), fixIts: fixItsOf(source) }) };
}

/** Adds notes that state a rule or a cure, at the place of the error. `notesOf` is called when the fix is diagnosed. */
export function withNotes(plain: Fix, notesOf: () => string[]): Fix {
  const diagnose = (source: SourceText): Diagnostic => {
    const diagnostic = plain.diagnose(source);
    diagnostic.notes.unshift(...notesOf().map((message) => createNote(source, diagnostic, message)));
    return diagnostic;
  };
  return { ...plain, diagnose };
}

export function existentialDoesNotConform(type: Type, protocol: string): string {
  return `'${show(type)}' is an existential: the value in it may conform to '${protocol}', but the box around it does not`;
}

export function mismatch(locator: Locator): Fix {
  const impact = locator.role === 'argument' || locator.role === 'requirement' ? Impact.argument : Impact.context;
  const subject = locator.role === 'argument' || locator.role === 'requirement' ? undefined : locator.node;
  return {
    impact,
    locator,
    subject,
    value: locator.node,
    diagnose: (source) =>
      (locator.role === 'requirement' ? unmetRequirement(locator) : wrongType(locator)).diagnose(source),
  };
}

function wrongType({ role, node, actual, expected, member }: ValueLocator): Fix {
  const at = role === 'assignment' || role === 'branch' || role === 'ternary' ? node : anchorOf(node);
  const [from, to] = [resolved(actual), resolved(expected)];
  const types = (): [string, string] => [printType(from), printType(to)];
  if (member) return makeFix(0, at, 'member-type-mismatch', () => [show(member), ...types()]);
  if (node.kind === 'NilLiteral') return makeFix(0, at, 'nil-not-allowed', () => [printType(to)]);
  if (role === 'condition') {
    const isOptional = wrappedType(from) !== null;
    const plain = makeFix(0, at, 'condition-not-bool', () => [printType(from), isOptional]);
    return withFixIts(plain, () => (isOptional ? [comparingWithNil(node)] : []));
  }
  if (role === 'branch' || role === 'ternary')
    return makeFix(0, at, 'branch-type-mismatch', () => [...types(), role === 'ternary']);
  if (from.kind === 'function' && to.kind === 'function') {
    const throwsMore = from.thrown && !isKnown(from.thrown, 'Never') && !to.thrown;
    if (throwsMore) return makeFix(0, at, 'conversion-drops-effect', () => [...types(), 'throws']);
    if (from.isAsync && !to.isAsync) return makeFix(0, at, 'conversion-drops-effect', () => [...types(), 'async']);
  }
  return makeFix(0, at, 'type-mismatch', () => [...types(), role]);
}

function unmetRequirement({ node, requiredBy, requirement }: RequirementLocator): Fix {
  const at = anchorOf(node);
  const who = typeof requiredBy === 'string' ? requiredBy : `${describeKind(requiredBy)} '${requiredBy.name}'`;
  const declared = typeof requiredBy === 'string' ? [] : [requiredBy];
  const subject = show(requirement.subject);
  switch (requirement.kind) {
    case 'conforms': {
      const { name } = requirement.protocol;
      const fix = makeFix(0, at, 'missing-conformance', () => [who, subject, name], declared);
      const isExistential = resolved(requirement.subject).kind === 'existential';
      return withNotes(fix, () => (isExistential ? [existentialDoesNotConform(requirement.subject, name)] : []));
    }
    case 'superclass':
      return makeFix(0, at, 'not-a-subclass', () => [who, subject, show(requirement.type)], declared);
    case 'same':
      return makeFix(0, at, 'types-not-equal', () => [who, subject, show(requirement.type)], declared);
    default:
      return makeFix(0, at, 'not-a-class', () => [who, subject], declared);
  }
}

export function needsUnwrapping(locator: ValueLocator, optional: Type, wrapped: Type, isChanged: boolean): Fix {
  const { node, role } = locator;
  const plain = makeFix(Impact.token, anchorOf(node), 'optional-not-unwrapped', () => [show(optional), show(wrapped)]);
  const fixIts = (): FixIt[] => [
    ...(isChanged ? [] : [givingDefault(node, role === 'operand')]),
    unwrappingValue(node),
  ];
  return { ...withFixIts(plain, fixIts), locator, subject: node, value: node };
}

export function needsCalling(locator: ValueLocator, result: Type): Fix {
  return { ...notCalled(locator.node, result), locator, subject: locator.node, value: locator.node };
}

export function notCalled(node: Ast.Node, result: Type): Fix {
  const plain = makeFix(Impact.token, anchorOf(node), 'function-not-called', () => [show(result)]);
  return withFixIts(plain, () => [calling(node)]);
}

export function missingAmpersand(node: Ast.Node, type: Type): Fix {
  const plain = makeFix(Impact.token, node, 'missing-ampersand', () => [show(type)]);
  return withFixIts(plain, () => [addingAmpersand(node)]);
}

export function strayAmpersand(node: Ast.Node, type: Type): Fix {
  const plain = makeFix(Impact.token, anchorOf(node), 'stray-ampersand', () => [show(type)]);
  return withFixIts(plain, () => [removingAmpersand(node)]);
}

/** Stands for the whole expression, in a fix about a type that belongs to no part of it. */
export const NOWHERE: Ast.Node = { kind: 'Error', start: 0, end: 0 };

export function undetermined(node: Ast.Node, description: string): Fix {
  return makeFix(Impact.hole, anchorOf(node), 'cannot-infer', () => [description]);
}

export function inaccessible(use: Use, decl: Decl): Fix {
  return makeFix(
    Impact.token,
    use.at,
    'inaccessible',
    () => [decl.kind === 'initializer' ? fullName(decl) : decl.name, accessOf(decl)],
    [decl],
  );
}

export function notImported({ at, name, scope }: Use, decl: Decl): Fix {
  const { name: module } = decl.scope.file.module;
  const plain = makeFix(Impact.token, at, 'member-needs-import', () => [describeKind(decl), name, module], [decl]);
  return withFixIts(plain, () => [addingImport(scope.file, module)]);
}

/** The fix for a call whose arguments do not line up with the parameters. `callee` is null for a function value. */
export function argumentMismatch(
  use: Use,
  application: Application,
  parameterInfo: readonly ParameterInfo[],
  match: ArgumentMatch,
  callee: Decl | null,
): Fix {
  const { mislabeled, missing, extra } = match;
  const declared = callee ? [callee] : [];
  const impact = Impact.token * mislabeled.length + Impact.structure * Math.min(missing.length + extra.length, 2);
  const name = callee
    ? `${describeKind(callee)} '${callee.kind === 'initializer' ? fullName(callee) : callee.name}'`
    : 'the function';
  if (match.misplaced) {
    const [late, early] = [match.misplaced.argument, match.misplaced.before].map(
      (index) => application.arguments[index],
    );
    const plain = makeFix(Impact.token, late.node, 'arguments-out-of-order', () => [late.label, early.label], declared);
    return withFixIts(plain, (source) => reordering(source, application.node, match.claims.flat()));
  }
  if (extra.length > 0) {
    const { node, label } = application.arguments[extra[0]];
    return {
      ...makeFix(impact, node, 'extra-argument', () => [name, label, extra.length], declared),
      mismatchedCall: application,
    };
  }
  if (missing.length > 0) {
    const names = missing.map((index) =>
      parameterInfo[index].label ? `'${parameterInfo[index].label}'` : `#${index + 1}`,
    );
    const at = rangeOfMissing(use, application, match);
    return { ...makeFix(impact, at, 'missing-argument', () => [name, names], declared), mismatchedCall: application };
  }
  const spell = (labels: readonly (string | null)[]): string => labels.map((label) => `${label ?? '_'}:`).join('');
  const written = application.arguments.map(({ label }) => label);
  const wanted = written.map((label, index) => {
    const wrong = mislabeled.find(({ argument }) => argument === index);
    return wrong ? parameterInfo[wrong.parameter].label : label;
  });
  const ofWrong = (labels: readonly (string | null)[]): (string | null)[] =>
    mislabeled.map(({ argument }) => labels[argument]);
  const at = application.arguments[mislabeled[0].argument].node;
  const place =
    mislabeled.length === 1 && (written[mislabeled[0].argument] === null || wanted[mislabeled[0].argument] === null)
      ? at
      : use.at;
  const parameters = new Map(mislabeled.map(({ argument, parameter }) => [argument, parameterInfo[parameter]]));
  const mended = (plain: Fix): Fix => withFixIts(plain, () => relabeling(application.node, wanted, parameters));
  if (ofWrong(written).every((label) => label === null))
    return mended(makeFix(impact, place, 'missing-label', () => [spell(ofWrong(wanted))], declared));
  if (ofWrong(wanted).every((label) => label === null))
    return mended(makeFix(impact, place, 'extra-label', () => [spell(ofWrong(written))], declared));
  return mended(makeFix(impact, place, 'wrong-labels', () => [spell(written), spell(wanted)], declared));
}

/** Just after the argument that the missing one would follow. */
function rangeOfMissing(use: Use, application: Application, { claims, missing }: ArgumentMatch): Range {
  const before = claims.slice(0, missing[0]).flat().at(-1);
  if (before === undefined) return use.at;
  const { end } = application.arguments[before].node;
  return { start: end, end };
}
