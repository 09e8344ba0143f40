import { general } from './general.js';

/** Every diagnostic, by its stable code. */
export const catalogue = {
  ...general,
};

export type DiagnosticCode = keyof typeof catalogue;

export type MessageArguments<Code extends DiagnosticCode> = Parameters<(typeof catalogue)[Code]['message']>;
