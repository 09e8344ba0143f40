import type { Expression, Rule } from '../../../engine/index.js';
import type { Track } from './track.js';

/** Turns the rules of one grammar into tracks. */
export interface DiagramBuilder {
  trackOf(rule: Rule): Track;
}

/** Whether any input has reached a rule, or an alternative in one. */
export type IsReached = (point: Rule | Expression) => boolean;

export type Application = Extract<Expression, { kind: 'apply' }>;

/** Whether this is where a case is written, and not a use of it by its full name. */
export function isCaseAt({ range }: Application, rule: Rule): boolean {
  return rule.caseOf !== undefined && range.start === rule.range.start;
}

/** The same, or a use by its full name in another version of the case's own rule. */
export function isOwnCase(application: Application, rule: Rule, user: Rule): boolean {
  return isCaseAt(application, rule) || rule.caseOf === user.name;
}
