import {
  type ResolvedCasePattern,
  type ResolvedPattern,
  type ResolvedTuplePattern,
  subpatternsOf,
  variablesIn,
} from '../lookup/binding/patterns.js';
import { type CallableDecl, labelsOf, takesArguments } from '../lookup/declarations.js';
import type { Scope } from '../lookup/scope.js';
import type { Range } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import { substitutionOf } from '../types/generics/requirements.js';
import { wrappedType } from '../types/known.js';
import { printType } from '../types/print.js';
import { suggestMember } from '../types/suggestions.js';
import { replace, substitute, unknownIn, withoutDynamicSelf } from '../types/transform.js';
import type { UnknownType } from '../types/type.js';
import {
  Contains,
  ERROR_TYPE,
  has,
  metatypeOf,
  type NominalType,
  type TupleElement,
  type Type,
  tupleType,
} from '../types/type.js';
import type { InferenceContext } from './context.js';
import type { Frame } from './frame.js';
import { expecting } from './solver/contextual-type.js';

/** Matches patterns against a type that is known already, and gives their variables their types. */
export class PatternChecker {
  constructor(
    private readonly context: InferenceContext,
    private readonly frame: Frame,
  ) {}

  check(pattern: Ast.Pattern, subject: Type): void {
    const { bindings } = this.context;
    this.match(bindings.patternOf(pattern), subject, bindings.scopeOf(pattern));
  }

  private match(pattern: ResolvedPattern, subject: Type, scope: Scope): void {
    const { inferred } = this.frame;
    inferred.subjects.set(pattern, subject);
    switch (pattern.kind) {
      case 'any':
        return;
      case 'bind':
        inferred.variables.set(pattern.variable, subject);
        return;
      case 'tuple':
        this.matchTuple(pattern, subject, scope);
        return;
      case 'some': {
        const wrapped = wrappedType(subject);
        if (!wrapped && subject.kind !== 'unknown')
          this.frame.reject(scope, pattern.node, 'optional-pattern-mismatch', printType(subject));
        this.match(pattern.inner, wrapped ?? causeOfFailure(subject), scope);
        return;
      }
      case 'cast':
        this.match(
          pattern.inner,
          this.withArgumentsOf(this.writtenType(pattern.type, scope), subject, scope, pattern.type),
          scope,
        );
        return;
      case 'case':
        this.matchCase(pattern, subject, scope);
        return;
      case 'expression':
        this.matchExpression(pattern.node, subject);
        return;
    }
  }

  private matchTuple(pattern: ResolvedTuplePattern, subject: Type, scope: Scope): void {
    const wrapped = wrappedType(subject);
    if (wrapped && pattern.node.kind !== 'TuplePattern') {
      this.matchTuple(pattern, wrapped, scope);
      return;
    }
    const elements = subject.kind === 'tuple' ? inOrderOf(pattern, subject.elements) : null;
    const labelsAgree = pattern.elements.every(
      ({ label }, index) => !label || !elements?.[index]?.label || elements[index].label === label,
    );
    if (elements?.length !== pattern.elements.length || !labelsAgree) {
      if (subject.kind !== 'unknown')
        this.frame.reject(scope, pattern.node, 'tuple-pattern-mismatch', pattern.elements.length, printType(subject));
      this.abandon(pattern, causeOfFailure(subject), scope);
      return;
    }
    for (const [index, element] of pattern.elements.entries()) this.match(element.shape, elements[index].type, scope);
  }

  private abandon(pattern: ResolvedPattern, unknown: UnknownType, scope: Scope): void {
    for (const inner of subpatternsOf(pattern)) this.match(inner, unknown, scope);
  }

