// src/stdlib/ holds the libraries as Swift text, one folder for each module: what a .swiftinterface file is to the
// Swift compiler. The declarations have no bodies, and are parsed with the same grammar as the user's code.

/** A file of declarations without bodies, after any template in it has been expanded. */
export interface LibraryFile {
  readonly module: string;
  /** Unique within the module, such as `Integers.swift`. */
  readonly name: string;
  readonly text: string;
}
