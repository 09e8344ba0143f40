/** Stands in for `import.meta.url` and `import()`, which the command lacks because it is bundled as a script. */
export interface ScriptHost {
  /** The folder of the built command. */
  readonly folder: URL;
  importModule(specifier: string): Promise<unknown>;
}

/** A parameter of the function that the build wraps around the script. */
declare const scriptHost: ScriptHost;

export const host: ScriptHost = scriptHost;
