import type * as Ast from '../syntax/ast/index.js';
import type { DeclarationBinder } from './binding/declaration-binder.js';
import { makeCallable, makeVariable, plainBase } from './binding/make.js';
import { codingKeysOf, isCodingWitness } from './coding-keys.js';
import {
  type CallableDecl,
  type Decl,
  findAttribute,
  hasModifier,
  isProtocol,
  isValueParameter,
  type NominalDecl,
  parameterOrigin,
  takesArguments,
  type VariableDecl,
} from './declarations.js';
import type { Hierarchy } from './hierarchy.js';
import { Memo } from './memo.js';
import { bindingOf, casesOf, hasInitialValue, storedProperties } from './storage.js';

export interface Wrapper {
  readonly attribute: Ast.Attribute;
  readonly nominal: NominalDecl;
}

/** What the language adds to a type without its being written. */
export class ImplicitMembers {
  private readonly initializerCache = new Memo<NominalDecl, CallableDecl[]>();
  private readonly storageVariables = new Memo<VariableDecl, VariableDecl>();
  private readonly projectionVariables = new Memo<VariableDecl, VariableDecl>();

  private readonly codingKeyEnums = new Memo<NominalDecl, Decl[]>();

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly binder: DeclarationBinder,
  ) {}

  /** The `CodingKeys` that come with a derived `Encodable` or `Decodable`. */
  codingKeys(nominal: NominalDecl): Decl[] {
    const isDerived = (protocol: string, name: string): boolean =>
      this.hierarchy.lineageOf(nominal).some((each) => each === this.hierarchy.coreNominal(protocol)) &&
      !this.hierarchy.containersOf(nominal).some(({ members }) => members.named(name).some(isCodingWitness));
    if (isProtocol(nominal) || nominal.scope.file.module.isLibrary) return [];
    if (!isDerived('Encodable', 'encode') && !isDerived('Decodable', 'init')) return [];
    return this.codingKeyEnums.get(nominal, () =>
      this.binder.bind(codingKeysOf(nominal), nominal.memberScope).decls.filter((decl) => decl.kind === 'nominal'),
    );
  }

  /** A value parameter is also a static constant, as visible as its type. */
  genericValues(nominal: NominalDecl, name: string): VariableDecl[] {
    const parameter = nominal.genericParameters.find((each) => each.name === name && isValueParameter(each));
    if (!parameter) return [];
    const { start, end } = parameter.at;
    const modifiers = ['public', 'static'].map(
      (keyword): Ast.Modifier => ({ kind: 'Modifier', start, end, name: keyword, detail: null }),
    );
    const base = { ...plainBase(name, parameter.at, nominal.memberScope), owner: nominal, modifiers };
    return [makeVariable(base, { kind: 'generic-value' }, false)];
  }

  protocols(nominal: NominalDecl): NominalDecl[] {
    const names: string[] = [];
    if (nominal.flavor === 'actor') names.push('Actor');
    if (findAttribute(nominal, 'globalActor')) names.push('GlobalActor');
    if (this.rawTypeSyntax(nominal)) names.push('RawRepresentable');
    const cases = nominal.flavor === 'enum' ? casesOf(nominal) : [];
    if (cases.length > 0 && !cases.some(takesArguments)) names.push('Hashable');
    return names.flatMap((name) => this.hierarchy.coreNominal(name) ?? []);
  }

  /** The `Int` of `enum Day: Int`. */
  rawTypeSyntax(nominal: NominalDecl): Ast.TypeSyntax | null {
    const [first] = nominal.node.inherited;
    if (nominal.flavor !== 'enum' || !first) return null;
    const [named] = this.hierarchy.nominalsNamedBy(first, nominal.signatureScope);
    const isParameter = first.kind === 'NamedType' && nominal.genericParameters.some(({ name }) => name === first.name);
    return isParameter || (named && !isProtocol(named)) ? first : null;
  }

  /** The attributes of a declaration that name a type with the given attribute, such as `propertyWrapper`. */
  customAttributes(decl: Pick<Decl, 'attributes' | 'scope'>, role: string): Wrapper[] {
    return decl.attributes.flatMap((attribute) => {
      const [nominal] = this.hierarchy.nominalsNamedBy(attribute.type, decl.scope);
      return nominal && findAttribute(nominal, role) ? [{ attribute, nominal }] : [];
    });
  }

  /** Outermost first. */
  wrappersOf(variable: VariableDecl): Wrapper[] {
    return variable.attributes.length === 0 ? [] : this.customAttributes(variable, 'propertyWrapper');
  }

  /** `_name` or `$name`, where `lookUp` finds a wrapped variable `name`. */
  wrapperVariables(name: string, lookUp: (name: string) => readonly Decl[]): VariableDecl[] {
    if (name[0] !== '_' && name[0] !== '$') return [];
    return lookUp(name.slice(1)).flatMap((wrapped) => {
      const [wrapper] = wrapped.kind === 'variable' ? this.wrappersOf(wrapped) : [];
      if (wrapped.kind !== 'variable' || !wrapper) return [];
      const base = { ...wrapped, name, attributes: [] };
      if (name[0] === '_')
        return this.storageVariables.get(wrapped, () => makeVariable(base, { kind: 'wrapper-storage', wrapped }, true));
      if (this.hierarchy.members([wrapper.nominal], 'projectedValue').length === 0) return [];
      return this.projectionVariables.get(wrapped, () =>
        makeVariable(base, { kind: 'wrapper-projection', wrapped }, true),
      );
    });
  }

  /** A struct's memberwise initializer, or a root class's `init()`. Inherited ones stay the superclass's. */
  initializers(nominal: NominalDecl): CallableDecl[] {
    return this.initializerCache.get(nominal, () => {
      if (nominal.scope.file.module.isLibrary || this.declaresDesignatedInitializer(nominal)) return [];
      if (nominal.flavor === 'struct') return [this.memberwiseInitializer(nominal)];
      const isRootClass =
        nominal.flavor === 'actor' || (nominal.flavor === 'class' && !this.hierarchy.superclassEntry(nominal));
      return isRootClass && this.isDefaultInitializable(nominal) ? [implicitInitializer(nominal)] : [];
    }, []);
  }

  declaresDesignatedInitializer(nominal: NominalDecl): boolean {
    return nominal.members.named('init').some((decl) => !hasModifier(decl, 'convenience'));
  }

  isDefaultInitializable(nominal: NominalDecl): boolean {
    return storedProperties(nominal).every(
      (property) => hasInitialValue(property) || this.isInitializedByWrapper(property),
    );
  }

  /** `@Clamped(1, in: range) var x`, or a wrapper that has `init()`. */
  isInitializedByWrapper(property: VariableDecl): boolean {
    const [wrapper] = this.wrappersOf(property);
    if (!wrapper) return false;
    const takesNothing = (decl: Decl): boolean =>
      decl.kind === 'initializer' &&
      decl.parameters.every(({ origin }) => origin.kind === 'parameter' && origin.hasDefault);
    return (
      wrapper.attribute.arguments !== null || this.hierarchy.ownMembers(wrapper.nominal, 'init').some(takesNothing)
    );
  }

  private memberwiseInitializer(nominal: NominalDecl): CallableDecl {
    const initializer = implicitInitializer(nominal);
    for (const property of storedProperties(nominal)) {
      if (!property.isVar && bindingOf(property)?.value) continue;
      const hasDefault = hasInitialValue(property) || this.isInitializedByWrapper(property);
      const origin = { kind: 'parameter', node: null, label: property.name, hasDefault, property } as const;
      const base = {
        ...plainBase(property.name, property.at, initializer.signatureScope),
        attributes: property.attributes,
      };
      initializer.parameters.push(makeVariable(base, origin, false));
    }
    return initializer;
  }
}

function implicitInitializer(nominal: NominalDecl): CallableDecl {
  return makeCallable('initializer', { ...plainBase('init', nominal.at, nominal.memberScope), owner: nominal }, {});
}

/** A struct whose properties all have initial values has `init()` as well as its memberwise initializer. */
export function servesAsEmptyInitializer(candidate: Decl, wanted: Decl): boolean {
  return (
    candidate.kind === 'initializer' &&
    candidate.node === null &&
    wanted.kind === 'initializer' &&
    wanted.parameters.length === 0 &&
    candidate.parameters.every((parameter) => parameterOrigin(parameter).hasDefault)
  );
}
