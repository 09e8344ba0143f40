export interface Explanation {
  /** The heading under which the code is listed. */
  readonly area: string;
  /** A sentence or two, in the terms that Swift programmers search for. Code is in backticks. */
  readonly rule: string;
  readonly example?: Example;
}

/** The lines of two programs: one gets the diagnostic and no other, and one gets none. */
export interface Example {
  readonly failing: readonly string[];
  readonly mended: readonly string[];
}

/** Takes a rule for each code of the area, with or without an example. */
export function explainArea<Code extends string>(
  area: string,
  entries: Record<Code, string | (Example & { readonly rule: string })>,
): Record<Code, Explanation> {
  const explanations = {} as Record<Code, Explanation>;
  for (const code of Object.keys(entries) as Code[]) {
    const entry: string | (Example & { readonly rule: string }) = entries[code];
    if (typeof entry === 'string') explanations[code] = { area, rule: entry };
    else explanations[code] = { area, rule: entry.rule, example: { failing: entry.failing, mended: entry.mended } };
  }
  return explanations;
}
