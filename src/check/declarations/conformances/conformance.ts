import type { Container, NominalDecl } from '../../../lookup/declarations.js';
import type { GenericEnvironment } from '../../../types/generics/environment.js';
import type { Type } from '../../../types/type.js';

/** One type's conformance to one protocol. */
export interface Conformance {
  readonly nominal: NominalDecl;
  readonly protocol: NominalDecl;
  /** The declaration or extension that states it, or states one that implies it. */
  readonly container: Container;
  readonly self: Type;
  /** Includes the conditions of a conditional conformance. */
  readonly environment: GenericEnvironment;
}
