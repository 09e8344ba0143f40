/** All that a visitor can edit. */
export interface Work {
  /** Ohm notation. A blank grammar stands for Swift. */
  readonly grammar: string;
  /** A JavaScript module. */
  readonly macros: string;
  readonly source: string;
  /** The rule to start from. An empty name stands for the grammar's first rule. */
  readonly rule: string;
}

export interface StartingPoint {
  readonly title: string;
  readonly work: Work;
}

const FIELDS = ['grammar', 'macros', 'source', 'rule'] as const;

/** The work in a value from outside, without any other field that it has. */
export function workIn(value: unknown): Work | undefined {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  const { grammar = '', macros = '', source = '', rule = '' } = value as Record<string, unknown>;
  if (typeof grammar !== 'string' || typeof macros !== 'string') return undefined;
  if (typeof source !== 'string' || typeof rule !== 'string') return undefined;
  return { grammar, macros, source, rule };
}

export function isSameWork(one: Work, other: Work): boolean {
  return FIELDS.every((field) => one[field] === other[field]);
}

export function isBlank(text: string): boolean {
  return text.trim() === '';
}
