import { isDiagnosticCode } from '../../diagnostics/catalogue/index.js';
import { formatCodeList, formatExplanation } from '../../diagnostics/explain.js';
import { describeUnknownCode } from '../../diagnostics/unknown-code.js';
import { UsageError } from '../../host/errors.js';
import { write } from '../output.js';

export async function run(code: string | undefined): Promise<void> {
  if (code === undefined) return write(process.stdout, formatCodeList());
  if (!isDiagnosticCode(code)) throw new UsageError(`${describeUnknownCode(code)}\n'martlet explain' lists the codes.`);
  await write(process.stdout, formatExplanation(code));
}
