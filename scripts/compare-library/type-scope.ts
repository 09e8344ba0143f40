import type { AttributedType, Effects, FunctionType, TupleType, TypeSyntax } from '../../src/syntax/ast/index.js';
import { nameOf } from './declarations.js';
import { joinPath, type TypeTable } from './type-table.js';

/** A type in the one spelling that all ways of writing it share. A nominal type also says where its members are. */
export interface CanonicalType {
  readonly text: string;
  readonly path?: string;
  readonly parent?: CanonicalType;
  readonly genericArguments?: ReadonlyMap<string, CanonicalType>;
}

const CHECKED_SPECIFIERS = new Set(['inout', 'isolated', 'sending']);
/** Deeper than any real chain of aliases: it stops a cycle of them. */
const MAXIMUM_DEPTH = 24;

/** Reads types as they are meant at one place: aliases expanded, names qualified, no sugar and no module names. */
export class TypeScope {
  constructor(
    private readonly table: TypeTable,
    private readonly owner?: CanonicalType,
    private readonly locals: ReadonlyMap<string, CanonicalType> = new Map(),
    private readonly depth: number = 0,
  ) {}

  /** The scope of the members of the type at `path`. */
  static inside(table: TypeTable, path: string): TypeScope {
    const top = new TypeScope(table);
    let owner: CanonicalType | undefined;
    for (const name of path.split('.').filter(Boolean)) {
      const declaration = table.get(joinPath(owner?.path ?? '', name));
      const parameters = declaration && 'genericParameters' in declaration ? declaration.genericParameters : [];
      const isProtocol = declaration?.kind === 'ProtocolDeclaration';
      const ownArguments = parameters.map((parameter) => ({ text: parameter.name.name }));
      owner = isProtocol ? { text: 'Self', path } : top.member(owner, name, ownArguments);
    }
    return new TypeScope(table, owner);
  }

  /** Generic parameters are known by position, since their names are no part of a signature. */
  withGenericParameters(names: readonly string[]): TypeScope {
    const locals = new Map(names.map((name, position) => [name, { text: `$${position}` }]));
    return new TypeScope(this.table, this.owner, locals);
  }

  spell(type: TypeSyntax): string {
    return this.resolve(type).text;
  }

  spellName(name: string): string {
    return this.lookUp(name, []).text;
  }

  spellEffects(effects: Effects | null): string {
    const thrown = effects?.thrownType ? `(${this.spell(effects.thrownType)})` : '';
    return (effects?.async ? ' async' : '') + (effects?.throws ? ` ${effects.throws}${thrown}` : '');
  }

  private resolve(type: TypeSyntax): CanonicalType {
    switch (type.kind) {
      case 'NamedType':
        return this.lookUp(type.name, this.resolveAll(type.genericArguments));
      case 'MemberType': {
        const base = this.table.isModule(type.base) ? undefined : this.resolve(type.base);
        return this.member(base, type.name.name, this.resolveAll(type.genericArguments));
      }
      case 'ArrayType':
        return this.member(undefined, 'Array', this.resolveAll([type.element]));
      case 'DictionaryType':
        return this.member(undefined, 'Dictionary', this.resolveAll([type.key, type.value]));
      case 'OptionalType':
      case 'UnwrappedOptionalType':
        return this.member(undefined, 'Optional', this.resolveAll([type.wrapped]));
      case 'TupleType':
        return this.resolveTuple(type);
      case 'FunctionType':
        return { text: this.spellFunction(type) };
      case 'AttributedType':
        return { text: this.spellAttributed(type) };
      case 'MetatypeType':
        return { text: `${this.spell(type.base)}.${type.keyword}` };
      case 'CompositionType': {
        const members = type.members.map((member) => this.spell(member));
        return { text: members.sort().join(' & ') };
      }
      case 'ExistentialType':
        return { text: this.spell(type.constraint) };
      case 'OpaqueType':
        return { text: `some ${this.spell(type.constraint)}` };
      case 'SuppressedType':
        return { text: `~${this.spell(type.type)}` };
      case 'PackExpansionType':
        return { text: `repeat ${this.spell(type.pattern)}` };
      case 'PackElementType':
        return { text: `each ${this.spell(type.pack)}` };
      case 'InlineArrayType':
        return this.member(undefined, 'InlineArray', this.resolveAll([type.count, type.element]));
      case 'ValueType':
      case 'Error':
        return { text: '_' };
    }
  }

  private resolveAll(types: readonly TypeSyntax[] | null): CanonicalType[] {
    return (types ?? []).map((type) => this.resolve(type));
  }

  private resolveTuple({ elements }: TupleType): CanonicalType {
    if (elements.length === 1 && !elements[0].label) return this.resolve(elements[0].type);
    const texts = elements.map(({ label, type }) => (label ? `${label.name}: ` : '') + this.spell(type));
    return { text: `(${texts.join(', ')})` };
  }

  private spellFunction({ parameters, effects, result }: FunctionType): string {
    const texts = parameters.map(({ type, variadic }) => this.spell(type) + (variadic ? '...' : ''));
    return `(${texts.join(', ')})${this.spellEffects(effects)} -> ${this.spell(result)}`;
  }

  private spellAttributed({ specifiers, attributes, type }: AttributedType): string {
    const words = specifiers.map(({ name }) => name).filter((name) => CHECKED_SPECIFIERS.has(name));
    const marks = attributes.map((attribute) => `@${nameOf(attribute)}`);
    return [...words.sort(), ...marks.sort(), this.spell(type)].join(' ');
  }

  private lookUp(name: string, genericArguments: readonly CanonicalType[]): CanonicalType {
    const local = name === 'Self' ? this.owner : this.locals.get(name);
    if (local) return local;
    for (let owner = this.owner; owner; owner = owner.parent) {
      const parameter = owner.genericArguments?.get(name);
      if (parameter) return parameter;
      if (this.memberPath(owner, name)) return this.member(owner, name, genericArguments);
    }
    return this.member(undefined, name, genericArguments);
  }

  private memberPath(base: CanonicalType | undefined, name: string): string | undefined {
    if (base && base.path === undefined) return undefined;
    const candidates = [...this.table.lineageOf(base?.path ?? '')].map((owner) => joinPath(owner, name));
    return candidates.find((path) => this.table.get(path));
  }

  /** `base.name<genericArguments>`, or a top-level type when there is no base. */
  private member(base: CanonicalType | undefined, name: string, given: readonly CanonicalType[]): CanonicalType {
    const path = this.memberPath(base, name);
    const declaration = path === undefined ? undefined : this.table.get(path);
    const list = given.length === 0 ? '' : `<${given.map(({ text }) => text).join(', ')}>`;
    const text = joinPath(base?.text ?? '', name) + list;
    if (!declaration) return base?.genericArguments?.get(name) ?? { text };
    if (declaration.kind === 'AssociatedTypeDeclaration' || this.depth > MAXIMUM_DEPTH) return { text };

    const parameters = declaration.genericParameters.slice(0, given.length);
    const genericArguments = new Map(parameters.map((parameter, index) => [parameter.name.name, given[index]]));
    if (declaration.kind !== 'TypeAliasDeclaration') return { text, path, parent: base, genericArguments };
    return new TypeScope(this.table, base, genericArguments, this.depth + 1).resolve(declaration.type);
  }
}
