import { count, formatDiagnostic } from '../api/diagnostics.js';
import type { Diagnostic } from '../base/diagnostics.js';
import { PlatenError } from '../base/error.js';
import { errorCode, reasonOf } from '../resources/load-failure.js';

export type Verbosity = 'quiet' | 'normal' | 'verbose';

const LISTED_DIAGNOSTICS = 8;
const BAR_WIDTH = 30;
const CLEAR_LINE = '\r\x1b[K';
const COLORS = { red: 31, green: 32, yellow: 33 };

/** Writes lines for people, above a progress bar if they go to a terminal. */
export class Terminal {
  private bar: string = '';

  constructor(
    private readonly stream: Pick<NodeJS.WriteStream, 'write' | 'isTTY'>,
    readonly verbosity: Verbosity = 'normal',
  ) {}

  /** Pages and file names are in the text, so control characters are made harmless. */
  line(text: string, color?: keyof typeof COLORS): void {
    const safe = text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
    const hasColor = color && this.stream.isTTY && !process.env.NO_COLOR;
    this.stream.write(
      `${this.bar && CLEAR_LINE}${hasColor ? `\x1b[${COLORS[color]}m${safe}\x1b[0m` : safe}\n${this.bar}`,
    );
  }

  /** A line that `--quiet` leaves out. */
  note(text: string, color?: keyof typeof COLORS): void {
    if (this.verbosity !== 'quiet') this.line(text, color);
  }

  error(message: string): void {
    this.line(`platen: ${message}`, 'red');
  }

  /** The first few, warnings before notes, unless all were asked for. */
  diagnostics(diagnostics: readonly Diagnostic[], page?: string): void {
    const sorted = diagnostics.toSorted((a, b) => Number(a.severity === 'info') - Number(b.severity === 'info'));
    const listed = this.verbosity === 'verbose' ? sorted : sorted.slice(0, LISTED_DIAGNOSTICS);
    for (const diagnostic of listed) {
      const text = formatDiagnostic({ ...diagnostic, file: diagnostic.file ?? page });
      this.note(text, diagnostic.severity === 'warning' ? 'yellow' : undefined);
    }
    const unlisted = sorted.length - listed.length;
    if (unlisted > 0) this.note(`${count(unlisted, 'more diagnostic')}; --verbose lists all.`);
  }

  progress(done: number, total: number): void {
    if (!this.stream.isTTY || this.verbosity === 'quiet' || total < 2) return;
    const filled = '█'.repeat(Math.floor((done / total) * BAR_WIDTH));
    this.bar = done < total ? `${filled.padEnd(BAR_WIDTH, '░')} ${done}/${total}` : '';
    this.stream.write(CLEAR_LINE + this.bar);
  }
}

export function verbosityOf(args: { has(flag: string): boolean }): Verbosity {
  return args.has('--quiet') ? 'quiet' : args.has('--verbose') ? 'verbose' : 'normal';
}

/** A reader that stops early, as `head` does, is no failure. */
export function writeToStdout(data: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(data, (error) => {
      if (!error || errorCode(error) === 'EPIPE') resolve();
      else reject(new PlatenError('write-failed', `Cannot write to stdout: ${reasonOf(error)}.`));
    });
  });
}
