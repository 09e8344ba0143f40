export const ExitStatus = { clean: 0, findings: 1, wrongCall: 2 } as const;
export type ExitStatus = (typeof ExitStatus)[keyof typeof ExitStatus];

/** Sets the exit status at once, so that it holds even if the reader of the output goes away. The worst one counts. */
export function raiseStatus(status: ExitStatus): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}
