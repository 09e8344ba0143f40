export interface BuildStep {
  /** Completes "The build failed while …". */
  readonly activity: string;
  run(): void | Promise<void>;
}

/** An error in the build's input, shown without a stack trace. */
export class BuildError extends Error {}
