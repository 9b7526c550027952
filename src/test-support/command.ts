import { spawn, type ChildProcess } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { packageFile } from '../base/package-root.js';

/** A process that has ended. */
export interface Finished {
  readonly status: number | null;
  readonly stdout: string;
  readonly stdoutBytes: Buffer;
  readonly stderr: string;
}

/** A process that a test started. It is ended with the test. */
export interface Running {
  readonly child: ChildProcess;
  readonly finished: Promise<Finished>;
  /** Both streams so far. */
  output(): string;
}

export interface RunOptions {
  readonly cwd: string;
  readonly env?: Readonly<Record<string, string>>;
  readonly input?: string | Uint8Array;
}

/** The built command. `npm test` builds it first. */
export const COMMAND: string = packageFile('dist', 'cli.cjs');

/** Starts a program as on a developer's machine: outside CI, outside vitest and outside an npm script. */
export function start(program: string, args: readonly string[], { cwd, env, input }: RunOptions): Running {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(?:VITEST|npm_(?:package|lifecycle|config_local))/.test(name),
  );
  const child = spawn(program, args, { cwd, env: { ...Object.fromEntries(inherited), CI: '', NO_COLOR: '1', ...env } });
  onTestFinished(() => void child.kill());
  const stdout: Buffer[] = [];
  const stderr: Buffer[] = [];
  child.stdout.on('data', (chunk) => stdout.push(chunk));
  child.stderr.on('data', (chunk) => stderr.push(chunk));
  child.stdin.on('error', () => {}).end(input);
  const finished = new Promise<Finished>((resolve, reject) => {
    child.on('error', reject).on('close', (status) => {
      const stdoutBytes = Buffer.concat(stdout);
      resolve({ status, stdout: stdoutBytes.toString(), stdoutBytes, stderr: Buffer.concat(stderr).toString() });
    });
  });
  return { child, finished, output: () => Buffer.concat([...stdout, ...stderr]).toString() };
}

export function run(program: string, args: readonly string[], options: RunOptions): Promise<Finished> {
  return start(program, args, options).finished;
}

/** Runs `platen` with arguments, which may be given as one string with spaces between them. */
export function platen(args: string | readonly string[], options: RunOptions): Promise<Finished> {
  return run(
    process.execPath,
    [COMMAND, ...(typeof args === 'string' ? args.split(' ').filter(Boolean) : args)],
    options,
  );
}
