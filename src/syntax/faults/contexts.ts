// What a Swift programmer calls the rules in which a fault can lie.

export const LISTS: Readonly<Record<string, string>> = {
  FunctionCall: 'the argument list',
  MacroExpansion: 'the argument list',
  AttributeArguments: "the attribute's arguments",
  TokenArguments: "the attribute's arguments",
  AvailabilityArguments: 'the list of platforms',
  ParameterClause: 'the parameter list',
  ClosureParameters: 'the parameter list',
  CaptureList: 'the capture list',
  EnumCase: 'the associated values',
  PatternCall: 'the associated values',
  TupleExpression: 'the parentheses',
  TupleType: 'the tuple type',
  TuplePattern: 'the tuple pattern',
  PatternTuple: 'the tuple pattern',
  Subscript: 'the subscript',
  ArrayLiteral: 'the array',
  DictionaryLiteral: 'the dictionary',
  ArrayType: 'the array type',
  DictionaryType: 'the dictionary type',
  ThrownType: 'the thrown type',
  GenericParameterClause: 'the generic parameters',
  GenericArgumentClause: 'the generic arguments',
  interpolation: 'the interpolation',
};

export const BODIES: Readonly<Record<string, string>> = {
  FunctionDeclaration: 'the function',
  InitializerDeclaration: 'the initializer',
  DeinitializerDeclaration: 'the deinitializer',
  SubscriptDeclaration: 'the subscript',
  VariableBinding: 'the property',
  Accessor: 'the accessor',
  StructDeclaration: 'the struct',
  ClassDeclaration: 'the class',
  EnumDeclaration: 'the enum',
  ActorDeclaration: 'the actor',
  ProtocolDeclaration: 'the protocol',
  ExtensionDeclaration: 'the extension',
  PrecedenceGroupDeclaration: 'the precedence group',
  ClosureExpression: 'the closure',
  IfStatement: "the 'if'",
  ElseClause: "the 'else'",
  GuardStatement: "the 'guard'",
  WhileStatement: 'the loop',
  RepeatStatement: 'the loop',
  ForStatement: 'the loop',
  SwitchStatement: "the 'switch'",
  DoStatement: "the 'do'",
  CatchClause: "the 'catch'",
  DeferStatement: "the 'defer'",
};

export const NAMED: Readonly<Record<string, string>> = {
  ...BODIES,
  ImportDeclaration: 'the module',
  TypeAliasDeclaration: 'the type alias',
};

/** What the lines between a pair of braces hold. */
export const ITEMS: Readonly<Record<string, string>> = {
  SourceFile: 'statement',
  Block: 'statement',
  ClosureExpression: 'statement',
  SwitchCase: 'statement',
  MemberBlock: 'declaration',
  AccessorBlock: "'get', 'set' or other accessor",
  SwitchStatement: "'case' or 'default'",
  PrecedenceGroupDeclaration: "'higherThan', 'lowerThan', 'associativity' or 'assignment' with its value",
};
