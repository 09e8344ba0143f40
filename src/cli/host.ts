/** What the command, being a script and not a module, cannot do for itself. */
export interface Host {
  /** The folder of the built command. */
  readonly folder: URL;
  importModule(specifier: string): Promise<unknown>;
}

/** A parameter of the function that the build wraps around the script. */
declare const scriptHost: Host;

export const host: Host = scriptHost;
