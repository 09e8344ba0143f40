import type { DiagnosticCode, MessageArguments } from '../../../diagnostics/catalogue/index.js';
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import { createNote } from '../../../diagnostics/diagnostic.js';
import { isInOut } from '../../../lookup/declarations.js';
import type { Scope } from '../../../lookup/scope.js';
import type { Range } from '../../../source/source-text.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { walk } from '../../../syntax/walk.js';
import { withoutOptionals } from '../../../types/known.js';
import { printType } from '../../../types/print.js';
import { mentionsPack } from '../../../types/transform.js';
import { ERROR_TYPE, isGenericValue, type Type } from '../../../types/type.js';
import { conventionNamedBy } from '../../bodies/uses/c-functions.js';
import { resolveAttribute } from '../attributes/resolution.js';
import { type DeclarationContext, type Declared, offerReplacement } from '../context.js';
import { checkCopyableArguments } from '../noncopyable.js';
import { failureOf, isBound, reportFailure } from '../requirements.js';
import { isSpelledAsExistential } from './existentials.js';
import { checkRequirementsOfType, checkTypeName } from './names.js';
import { inside, type Position, positionOf } from './position.js';
import type { WrittenType } from './roles.js';

const PARAMETER_SPECIFIERS = new Set(['inout', 'borrowing', 'consuming', 'isolated', '__owned', '__shared']);
const COLLECTION_SUGAR = new Set(['ArrayType', 'DictionaryType']);
const CONVENTIONS = new Set(['c', 'block', 'swift', 'thin', 'method', 'witness_method']);
const PARAMETER_ATTRIBUTES = new Set(['escaping', 'autoclosure']);
const FUNCTION_ATTRIBUTES = new Set([...PARAMETER_ATTRIBUTES, 'Sendable', 'convention', 'isolated']);

/**
 * Resolves a written type and checks what the resolver leaves open. `decl` is null in code. Every piece of syntax is
 * added to `seen`, and one that is there already is left alone.
 */
export function checkWrittenType(
  context: DeclarationContext,
  { syntax, scope, role }: WrittenType,
  decl: Declared | null,
  seen: Set<Ast.TypeSyntax>,
): void {
  if (seen.has(syntax)) return;
  context.types.resolver.resolve(syntax, scope);
  const checker = new TypeSyntaxChecker(context, scope, seen);
  checker.visit(syntax, positionOf(role, decl));
  if (role === 'thrown type') checker.checkThrownType(syntax);
}

function insideOptional(position: Position): Position {
  return inside(position, { isWrappedInOptional: true, followsAmpersand: position.followsAmpersand });
}

/** What the parameter for one of `count` arguments takes. A pack takes all that the other parameters leave. */
function sortOfArgument(parameters: readonly Ast.GenericParameter[], index: number, count: number): Position['takes'] {
  const pack = parameters.findIndex(({ specifier }) => specifier === 'each');
  const parameter = parameters[pack < 0 || index < pack ? index : Math.max(pack, index - count + parameters.length)];
  if (!parameter) return 'either';
  return parameter.specifier === 'let' ? 'value' : 'type';
}

class TypeSyntaxChecker {
  constructor(
    private readonly context: DeclarationContext,
    private readonly scope: Scope,
    private readonly seen: Set<Ast.TypeSyntax>,
  ) {}

