import { compareVersions, type Version } from '../lookup/configuration.js';

interface Release {
  readonly version: Version;
  /** On in every language mode. */
  readonly features: string;
  /** On where a build enables them. A compiler ignores the request for a feature that it does not know. */
  readonly optional: string;
}

const SWIFT_6_MODE = `ConciseMagicFile DeprecateApplicationMain DisableOutwardActorInference DynamicActorIsolation
  ForwardTrailingClosures GlobalActorIsolatedTypesUsability GlobalConcurrency ImplicitOpenExistentials
  ImportObjcForwardDeclarations InferSendableFromCaptures IsolatedDefaultValues NonfrozenEnumExhaustivity
  RegionBasedIsolation StrictConcurrency`;

const RELEASES: readonly Release[] = [
  {
    version: [6, 0],
    features: `Actors AssociatedTypeAvailability AssociatedTypeImplements AsyncAwait AsyncSequenceFailure AttachedMacros
      BareSlashRegexLiterals BitwiseCopyable BitwiseCopyable2 BodyMacros BorrowingSwitch ConcurrentFunctions
      ConformanceSuppression EffectfulProp ExpressionMacroDefaultArguments ExtensionMacroAttr ExtensionMacros
      FreestandingExpressionMacros FreestandingMacros GlobalActors ImplicitSelfCapture InheritActorContext IsolatedAny
      IsolatedAny2 LayoutPrespecialization LexicalLifetimes Macros MarkerProtocol MoveOnly MoveOnlyPartialConsumption
      MoveOnlyResilientTypes NoAsyncAvailability NoncopyableGenerics OptionalIsolatedParameters ParameterPacks
      PrimaryAssociatedTypes2 RethrowsProtocol RetroactiveAttribute Sendable SendingArgsAndResults
      SpecializeAttributeWithAvailability TypedThrows UnavailableFromAsync UnsafeInheritExecutor`,
    optional: `${SWIFT_6_MODE} AccessLevelOnImport BuiltinModule Embedded ExistentialAny Extern InternalImportsByDefault
      RawLayout StaticExclusiveOnly SuppressedAssociatedTypes SymbolLinkageMarkers`,
  },
  { version: [6, 1], features: 'ObjCImplementation', optional: 'MemberImportVisibility' },
  {
    version: [6, 2],
    features: `ABIAttributeSE0479 AlwaysInheritActorContext AsyncExecutionBehaviorAttributes InlineArrayTypeSugar
      InoutLifetimeDependence IsolatedConformances IsolatedDeinit LifetimeDependenceMutableAccessors
      MemorySafetyAttributes NonescapableTypes RawIdentifiers SendableCompletionHandlers ValueGenerics
      ValueGenericsNameLookup`,
    optional: `AddressableParameters AddressableTypes InferIsolatedConformances LifetimeDependence Lifetimes
      NonisolatedNonsendingByDefault StrictMemorySafety`,
  },
  { version: [6, 3], features: 'CDecl ModuleSelector NonexhaustiveAttribute', optional: 'ImmutableWeakCaptures' },
];

/** What `hasFeature` finds. A requested feature may have a value, as in `StrictConcurrency=complete`. */
export function featuresOf(compiler: Version, isSwift6Mode: boolean, requested: readonly string[]): Set<string> {
  const namesIn = (list: string): string[] => list.split(/\s+/);
  const reached = RELEASES.filter(({ version }) => compareVersions(version, compiler) <= 0);
  const enabled = new Set([
    ...requested.map((each) => each.split('=')[0]),
    ...(isSwift6Mode ? namesIn(SWIFT_6_MODE) : []),
  ]);
  return new Set(
    reached.flatMap(({ features, optional }) => [
      ...namesIn(features),
      ...namesIn(optional).filter((name) => enabled.has(name)),
    ]),
  );
}
