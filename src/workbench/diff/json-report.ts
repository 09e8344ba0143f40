import type { Change } from './comparison.js';
import type { DiffReport } from './tally.js';

const OPENING = '{"changes":[';

/** The pieces of one JSON object. Its list of changes is given out as it grows, so that it need not be kept. */
export class DiffJson {
  private hasChanges = false;

  /** `editedNames` holds the new names of the rules that were renamed. */
  constructor(private readonly editedNames: ReadonlyMap<string, string>) {}

  next({ kind, file, line, column, rule }: Change): string {
    const change = { kind, file, line, column, rule: rule && (this.editedNames.get(rule) ?? rule) };
    const lead = this.hasChanges ? ',' : OPENING;
    this.hasChanges = true;
    return `${lead}\n${JSON.stringify(change)}`;
  }

  last({ groups, counts }: DiffReport): string {
    const lead = this.hasChanges ? '\n' : OPENING;
    return `${lead}],\n"groups":${JSON.stringify(groups)},\n"counts":${JSON.stringify(counts)}}\n`;
  }
}
