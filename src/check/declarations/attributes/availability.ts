import { availabilityOf } from '../../../lookup/availability.js';
import { hasModifier, isRequirement, isStatic, isTypeDecl } from '../../../lookup/declarations.js';
import type { Scope } from '../../../lookup/scope.js';
import { isStored } from '../../../lookup/storage.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { stringValue } from '../../../syntax/string-value.js';
import type { DeclarationContext, Declared } from '../context.js';
import { isInLibrary } from '../queries.js';

const OPTIONS = new Set(['introduced', 'deprecated', 'obsoleted', 'unavailable', 'noasync', 'message', 'renamed']);
/** These have versions but are no platforms, so nothing needs to be said of "all others". */
const LANGUAGE_DOMAINS = new Set(['swift', '_PackageDescription']);

/** An operator or a name, perhaps after a type's name and before argument labels. */
const NEW_NAME =
  /^([gs]etter:)?([^\s()]+\.)?(`?[\p{L}\p{N}\p{M}\p{So}_$]+`?|[^\p{L}\p{N}\s_():]+)(\(([^\s():]+:)*\))?$/u;

export function checkFormOfAvailability(
  { reporter }: DeclarationContext,
  attribute: Ast.Attribute,
  scope: Scope,
): void {
  const list = attribute.arguments?.kind === 'AvailabilityArgumentList' ? attribute.arguments.arguments : [];
  const problem = errorInArguments(list);
  if (problem) reporter.report(scope, attribute, 'malformed-availability', problem);
}

/** The form of an `@available`, and what it may make unavailable. Uses of the declaration are checked elsewhere. */
export function checkAvailableAttribute(context: DeclarationContext, decl: Declared, attribute: Ast.Attribute): void {
  const { program, reporter } = context;
  checkFormOfAvailability(context, attribute, decl.scope);
  const isMadeUnavailable = availabilityOf({ attributes: [attribute] }, program.configuration).some(
    ({ isUnavailable }) => isUnavailable,
  );
  if (!isMadeUnavailable || decl.kind === 'extension' || isTypeDecl(decl) || isInLibrary(decl) || !decl.owner) return;
  const isInstanceStorage = decl.kind === 'variable' && isStored(decl) && !isStatic(decl) && !hasModifier(decl, 'lazy');
  if (isRequirement(decl) && !program.hasUnresolvedImports) {
    reporter.report(decl.scope, attribute, 'cannot-be-unavailable', 'a requirement');
  } else if (
    isInstanceStorage &&
    !isRequirement(decl) &&
    availabilityOf(decl.owner, program.configuration).length === 0
  ) {
    reporter.report(decl.scope, attribute, 'cannot-be-unavailable', 'a stored property');
  }
}

function errorInArguments([first, ...rest]: readonly Ast.AvailabilityArgument[]): string | null {
  if (!first) return 'it needs a platform';
  if (first.version !== null) {
    const option = rest.find(({ name }) => OPTIONS.has(name));
    if (option)
      return `'${option.name}' cannot follow a list of versions; write '${first.name}, introduced: ${first.version}'`;
    if (LANGUAGE_DOMAINS.has(first.name))
      return rest.some(({ version }) => version) ? `'${first.name}' needs an attribute of its own` : null;
    return rest.some(({ name }) => name === '*') ? null : "a list of versions has to end with '*'";
  }
  if (rest.length === 0) return `it has to say something about '${first.name}'`;
  const unknown = rest.find(({ name, version }) => !OPTIONS.has(name) && name !== '*' && version === null);
  if (unknown) return `there is no option '${unknown.name}'`;
  const problem = rest.map(errorInOption).find((each) => each !== null);
  if (problem) return problem;
  const says = (option: string): boolean => rest.some(({ name, version }) => name === option && version === null);
  return says('deprecated') && says('unavailable') ? "it cannot say both 'deprecated' and 'unavailable'" : null;
}

function errorInOption({ name, version, text }: Ast.AvailabilityArgument): string | null {
  if ((name === 'introduced' || name === 'obsoleted') && version === null) return `'${name}' needs a version`;
  if ((name === 'message' || name === 'renamed') && !text) return `'${name}' needs a string`;
  const newName = name === 'renamed' && text?.kind === 'StringLiteral' ? stringValue(text) : null;
  return newName && (newName === '_' || !NEW_NAME.test(newName))
    ? `'${newName}' is not the name of a declaration`
    : null;
}
