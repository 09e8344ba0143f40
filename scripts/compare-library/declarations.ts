import { activeBranch, dottedText, INTERFACE_CONFIGURATION } from '../../src/lookup/configuration.js';
import type {
  Attribute,
  AttributeListItem,
  Declaration,
  Member,
  Statement,
  TypeDeclaration,
  TypeSyntax,
} from '../../src/syntax/ast/index.js';

/**
 * The declarations in a list. Of an `#if`, an interface's first branch is the one for the newest compiler. What the
 * library has for later releases is left out.
 */
export function declarationsIn(items: readonly (Statement | Member)[]): Declaration[] {
  return items.flatMap((item) => {
    if (item.kind === 'ConditionalCompilation') {
      const [{ condition, items: first }] = item.branches;
      const asksRelease = condition?.kind === 'CallExpression' && dottedText(condition.callee) === 'compiler';
      const branch = asksRelease ? activeBranch<Statement | Member>(item, INTERFACE_CONFIGURATION) : first;
      return declarationsIn(branch as Member[]);
    }
    return item.kind.endsWith('Declaration') ? [item as Declaration] : [];
  });
}

export function isTypeDeclaration(declaration: Declaration): declaration is TypeDeclaration {
  return 'members' in declaration && declaration.kind !== 'ExtensionDeclaration';
}

export function hasModifier(declaration: Pick<Declaration, 'modifiers'>, name: string): boolean {
  return declaration.modifiers.some((modifier) => modifier.name === name && modifier.detail === null);
}

/** The names in `A.B<T>.C`; none for a type that is not a dotted name. */
export function componentsOf(type: TypeSyntax): string[] {
  if (type.kind === 'NamedType') return [type.name];
  if (type.kind === 'MemberType') return [...componentsOf(type.base), type.name.name];
  return [];
}

export function attributesIn(items: readonly AttributeListItem[]): Attribute[] {
  return items.flatMap((item) => (item.kind === 'Attribute' ? [item] : attributesIn(item.branches[0].items)));
}

export function nameOf(attribute: Attribute): string {
  const name = componentsOf(attribute.type).at(-1) ?? '';
  return name === '_functionBuilder' ? 'resultBuilder' : name;
}

const LANGUAGE_MODE = 5;

/** Whether the declaration is deprecated or unavailable, on every platform, in the language mode that we check. */
export function isRetired(declaration: Declaration): boolean {
  return attributesIn(declaration.attributes).some((attribute) => {
    if (attribute.arguments?.kind !== 'AvailabilityArgumentList') return false;
    const [domain, ...states] = attribute.arguments.arguments;
    if (domain?.name !== '*' && domain?.name !== 'swift') return false;
    const retirements = states.filter(({ name }) => ['deprecated', 'obsoleted', 'unavailable'].includes(name));
    return retirements.some(({ version }) => version === null || Number.parseInt(version, 10) <= LANGUAGE_MODE);
  });
}
