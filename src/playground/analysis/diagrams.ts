import { type Grammar, isSyntactic, type MatchNode } from '../../engine/index.js';
import { type LoadedGrammar, swiftGrammar } from '../../syntax/index.js';
import { DiagramSet, type RuleDiagram, titleOf } from '../../workbench/diagram/diagram-set.js';
import { layOut } from '../../workbench/diagram/layout/index.js';
import { inlineSvg } from '../../workbench/diagram/svg.js';
import { type Diagram, type DiagramRequest, RULE_LINK } from '../protocol.js';

const NAME = /[\p{L}\p{N}_]+/gu;

/** The diagrams of a grammar's rules, with what it changes in the grammar that it builds on marked. */
export class GrammarDiagrams {
  private readonly whole: DiagramSet;
  private readonly changes: ReadonlyMap<string, RuleDiagram>;

  constructor(private readonly grammar: LoadedGrammar) {
    const against = baseOf(grammar);
    this.whole = new DiagramSet(grammar.model);
    this.changes = against ? new DiagramSet(grammar.model, { against }).ruleDiagrams : new Map();
  }

  /** Undefined if there is no rule at the subject's place. */
  draw(request: DiagramRequest): Diagram | undefined {
    const enclosing = this.rulesAt(request);
    const ruleDiagram = this.diagramOf(enclosing.pop() ?? '');
    if (!ruleDiagram) return undefined;
    const drawing = layOut(ruleDiagram.track, { width: request.width, usesTables: true });
    return {
      name: ruleDiagram.entry.rule.name,
      status: ruleDiagram.status,
      svg: inlineSvg(drawing, titleOf(ruleDiagram), (rule) => this.diagramOf(rule) && RULE_LINK + rule),
      comment: ruleDiagram.entry.comment.join(' '),
      enclosing,
      changes: Array.from(this.changes, ([name, { status }]) => ({ name, status })),
    };
  }

  private diagramOf(rule: string): RuleDiagram | undefined {
    return this.changes.get(this.whole.contents.entryNameOf(rule)) ?? this.whole.diagramOf(rule);
  }

  /** The outermost first. */
  private rulesAt({ subject, grammar, source, rule }: DiagramRequest): string[] {
    switch (subject.kind) {
      case 'rule':
        return [this.diagramOf(subject.name) ? subject.name : this.firstChange()];
      case 'first-change':
        return [this.firstChange()];
      case 'grammar':
        return [this.ruleInGrammar(grammar, subject.offset)];
      case 'source':
        return this.rulesInSource(source, rule || this.grammar.startRule, subject.offset);
    }
  }

  private firstChange(): string {
    const added = [...this.changes].find(([, { status }]) => status === 'added')?.[0];
    return added ?? [...this.changes.keys()][0] ?? this.grammar.startRule;
  }

  /** The rule that is named at the offset, or else the one whose declaration or comment is there. */
  private ruleInGrammar(text: string, offset: number): string {
    const { model } = this.grammar;
    if (this.grammar === swiftGrammar) return this.grammar.startRule;
    const declared = model.rules.filter(({ caseOf }) => caseOf === undefined);
    const rule = declared.find(({ range }) => offset <= range.end) ?? declared.at(-1);
    if (!rule) return this.grammar.startRule;
    const { start, end } = rule.range;
    const word = [...text.slice(start, end).matchAll(NAME)].find((match) => {
      return start + match.index <= offset && offset <= start + match.index + match[0].length;
    })?.[0];
    return word && this.diagramOf(rule.name)?.entry.uses.includes(word) ? word : rule.name;
  }

  private rulesInSource(text: string, startRule: string, offset: number): string[] {
    if (!this.grammar.hasRule(startRule)) return [];
    const strict = this.grammar.strict.matcher.match(text, startRule);
    const match = strict.status === 'failed' ? this.grammar.recovery?.matcher.match(text, startRule) : strict;
    if (match?.status !== 'matched') return [];
    const rules: string[] = [];
    for (let node: MatchNode | undefined = match.root; node; node = childAt(node, offset)) {
      if (this.isWorthShowing(node.ctorName)) rules.push(this.whole.contents.entryNameOf(node.ctorName));
    }
    match.release();
    return rules.length === 0 ? [startRule] : rules.filter((name, index) => name !== rules[index - 1]);
  }

  /** Helpers and Swift's tokens say little about the code at the cursor, unless the dialect has changed them. */
  private isWorthShowing(name: string): boolean {
    const ruleDiagram = this.diagramOf(name);
    if (!ruleDiagram || this.whole.contents.isBuiltIn(ruleDiagram.entry.rule)) return false;
    if (ruleDiagram.status || !this.grammar.isSwift) return true;
    return isSyntactic(name) && ruleDiagram.entry.rule.parameters.length === 0;
  }
}

function baseOf(grammar: LoadedGrammar): Grammar | undefined {
  if (grammar.isSwift) return grammar === swiftGrammar ? undefined : swiftGrammar.model;
  const { parent } = grammar.model;
  // The only grammar without a parent is that of Ohm's built-in rules.
  return parent?.parent && parent;
}

/** Iterations can overlap, as in `(a b)*`, so it is their items that are searched. */
function childAt(node: MatchNode, offset: number): MatchNode | undefined {
  const itemsOf = (child: MatchNode): MatchNode[] => (child.isIteration() ? child.children.flatMap(itemsOf) : [child]);
  const items = node.children.flatMap(itemsOf).filter(({ source }) => source.startIdx < source.endIdx);
  const around = items.find(({ source }) => source.startIdx <= offset && offset < source.endIdx);
  return around ?? items.find(({ source }) => source.endIdx === offset);
}
