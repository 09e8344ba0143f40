/** A file of declarations without bodies, after any template in it has been expanded. */
export interface LibraryFile {
  readonly module: string;
  /** Unique within the module, such as `Integers.swift`. */
  readonly name: string;
  readonly text: string;
}