  visit(syntax: Ast.TypeSyntax, position: Position): void {
    this.seen.add(syntax);
    this.checkTypeOrValue(syntax, position);
    const hasArguments =
      'genericArguments' in syntax ? syntax.genericArguments !== null : COLLECTION_SUGAR.has(syntax.kind);
    if (hasArguments) checkCopyableArguments(this.context, syntax, this.scope);
    switch (syntax.kind) {
      case 'NamedType':
      case 'MemberType':
        this.visitName(syntax, position);
        break;
      case 'ArrayType':
        this.visit(syntax.element, inside(position));
        break;
      case 'DictionaryType':
        this.visitDictionary(syntax, position);
        break;
      case 'OptionalType':
        this.visit(syntax.wrapped, insideOptional(position));
        break;
      case 'UnwrappedOptionalType':
        this.visitUnwrapped(syntax, position);
        break;
      case 'TupleType':
        this.visitTuple(syntax, position);
        break;
      case 'FunctionType':
        this.visitFunction(syntax, position);
        break;
      case 'MetatypeType':
        this.visitMetatype(syntax, position);
        break;
      case 'CompositionType':
        this.visitComposition(syntax, position);
        break;
      case 'ExistentialType':
      case 'OpaqueType':
        this.visitConstrained(syntax, position);
        break;
      case 'AttributedType':
        this.visitAttributed(syntax, position);
        break;
      case 'PackExpansionType':
        this.visitExpansion(syntax, position);
        break;
      case 'PackElementType':
        this.visitPackElement(syntax, position);
        break;
      case 'InlineArrayType':
        this.visit(syntax.count, inside(position, { takes: 'value' }));
        this.visit(syntax.element, inside(position));

        break;
      case 'SuppressedType':
      case 'ValueType':
      case 'Error':
        break;
    }
  }

  checkThrownType(syntax: Ast.TypeSyntax): void {
    const { known, signatures } = this.context.types;
    const requirement = { kind: 'conforms', subject: this.typeOf(syntax), protocol: known.decl('Error') } as const;
    const failure = failureOf(this.context, requirement, signatures.environmentAt(this.scope));
    if (failure) reportFailure(this.context, this.scope, syntax, "'throws'", failure);
  }

  private checkTypeOrValue(syntax: Ast.TypeSyntax, { takes }: Position): void {
    const type = this.typeOf(syntax);
    const isParenthesized = syntax.kind === 'TupleType' && syntax.elements.length === 1;
    if (takes === 'either' || isParenthesized || type.kind === 'unknown' || type.kind === 'placeholder') return;
    if (takes === 'type' && isGenericValue(type)) this.report(syntax, 'value-used-as-type', printType(type));
    else if (takes === 'value' && !isGenericValue(type)) this.report(syntax, 'type-used-as-value', printType(type));
  }

  private visitName(syntax: Ast.NamedType | Ast.MemberType, position: Position): void {
    const decl = this.context.types.resolver.recall(syntax, this.scope)?.decl;
    const isVariadic = !decl || ('genericParameters' in decl && decl.genericParameters.some(({ isPack }) => isPack));
    const arePartsValid = this.reportsNoError(() => {
      const { allowsUnbound } = position;
      if (syntax.kind === 'MemberType')
        this.visit(syntax.base, inside(position, { isConstraint: true, allowsUnbound }));
      const args = syntax.genericArguments ?? [];
      const parameters = decl && args.length > 0 ? this.context.types.resolver.named.writtenParameters(decl) : [];
      for (const [index, argument] of args.entries()) {
        const takes = sortOfArgument(parameters, index, args.length);
        this.visit(argument, inside(position, { allowsExpansion: isVariadic, takes }));
      }
    });
    if (arePartsValid) checkTypeName(this.context, syntax, position);
  }

  private visitDictionary(syntax: Ast.DictionaryType, position: Position): void {
    const isKeyValid = this.reportsNoError(() => this.visit(syntax.key, inside(position)));
    this.visit(syntax.value, inside(position));
    if (isKeyValid) checkRequirementsOfType(this.context, syntax, position);
  }

  private visitUnwrapped(syntax: Ast.UnwrappedOptionalType, position: Position): void {
    if (!position.allowsUnwrapping) {
      offerReplacement(
        this.report(syntax, 'misplaced-unwrapped-type'),
        { start: syntax.end - 1, end: syntax.end },
        '?',
      );
    }
    this.visit(syntax.wrapped, insideOptional(position));
  }

