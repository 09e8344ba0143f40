// Nothing of this module is declared. Its names have a prefix, by which they are known.

@_exported import Dispatch
