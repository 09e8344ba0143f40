import type { controlFlow as entries } from '../catalogue/control-flow.js';
import { explainArea } from './explanation.js';

export const controlFlow = explainArea<keyof typeof entries>('Control flow and patterns', {
  'jump-without-target':
    '`continue` is allowed only inside a loop, and `break` only inside a loop or a `switch`. To leave an `if` or a `do`, give it a label.',
  'unknown-label': 'The label after `break` or `continue` must be that of an enclosing statement in the same function.',
  'continue-not-in-loop': '`continue` starts the next iteration, so its label must name a loop.',
  'label-reused': 'A statement cannot reuse the label of a statement that encloses it.',
  'misplaced-label': 'A statement label is valid only on a loop, an `if`, a `switch` or a `do`.',
  'jump-out-of-defer': '`return`, `break` and `continue` cannot transfer control out of a `defer` block.',
  'jump-out-of-expression':
    '`return`, `break` and `continue` cannot transfer control out of an `if` or `switch` that is used as an expression.',
  'misplaced-yield': '`yield` is valid only in the coroutine accessors `_read` and `_modify`.',
  'misplaced-fallthrough': '`fallthrough` is allowed only inside a case of a `switch`.',
  'fallthrough-from-last-case': '`fallthrough` continues with the next case, so it cannot be in the last one.',
  'fallthrough-lacks-binding':
    "`fallthrough` skips the next case's pattern, so the current case must bind every variable that the next one uses.",
  'empty-case':
    'Cases do not fall through implicitly, and each needs at least one statement. Write `break`, or join the patterns with commas.',
  'case-after-default': '`default` must be the last case of a `switch`.',
  'misplaced-unknown-case':
    '`@unknown` applies only to the last case of a `switch`, which must be `default` or `case _` without a `where` clause.',
  'where-binds-to-one-pattern':
    'In a case with several patterns, a `where` clause guards only the pattern before it. Repeat it for each pattern that needs it.',
  'misplaced-statement-expression':
    'An `if` or `switch` expression can be used only as the source of an assignment or an initial value, or after `return` or `throw`. It cannot be an argument or an operand.',
  'binding-not-in-every-pattern': 'The patterns of one case share its body, so they must all bind the same variables.',
  'binding-types-differ': 'A variable that several patterns of one case bind must have the same type in each.',
  'binding-keywords-differ':
    'A variable that several patterns of one case bind must be a `let` in all of them or a `var` in all of them.',
  'switch-not-exhaustive': {
    rule: 'A `switch` must be exhaustive: its patterns must cover every possible value. Add the missing cases or a `default`; a case with a `where` clause does not count.',
    failing: [
      'enum Light { case red, amber, green }',
      'func mayGo(_ light: Light) -> Bool {',
      '    switch light {',
      '    case .green: return true',
      '    case .red: return false',
      '    }',
      '}',
    ],
    mended: [
      'enum Light { case red, amber, green }',
      'func mayGo(_ light: Light) -> Bool {',
      '    switch light {',
      '    case .green: return true',
      '    case .red, .amber: return false',
      '    }',
      '}',
    ],
  },
  'known-case-left-to-unknown':
    '`@unknown default` is for enum cases that are added in the future. The `switch` should be exhaustive over the known cases without it.',
  'enum-may-grow':
    "A library's enum that is not `@frozen` may gain cases, so a `switch` over it needs an `@unknown default`.",
  'case-already-covered':
    'Cases are tried in order, so a pattern that earlier patterns already handle can never match.',
  'payload-matched-as-tuple':
    'Matching several associated values as one tuple is deprecated. Write one pattern for each value.',
  'pattern-binds-nothing': '`let` or `var` has no effect on a pattern that binds no variables.',
  'condition-always-true': 'A condition whose pattern is irrefutable is always true, so it tests nothing.',
  'confusable-trailing-closure':
    "A trailing closure in the condition of a statement can be confused with the statement's body. Pass it as a parenthesized argument.",
  'defer-at-end': 'A `defer` block at the end of its scope executes immediately.',
  'return-value-on-next-line':
    'An expression on the line after `return` is treated as the returned value. Indent it if that is intended, or write `return;`.',
  'requested-warning': 'The code asks for this warning with the `#warning` directive.',
  'requested-error': 'The code asks for this error with the `#error` directive.',
  'nested-binding-pattern': 'Write `let` or `var` either before the whole pattern or before each name in it.',
  'binding-in-expression':
    'A `let` before a whole pattern makes every bare name in it a new variable. To compare with an existing one, write `let` before each name to bind instead.',
});
