export const ExitStatus = { clean: 0, findings: 1, wrongCall: 2 } as const;
export type ExitStatus = (typeof ExitStatus)[keyof typeof ExitStatus];

/** A wrong call or an unreadable input. The command prints the message and exits with status 2. */
export class UsageError extends Error {}
