import { asChoice } from '../diagnostics/fix-its.js';
import { noteAt } from '../diagnostics/reporter.js';
import { renaming, type WrittenCall } from '../infer/fix-its/declarations.js';
import { type Availability, availabilityOf, currentVersion, unavailabilityOf } from '../lookup/availability.js';
import { type Configuration, compareVersions, parseVersion, type Version } from '../lookup/configuration.js';
import { type Decl, fullName, isTypeDecl } from '../lookup/declarations.js';
import type { Program } from '../lookup/program.js';
import type { Scope } from '../lookup/scope.js';
import { isGetter } from '../lookup/storage.js';
import type { Range } from '../source/source-text.js';
import { isDeclaration } from '../syntax/ast/categories.js';
import type * as Ast from '../syntax/ast/index.js';
import { walk } from '../syntax/walk.js';
import type { RuleContext } from './context.js';

/** The availability that holds at a position in the code. */
interface AvailabilityContext {
  /** The attributes of the declarations that enclose the use. */
  readonly attributes: Availability[];
  /** The versions of the platform that are known to have been reached. */
  readonly versions: Version[];
}

/** Reports a use, at `at`, of a declaration that is unavailable, deprecated, or newer than the platform may be. */
export function checkAvailability(
  { program, reporter }: Pick<RuleContext, 'program' | 'reporter'>,
  decl: Decl,
  scope: Scope,
  at: Range,
  use?: WrittenCall,
): void {
  const { configuration } = program;
  const attributes = availabilityAttributesOf(decl, configuration);
  if (attributes.length === 0 || scope.file.module.isLibrary) return;
  const around = availabilityContextAt(program, scope, at);
  const what = describeUse(decl);
  const unavailability = unavailabilityOf(decl, configuration);
  if (unavailability) {
    if (isAllowedInUnavailableCode(decl, unavailability, around)) return;
    const diagnostic = reporter.report(scope, at, 'unavailable', what, unavailability.message, unavailability.renamed);
    diagnostic.notes.push(noteAt(decl, 'it is declared here'));
    diagnostic.fixIts.push(...renaming(decl, unavailability.renamed, scope, at, use));
    return;
  }
  const introduced = attributes.find(({ domain, introduced }) => domain === configuration.os && introduced)?.introduced;
  if (introduced && configuration.osVersion && around.versions.every((each) => compareVersions(each, introduced) < 0))
    reporter.report(scope, at, 'needs-newer-platform', what, configuration.os, introduced.join('.'));
  const deprecation = attributes.find((attribute) => isDeprecation(attribute, configuration));
  if (!deprecation || around.attributes.some((attribute) => isDeprecation(attribute, configuration))) return;
  const { fixIts } = reporter.report(scope, at, 'deprecated', what, deprecation.message, deprecation.renamed);
  // The code is valid as it is, and the new declaration may behave differently.
  fixIts.push(...renaming(decl, deprecation.renamed, scope, at, use).map(asChoice));
}

/** A member also has the attributes of its extension. */
export function availabilityAttributesOf(decl: Decl, configuration: Configuration): Availability[] {
  const own = decl.attributes.length > 0 ? availabilityOf(decl, configuration) : [];
  return decl.owner?.kind === 'extension' ? [...own, ...availabilityOf(decl.owner, configuration)] : own;
}

export function isInUnavailableCode(program: Program, scope: Scope, at: Range): boolean {
  return availabilityContextAt(program, scope, at).attributes.some(({ isUnavailable }) => isUnavailable);
}

function describeUse(decl: Decl): string {
  if (decl.kind !== 'accessor' || !decl.storage) return `'${fullName(decl)}'`;
  return `the ${isGetter(decl) ? 'getter' : 'setter'} of '${fullName(decl.storage)}'`;
}

export function isDeprecated(decl: Decl, configuration: Configuration): boolean {
  return availabilityAttributesOf(decl, configuration).some((attribute) => isDeprecation(attribute, configuration));
}

