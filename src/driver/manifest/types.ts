import { activeItems, type Configuration } from '../../lookup/configuration.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Expected } from './context.js';
import { is, isList, type Value } from './values.js';

/** The types of `PackageDescription` whose values matter to us, by the last part of their names. */
const DESCRIPTION_TYPES = new Set(
  `BuildConfiguration BuildSettingCondition Dependency MainActor Package Platform PluginUsage Product Resource
  SwiftLanguageMode SwiftSetting SwiftVersion Target TargetDependencyCondition TargetType Trait`.split(/\s+/),
);

/** The types that the labels and properties of `PackageDescription` take. */
const TYPE_FOR_LABEL: ReadonlyMap<string, string> = new Map([
  ['dependencies', 'Dependency'],
  ['exclude', 'String'],
  ['name', 'String'],
  ['path', 'String'],
  ['plugins', 'PluginUsage'],
  ['products', 'Product'],
  ['resources', 'Resource'],
  ['swiftSettings', 'SwiftSetting'],
  ['targets', 'Target'],
  ['traits', 'Trait'],
]);

const COLLECTIONS = ['Array', 'Set', 'Sequence', 'Collection', 'RangeReplaceableCollection'];

export interface TypeMember<Node> {
  readonly owner: string;
  readonly node: Node;
  readonly isStatic: boolean;
}

export interface Property extends TypeMember<Ast.VariableBinding> {
  readonly name: string;
}

export type Method = TypeMember<Ast.FunctionDeclaration | Ast.InitializerDeclaration>;

/** The types and extensions that a manifest declares. Names are not qualified: a manifest is too small to need it. */
export class TypeTable {
  readonly declarations = new Map<string, Ast.TypeDeclaration>();
  readonly properties: Property[] = [];
  readonly methods: Method[] = [];
  readonly cases: TypeMember<Ast.EnumCase>[] = [];
  /** The static properties that have been read or assigned. */
  readonly staticValues = new Map<Property, Value>();
  private readonly added = new Set<Ast.Node>();

  constructor(private readonly configuration: Configuration) {}

  add(node: Ast.TypeDeclaration | Ast.ExtensionDeclaration): void {
    if (this.added.has(node)) return;
    this.added.add(node);
    const owner = node.kind === 'ExtensionDeclaration' ? extendedName(node.type) : node.name.name;
    if (node.kind !== 'ExtensionDeclaration') this.declarations.set(owner, node);
    for (const member of activeItems(node.members, this.configuration)) this.addMember(owner, member);
  }

  isKnown(name: string): boolean {
    return this.declarations.has(name) || DESCRIPTION_TYPES.has(name);
  }

  /** Whether a change to a value of the type is seen through every copy of it. */
  isClass(name: string | null): boolean {
    return name === 'Package' || name === 'Target' || this.declarations.get(name ?? '')?.kind === 'ClassDeclaration';
  }

  private addMember(owner: string, node: Ast.Member): void {
    const isStatic = 'modifiers' in node && node.modifiers.some(({ name }) => name === 'static' || name === 'class');
    if ('members' in node) this.add(node);
    if (node.kind === 'FunctionDeclaration') this.methods.push({ owner, node, isStatic });
    if (node.kind === 'InitializerDeclaration') this.methods.push({ owner, node, isStatic: true });
    if (node.kind === 'EnumCaseDeclaration')
      this.cases.push(...node.cases.map((each) => ({ owner, node: each, isStatic: true })));
    if (node.kind !== 'VariableDeclaration') return;
    for (const binding of node.bindings) {
      const { pattern } = binding;
      if (pattern.kind === 'NamePattern') this.properties.push({ owner, node: binding, isStatic, name: pattern.name });
    }
  }
}

/** Whether a member can be used on the value. A type without a name stands for any type. */
export function isMemberOf({ owner, isStatic }: TypeMember<unknown>, base: Value): boolean {
  if (is(base, 'type')) return isStatic && (base.name === owner || base.name === '');
  if (isStatic) return false;
  if (isList(base)) return COLLECTIONS.includes(owner);
  if (is(base, 'instance')) return base.type === owner || base.type === null;
  return owner === (typeof base === 'string' ? 'String' : is(base, 'dictionary') ? 'Dictionary' : 'Optional');
}

/** The types that `.member` may belong to, the likeliest first. */
export function impliedTypes(expected: Expected): string[] {
  return expected === null || COLLECTIONS.includes(expected) ? [''] : [expected, ...COLLECTIONS];
}

export function typeForLabel(label: string | null): Expected {
  return TYPE_FOR_LABEL.get(label ?? '') ?? null;
}

/** `owner` is what `Self` stands for. */
export function expectedBy(type: Ast.TypeSyntax | null, owner: Expected = null): Expected {
  switch (type?.kind) {
    case 'ArrayType':
      return expectedBy(type.element, owner);
    case 'OptionalType':
      return expectedBy(type.wrapped, owner);
    case 'NamedType':
      if (type.genericArguments) return expectedBy(type.genericArguments.at(-1) ?? null, owner);
      return type.name === 'Self' ? owner : type.name === 'Element' ? null : type.name;
    case 'MemberType':
      return type.name.name;
    default:
      return null;
  }
}

function extendedName(type: Ast.TypeSyntax): string {
  if (type.kind === 'ArrayType') return 'Array';
  if (type.kind === 'OptionalType') return 'Optional';
  return type.kind === 'NamedType' ? type.name : (expectedBy(type) ?? 'Dictionary');
}

/** The code of a computed variable. */
export function getterOf({ accessors }: Ast.VariableBinding): readonly Ast.Statement[] | undefined {
  if (accessors?.kind !== 'AccessorBlock') return accessors?.statements;
  const getter = accessors.accessors.find((each) => each.kind === 'Accessor' && each.keyword === 'get');
  return getter?.kind === 'Accessor' ? getter.body?.statements : undefined;
}
