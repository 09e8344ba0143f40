// Only the names of this module are known.

@_exported import FoundationEssentials
