extension Unicode.Scalar {
  struct Properties: Sendable {
    var name: String? { get }
    var nameAlias: String? { get }
    var age: Unicode.Version? { get }
    var generalCategory: Unicode.GeneralCategory { get }
    var canonicalCombiningClass: Unicode.CanonicalCombiningClass { get }

    // Letters and case.
    var isAlphabetic: Bool { get }
    var isCased: Bool { get }
    var isCaseIgnorable: Bool { get }
    var isLowercase: Bool { get }
    var isUppercase: Bool { get }
    var isSoftDotted: Bool { get }
    var lowercaseMapping: String { get }
    var uppercaseMapping: String { get }
    var titlecaseMapping: String { get }
    var changesWhenLowercased: Bool { get }
    var changesWhenUppercased: Bool { get }
    var changesWhenTitlecased: Bool { get }
    var changesWhenCaseMapped: Bool { get }
    var changesWhenCaseFolded: Bool { get }
    var changesWhenNFKCCaseFolded: Bool { get }

    // Numbers.
    var numericType: Unicode.NumericType? { get }
    var numericValue: Double? { get }
    var isHexDigit: Bool { get }
    var isASCIIHexDigit: Bool { get }
    var isMath: Bool { get }

    // Space and punctuation.
    var isWhitespace: Bool { get }
    var isDash: Bool { get }
    var isQuotationMark: Bool { get }
    var isSentenceTerminal: Bool { get }
    var isTerminalPunctuation: Bool { get }

    // Identifiers and patterns.
    var isIDStart: Bool { get }
    var isIDContinue: Bool { get }
    var isXIDStart: Bool { get }
    var isXIDContinue: Bool { get }
    var isPatternSyntax: Bool { get }
    var isPatternWhitespace: Bool { get }

    // Ideographs and emoji.
    var isIdeographic: Bool { get }
    var isUnifiedIdeograph: Bool { get }
    var isRadical: Bool { get }
    var isIDSBinaryOperator: Bool { get }
    var isIDSTrinaryOperator: Bool { get }
    var isEmoji: Bool { get }
    var isEmojiPresentation: Bool { get }
    var isEmojiModifier: Bool { get }
    var isEmojiModifierBase: Bool { get }

    // Composition and layout.
    var isDiacritic: Bool { get }
    var isExtender: Bool { get }
    var isGraphemeBase: Bool { get }
    var isGraphemeExtend: Bool { get }
    var isFullCompositionExclusion: Bool { get }
    var isVariationSelector: Bool { get }
    var isJoinControl: Bool { get }
    var isBidiControl: Bool { get }
    var isBidiMirrored: Bool { get }
    var isLogicalOrderException: Bool { get }
    var isDefaultIgnorableCodePoint: Bool { get }
    var isNoncharacterCodePoint: Bool { get }
    var isDeprecated: Bool { get }
  }
}

extension Unicode {
  typealias Version = (major: Int, minor: Int)

  enum GeneralCategory: Hashable, Sendable {
    case uppercaseLetter, lowercaseLetter, titlecaseLetter, modifierLetter, otherLetter
    case nonspacingMark, spacingMark, enclosingMark
    case decimalNumber, letterNumber, otherNumber
    case connectorPunctuation, dashPunctuation, openPunctuation, closePunctuation
    case initialPunctuation, finalPunctuation, otherPunctuation
    case mathSymbol, currencySymbol, modifierSymbol, otherSymbol
    case spaceSeparator, lineSeparator, paragraphSeparator
    case control, format, surrogate, privateUse, unassigned

    var hashValue: Int { get }
    func hash(into hasher: inout Hasher)
    static func == (lhs: GeneralCategory, rhs: GeneralCategory) -> Bool
  }

  enum NumericType: Hashable, Sendable {
    case decimal, digit, numeric

    var hashValue: Int { get }
    func hash(into hasher: inout Hasher)
    static func == (lhs: NumericType, rhs: NumericType) -> Bool
  }

  struct CanonicalCombiningClass: RawRepresentable, Hashable, Comparable, Sendable {
    typealias RawValue = UInt8

    init(rawValue: UInt8)
    var rawValue: UInt8 { get }
    var hashValue: Int { get }
    func hash(into hasher: inout Hasher)
    static func == (lhs: CanonicalCombiningClass, rhs: CanonicalCombiningClass) -> Bool
    static func < (lhs: CanonicalCombiningClass, rhs: CanonicalCombiningClass) -> Bool

    static var notReordered: CanonicalCombiningClass { get }
    static var overlay: CanonicalCombiningClass { get }
    static var nukta: CanonicalCombiningClass { get }
    static var kanaVoicing: CanonicalCombiningClass { get }
    static var virama: CanonicalCombiningClass { get }
    static var iotaSubscript: CanonicalCombiningClass { get }
    static var left: CanonicalCombiningClass { get }
    static var right: CanonicalCombiningClass { get }
    static var above: CanonicalCombiningClass { get }
    static var aboveLeft: CanonicalCombiningClass { get }
    static var aboveRight: CanonicalCombiningClass { get }
    static var attachedAbove: CanonicalCombiningClass { get }
    static var attachedAboveRight: CanonicalCombiningClass { get }
    static var doubleAbove: CanonicalCombiningClass { get }
    static var below: CanonicalCombiningClass { get }
    static var belowLeft: CanonicalCombiningClass { get }
    static var belowRight: CanonicalCombiningClass { get }
    static var attachedBelow: CanonicalCombiningClass { get }
    static var attachedBelowLeft: CanonicalCombiningClass { get }
    static var doubleBelow: CanonicalCombiningClass { get }
  }
}
