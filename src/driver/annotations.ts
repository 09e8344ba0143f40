import type { Inference, InferredBody } from '../infer/index.js';
import type { Body } from '../lookup/body.js';
import { bodyAt } from '../lookup/body.js';
import { qualifiedName } from '../lookup/declarations.js';
import { Memo } from '../lookup/memo.js';
import type { Range } from '../source/source-text.js';
import { isExpression } from '../syntax/ast/categories.js';
import type * as Ast from '../syntax/ast/index.js';
import { printType } from '../types/print.js';
import type { Annotation } from './index.js';

/** The types of a file's nodes, for the few callers that want them. A check keeps none, so a body is inferred again. */
export class Annotations {
  private readonly inferred = new Memo<Body, InferredBody>();

  /** `bodies` are in the order of the text. */
  constructor(
    private readonly inference: Inference,
    private readonly bodies: readonly Body[],
  ) {}

  of(node: Ast.Node): Annotation | undefined {
    if (!isExpression(node)) return undefined;
    const { inferred } = this.bodyAround(node) ?? {};
    const [type, reference] = [inferred?.types.get(node), inferred?.references.get(node)];
    if (!type && !reference) return undefined;
    return {
      ...(type && { type: printType(type) }),
      ...(reference && { declaration: qualifiedName(reference.decl) }),
    };
  }

  foldedForm(node: Ast.Node): Ast.Node {
    if (node.kind !== 'SequenceExpression') return node;
    const body = this.bodyAround(node);
    return body?.bindings.scopes.has(node) ? body.preCheck.folded(node) : node;
  }

  private bodyAround({ start }: Range): InferredBody | undefined {
    const body = bodyAt(this.bodies, start);
    return body && this.inferred.get(body, () => this.inference.infer(body));
  }
}
