import { isDeprecated } from '../../check/availability.js';
import { isAccessible } from '../../lookup/access.js';
import { isUnavailable } from '../../lookup/availability.js';
import {
  type Decl,
  describeKind,
  isCallable,
  isOperatorName,
  isStatic,
  isTypeDecl,
  takesArguments,
  type ValueDecl,
} from '../../lookup/declarations.js';
import type { Scope } from '../../lookup/scope.js';
import { memberNames, namesInScope } from '../../lookup/visible-names.js';
import { spellLabel, spellName } from '../../macros/layout/spelling.js';
import type { GenericEnvironment } from '../../types/generics/environment.js';
import { selfTypeOf } from '../../types/generics/requirements.js';
import { withoutOptionals, wrappedType } from '../../types/known.js';
import { printType } from '../../types/print.js';
import { substitute, withoutDynamicSelf } from '../../types/transform.js';
import { Contains, has, metatypeOf, type Type } from '../../types/type.js';
import type { Analysis } from '../analysis.js';
import { documentationOf } from '../descriptions.js';
import { parameterSnippets, spellArguments, spellLabels, variantsOf } from './calls.js';
import { type Completion, kindOf, plainItem } from './item.js';

/** Makes the items for what can be named from one scope. */
export class ItemBuilder {
  private readonly environment: GenericEnvironment;

  /** `writesArguments` is false where the call's arguments are there already, or cannot stand. */
  constructor(
    private readonly analysis: Analysis,
    private readonly scope: Scope,
    private readonly writesArguments: boolean,
  ) {
    this.environment = analysis.types.signatures.environmentAt(scope);
  }

  /** Each name as lookup finds it from here, so without what is shadowed or not yet declared. */
  valuesInScope(): Completion[] {
    const { hierarchy, names } = this.analysis.program;
    return [...namesInScope(hierarchy, this.scope)].filter(isWord).flatMap((name) => {
      const found = names.value(name, this.scope);
      if (found.kind === 'direct') return found.decls.flatMap((decl) => this.itemsFor(decl, null));
      if (found.kind !== 'member' || name === 'init') return [];
      const self = selfTypeOf(found.container);
      const hasInstance = found.self !== null && this.analysis.typeOf(found.self).kind !== 'metatype';
      return this.membersNamed(self, name)
        .filter((decl) => isTypeDecl(decl) || isStatic(decl) !== hasInstance)
        .flatMap((decl) => this.itemsFor(decl, self));
    });
  }

  typesInScope(): Completion[] {
    const { hierarchy, names } = this.analysis.program;
    return [...namesInScope(hierarchy, this.scope)]
      .flatMap((name) => names.types(name, this.scope).decls.slice(0, 1))
      .flatMap((decl) => this.itemsFor(decl, null));
  }

  /** What can follow a dot after a value, a type or a module. */
  membersOf(base: Type, isWanted: (decl: Decl) => boolean = () => true): Completion[] {
    if (base.kind === 'tuple') {
      return base.elements.map(({ label, type }, index) => plainItem(label ?? `${index}`, 'property', printType(type)));
    }
    if (base.kind === 'module') {
      const decls = base.module.declarations.all().filter((decl) => isWord(decl.name) && isWanted(decl));
      return decls.flatMap((decl) => this.itemsFor(decl, null));
    }
    const isOnType = base.kind === 'metatype';
    const instance = isOnType ? base.instance : base;
    const { program, types } = this.analysis;
    const names = memberNames(program.hierarchy, types.members.nominalsOf(instance, this.environment));
    return [...names.add('init')]
      .filter(isWord)
      .flatMap((name) => this.membersNamed(instance, name))
      .filter((decl) => (isStatic(decl) || decl.kind === 'initializer') === isOnType && isWanted(decl))
      .flatMap((decl) => this.itemsFor(decl, instance));
  }

  /** What can follow a leading dot: the cases, initializers and static members that give the wanted type. */
  implicitMembersOf(wanted: Type): Completion[] {
    const wrapped = wrappedType(wanted);
    if (wrapped) return [...this.implicitMembersOf(wrapped), ...this.casesOf(wanted)];
    const { members } = this.analysis.types;
    const givesWanted = (decl: Decl): boolean => {
      if (isTypeDecl(decl)) return false;
      const type = this.typeOn(decl, wanted);
      const result = withoutOptionals(type.kind === 'function' && isCallable(decl) ? type.result : type);
      if (wanted.kind !== 'nominal') return printType(result) === printType(wanted);
      return members.asInstanceOf(result, wanted.decl, this.environment) !== null;
    };
    return this.membersOf(metatypeOf(wanted), givesWanted);
  }

  casesOf(type: Type): Completion[] {
    return this.membersOf(metatypeOf(type), ({ kind }) => kind === 'case');
  }

  /** The declaration's type as a member of `base`. */
  typeOn(decl: ValueDecl, base: Type | null): Type {
    const { members, normalizer } = this.analysis.types;
    const declared = this.analysis.typeOf(decl);
    if (!base || !decl.owner) return declared;
    const substituted = substitute(declared, members.contextSubstitution(base, decl.owner, this.environment));
    return normalizer.normalize(withoutDynamicSelf(substituted, base), this.environment);
  }

  /** Hides inaccessible and unavailable declarations, and a library's underscored names. */
  isOffered(decl: Decl): boolean {
    const isInternal = decl.name.startsWith('_') && decl.scope.file.module.isLibrary;
    return !isInternal && isAccessible(decl, this.scope) && !isUnavailable(decl, this.analysis.program.configuration);
  }

  private membersNamed(instance: Type, name: string): Decl[] {
    const { members } = this.analysis.types;
    const isOpen = has(instance, Contains.placeholder);
    return members
      .lookUp(instance, name, this.environment)
      .filter((decl) => isOpen || members.appliesTo(decl, instance, this.environment));
  }

  private itemsFor(decl: Decl, base: Type | null): Completion[] {
    if (!this.isOffered(decl)) return [];
    const { name } = decl;
    const item: Completion = {
      ...plainItem(name, kindOf(decl), describeKind(decl)),
      text: decl.owner || name === 'self' ? spellLabel(name) : spellName(name),
      documentation: documentationOf(decl),
      isDeprecated: isDeprecated(decl, this.analysis.program.configuration),
    };
    if (isTypeDecl(decl)) return [item];
    const type = this.typeOn(decl, base);
    const typed = { ...item, detail: type.kind === 'unknown' ? null : printType(type) };
    if (!isCallable(decl) || !takesArguments(decl) || type.kind !== 'function') return [typed];
    const parameters = parameterSnippets(decl, type);
    if (!this.writesArguments) return [{ ...typed, label: name + spellLabels(parameters) }];
    return variantsOf(parameters).map((variant) => ({
      ...typed,
      label: name + spellLabels(variant),
      text: item.text + spellArguments(variant),
    }));
  }
}

/** Whether the declarations of this name are used by writing it. */
function isWord(name: string): boolean {
  return !isOperatorName(name) && !name.startsWith('#') && name !== '' && name !== 'subscript' && name !== 'deinit';
}
