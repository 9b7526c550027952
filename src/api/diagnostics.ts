import type { Diagnostic } from '../base/diagnostics.js';
import { PlatenError } from '../base/error.js';

const LISTED_WARNINGS = 10;

/** `file:line:column: severity: message [code]`, which editors and terminals can follow. */
export function formatDiagnostic({ file, line, column, severity, message, code }: Diagnostic): string {
  const place = [file ?? (line && '<input>'), line, column].filter((part) => part !== undefined).join(':');
  return `${place && `${place}: `}${severity}: ${message} [${code}]`;
}

export function checkStrict(diagnostics: readonly Diagnostic[]): void {
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  if (warnings.length === 0) return;
  const lines = warnings.slice(0, LISTED_WARNINGS).map(formatDiagnostic);
  if (warnings.length > LISTED_WARNINGS) lines.push(`and ${warnings.length - LISTED_WARNINGS} more`);
  throw new PlatenError(
    'strict',
    `The page has ${count(warnings.length, 'warning')}, and strict mode is on:\n  ${lines.join('\n  ')}`,
  );
}

/** "1 warning", "2 warnings". */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
