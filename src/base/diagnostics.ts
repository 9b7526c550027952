/** A place in a file. Lines and columns count from 1. */
export interface SourcePosition {
  file?: string;
  line?: number;
  column?: number;
}

/** Something that did not apply or load as written. The page still renders. */
export interface Diagnostic extends SourcePosition {
  severity: 'warning' | 'info';
  code: string;
  message: string;
}

/** Collects the diagnostics of one render, each of them once. */
export class Diagnostics {
  private readonly byKey: Map<string, Diagnostic> = new Map();

  add(diagnostic: Diagnostic): void {
    const { code, message, file, line, column } = diagnostic;
    const key = `${code}\n${message}\n${file}\n${line}\n${column}`;
    if (!this.byKey.has(key)) this.byKey.set(key, diagnostic);
  }

  warn(code: string, message: string, position?: SourcePosition): void {
    this.add({ severity: 'warning', code, message, ...position });
  }

  info(code: string, message: string, position?: SourcePosition): void {
    this.add({ severity: 'info', code, message, ...position });
  }

  list(): Diagnostic[] {
    return [...this.byKey.values()];
  }
}
