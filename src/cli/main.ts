import { readFileSync } from 'node:fs';
import { asPlatenError } from '../api/errors.js';
import { OptionError } from '../api/validation.js';
import { packageFile } from '../base/package-root.js';
import { usageErrorFor } from './flags.js';
import { Terminal } from './terminal.js';

const WRONG_CALLS: ReadonlySet<string> = new Set(['usage', 'invalid-option', 'invalid-config']);

/** Runs the command, and returns its exit status. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (thrown) {
    const error = thrown instanceof OptionError ? usageErrorFor(thrown) : asPlatenError(thrown);
    new Terminal(process.stderr).error(error.message);
    if (error.code === 'internal') console.error(error.cause);
    return WRONG_CALLS.has(error.code) ? 2 : 1;
  }
}

/** OPTIMIZATION: each command loads only its own code. */
async function dispatch(args: readonly string[]): Promise<number> {
  switch (args[0]) {
    case 'test':
      return (await import('./test-command.js')).testCommand(args.slice(1));
    case 'compare':
      return (await import('./compare-command.js')).compareCommand(args.slice(1));
    case 'help':
      return dispatch([...args.slice(1, 2).filter((name) => name !== 'help'), '--help']);
    case '-v':
    case '--version':
      console.log(JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).version);
      return 0;
    default:
      return (await import('./render-command.js')).renderCommand(args);
  }
}