  private visitTuple({ elements }: Ast.TupleType, position: Position): void {
    const labels = elements.map(({ label }) => (label?.name === '_' ? undefined : label?.name));
    const isParenthesized = elements.length === 1 && elements[0].type.kind !== 'PackExpansionType';
    for (const [index, element] of elements.entries()) {
      const label = labels[index];
      if (element.variadic) this.report(element, 'misplaced-variadic');
      else if (element.label && element.name) this.report(element, 'two-tuple-labels');
      else if (label && isParenthesized) this.report(element, 'labeled-single-element', label);
      else if (label && labels.indexOf(label) < index) this.report(element, 'repeated-tuple-label', label);
      this.visit(
        element.type,
        isParenthesized
          ? { ...position, allowsUnwrapping: false, isWrappedInOptional: false, followsAmpersand: false }
          : inside(position, { allowsExpansion: true }),
      );
    }
  }

  private visitFunction({ parameters, effects, result }: Ast.FunctionType, position: Position): void {
    for (const { label, type, variadic } of parameters) {
      if (label && label.name !== '_')
        this.report(label, 'parameter-label-not-allowed', label.name, 'the parameters of a function type');
      this.visit(
        type,
        inside(position, {
          isParameter: true,
          isPlainParameter: !variadic,
          allowsExpansion: true,
          allowsOpaque: false,
        }),
      );
    }
    if (effects?.throws === 'rethrows') this.report(effects, 'misplaced-rethrows');
    if (effects?.thrownType) {
      this.visit(effects.thrownType, inside(position));
      if (!position.impliesRequirements) this.checkThrownType(effects.thrownType);
    }
    this.visit(result, inside(position));
  }

  private visitMetatype(syntax: Ast.MetatypeType, position: Position): void {
    const base = this.typeOf(syntax.base);
    const isOfProtocol = base.kind === 'existential' || base.kind === 'unknown' || base.kind === 'metatype';
    if (syntax.keyword === 'Protocol' && !isOfProtocol)
      this.report(syntax, 'not-a-protocol', '.Protocol', printType(base));
    const { isConstraint, followsAmpersand } = position;
    this.visit(syntax.base, inside(position, { isConstraint, followsAmpersand }));
  }

  private visitComposition({ members }: Ast.CompositionType, position: Position): void {
    let superclass: Type | null = null;
    for (const member of members) {
      this.visit(
        member,
        inside(position, { isConstraint: position.isConstraint, followsAmpersand: member !== members[0] }),
      );
      const type = this.typeOf(member);
      const bound = type.kind === 'existential' ? type.superclass : type;
      if (!isBound(type)) this.report(member, 'invalid-composition', printType(type));
      else if (bound?.kind !== 'nominal') continue;
      else if (superclass?.kind !== 'nominal' || superclass.decl === bound.decl) superclass = bound;
      else this.report(member, 'two-superclasses', printType(superclass), printType(bound));
    }
  }

  private visitConstrained(syntax: Ast.ExistentialType | Ast.OpaqueType, position: Position): void {
    const { constraint } = syntax;
    const type = this.context.types.resolver.resolve(constraint, this.scope);
    const isOptional = constraint.kind === 'OptionalType' || constraint.kind === 'UnwrappedOptionalType';
    const keyword = syntax.kind === 'OpaqueType' ? 'some' : 'any';
    const isAcceptable =
      syntax.kind === 'OpaqueType'
        ? isBound(type)
        : type.kind === 'existential' ||
          type.kind === 'unknown' ||
          type.kind === 'metatype' ||
          constraint.kind === 'CompositionType';
    if (isOptional) {
      this.report(syntax, 'optional-needs-parentheses', keyword, this.scope.file.source.slice(constraint.wrapped));
      this.seen.add(constraint).add(constraint.wrapped);
      return;
    }
    if (!isAcceptable || isSpelledAsExistential(this.context.types, constraint, this.scope))
      this.report(syntax, 'not-a-protocol', keyword, printType(type));
    else if (syntax.kind === 'OpaqueType' && !position.allowsOpaque) this.report(syntax, 'misplaced-opaque-type');
    this.visit(constraint, inside(position, { isConstraint: true }));
  }

