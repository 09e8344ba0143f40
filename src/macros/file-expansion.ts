import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { isStackOverflow } from '../engine/index.js';
import type * as Ast from '../syntax/ast/index.js';
import { parse, walk } from '../syntax/index.js';
import { nameCapturedParameters } from './anonymous-parameters.js';
import type { DeclaredMacros } from './declared/table.js';
import { Expander, type Unanswered } from './expander.js';
import type { FileExpansionState } from './expansion-state.js';
import type { FreshNames } from './fresh-names.js';
import type { PreparedFile } from './module.js';
import { withLostComments } from './print/comments.js';
import { Printer } from './print/printer.js';
import { fieldsOf, NOWHERE, userRangeOf } from './provenance.js';
import type { Registry } from './registry.js';
import type { TypeSource } from './rewrite-helpers.js';
import { causeOf, Runner } from './runner.js';
import { SourceMap } from './source-map.js';

/** What the files of a run share. */
export interface Macros {
  readonly registry: Registry;
  readonly declared: DeclaredMacros;
  readonly names: FreshNames;
}

/** Takes one file through its macros, in one pass or two, and then to text. */
export class FileExpansion {
  private readonly runner: Runner;
  private isBroken = false;

  constructor(
    readonly state: FileExpansionState,
    private readonly macros: Macros,
  ) {
    this.runner = new Runner(state, macros.names, macros.registry.supervisor);
  }

  /** Whether a rewrite has been postponed, so that another pass is needed. */
  expand(types: TypeSource, unanswered: Unanswered): boolean {
    const { registry, declared } = this.macros;
    return this.guarded(() => new Expander(this.runner, registry, declared, types, unanswered).run()) ?? false;
  }

  /** The expanded file is parsed as a whole, so that what is checked is exactly what `expand` prints. */
  finish(parserDiagnostics: readonly Diagnostic[]): PreparedFile & { readonly map: SourceMap } {
    const { state } = this;
    const map = this.guarded(() => this.print()) ?? new SourceMap(state.source, []);
    const { ast, diagnostics } = parse(map.checked);
    joinPairs(ast, map.pairOffsets());
    const own = [...parserDiagnostics, ...state.diagnostics];
    // After an error, further errors in the expanded text are likely to cascade from it.
    const later = own.some(({ severity }) => severity === 'error')
      ? []
      : diagnostics.map((found) => {
          return map.toUserDiagnostic({ ...found, notes: found.notes.map((note) => map.toUserNote(note)) });
        });
    return {
      source: state.source,
      diagnostics: inOrder([...own, ...later]),
      // Printing a recovered tree may remove its syntax errors, but the checker must still know where they were.
      swift: {
        source: map.checked,
        ast,
        diagnostics: [...diagnostics, ...state.syntaxErrors.map((each) => map.inCheckedText(each))],
      },
      map,
      failuresOfUses: state.failuresOfUses,
    };
  }

  private print(): SourceMap {
    const { state, runner } = this;
    if (/\$\d/.test(state.source.text)) nameCapturedParameters(state.root, this.macros.names);
    const printer = new Printer(state.fragment, (node, expansion, cause) => {
      const reason = `it made a malformed '${node.kind}': ${causeOf(cause)}`;
      if (expansion) runner.fail(expansion, 'macro-failed', expansion.macro, reason);
      else state.report(userRangeOf(node) ?? NOWHERE, 'macro-failed', 'a macro', reason);
    });
    const { source, parsed } = state;
    return new SourceMap(
      source,
      withLostComments(printer.print(state.root), printer.lines, parsed.comments, source.text),
    );
  }

  /** A rewrite that changes the tree in place can leave anything behind. */
  private guarded<Result>(work: () => Result): Result | undefined {
    try {
      return this.isBroken ? undefined : work();
    } catch (error) {
      const cause = isStackOverflow(error) ? 'its tree is nested too deeply' : causeOf(error);
      this.state.report(NOWHERE, 'macro-failed', 'a macro', cause);
      this.state.mayLackDeclarations = true;
      this.isBroken = true;
      return undefined;
    }
  }
}

/** Sorted by position. Code that a macro has repeated gives the same diagnostic again, which is kept once. */
export function inOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  // A rule may report each link of a chain, and those start together.
  const keyOf = ({ start, end, code, message, rule }: Diagnostic): string =>
    `${start} ${rule && end} ${code} ${message}`;
  const distinct = new Map(diagnostics.map((each) => [keyOf(each), each]));
  return [...distinct.values()].sort((left, right) => left.start - right.start);
}

/** Turns each `(use, expansion)` of the checked text into the use, with its expansion as a child. */
function joinPairs(ast: Ast.SourceFile, offsets: ReadonlySet<number>): void {
  if (offsets.size === 0) return;
  walk(ast, (node) => {
    if (node.kind !== 'TupleExpression' || !offsets.has(node.start) || node.elements.length !== 2) return;
    const [use, expansion] = node.elements.map(({ value }) => value);
    const fields = fieldsOf(node);
    delete fields.elements;
    Object.assign(fields, use, { start: node.start, end: node.end, expansion });
  });
}
