// Runs the `rules` of macro files. Those for the nodes of a body run right after it is checked, while its types are alive.
import { createDiagnostic, type Diagnostic, type FixIt } from '../diagnostics/diagnostic.js';
import type { Inference, InferredBody } from '../infer/index.js';
import { type Body, bodyAt } from '../lookup/body.js';
import type { Program, ProgramFile } from '../lookup/program.js';
import type { AnyNode, Rule, RuleContext } from '../macros/api.js';
import { copyTree, fieldsOf, isAnyNode } from '../macros/provenance.js';
import type { Registry } from '../macros/registry.js';
import { failureOf } from '../macros/runner.js';
import { describeValue } from '../macros/templates/holes.js';
import type { Range } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import { forEachChild, walk } from '../syntax/index.js';
import { foldSequence } from '../syntax/operators/fold.js';
import { TypedBody } from './typed-body.js';

interface Match {
  readonly node: Ast.Node;
  readonly rule: Rule<AnyNode>;
}

/** A copy of a file as the checker sees it: operators are folded, and an `#if` is its active branch. */
function checkedTree(file: Ast.SourceFile, program: Program): Ast.SourceFile {
  const folded = (value: unknown): unknown => {
    const node = value as Ast.Node | null;
    return node?.kind === 'SequenceExpression' ? foldSequence(node, program.operators).expression : value;
  };
  const isKept = (item: Ast.Node): boolean => item.kind !== 'Semicolon';
  return copyTree(file, (copy) => {
    const fields = fieldsOf(copy);
    for (const [field, value] of Object.entries(fields)) {
      fields[field] = Array.isArray(value) ? program.active(value).filter(isKept).map(folded) : folded(value);
    }
  });
}

/** The rules at work on one file. */
export class FileRules {
  private readonly findings: Diagnostic[] = [];
  private readonly tree: Ast.SourceFile;
  private readonly parents = new Map<AnyNode, Ast.Node>();
  /** By the body in which the node starts. */
  private readonly waiting = new Map<Body | undefined, Match[]>();
  /** A rule that fails would mostly fail again, so it is left out of the rest of the file. */
  private readonly failed = new Set<Rule<AnyNode>>();
  private checked: TypedBody | undefined;
  /** The last body that a rule asked about, other than the one that was just checked. */
  private other: TypedBody | undefined;

  constructor(
    private readonly registry: Registry,
    private readonly inference: Inference,
    private readonly file: ProgramFile,
  ) {
    this.tree = checkedTree(file.ast, inference.program);
    walk(this.tree, (node) => {
      forEachChild(node, (child) => this.parents.set(child, node));
      for (const rule of registry.rulesOf(node.kind)) {
        const body = node === this.tree ? undefined : this.bodyAround(node);
        if (!this.waiting.get(body)?.push({ node, rule })) this.waiting.set(body, [{ node, rule }]);
      }
    });
  }

  runOn(inferred: InferredBody): void {
    this.checked = new TypedBody(this.inference, inferred);
    this.runMatches(inferred.body);
  }

  /** Runs the rules for what is in no body, and gives all that the rules have reported. */
  finish(): Diagnostic[] {
    for (const body of this.waiting.keys()) this.runMatches(body);
    return this.findings;
  }

  private runMatches(body: Body | undefined): void {
    const matches = this.waiting.get(body);
    if (!matches) return;
    this.waiting.delete(body);
    let next = 0;
    this.registry.supervisor.repeat(() => {
      this.call(matches[next]);
      return ++next < matches.length;
    });
  }

  private call({ node, rule }: Match): void {
    if (this.failed.has(rule)) return;
    const { supervisor } = this.registry;
    const reported = this.findings.length;
    try {
      const result: unknown = supervisor.call(rule, () => rule(node, this.contextFor(node)));
      if (!(result instanceof Promise)) return;
      // Nobody will wait for it, and a rejection that nobody handles would end the process.
      result.catch(() => {});
      throw new TypeError("a rule cannot be 'async'");
    } catch (thrown) {
      const failure = failureOf(this.file.source, node, `the rule for '${node.kind}'`, thrown);
      this.findings.splice(reported, Infinity, { ...failure, notes: supervisor.noteOn(thrown, rule) });
      this.failed.add(rule);
    }
  }

  private contextFor(subject: Ast.Node): RuleContext {
    const { source } = this.file;
    const reporter =
      (code: 'macro-error' | 'macro-warning') =>
      (at: Range, message: string, ...fixIts: FixIt[]): void => {
        const diagnostic = createDiagnostic(source, this.rangeOf(at), code, String(message));
        this.findings.push({ ...diagnostic, fixIts: fixIts.map((each) => this.validated(each)), rule: subject.kind });
      };
    return {
      source,
      file: this.tree,
      parent: this.parents.get(subject) ?? null,
      parentOf: (node) => this.parents.get(node) ?? null,
      walk: (node, visit) => walk(node as Ast.Node, visit),
      textOf: (node) => source.slice(this.rangeOf(node)),
      typeOf: (node) => this.typesAround(node)?.typeOf(node) ?? null,
      declarationOf: (node) => this.typesAround(node)?.declarationOf(node) ?? null,
      symbolOf: (node) => this.typesAround(node)?.symbolOf(node) ?? null,
      conformsTo: (node, protocol) => this.typesAround(node)?.conformsTo(node, protocol) ?? false,
      replace: (at, text, { message = `replace it with '${text}'`, isAutomatic = false } = {}) => {
        return { message, edits: [{ ...this.rangeOf(at), text }], isAutomatic };
      },
      error: reporter('macro-error'),
      warning: reporter('macro-warning'),
    };
  }

  private bodyAround({ start }: Range): Body | undefined {
    return bodyAt(this.inference.program.bodiesOf(this.file), start);
  }

  private typesAround(node: AnyNode): TypedBody | undefined {
    if (!isAnyNode(node)) throw new TypeError(`a rule can ask only about a node, not ${describeValue(node)}`);
    const body = this.bodyAround(node);
    if (!body) return undefined;
    if (body === this.checked?.result.body) return this.checked;
    if (body !== this.other?.result.body) this.other = new TypedBody(this.inference, this.inference.infer(body));
    return this.other;
  }

  private rangeOf(at: Range | undefined): Range {
    const { start = -1, end = -1 } = at ?? {};
    if (Number.isInteger(start + end) && start >= 0 && start <= end && end <= this.file.source.text.length)
      return { start, end };
    throw new TypeError('a place must be a node, or a range of the file');
  }

  /** A fix-it as plain data. Edits that overlap would garble the file. */
  private validated(fixIt: FixIt): FixIt {
    if (!Array.isArray(fixIt?.edits) || fixIt.edits.some((edit) => typeof edit?.text !== 'string'))
      throw new TypeError("a fix-it needs 'edits', each with a range and a string as its 'text'");
    const edits = fixIt.edits.map((edit) => ({ ...this.rangeOf(edit), text: edit.text }));
    edits.sort((left, right) => left.start - right.start);
    if (edits.some(({ start }, index) => index > 0 && start < edits[index - 1].end))
      throw new RangeError('the edits of a fix-it overlap');
    return { message: String(fixIt.message ?? 'apply the edits'), edits, isAutomatic: fixIt.isAutomatic === true };
  }
}
