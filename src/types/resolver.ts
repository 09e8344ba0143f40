import { Reporter } from '../diagnostics/reporter.js';
import type { Bindings } from '../lookup/binding/bindings.js';
import { plainBase } from '../lookup/binding/make.js';
import { findAttribute, isClassLike, type NominalDecl, type TypeDecl } from '../lookup/declarations.js';
import type { Scope } from '../lookup/scope.js';
import type { Range } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import { integerValue } from '../syntax/integer-value.js';
import type { TypeContext } from './context.js';
import { allGenericParameters, asArgument } from './generics/requirements.js';
import { isCoreType } from './known.js';
import { NamedTypeResolver } from './named-types.js';
import { printType } from './print.js';
import {
  ANY,
  ERROR_TYPE,
  type ExistentialType,
  existentialType,
  expansionType,
  type FunctionTraits,
  functionType,
  integerType,
  metatypeOf,
  opaqueType,
  type Parameter,
  PLAIN_FUNCTION,
  parameterType,
  type Type,
  tupleType,
  withTraits,
} from './type.js';

/** What a piece of type syntax turned out to be. `decl` is what a name refers to. */
export interface ResolvedType {
  readonly type: Type;
  readonly scope: Scope;
  readonly decl: TypeDecl | null;
}

/** The types that are written in one body, or in the declarations outside all bodies, as far as they are resolved. */
export interface WrittenTypeTable {
  /** Each type after its parts. */
  readonly resolved: Map<Ast.TypeSyntax, ResolvedType>;
  readonly reporter: Reporter;
}

/**
 * Turns type syntax into types. It goes by structure and names alone: `T.Element` becomes a member type whether or not
 * `T` has one, and requirements are not checked. So it needs no generic signature, and signatures can be built on it.
 */
export class TypeResolver {
  private readonly tables = new WeakMap<Bindings, WrittenTypeTable>();
  readonly named: NamedTypeResolver;

  constructor(private readonly types: TypeContext) {
    this.named = new NamedTypeResolver(types);
  }

  resolve(syntax: Ast.TypeSyntax, scope: Scope): Type {
    const table = this.tableOf(scope.bindings);
    let resolved = table.resolved.get(syntax);
    if (!resolved) {
      const isName = syntax.kind === 'NamedType' || syntax.kind === 'MemberType';
      resolved = isName
        ? this.named.resolve(syntax, scope)
        : { type: this.structural(syntax, scope), scope, decl: null };
      table.resolved.set(syntax, resolved);
    }
    return resolved.type;
  }

  /** What the syntax was resolved to, if it has been: in the body that the scope is in, or in a declaration. */
  recall(syntax: Ast.TypeSyntax, { bindings }: Pick<Scope, 'bindings'>): ResolvedType | undefined {
    return (
      this.tableOf(bindings).resolved.get(syntax) ?? this.tableOf(this.types.program.declarations).resolved.get(syntax)
    );
  }

  tableOf(bindings: Bindings): WrittenTypeTable {
    let table = this.tables.get(bindings);
    if (!table) {
      table = { resolved: new Map(), reporter: new Reporter() };
      this.tables.set(bindings, table);
    }
    return table;
  }

  /** In this position a function does not escape unless it says so. */
  resolveParameter(syntax: Ast.TypeSyntax, isVariadic: boolean, scope: Scope): Parameter {
    const type = this.resolve(syntax, scope);
    let bare = syntax;
    while (bare.kind === 'TupleType' && bare.elements.length === 1) bare = bare.elements[0].type;
    const marks = bare.kind === 'AttributedType' ? bare : null;
    const isInOut = marks?.specifiers.some(({ name }) => name === 'inout') ?? false;
    const hasAttribute = (name: string): boolean => marks !== null && findAttribute(marks, name) !== undefined;
    if (type.kind !== 'function') return { type, isInOut, isVariadic, isAutoclosure: false };
    const isEscaping = hasAttribute('escaping') || isInOut || isVariadic;
    return { type: withTraits(type, { isEscaping }), isInOut, isVariadic, isAutoclosure: hasAttribute('autoclosure') };
  }

  resolveEffects(effects: Ast.Effects | null, scope: Scope): FunctionTraits {
    if (!effects) return PLAIN_FUNCTION;
    const untyped = effects.throws ? this.types.known.anyError : null;
    return {
      ...PLAIN_FUNCTION,
      isAsync: effects.async !== null,
      thrown: effects.thrownType ? this.resolve(effects.thrownType, scope) : untyped,
    };
  }

  /** What attributes add to a function's type: `@Sendable` and a global actor. */
  traitsOfAttributes(attributes: readonly Ast.Attribute[], scope: Scope): Partial<FunctionTraits> {
    if (attributes.length === 0) return {};
    const [actor] = this.types.program.hierarchy.implicit.customAttributes({ attributes, scope }, 'globalActor');
    return {
      ...(actor && { globalActor: actor.nominal }),
      ...(findAttribute({ attributes }, 'Sendable') && { isSendable: true }),
    };
  }

