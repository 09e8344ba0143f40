// What the page asks of its workers, and what they answer. All of it is plain data.
import type { FixIt, Severity } from '../diagnostics/diagnostic.js';
import type { Range } from '../source/source-text.js';
import type { Work } from './work.js';

export interface Problem {
  readonly severity: Severity;
  readonly message: string;
  /** Absent if the problem has no known range in the editor's text. */
  readonly range?: Range;
  readonly notes?: readonly string[];
  readonly fixIts?: readonly FixIt[];
}

/** One node of the tree. Rows come parents first. */
export interface TreeRow extends Range {
  readonly depth: number;
  /** The parent's field that holds the node. */
  readonly field: string;
  readonly kind: string;
  /** Whether the node is a dialect's, and not one of Swift. */
  readonly isForeign: boolean;
  /** The fields that are not nodes, as text. */
  readonly details: string;
  readonly type?: string;
}

export interface TypedRange extends Range {
  readonly type: string;
  /** For the declaration of a variable, its name. */
  readonly name?: string;
  /** For an expression, the declaration that it refers to. */
  readonly declaration?: string;
}

export interface AnalysisRequest extends Omit<Work, 'macros'> {
  /** Null while the visitor has not agreed to run them. */
  readonly macros: string | null;
}

export interface Reading {
  /** The rules that a parse can start from. */
  readonly rules: readonly string[];
  readonly defaultRule: string;
  /** Whether the grammar is Swift or a dialect. No other has macros, an expansion or types. */
  readonly isSwift: boolean;
  readonly hasSyntaxErrors: boolean;
  readonly tree: readonly TreeRow[];
  readonly types: readonly TypedRange[];
  /** The source as plain Swift, or why it has been neither expanded nor checked. */
  readonly expansion: { readonly text: string } | { readonly skipReason: string };
}

export interface Analysis {
  readonly problems: Readonly<Record<'grammar' | 'macros' | 'source', readonly Problem[]>>;
  /** Absent if the grammar is broken. */
  readonly reading?: Reading;
}

/** What a diagram is to show. */
export type Subject =
  | { readonly kind: 'rule'; readonly name: string }
  | { readonly kind: 'grammar' | 'source'; readonly offset: number }
  | { readonly kind: 'first-change' };

export interface DiagramRequest extends Omit<Work, 'macros'> {
  readonly subject: Subject;
  readonly width: number;
}

export interface RuleLabel {
  readonly name: string;
  readonly status?: string;
}

export interface Diagram extends RuleLabel {
  readonly svg: string;
  readonly comment: string;
  /** For a place in the source, the rules around this one, the outermost first. */
  readonly enclosing: readonly string[];
  /** The rules that the grammar adds, changes or removes. */
  readonly changes: readonly RuleLabel[];
}

/** In a diagram, a link to a rule is this and the rule's name. */
export const RULE_LINK = '#rule-';

export interface Jobs {
  analyse: { input: AnalysisRequest; output: Analysis };
  draw: { input: DiagramRequest; output: Diagram | undefined };
  /** Readies a grammar for broken source, which nearly every edit passes through. */
  prepare: { input: string; output: undefined };
  /** The lint findings and the failing examples of a grammar's text. */
  lint: { input: string; output: Problem[] };
  /** Why the source does not match, as `martlet trace` says it. Empty if it does. */
  trace: { input: Omit<Work, 'macros'>; output: string };
}

export type JobName = keyof Jobs;

export interface Order<Name extends JobName = JobName> {
  readonly job: Name;
  readonly input: Jobs[Name]['input'];
}

/** Completes "… took too long". */
export type Stage =
  | 'Starting'
  | 'Loading the grammar'
  | 'Loading the macros'
  | 'Parsing'
  | 'Running the macros and checking'
  | 'Checking'
  | 'Drawing'
  | 'Tracing'
  | 'Linting';

export type Report =
  | { readonly kind: 'stage'; readonly stage: Stage }
  | { readonly kind: 'done'; readonly output: Jobs[JobName]['output'] }
  | { readonly kind: 'failed'; readonly cause: string };
