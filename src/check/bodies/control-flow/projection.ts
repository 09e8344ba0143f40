import { isUnavailable } from '../../../lookup/availability.js';
import type { ResolvedCasePattern, ResolvedPattern, ResolvedTuplePattern } from '../../../lookup/binding/patterns.js';
import { type CallableDecl, findAttribute, type NominalDecl } from '../../../lookup/declarations.js';
import type { Scope } from '../../../lookup/scope.js';
import { casesOf } from '../../../lookup/storage.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { substitutionOf } from '../../../types/generics/requirements.js';
import { typeKey } from '../../../types/identity.js';
import { isKnown, wrappedType } from '../../../types/known.js';
import { substitute } from '../../../types/transform.js';
import type { NominalType, Type } from '../../../types/type.js';
import type { RuleContext } from '../../context.js';
import { isKnownType } from '../typed-node.js';
import { ALL, allParts, type Constructor, SOME, type Space } from './spaces.js';

const TRUE: Constructor = { arity: 0, spell: () => 'true' };
const FALSE: Constructor = { arity: 0, spell: () => 'false' };

interface ConstructorSet {
  readonly byCase: ReadonlyMap<CallableDecl, Constructor>;
  /** Without the cases that no value can have. */
  readonly inhabited: readonly Constructor[];
}

/** Turns the patterns of one `switch` into the sets of values that they match. */
export class SpaceProjection {
  /** Whether a pattern tests something of a type that we cannot see, and so may cover more than it seems to. */
  isUncertain = false;
  /** The library enums in the patterns that may gain cases. */
  readonly nonFrozenEnums: NominalType[] = [];
  private readonly families = new Map<string, ConstructorSet>();
  private readonly tuples = new Map<number, Constructor>();

  constructor(
    private readonly context: RuleContext,
    private readonly scope: Scope,
  ) {}

  spaceOf(resolved: ResolvedPattern): Space {
    if (resolved.kind === 'any' || resolved.kind === 'bind') return ALL;
    const subject = this.context.inferred.subjects.get(resolved);
    return subject && subject.kind !== 'unknown' ? this.match(resolved, subject) : this.uncertain();
  }

  /** Every value of the type, split by its constructors if it has any, for naming them. */
  spacesOfType(type: Type): Space[] {
    if (!isEnum(type)) return isUninhabited(type) ? [] : [ALL];
    const family = this.familyOf(type).inhabited;
    return family.map((head) => ({ kind: 'constructed', head, parts: allParts(head), family }));
  }

  private uncertain(): Space {
    this.isUncertain = true;
    return SOME;
  }

  private match(resolved: Exclude<ResolvedPattern, { kind: 'any' | 'bind' }>, subject: Type): Space {
    const wrapped = wrappedType(subject);
    switch (resolved.kind) {
      case 'tuple':
        if (wrapped) return this.optional(subject, this.match(resolved, wrapped));
        return subject.kind === 'tuple' && subject.elements.length === resolved.elements.length
          ? this.tuple(resolved)
          : this.uncertain();
      case 'some':
        return wrapped ? this.optional(subject, this.spaceOf(resolved.inner)) : this.uncertain();
      case 'cast':
        return this.cast(resolved.inner, subject);
      case 'case':
        return this.enumCase(resolved, subject);
      case 'expression':
        return this.value(resolved.node, subject);
    }
  }

  /** `nil`, `true` and `false` cover a case. Any other expression is a `~=` test, which covers nothing. */
  private value(node: Ast.Expression, subject: Type): Space {
    const { inferred, preCheck } = this.context;
    if (!isKnownType(inferred.types.get(preCheck.folded(node)))) return this.uncertain();
    if (node.kind === 'NilLiteral' && wrappedType(subject)) return this.optional(subject, null);
    if (node.kind !== 'BooleanLiteral' || !isKnown(subject, 'Bool')) return SOME;
    return { kind: 'constructed', head: node.value ? TRUE : FALSE, parts: [], family: [TRUE, FALSE] };
  }

  private tuple({ elements }: ResolvedTuplePattern): Space {
    const { length: arity } = elements;
    const head = this.tuples.get(arity) ?? { arity, spell: (parts) => `(${parts.join(', ')})` };
    this.tuples.set(arity, head);
    return { kind: 'constructed', head, parts: elements.map((element) => this.spaceOf(element.shape)), family: [head] };
  }

