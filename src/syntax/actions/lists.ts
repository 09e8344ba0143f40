import type { Actions } from '../../engine/index.js';
import type {
  ConditionalBranch,
  ConditionalCompilation,
  Expression,
  Node,
  Semicolon,
  SourceFile,
  Statement,
} from '../ast/index.js';
import { append, endOf, isPresent, optionalList, repeated, startOf } from './helpers.js';

function conditionalCompilation(branches: ConditionalBranch[], end: number): ConditionalCompilation {
  return { kind: 'ConditionalCompilation', start: branches[0].start, end, branches };
}

/** The source file, the brackets and separators that all lists share, and `#if`, which may stand in any of them. */
export const listActions: Actions = {
  SourceFile(shebang, items): SourceFile {
    const statements = repeated<Statement>(items);
    const file: SourceFile = { kind: 'SourceFile', start: 0, end: endOf(this), statements, comments: [], skipped: [] };
    if (isPresent(shebang)) {
      const line = shebang.child(0);
      file.comments.push({ kind: 'Comment', start: startOf(line), end: endOf(line), text: line.sourceString });
    }
    return file;
  },

  Terminated(item, ending): Node | Node[] {
    const node = item.ast<Node>();
    return ending.ctorName === 'statementEnd' ? node : append([node], ending.ast<Node | Node[]>());
  },

  Semicolon(_semicolon): Semicolon {
    return { kind: 'Semicolon', start: startOf(this), end: endOf(this) };
  },

  Braced: (_open, items, _close): Node[] => repeated(items),
  Parenthesized: (_open, items, _close): Node[] => optionalList(items),
  Bracketed: (_open, items, _close): Node[] => optionalList(items),
  CommaSeparated: (first, _commas, rest, _lastComma): Node[] => repeated(rest, append([], first.ast<Node>())),

  ConditionalCompilation(branches, _endif): ConditionalCompilation {
    return conditionalCompilation(branches.ast(), endOf(this));
  },

  ConditionalAttributes(branches, _endif): ConditionalCompilation {
    return conditionalCompilation(branches.ast(), endOf(this));
  },

  ConditionalBranches(first, others, last): ConditionalBranch[] {
    return repeated(last, repeated(others, [first.ast<ConditionalBranch>()]));
  },

  Branch(directive, _lineEnd, items): ConditionalBranch {
    const condition = directive.ast<Expression | null>();
    return { kind: 'ConditionalBranch', start: startOf(this), end: endOf(this), condition, items: repeated(items) };
  },

  IfDirective: (_if, condition): Expression => condition.ast(),
  ElseifDirective: (_elseif, condition): Expression => condition.ast(),
  ElseDirective: (_else): null => null,
};
