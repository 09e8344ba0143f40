// What the author of a macro sees. docs/macros.md is the manual.
import type { Range, SourceText } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';

/** A node of Swift or of a dialect. */
export type AnyNode = Ast.Node | Ast.GenericNode;

/** The type of the nodes that have this kind. */
export type NodeOfKind<Kind extends string, Among = Ast.Node> = Among extends { kind: infer Own }
  ? Kind extends Own
    ? Among
    : never
  : never;

type NodesByKind = { [Kind in Ast.Node['kind']]: NodeOfKind<Kind> };

interface NodesByRule extends NodesByKind {
  Declaration: Ast.Declaration;
  Statement: Ast.Statement;
  Expression: Ast.Expression;
  Type: Ast.TypeSyntax;
  Pattern: Ast.Pattern;
}

/** The type of the node that a rule gives, as far as the rule's name tells. */
export type NodeOfRule<Rule extends string> = Rule extends keyof NodesByRule ? NodesByRule[Rule] : AnyNode;

/** A string, a number or a boolean becomes a literal, never code. A list fills a list, and `null` leaves a gap. */
export type Hole = AnyNode | readonly AnyNode[] | string | number | boolean | null;

export type Template<Result> = (text: TemplateStringsArray, ...holes: Hole[]) => Result;

/** Each parses its text as Swift, and puts the holes' nodes into the tree. */
export interface Templates {
  readonly expression: Template<Ast.Expression>;
  readonly statement: Template<Ast.Statement>;
  readonly statements: Template<Ast.Statement[]>;
  readonly block: Template<Ast.Block>;
  readonly declaration: Template<Ast.Declaration>;
  readonly declarations: Template<Ast.Member[]>;
  readonly pattern: Template<Ast.Pattern>;
  readonly typeSyntax: Template<Ast.TypeSyntax>;
}

export interface MacroContext extends Templates {
  readonly source: SourceText;
  /** The file's tree, expanded up to the node at hand. */
  readonly file: Ast.SourceFile;
  /** The node that holds the one at hand, or null if that is the file. */
  readonly parent: AnyNode | null;
  /** A template for any rule of Swift or of the dialect. */
  template<Rule extends string>(rule: Rule): Template<NodeOfRule<Rule>>;
  /** Parses a text, or a range of the file, with the grammar in use. Errors in a range point into the file. */
  parse<Rule extends string>(text: string | Range, rule: Rule): NodeOfRule<Rule>;
  /** A name for a hole. It gets backticks where it needs them. */
  name(text: string): Ast.Identifier;
  /** A name that occurs nowhere else in the module. */
  freshName(hint?: string): Ast.Identifier;
  textOf(node: AnyNode): string;
  /** The comments directly above a node of the file, with no blank line between. */
  commentsBefore(node: AnyNode): Ast.Comment[];
  /** Says that generated code stands for a part of the file, so that errors in it point there. */
  locate<Generated extends AnyNode>(node: Generated, at: AnyNode | Range): Generated;
  error(at: AnyNode | Range, message: string): void;
  warning(at: AnyNode | Range, message: string): void;
}

/** One node, or any number where a list allows that. */
export type Expanded<Result = AnyNode> = Result | readonly Result[];

/** Gives what replaces the node, or nothing to keep the node with any changes made to it. */
// biome-ignore lint/suspicious/noConfusingVoidType: a rewrite that only reports has no `return`
export type Rewrite<Subject> = (node: Subject, context: MacroContext) => Expanded | undefined | void;

type SwiftRewrites = { readonly [Kind in Ast.Node['kind']]?: Rewrite<NodeOfKind<Kind>> };

/** By the kind of node. `DialectKind` lists the dialect's rules, whose nodes are generic. */
export type Rewrites<DialectKind extends string = never> = SwiftRewrites & {
  readonly [Kind in DialectKind]: Rewrite<Ast.GenericNode>;
};

/** The use of an attached macro. */
export interface Attachment {
  readonly attribute: Ast.Attribute;
  readonly arguments: readonly Ast.Argument[];
  readonly declaration: Ast.Declaration;
}

/** One function for each role in the `macro` declaration. */
export interface MacroImplementation {
  expression?(use: Ast.MacroExpansion, context: MacroContext): Ast.Expression;
  declaration?(use: Ast.MacroExpansion, context: MacroContext): Expanded<Ast.Member>;
  accessor?(use: Attachment, context: MacroContext): Expanded<Ast.Accessor> | Ast.AccessorBlock;
  member?(use: Attachment, context: MacroContext): Expanded<Ast.Member>;
  memberAttribute?(use: Attachment & { member: Ast.Declaration }, context: MacroContext): Expanded<Ast.Attribute>;
  peer?(use: Attachment, context: MacroContext): Expanded<Ast.Member>;
  extension?(use: Attachment & { type: Ast.TypeSyntax }, context: MacroContext): Expanded<Ast.Member>;
}

/** By the name in the `macro` declaration. */
export type Macros = Readonly<Record<string, MacroImplementation>>;

/** What a macro file exports. */
export interface MacroModule {
  readonly rewrites?: Readonly<Record<string, Rewrite<never> | undefined>>;
  readonly macros?: Macros;
}