  private structural(syntax: Exclude<Ast.TypeSyntax, Ast.NamedType | Ast.MemberType>, scope: Scope): Type {
    const { known } = this.types;
    const resolve = (inner: Ast.TypeSyntax): Type => this.resolve(inner, scope);
    switch (syntax.kind) {
      case 'ArrayType':
        return known.type('Array', resolve(syntax.element));
      case 'DictionaryType':
        return known.type('Dictionary', resolve(syntax.key), resolve(syntax.value));
      case 'OptionalType':
      case 'UnwrappedOptionalType':
        return known.optional(resolve(syntax.wrapped));
      case 'TupleType':
        return tupleType(
          syntax.elements.map(({ label, type }) => ({
            label: label && label.name !== '_' ? label.name : null,
            type: resolve(type),
          })),
        );
      case 'FunctionType': {
        const parameters = syntax.parameters.map(({ type, variadic }) => this.resolveParameter(type, variadic, scope));
        return functionType(parameters, resolve(syntax.result), this.resolveEffects(syntax.effects, scope));
      }
      case 'MetatypeType':
        return metatype(syntax, resolve(syntax.base));
      case 'CompositionType':
        return this.composition(syntax.members.map(resolve));
      case 'ExistentialType':
        return resolve(syntax.constraint);
      case 'OpaqueType':
        return this.opaque(syntax, scope);
      case 'SuppressedType': {
        const [protocol] = this.types.program.hierarchy.nominalsNamedBy(syntax.type, scope);
        return protocol && isCoreType(protocol, 'Copyable')
          ? existentialType({ ...ANY, suppressesCopyable: true })
          : ANY;
      }
      case 'AttributedType': {
        const type = resolve(syntax.type);
        return type.kind === 'function' ? withTraits(type, this.traitsOfAttributes(syntax.attributes, scope)) : type;
      }
      case 'PackExpansionType':
        return expansionType(resolve(syntax.pattern));
      case 'PackElementType':
        return resolve(syntax.pack);
      case 'InlineArrayType':
        if (!this.types.program.hierarchy.coreNominal('InlineArray')) {
          this.types.reporterAt(scope).report(scope, syntax, 'unknown-type', 'InlineArray');
          return ERROR_TYPE;
        }
        return known.type('InlineArray', resolve(syntax.count), resolve(syntax.element));
      case 'ValueType': {
        const value = integerValue(syntax.value);
        return value === null ? ERROR_TYPE : integerType(value);
      }
      case 'Error':
        return ERROR_TYPE;
    }
  }

  /** `A & B`, in one spelling: no protocol that another part implies, and the rest in order of name. */
  composition(parts: readonly Type[]): Type {
    const unknown = parts.find(({ kind }) => kind === 'unknown');
    if (unknown) return unknown;
    if (parts.some((part) => part.kind === 'nominal' && !isClassLike(part.decl))) return ERROR_TYPE;
    const existentials = parts.filter((part): part is ExistentialType => part.kind === 'existential');
    const classes = [
      ...parts.filter(({ kind }) => kind === 'nominal'),
      ...existentials.flatMap(({ superclass }) => superclass ?? []),
    ];
    const superclass = classes[0] ?? null;
    const all = [...new Set(existentials.flatMap(({ protocols }) => protocols))];
    const { hierarchy } = this.types.program;
    const isImplied = (protocol: NominalDecl): boolean =>
      all.some((other) => other !== protocol && hierarchy.descendsFrom(other, protocol));
    const protocols = all.filter((protocol) => !isImplied(protocol)).sort(byModuleAndName);
    if (superclass && protocols.length === 0) return superclass;
    const isClassBound = !superclass && existentials.some((part) => part.isClassBound);
    const suppressesCopyable = existentials.some((part) => part.suppressesCopyable);
    return existentialType(
      { protocols, superclass, isClassBound, suppressesCopyable },
      existentials.flatMap(({ pinned }) => pinned),
    );
  }

  /** A new opaque type with the bounds of an existential, as if `some …` were written at the node. */
  someTypeLike(bounds: ExistentialType, { start, end }: Range, scope: Scope): Type {
    const constraint: Ast.TypeSyntax = { kind: 'Error', start, end };
    this.tableOf(scope.bindings).resolved.set(constraint, { type: bounds, scope, decl: null });
    const base = plainBase(`some ${printType(bounds).replace(/^any /, '')}`, constraint, scope);
    const decl = { kind: 'generic-parameter', ...base, node: null, constraint, isPack: false } as const;
    return opaqueType(decl, allGenericParameters(scope.generic).map(asArgument));
  }

  private opaque(node: Ast.OpaqueType, scope: Scope): Type {
    const parameter = scope.generic?.genericParameters.find((each) => each.node === node);
    if (parameter) return parameterType(parameter);
    const base = plainBase(scope.file.source.slice(node), node, scope);
    const decl = { kind: 'generic-parameter', ...base, node, constraint: node.constraint, isPack: false } as const;
    return opaqueType(decl, allGenericParameters(scope.generic).map(asArgument));
  }
}

function metatype(syntax: Ast.MetatypeType, instance: Type): Type {
  if (instance.kind === 'unknown') return instance;
  const isParenthesizedAny =
    syntax.base.kind === 'TupleType' && syntax.base.elements[0]?.type.kind === 'ExistentialType';
  const isOpen = instance.kind === 'existential' || (instance.kind === 'metatype' && instance.isExistential);
  return metatypeOf(instance, isOpen && syntax.keyword === 'Type' && !isParenthesizedAny);
}

function byModuleAndName(left: NominalDecl, right: NominalDecl): number {
  const [leftKey, rightKey] = [left, right].map(({ name, scope }) => `${scope.file.module.name}.${name}`);
  return leftKey < rightKey ? -1 : 1;
}