  private matchCase(pattern: ResolvedCasePattern, subject: Type, scope: Scope): void {
    const { preCheck } = this.context;
    const syntax = pattern.base && preCheck.asType(pattern.base);
    const named = syntax ? this.withArgumentsOf(this.writtenType(syntax, scope), subject, scope, syntax) : null;
    const found = pattern.base && !named ? null : this.findCase(named ?? subject, pattern);
    if (found) {
      if (named && !this.mayHold(subject, found.type, scope)) {
        this.frame.reject(
          scope,
          pattern.name,
          'case-of-another-type',
          pattern.name.name,
          printType(found.type),
          printType(subject),
        );
      }
      this.frame.inferred.cases.set(pattern, found.decl);
      this.matchPayload(pattern, found.decl, found.type, scope);
      return;
    }
    if (!isOnlyPattern(pattern)) {
      this.matchExpression(pattern.node, subject);
      return;
    }
    this.abandon(pattern, this.missingCase(named ?? subject, pattern.name, scope), scope);
  }

  /** Reports a case that the type does not have, unless an unresolved import or macro may declare it. */
  private missingCase(type: Type, at: Ast.Identifier, scope: Scope): UnknownType {
    const { program, types } = this.context;
    const { name } = at;
    const unknown =
      unknownIn(type) ?? types.conformances.unknownSupertypeOf(type, types.signatures.environmentAt(scope));
    if (unknown) return unknown;
    const mayBeExtended =
      type.kind === 'nominal'
        ? program.unresolved.mayExtend(type.decl) || program.unresolved.isListedMember(type.decl, name)
        : program.hasUnresolvedImports;
    if (mayBeExtended || program.unresolved.isForOtherPlatform(name)) return types.unresolved;
    const { fixIts } = this.frame.reject(scope, at, 'unknown-member', name, printType(type), true);
    fixIts.push(...suggestMember(types, metatypeOf(type), { name, at, scope }));
    return ERROR_TYPE;
  }

  /** A pattern looks through optionals for its case. */
  private findCase(type: Type, pattern: ResolvedCasePattern): { decl: CallableDecl; type: NominalType } | null {
    if (type.kind !== 'nominal') return null;
    const cases = type.decl.members
      .named(pattern.name.name)
      .filter((decl): decl is CallableDecl => decl.kind === 'case');
    const written = pattern.payload?.elements.map(({ label }) => label) ?? [];
    const decl =
      cases.find((each) => labelsOf(each).join() === written.join()) ??
      cases.find(({ parameters }) => parameters.length === written.length) ??
      cases[0];
    const wrapped = wrappedType(type);
    return decl ? { decl, type } : wrapped && this.findCase(wrapped, pattern);
  }

  private mayHold(subject: Type, enumType: NominalType, scope: Scope): boolean {
    const wrapped = wrappedType(subject);
    return (
      subject.kind !== 'nominal' ||
      subject.decl === enumType.decl ||
      (wrapped !== null && this.mayHold(wrapped, enumType, scope))
    );
  }

  private matchPayload(
    { payload, name }: ResolvedCasePattern,
    decl: CallableDecl,
    enumType: NominalType,
    scope: Scope,
  ): void {
    if (!payload) return;
    if (!takesArguments(decl)) {
      this.frame.reject(scope, name, 'case-has-no-payload', decl.name);
      this.abandon(payload, ERROR_TYPE, scope);
      return;
    }
    const { declared, normalizer, signatures } = this.context.types;
    const labels = labelsOf(decl);
    const elements = declared.functionTypeOf(decl).parameters.map(({ type }, index) => ({
      label: labels[index],
      type: normalizer.normalize(substitute(type, substitutionOf(enumType)), signatures.environmentAt(scope)),
    }));
    const whole = tupleType(elements);
    this.frame.inferred.subjects.set(payload, whole);
    if (payload.elements.length === 1) this.match(payload.elements[0].shape, whole, scope);
    else this.matchTuple(payload, whole, scope);
  }

