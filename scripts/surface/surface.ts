// The surface is what programs and scripts outside this project can rely on: exports, commands and diagnostic codes.
import type { Command } from 'commander';

/** The parts of one item, such as the members of an interface or the flags of a command, each with its description. */
export type Parts = Record<string, string>;

export interface Surface {
  readonly exports: Record<string, Parts>;
  /** The types that exports mention but that are not exported. Descriptions refer to one as `@Name`. */
  readonly internalTypes: Record<string, Parts>;
  readonly commands: Record<string, Parts>;
  /** The severity of each diagnostic code. */
  readonly codes: Parts;
}

export function describeCommands(program: Command): Record<string, Parts> {
  return Object.fromEntries([program, ...program.commands].map((command) => [command.name(), partsOf(command)]));
}

export function describeCodes(catalogue: Record<string, { readonly severity: string }>): Parts {
  const codes = Object.keys(catalogue).sort();
  return Object.fromEntries(codes.map((code) => [code, catalogue[code].severity]));
}

function partsOf(command: Command): Parts {
  const parts: Parts = {};
  for (const [index, { required, variadic }] of command.registeredArguments.entries()) {
    parts[`argument ${index + 1}`] = `${required ? 'required' : 'optional'}${variadic ? ', repeated' : ''}`;
  }
  for (const option of command.options) {
    const flag = option.long ?? option.flags;
    const value = option.required ? 'takes a value' : option.optional ? 'may take a value' : 'takes no value';
    const fallback = option.defaultValue === undefined ? '' : `, default ${JSON.stringify(option.defaultValue)}`;
    parts[flag] = `${option.mandatory ? 'required, ' : ''}${value}${fallback}`;
    if (option.short) parts[option.short] = `short for ${flag}`;
    for (const choice of option.argChoices ?? []) parts[`${flag} ${choice}`] = 'a choice';
  }
  return parts;
}