function isDeprecation(attribute: Availability, configuration: Configuration): boolean {
  const { deprecated } = attribute;
  if (!deprecated) return false;
  const current = currentVersion(attribute, configuration);
  return deprecated.length === 0 || (current !== null && compareVersions(current, deprecated) >= 0);
}

/** Code unavailable on a platform may use what is unavailable there. For `*`, this holds only for types. */
function isAllowedInUnavailableCode(
  decl: Decl,
  unavailability: Availability,
  { attributes }: AvailabilityContext,
): boolean {
  if (unavailability.domain === '*' && !isTypeDecl(decl)) return false;
  return attributes.some(
    ({ domain, isUnavailable }) => isUnavailable && (domain === '*' || domain === unavailability.domain),
  );
}

function availabilityContextAt(program: Program, { file }: Scope, at: Range): AvailabilityContext {
  const { osVersion } = program.configuration;
  const ast = program.files.find((each) => each === file)?.ast;
  const around = ast
    ? availabilityScopesOf(program, ast).filter(({ start, end }) => start <= at.start && at.start < end)
    : [];
  return {
    attributes: around.flatMap(({ attributes }) => attributes),
    versions: [...(osVersion ? [osVersion] : []), ...around.flatMap(({ versions }) => versions)],
  };
}

/** A range of a file whose availability is refined by `@available`, `#available` or `#unavailable`. */
interface AvailabilityScope extends Range, AvailabilityContext {}

const scopesByFile = new WeakMap<Ast.SourceFile, AvailabilityScope[]>();

function availabilityScopesOf(program: Program, ast: Ast.SourceFile): AvailabilityScope[] {
  let scopes = scopesByFile.get(ast);
  if (!scopes) {
    const found: AvailabilityScope[] = [];
    walk(ast, (node) => void found.push(...scopesFromAttributes(program, node), ...scopesFromQueries(program, node)));
    scopes = found;
    scopesByFile.set(ast, scopes);
  }
  return scopes;
}

function scopesFromAttributes(program: Program, node: Ast.Node): AvailabilityScope[] {
  if ((!isDeclaration(node) && node.kind !== 'Accessor') || node.attributes.length === 0) return [];
  const { configuration } = program;
  const attributes = availabilityOf({ attributes: program.active(node.attributes) }, configuration);
  const versions = attributes.flatMap(({ domain, introduced }) =>
    domain === configuration.os && introduced ? [introduced] : [],
  );
  return attributes.length > 0 ? [{ start: node.start, end: node.end, attributes, versions }] : [];
}

/** `#available` refines the code where its test passes, and `#unavailable` the code where its test fails. */
function scopesFromQueries(program: Program, node: Ast.Node): AvailabilityScope[] {
  const { os } = program.configuration;
  const scopesFor = (conditions: readonly Ast.Condition[], passed: Range, failed: Range | null): AvailabilityScope[] =>
    conditions.flatMap((query) => {
      if (query.kind !== 'AvailabilityCondition') return [];
      const version = query.arguments.find(({ name }) => name.replace('OSX', 'macOS') === os)?.version;
      const range = query.negated ? failed : passed;
      if (!version || !range) return [];
      return {
        start: Math.max(range.start, query.end),
        end: range.end,
        attributes: [],
        versions: [parseVersion(version)],
      };
    });
  if (node.kind === 'IfStatement' || node.kind === 'WhileStatement') {
    const otherwise = node.kind === 'IfStatement' ? node.otherwise : null;
    return scopesFor(node.conditions, { start: node.start, end: node.body.end }, otherwise);
  }
  if (node.kind === 'GuardStatement')
    return scopesFor(node.conditions, { start: node.start, end: node.body.start }, node.body);
  const statements = 'statements' in node ? program.active(node.statements) : [];
  return statements.flatMap((each) =>
    each.kind === 'GuardStatement' ? scopesFor(each.conditions, { start: each.end, end: node.end }, null) : [],
  );
}
