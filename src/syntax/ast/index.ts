import type * as Common from './common.js';
import type * as Declarations from './declarations.js';
import type * as Expressions from './expressions.js';
import type * as Patterns from './patterns.js';
import type * as Statements from './statements.js';
import type * as Types from './types.js';

export type * from './common.js';
export type * from './declarations.js';
export type * from './expressions.js';
export type * from './patterns.js';
export type * from './statements.js';
export type * from './types.js';

/** Any node of a Swift tree. */
export type Node =
  | Statements.Statement
  | Types.TypeSyntax
  | Patterns.Pattern
  | Common.SourceFile
  | Common.Comment
  | Common.Identifier
  | Common.Attribute
  | Common.ArgumentList
  | Common.Argument
  | Common.AvailabilityArgumentList
  | Common.AvailabilityArgument
  | Common.TokenArgumentList
  | Common.Modifier
  | Common.ConditionalCompilation
  | Common.ConditionalBranch
  | Common.Effects
  | Declarations.GenericParameter
  | Declarations.Requirement
  | Declarations.VariableBinding
  | Declarations.AccessorBlock
  | Declarations.Accessor
  | Declarations.Parameter
  | Declarations.EnumCase
  | Declarations.EnumCaseParameter
  | Declarations.PrecedenceProperty
  | Expressions.StringText
  | Expressions.Interpolation
  | Expressions.DictionaryEntry
  | Expressions.Operator
  | Expressions.BinaryTail
  | Expressions.TernaryTail
  | Expressions.CastTail
  | Expressions.ClosureSignature
  | Expressions.Capture
  | Patterns.TuplePatternElement
  | Statements.Block
  | Statements.OptionalBinding
  | Statements.CaseCondition
  | Statements.AvailabilityCondition
  | Statements.SwitchCase
  | Statements.CaseItem
  | Statements.CatchClause
  | Types.TupleTypeElement;