  private visitAttributed(syntax: Ast.AttributedType, position: Position): void {
    const specifiers = syntax.specifiers.filter(({ name }) => PARAMETER_SPECIFIERS.has(name));
    const [ownership, conflicting] = specifiers.filter(({ name }) => name !== 'isolated');
    if (specifiers.length > 0 && !position.isParameter)
      this.report(specifiers[0], 'parameter-only', specifiers[0].name);
    else if (conflicting) this.report(conflicting, 'conflicting-modifiers', ownership.name, conflicting.name);
    const isPlainParameter = position.isPlainParameter && !isInOut(syntax);
    for (const attribute of syntax.attributes)
      this.checkAttribute(attribute, this.typeOf(syntax.type), { ...position, isPlainParameter });
    this.visit(syntax.type, position);
  }

  private checkAttribute(attribute: Ast.Attribute, written: Type, position: Position): void {
    const { program, types } = this.context;
    const { kind, name } = resolveAttribute(program, attribute, this.scope);
    const type = types.normalizer.normalize(written, types.signatures.environmentAt(this.scope));
    if (kind === 'unknown' && !program.unresolved.mayDeclare(name, this.scope.file)) {
      this.report(attribute, 'unknown-attribute', name);
    } else if (PARAMETER_ATTRIBUTES.has(name) && !position.isPlainParameter) {
      this.report(attribute, 'parameter-only', `@${name}`);
    } else if (type.kind === 'function') {
      if (name === 'autoclosure' && type.parameters.length > 0) this.report(attribute, 'autoclosure-with-parameters');
      if (name === 'autoclosure' && attribute.arguments)
        this.report(attribute, 'removed-syntax', "arguments for '@autoclosure'", "write '@autoclosure @escaping'");
      if (name === 'convention' && !CONVENTIONS.has(conventionNamedBy(attribute)))
        this.report(attribute, 'unknown-convention', conventionNamedBy(attribute));
    } else if (
      type.kind !== 'unknown' &&
      (FUNCTION_ATTRIBUTES.has(name) || (kind === 'globalActor' && !position.isConstraint))
    ) {
      const { notes } = this.context.reporter.report(
        this.scope,
        attribute,
        'not-a-function-type',
        name,
        printType(type),
      );
      if (name === 'escaping' && withoutOptionals(type).kind === 'function')
        notes.push(
          createNote(this.scope.file.source, attribute, "an optional closure escapes already; remove '@escaping'"),
        );
    }
  }

  private visitExpansion(syntax: Ast.PackExpansionType, position: Position): void {
    const text = this.scope.file.source.slice(syntax);
    const { isParameter, isPlainParameter } = position;
    let hasElement = false;
    walk(syntax, ({ kind }) => {
      hasElement ||= kind === 'PackElementType';
    });
    if (!position.allowsExpansion) this.report(syntax, 'misplaced-expansion', text);
    else if (!hasElement && !mentionsPack(this.typeOf(syntax))) this.report(syntax, 'expansion-without-pack', text);
    this.visit(syntax.pattern, inside(position, { isInExpansion: true, isParameter, isPlainParameter }));
  }

  private visitPackElement(syntax: Ast.PackElementType, position: Position): void {
    const type = this.typeOf(syntax.pack);
    const name = this.scope.file.source.slice(syntax.pack);
    if (type.kind !== 'unknown' && !mentionsPack(type)) this.report(syntax, 'not-a-pack', name);
    else if (!position.isInExpansion) this.report(syntax, 'pack-outside-expansion', name);
    this.visit(syntax.pack, inside(position, { isAfterEach: true }));
  }

  private typeOf(syntax: Ast.TypeSyntax): Type {
    return this.context.types.resolver.recall(syntax, this.scope)?.type ?? ERROR_TYPE;
  }

  /** Runs a check and says whether it passed, so that an error in a part is not repeated for the whole type. */
  private reportsNoError(check: () => void): boolean {
    const { diagnostics } = this.context.reporter;
    const before = diagnostics.length;
    check();
    return diagnostics.slice(before).every(({ severity }) => severity !== 'error');
  }

  private report<Code extends DiagnosticCode>(at: Range, code: Code, ...values: MessageArguments<Code>): Diagnostic {
    return this.context.reporter.report(this.scope, at, code, ...values);
  }
}
