import type { Change } from './comparison.js';
import type { DiffReport } from './tally.js';

const OPENING = '{"changes":[';

/** The pieces of one JSON object. Its list of changes is given out as it grows, so that it need not be kept. */
export class DiffJson {
  private hasChanges = false;

  /** `editedNames` holds the new names of the rules that were renamed. */
  constructor(private readonly editedNames: ReadonlyMap<string, string>) {}

  next({ kind, file, occurrences: found }: Change): string {
    const occurrences = found.map(({ line, column, rule }) => ({
      line,
      column,
      rule: rule && (this.editedNames.get(rule) ?? rule),
    }));
    const change = { kind, file, ...occurrences[0], occurrences };
    const lead = this.hasChanges ? ',' : OPENING;
    this.hasChanges = true;
    return `${lead}\n${JSON.stringify(change)}`;
  }

  last({ groups, counts, ...others }: DiffReport): string {
    const lead = this.hasChanges ? '\n' : OPENING;
    const members = Object.entries({ groups, ...others, counts }).map(
      ([name, value]) => `"${name}":${JSON.stringify(value)}`,
    );
    return `${lead}],\n${members.join(',\n')}}\n`;
  }
}
