import type { macros as entries } from '../catalogue/macros.js';
import { explainArea } from './explanation.js';

export const macros = explainArea<keyof typeof entries>('Macros', {
  'macro-error': 'A macro, a rewrite or a rule reported this error about the code that it was applied to.',
  'macro-warning': 'A macro, a rewrite or a rule reported this warning about the code that it was applied to.',
  'macro-failed':
    'The JavaScript implementation of a macro, a rewrite or a rule threw an exception, or returned a malformed tree.',
  'macro-timeout':
    'Each call of a macro, a rewrite or a rule must return within 10 seconds, or the time that `--macro-timeout` gives. A function that has been stopped is not called again by the same process.',
  'unknown-node-kind':
    'The keys of `rewrites` and `rules` are kinds of node, as `martlet parse` prints them. A function under any other key is never called.',
  'macro-never-called':
    "Rewrites see the tree as it was parsed, with operators in a flat row. Rules see it as it was checked, with operators folded and a dialect's syntax rewritten.",
  'wrong-expansion':
    'An expansion must be the kind of syntax that its position takes, such as an expression in place of an expression.',
  'endless-expansion':
    'The output of a macro is expanded again, so a recursive macro must eventually produce code that does not use it.',
  'unexpanded-syntax':
    "A dialect's own syntax must be rewritten to Swift before it can be checked. Pass a macro file that rewrites this kind of node with `--macros`.",
  'unimplemented-macro-role': "A macro's implementation needs one function for each role in the macro's declaration.",
  'undeclared-macro-name':
    'A macro can introduce only the names that the `names:` argument of its role covers, and unique names.',
  'macro-without-role': 'A macro declaration must have at least one `@freestanding` or `@attached` role.',
  'misplaced-macro':
    'A freestanding macro is used with `#`, and an attached macro with `@` on a declaration that its role applies to.',
});
