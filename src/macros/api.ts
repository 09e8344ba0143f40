// What the author of a macro sees. docs/macros.md is the manual.
import type { FixIt } from '../diagnostics/diagnostic.js';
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

export interface MacroContext extends Templates, RewriteHelpers {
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
  /** Visits a node and all that is inside it, parents first. `false` skips a node's inside. */
  walk(node: AnyNode, visit: (node: AnyNode) => unknown): void;
  /** The comments directly above a node of the file, with no blank line between. */
  commentsBefore(node: AnyNode): Ast.Comment[];
  /** Says that generated code stands for a part of the file, so that errors in it point there. */
  locate<Generated extends AnyNode>(node: Generated, at: AnyNode | Range): Generated;
  error(at: AnyNode | Range, message: string): void;
  warning(at: AnyNode | Range, message: string): void;
}

/** What the checker has found out. */
export interface TypeQueries {
  /** The type in Swift's spelling, or null if it is not known. */
  typeOf(node: AnyNode): string | null;
  /** The declaration that the node refers to, such as `Array.append(_:)`, or null. */
  declarationOf(node: AnyNode): string | null;
  /** Whether the node's type is known to conform to the protocol of that name. */
  conformsTo(node: AnyNode, protocol: string): boolean;
}

/** For rewrites only. One that asks about types, or folds, is stopped at its first question and called again later. */
export interface RewriteHelpers extends TypeQueries {
  /** The type of an expression in the scope of the node at hand, for a hole. Null if it is not known. */
  typeSyntaxOf(node: AnyNode): Ast.TypeSyntax | null;
  /** A `SequenceExpression` as a tree. `groups` has the precedence group for each kind of a dialect's operator. */
  fold(node: AnyNode, groups?: Readonly<Record<string, string>>): AnyNode;
  /** Puts statements in front of the statement that holds the node at hand. */
  hoist(statements: AnyNode | readonly AnyNode[]): void;
  /** The label in front of the node at hand. */
  readonly label: Ast.Identifier | null;
  /** The statement with that label, if there is one. The label then no longer stands in front of the rewrite's result. */
  labeled(statement: AnyNode): Ast.Statement;
}

export interface DeclarationInfo {
  /** As `declarationOf` gives it. */
  readonly name: string;
  /** Such as `instance method`, `enum case` or `constant`. */
  readonly kind: string;
  readonly module: string;
  /** Their names, without `@`. */
  readonly attributes: readonly string[];
  readonly modifiers: readonly string[];
}

export interface RuleContext extends TypeQueries {
  /** The text that was checked, which is the file after its macros. */
  readonly source: SourceText;
  readonly file: Ast.SourceFile;
  readonly parent: Ast.Node | null;
  parentOf(node: AnyNode): Ast.Node | null;
  walk(node: AnyNode, visit: (node: Ast.Node) => unknown): void;
  textOf(node: AnyNode): string;
  /** More about the declaration that `declarationOf` names. */
  symbolOf(node: AnyNode): DeclarationInfo | null;
  /** A fix-it with one edit. `check --fix` applies it only if it is automatic. */
  replace(at: Range, text: string, options?: { readonly message?: string; readonly isAutomatic?: boolean }): FixIt;
  error(at: Range, message: string, ...fixIts: FixIt[]): void;
  warning(at: Range, message: string, ...fixIts: FixIt[]): void;
}

/** Looks at a node of the checked tree, and reports. */
export type Rule<Subject> = (node: Subject, context: RuleContext) => void;

/** By the kind of node. */
export type Rules = { readonly [Kind in Ast.Node['kind']]?: Rule<NodeOfKind<Kind>> };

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
  readonly rules?: Rules;
}
