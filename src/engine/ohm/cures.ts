// ohm-js says what is wrong with a grammar. This adds what to do about it, going by the wording of its messages.
import { closestNames } from '../../diagnostics/spelling.js';

export interface Names {
  readonly rules: readonly string[];
  readonly inheritedRules: readonly string[];
  readonly grammars: readonly string[];
}

type Cure = (found: string[], names: Names) => string | undefined;

function suggestion(name: string, candidates: readonly string[]): string | undefined {
  const sameLetters = candidates.filter((candidate) => candidate.toLowerCase() === name.toLowerCase());
  const [closest] = [...sameLetters, ...closestNames(name, candidates)].filter((candidate) => candidate !== name);
  return closest && `did you mean '${closest}'?`;
}

const CURES: readonly (readonly [RegExp, Cure])[] = [
  [
    /^rule (\S+) is not declared/,
    ([name], { rules, inheritedRules }) => suggestion(name, [...rules, ...inheritedRules]),
  ],
  [
    /^(?:grammar (\S+) is not declared|undeclared grammar (\S+))/,
    ([first, second], { grammars }) =>
      suggestion(first ?? second, grammars) ??
      'declare it earlier in this file or in a file beside it, or name its file with an earlier --grammar',
  ],
  [
    /^cannot (?:override|extend) rule (\S+)/,
    ([name], { rules, inheritedRules }) =>
      suggestion(name, [...inheritedRules, ...rules]) ?? "a new rule is declared with '='",
  ],
  [
    /^duplicate declaration .*originally declared/,
    () => "write '+=' to add alternatives to the inherited rule, or ':=' to replace it",
  ],
  [/^duplicate declaration/, () => "a grammar declares each rule once; join the two bodies with '|'"],
  [
    /^rule (\S+) .* inconsistent arity \(expected (\d+), got (\d+)\)/,
    ([name, expected, found], { inheritedRules, rules }) =>
      `arity is the number of parts in an alternative, and all must have as many: here one has ${expected} and another ${found}. ` +
      "An alternative that ends in a case name ('-- name') counts as one part" +
      ([...inheritedRules, ...rules].filter((rule) => rule === name).length > 1
        ? "; if the inherited body is the longer, write it out in place of '...' as a case"
        : ''),
  ],
  [
    /parameter expressions must have arity 1/,
    () => 'an argument must be one part; move the sequence to a rule of its own',
  ],
  [
    /^cannot apply syntactic rule (\S+)/,
    ([name]) =>
      `a rule that starts with a small letter skips no spaces, and '${name}' does; ` +
      `start both names alike, or write applySyntactic<${name}>`,
  ],
  [
    /^nullable expression/,
    () => "what is repeated must consume something; look inside it for a '*', a '?' or a 'ListOf'",
  ],
];

export function cureFor(reason: string, names: Names): string | undefined {
  for (const [pattern, cure] of CURES) {
    const found = pattern.exec(reason);
    if (found) return cure(found.slice(1), names);
  }
  return undefined;
}
