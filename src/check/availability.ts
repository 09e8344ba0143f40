import { type Availability, availabilityOf, currentVersion, unavailabilityOf } from '../lookup/availability.js';
import { isDeclaration } from '../lookup/binding/declaration-binder.js';
import { type Configuration, compareVersions, parseVersion, type Version } from '../lookup/configuration.js';
import { type Decl, fullName, isTypeDecl } from '../lookup/declarations.js';
import type { Program } from '../lookup/program.js';
import { noteAt } from '../lookup/reporter.js';
import type { Scope } from '../lookup/scope.js';
import { isGetter } from '../lookup/storage.js';
import type { Range } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import { childrenOf } from '../syntax/walk.js';
import type { CheckContext } from './context.js';

/** What the code around a use promises about where it runs. */
interface Surroundings {
  /** The attributes of the declarations that enclose the use. */
  readonly marks: Availability[];
  /** The versions of the platform that are known to have been reached. */
  readonly versions: Version[];
}

/** Reports a use, at `at`, of a declaration that is unavailable, deprecated, or newer than the platform may be. */
export function checkAvailability(
  { program, reporter }: Pick<CheckContext, 'program' | 'reporter'>,
  decl: Decl,
  scope: Scope,
  at: Range,
): void {
  const { configuration } = program;
  const marks = marksOf(decl, configuration);
  if (marks.length === 0 || scope.file.module.isLibrary) return;
  const around = surroundingsOf(program, scope, at);
  const what = describeUse(decl);
  const ban = unavailabilityOf(decl, configuration);
  if (ban) {
    if (isExcused(decl, ban, around)) return;
    const diagnostic = reporter.report(scope, at, 'unavailable', what, ban.message, ban.renamed);
    diagnostic.notes.push(noteAt(decl, 'it is declared here'));
    return;
  }
  const introduced = marks.find(({ domain, introduced }) => domain === configuration.os && introduced)?.introduced;
  if (introduced && configuration.osVersion && around.versions.every((each) => compareVersions(each, introduced) < 0))
    reporter.report(scope, at, 'needs-newer-platform', what, configuration.os, introduced.join('.'));
  const deprecation = marks.find((mark) => isDeprecation(mark, configuration));
  if (deprecation && !around.marks.some((mark) => isDeprecation(mark, configuration)))
    reporter.report(scope, at, 'deprecated', what, deprecation.message, deprecation.renamed);
}

/** A member also has the attributes of its extension. */
export function marksOf(decl: Decl, configuration: Configuration): Availability[] {
  const own = decl.attributes.length > 0 ? availabilityOf(decl, configuration) : [];
  return decl.owner?.kind === 'extension' ? [...own, ...availabilityOf(decl.owner, configuration)] : own;
}

export function isInUnavailableCode(program: Program, scope: Scope, at: Range): boolean {
  return surroundingsOf(program, scope, at).marks.some(({ isUnavailable }) => isUnavailable);
}

function describeUse(decl: Decl): string {
  if (decl.kind !== 'accessor' || !decl.storage) return `'${fullName(decl)}'`;
  return `the ${isGetter(decl) ? 'getter' : 'setter'} of '${fullName(decl.storage)}'`;
}

function isDeprecation(mark: Availability, configuration: Configuration): boolean {
  const { deprecated } = mark;
  if (!deprecated) return false;
  const current = currentVersion(mark, configuration);
  return deprecated.length === 0 || (current !== null && compareVersions(current, deprecated) >= 0);
}

/** Unavailable code may use what is unavailable in the same way. Of what is so everywhere, it may only name types. */
function isExcused(decl: Decl, ban: Availability, { marks }: Surroundings): boolean {
  if (ban.domain === '*' && !isTypeDecl(decl)) return false;
  return marks.some(({ domain, isUnavailable }) => isUnavailable && (domain === '*' || domain === ban.domain));
}

/** Few declarations are marked, so the way down from the top of the file is found anew for each use of one. */
function surroundingsOf(program: Program, { file }: Scope, at: Range): Surroundings {
  const { configuration } = program;
  const marks: Availability[] = [];
  const versions = configuration.osVersion ? [configuration.osVersion] : [];
  let node: Ast.Node | undefined = program.files.find((each) => each === file)?.ast;
  while (node) {
    if (isDeclaration(node) || node.kind === 'Accessor')
      marks.push(...availabilityOf({ attributes: program.active(node.attributes) }, configuration));
    for (const { arguments: platforms } of queriesThatHold(program, node, at)) {
      const version = platforms.find(({ name }) => name.replace('OSX', 'macOS') === configuration.os)?.version;
      if (version) versions.push(parseVersion(version));
    }
    node = childrenOf(node).find((child) => encloses(child, at));
  }
  for (const { domain, introduced } of marks) if (domain === configuration.os && introduced) versions.push(introduced);
  return { marks, versions };
}

/** The tests of the platform's version that `node` has passed by the time it runs the code at `at`. */
function queriesThatHold(program: Program, node: Ast.Node, at: Range): Ast.AvailabilityCondition[] {
  const queriesIn = (conditions: readonly Ast.Condition[], negated: boolean): Ast.AvailabilityCondition[] =>
    conditions
      .filter((condition) => condition.kind === 'AvailabilityCondition')
      .filter((query) => query.negated === negated && query.end <= at.start);
  if (node.kind === 'IfStatement') return queriesIn(node.conditions, at.start >= node.body.end);
  if (node.kind === 'GuardStatement') return queriesIn(node.conditions, encloses(node.body, at));
  if (node.kind === 'WhileStatement') return queriesIn(node.conditions, false);
  if (!('statements' in node)) return [];
  return program
    .active(node.statements)
    .flatMap((each) =>
      each.kind === 'GuardStatement' && each.end <= at.start ? queriesIn(each.conditions, false) : [],
    );
}

function encloses(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.start < outer.end;
}