  /** `case value` means `value ~= subject`. */
  private matchExpression(pattern: Ast.Expression, subject: Type): void {
    const { bindings, expressions, types } = this.context;
    if (subject.kind === 'unknown') {
      this.frame.inferred.abandoned.set(this.context.preCheck.folded(pattern), subject);
      return;
    }
    const { start, end } = pattern;
    const right = bindings.adopt<Ast.ChainBase>({ kind: 'ChainBase', start: end, end }, pattern);
    this.frame.standIns.set(right, subject);
    const operator: Ast.Operator = { kind: 'Operator', start, end, name: '~=' };
    const test = bindings.adopt<Ast.BinaryExpression>(
      { kind: 'BinaryExpression', start, end, left: pattern, operator, right },
      pattern,
    );
    expressions.infer(test, this.frame, expecting(types.known.type('Bool'), 'condition'));
  }

  private writtenType(syntax: Ast.TypeSyntax, scope: Scope): Type {
    const { normalizer, resolver, signatures } = this.context.types;
    return normalizer.normalize(withoutDynamicSelf(resolver.resolve(syntax, scope)), signatures.environmentAt(scope));
  }

  /** Generic arguments that a pattern leaves out are the subject's. */
  private withArgumentsOf(written: Type, subject: Type, scope: Scope, at: Range): Type {
    if (!has(written, Contains.placeholder)) return written;
    if (written.kind === 'nominal' && subject.kind === 'nominal' && written.decl === subject.decl) return subject;
    const asSubclass = this.asSubclassOf(written, subject, scope);
    if (asSubclass) return asSubclass;
    const wrapped = wrappedType(subject);
    if (wrapped) return this.withArgumentsOf(written, wrapped, scope, at);
    return this.withoutArguments(written, subject, scope, at);
  }

  /** A class whose generic arguments follow from those of the subject, which is its superclass or its subclass. */
  private asSubclassOf(written: Type, subject: Type, scope: Scope): Type | null {
    if (written.kind !== 'nominal' || subject.kind !== 'nominal') return null;
    const { members, signatures } = this.context.types;
    const environment = signatures.environmentAt(scope);
    const ancestor = members.asInstanceOf(written, subject.decl, environment);
    if (!ancestor) return members.asInstanceOf(subject, written.decl, environment);
    const given = new Map(ancestor.args.map((argument, index) => [argument, subject.args[index]]));
    const subclass = replace(written, Contains.placeholder, (part) => given.get(part));
    return has(subclass, Contains.placeholder) ? null : subclass;
  }

  /** The subject says nothing of the generic arguments that are left out. */
  private withoutArguments(written: Type, subject: Type, scope: Scope, at: Range): Type {
    const unknown = unknownIn(subject) ?? ERROR_TYPE;
    return replace(written, Contains.placeholder, (part) => {
      if (part.kind !== 'placeholder') return undefined;
      const what = part.parameter ? `the generic parameter '${part.parameter.name}'` : "the placeholder '_'";
      if (!has(subject, Contains.unknown)) this.frame.reject(scope, at, 'cannot-infer', what);
      return unknown;
    });
  }
}

/** A pattern that does not fit its subject has had an error, unless the subject is unknown. */
function causeOfFailure(subject: Type): UnknownType {
  return subject.kind === 'unknown' ? subject : ERROR_TYPE;
}

/** Whether the pattern has parts that no expression could have. */
function isOnlyPattern(pattern: ResolvedPattern): boolean {
  return (
    variablesIn(pattern).length > 0 ||
    pattern.kind === 'any' ||
    pattern.kind === 'some' ||
    subpatternsOf(pattern).some(isOnlyPattern)
  );
}

/** A pattern that has all of a tuple's labels may have them in another order. */
function inOrderOf(pattern: ResolvedTuplePattern, elements: readonly TupleElement[]): readonly TupleElement[] {
  const byLabel = pattern.elements.flatMap(({ label }) => elements.find((each) => label && each.label === label) ?? []);
  return new Set(byLabel).size === elements.length ? byLabel : elements;
}
