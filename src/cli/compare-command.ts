import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeFileWhole } from '../resources/write-file.js';
import { compare } from '../testing/compare.js';
import { Arguments, UsageError } from './arguments.js';
import { COMPARE_FLAGS, compareOptionsOf } from './flags.js';
import { COMPARE_HELP } from './help.js';

export async function compareCommand(argv: readonly string[]): Promise<number> {
  const args = new Arguments(argv, { ...COMPARE_FLAGS, '--diff': 'value', '--help': 'switch' });
  if (args.has('--help')) {
    console.log(COMPARE_HELP);
    return 0;
  }
  const paths = args.positionals.map((path) => resolve(path));
  if (paths.length !== 2) throw new UsageError('Name two pictures, as in: platen compare a.png b.png');
  const diffPath = args.path('--diff');
  if (diffPath && paths.includes(diffPath)) throw new UsageError('--diff would overwrite one of the pictures.');
  const { pass, diff, message } = await compare(
    pathToFileURL(paths[0]),
    pathToFileURL(paths[1]),
    compareOptionsOf(args),
  );
  if (diff && diffPath) writeFileWhole(diffPath, diff);
  console.log(pass && diff ? `${message} That is within the allowance.` : message);
  return pass ? 0 : 1;
}
