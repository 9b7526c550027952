import { resolve } from 'node:path';
import { suggestion } from '../api/validation.js';
import { PlatenError } from '../base/error.js';

/** A wrong call: the command ends with status 2. */
export class UsageError extends PlatenError {
  constructor(message: string) {
    super('usage', message);
  }
}

/** A `switch` has no value, an `optional` one only after `=`, and a `value` also as the next argument. */
export type FlagKind = 'switch' | 'optional' | 'value';
export type FlagTable = Readonly<Record<string, FlagKind>>;

/** Short forms, and the names that people guess from the library's options. */
const ALIASES: Readonly<Record<string, string>> = {
  '-o': '--output',
  '-h': '--help',
  '-q': '--quiet',
  '-u': '--update',
  '-w': '--watch',
  '-j': '--workers',
  '--out': '--output',
  '--omit-background': '--transparent',
  '--update-snapshots': '--update',
};

/** The arguments of one command. */
export class Arguments {
  positionals: string[] = [];
  private readonly values: Map<string, string[]> = new Map();

  constructor(args: readonly string[], table: FlagTable) {
    const rest = args.toReversed();
    for (let arg = rest.pop(); arg !== undefined; arg = rest.pop()) {
      if (arg === '--') this.positionals = this.positionals.concat(rest.splice(0).reverse());
      else if (arg === '-' || !arg.startsWith('-')) this.positionals.push(arg);
      else this.readFlag(arg, rest, table);
    }
  }

  private readFlag(arg: string, rest: string[], table: FlagTable): void {
    const [typed, attached] = arg.replace(/^-j(?=\d)/, '-j=').split(/=(.*)/s, 2);
    const flag = ALIASES[typed] ?? typed;
    if (!Object.hasOwn(table, flag)) {
      throw new UsageError(`There is no flag ${typed}.${suggestion(typed, Object.keys(table)) || ' See --help.'}`);
    }
    if (table[flag] === 'switch' && attached !== undefined) throw new UsageError(`${typed} takes no value.`);
    const value = attached ?? (table[flag] === 'value' && !rest.at(-1)?.startsWith('--') ? rest.pop() : undefined);
    if (value === '' || (value === undefined && table[flag] === 'value'))
      throw new UsageError(`${typed} needs a value.`);
    this.values.set(flag, [...(this.values.get(flag) ?? []), value ?? '']);
  }

  has(flag: string): boolean {
    return this.values.has(flag);
  }

  /** The last value given. Empty for a flag without one. */
  text(flag: string): string | undefined {
    return this.values.get(flag)?.at(-1);
  }

  /** The values of a flag that may be repeated. */
  all(flag: string): string[] | undefined {
    return this.values.get(flag);
  }

  /** The values of a flag that may be repeated, or given as `a,b`. */
  list(flag: string): string[] | undefined {
    return this.all(flag)?.flatMap((value) =>
      value
        .split(',')
        .map((item) => item.trim())
        .filter(Boolean),
    );
  }

  path(flag: string): string | undefined {
    const text = this.text(flag);
    return text && resolve(text);
  }

  number(flag: string): number | undefined {
    const text = this.text(flag);
    if (text === undefined) return undefined;
    if (Number.isNaN(Number(text))) throw new UsageError(`${flag} must be a number, not ${text}.`);
    return Number(text);
  }

  choice<Choice extends string>(flag: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(flag);
    const choice = choices.find((candidate) => candidate === text?.toLowerCase());
    if (text === undefined || choice !== undefined) return choice;
    throw new UsageError(
      `${flag} must be ${choices.slice(0, -1).filter(Boolean).join(', ')} or ${choices.at(-1)}, not ${text}.`,
    );
  }

  /** True for `--x`, false for `--no-x`. */
  toggle(flag: string): boolean | undefined {
    return this.has(flag.replace('--', '--no-')) ? false : this.has(flag) || undefined;
  }
}