  /** `.some(inner)`, or with no inner space, `.none`. */
  private optional(subject: Type, inner: Space | null): Space {
    const parts = inner ? [inner] : [];
    const decl = isEnum(subject) && casesOf(subject.decl).find(({ parameters }) => parameters.length === parts.length);
    return decl ? this.constructed(subject, decl, parts) : this.uncertain();
  }

  /** Only a cast that cannot fail covers anything. */
  private cast(inner: ResolvedPattern, subject: Type): Space {
    const target = this.context.inferred.subjects.get(inner);
    if (!isKnownType(target) || !isKnownType(subject)) return this.uncertain();
    if (this.context.converts(subject, target, this.scope))
      return this.spaceOf(inner).kind === 'all' ? ALL : this.uncertain();
    const wrapped = wrappedType(subject);
    return wrapped ? this.optional(subject, this.cast(inner, wrapped)) : SOME;
  }

  private enumCase(resolved: ResolvedCasePattern, subject: Type): Space {
    const { inferred } = this.context;
    const decl = inferred.cases.get(resolved);
    if (!decl) return isKnownType(inferred.types.get(resolved.node)) ? SOME : this.uncertain();
    if (!isEnum(subject) || subject.decl !== decl.owner) {
      const wrapped = wrappedType(subject);
      if (wrapped) return this.optional(subject, this.enumCase(resolved, wrapped));
      return subject.kind === 'nominal' || subject.kind === 'unknown' ? this.uncertain() : SOME;
    }
    const parts = this.payload(resolved.payload, decl.parameters.length);
    return parts ? this.constructed(subject, decl, parts) : this.uncertain();
  }

  /** Several values may be matched as one tuple, and one tuple as several values. Null if the pattern does not fit. */
  private payload(payload: ResolvedTuplePattern | null, arity: number): readonly Space[] | null {
    if (!payload) return new Array<Space>(arity).fill(ALL);
    const { elements } = payload;
    if (elements.length === arity) return elements.map((element) => this.spaceOf(element.shape));
    if (arity === 1) return [this.spaceOf(payload)];
    const whole = elements.length === 1 && arity > 1 ? this.spaceOf(elements[0].shape) : null;
    return whole?.kind === 'all' ? this.payload(null, arity) : whole?.kind === 'constructed' ? whole.parts : null;
  }

  private constructed(type: NominalType, decl: CallableDecl, parts: readonly Space[]): Space {
    const { byCase, inhabited } = this.familyOf(type);
    const head = byCase.get(decl);
    return head ? { kind: 'constructed', head, parts, family: inhabited } : this.uncertain();
  }

  private familyOf(type: NominalType): ConstructorSet {
    const key = typeKey(type);
    const known = this.families.get(key);
    if (known) return known;
    const byCase = new Map(casesOf(type.decl).map((decl) => [decl, constructorOf(decl)]));
    const inhabited = [...byCase].filter(([decl]) => this.canOccur(decl, type)).map(([, head]) => head);
    this.families.set(key, { byCase, inhabited });
    if (isNonFrozen(type.decl)) this.nonFrozenEnums.push(type);
    return { byCase, inhabited };
  }

  private canOccur(decl: CallableDecl, type: NominalType): boolean {
    const { program, types } = this.context;
    const environment = types.signatures.environmentAt(this.scope);
    const payload = types.declared
      .functionTypeOf(decl)
      .parameters.map((part) => types.normalizer.normalize(substitute(part.type, substitutionOf(type)), environment));
    // An unknown payload may be an enum without cases.
    if (payload.some(({ kind }) => kind === 'unknown') && type.args.length > 0) return false;
    return !isUnavailable(decl, program.configuration) && !payload.some(isUninhabited);
  }
}

function constructorOf({ name, parameters }: CallableDecl): Constructor {
  return {
    arity: parameters.length,
    spell: (parts) => (parts.length > 0 ? `.${name}(${parts.join(', ')})` : `.${name}`),
  };
}

function isEnum(type: Type): type is NominalType {
  return type.kind === 'nominal' && type.decl.flavor === 'enum';
}

export function isUninhabited(type: Type): boolean {
  if (type.kind === 'tuple') return type.elements.some((element) => isUninhabited(element.type));
  return isEnum(type) && casesOf(type.decl).length === 0;
}

function isNonFrozen(decl: NominalDecl): boolean {
  return decl.scope.file.module.isLibrary && !findAttribute(decl, 'frozen');
}
