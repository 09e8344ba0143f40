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

/** What the code around a use promises about where it runs. */
interface Surroundings {
  /** The attributes of the declarations that enclose the use. */
  readonly marks: Availability[];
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
  const marks = marksOf(decl, configuration);
  if (marks.length === 0 || scope.file.module.isLibrary) return;
  const around = surroundingsOf(program, scope, at);
  const what = describeUse(decl);
  const ban = unavailabilityOf(decl, configuration);
  if (ban) {
    if (isExcused(decl, ban, around)) return;
    const diagnostic = reporter.report(scope, at, 'unavailable', what, ban.message, ban.renamed);
    diagnostic.notes.push(noteAt(decl, 'it is declared here'));
    diagnostic.fixIts.push(...renaming(decl, ban.renamed, scope, at, use));
    return;
  }
  const introduced = marks.find(({ domain, introduced }) => domain === configuration.os && introduced)?.introduced;
  if (introduced && configuration.osVersion && around.versions.every((each) => compareVersions(each, introduced) < 0))
    reporter.report(scope, at, 'needs-newer-platform', what, configuration.os, introduced.join('.'));
  const deprecation = marks.find((mark) => isDeprecation(mark, configuration));
  if (!deprecation || around.marks.some((mark) => isDeprecation(mark, configuration))) return;
  const { fixIts } = reporter.report(scope, at, 'deprecated', what, deprecation.message, deprecation.renamed);
  fixIts.push(...renaming(decl, deprecation.renamed, scope, at, use));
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

export function isDeprecated(decl: Decl, configuration: Configuration): boolean {
  return marksOf(decl, configuration).some((mark) => isDeprecation(mark, configuration));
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

function surroundingsOf(program: Program, { file }: Scope, at: Range): Surroundings {
  const { osVersion } = program.configuration;
  const ast = program.files.find((each) => each === file)?.ast;
  const around = ast ? stretchesOf(program, ast).filter(({ start, end }) => start <= at.start && at.start < end) : [];
  return {
    marks: around.flatMap(({ marks }) => marks),
    versions: [...(osVersion ? [osVersion] : []), ...around.flatMap(({ versions }) => versions)],
  };
}

/** A part of a file for which an attribute, or a test of the platform's version, makes a promise. */
interface Stretch extends Range, Surroundings {}

const stretchesByFile = new WeakMap<Ast.SourceFile, Stretch[]>();

function stretchesOf(program: Program, ast: Ast.SourceFile): Stretch[] {
  let stretches = stretchesByFile.get(ast);
  if (!stretches) {
    const found: Stretch[] = [];
    walk(ast, (node) => void found.push(...markedBy(program, node), ...testedBy(program, node)));
    stretches = found;
    stretchesByFile.set(ast, stretches);
  }
  return stretches;
}

function markedBy(program: Program, node: Ast.Node): Stretch[] {
  if ((!isDeclaration(node) && node.kind !== 'Accessor') || node.attributes.length === 0) return [];
  const { configuration } = program;
  const marks = availabilityOf({ attributes: program.active(node.attributes) }, configuration);
  const versions = marks.flatMap(({ domain, introduced }) =>
    domain === configuration.os && introduced ? [introduced] : [],
  );
  return marks.length > 0 ? [{ start: node.start, end: node.end, marks, versions }] : [];
}

/** What `#available` finds holds from there on where the test passes, and what `#unavailable` finds where it fails. */
function testedBy(program: Program, node: Ast.Node): Stretch[] {
  const { os } = program.configuration;
  const stretchesFor = (conditions: readonly Ast.Condition[], passed: Range, failed: Range | null): Stretch[] =>
    conditions.flatMap((query) => {
      if (query.kind !== 'AvailabilityCondition') return [];
      const version = query.arguments.find(({ name }) => name.replace('OSX', 'macOS') === os)?.version;
      const range = query.negated ? failed : passed;
      if (!version || !range) return [];
      return { start: Math.max(range.start, query.end), end: range.end, marks: [], versions: [parseVersion(version)] };
    });
  if (node.kind === 'IfStatement' || node.kind === 'WhileStatement') {
    const otherwise = node.kind === 'IfStatement' ? node.otherwise : null;
    return stretchesFor(node.conditions, { start: node.start, end: node.body.end }, otherwise);
  }
  if (node.kind === 'GuardStatement')
    return stretchesFor(node.conditions, { start: node.start, end: node.body.start }, node.body);
  const statements = 'statements' in node ? program.active(node.statements) : [];
  return statements.flatMap((each) =>
    each.kind === 'GuardStatement' ? stretchesFor(each.conditions, { start: each.end, end: node.end }, null) : [],
  );
}
