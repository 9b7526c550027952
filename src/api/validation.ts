import { inspect, types } from 'node:util';
import { PlatenError } from '../base/error.js';

/** What a value must be: a test, and the words that follow "must be". */
export interface Rule {
  readonly expected: string;
  accepts(value: unknown): boolean;
}

/** A rule for every option of a set. */
export type Rules<Options> = Readonly<Record<keyof Options, Rule>>;

const LONGEST_SHOWN = 100;

export const BOOLEAN: Rule = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };

export const TEXT: Rule = {
  expected: 'a string that is not empty',
  accepts: (value) => typeof value === 'string' && value.trim() !== '',
};

export function numberFrom(min: number, max: number = Infinity): Rule {
  return {
    expected: max === Infinity ? `a number of at least ${min}` : `a number from ${min} to ${max}`,
    accepts: (value) => typeof value === 'number' && value >= min && value <= max,
  };
}

export function integerFrom(min: number, max: number): Rule {
  return {
    expected: `a whole number from ${min} to ${max}`,
    accepts: (value) => Number.isInteger(value) && numberFrom(min, max).accepts(value),
  };
}

export function oneOf(...choices: readonly (string | boolean)[]): Rule {
  return {
    expected: `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`,
    accepts: (value) => choices.some((choice) => choice === value),
  };
}

export function oneOrMany({ expected, accepts }: Rule): Rule {
  return {
    expected: `${expected}, or a list of those`,
    accepts: (value) => (Array.isArray(value) ? value.every(accepts) : accepts(value)),
  };
}

export function listOf<Item>(value: Item | readonly Item[] | undefined): readonly Item[] {
  // Array.isArray does not narrow a readonly array out of a union.
  return value === undefined ? [] : Array.isArray(value) ? value : [value as Item];
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

// Test environments such as jsdom bring their own URL and Uint8Array, so `instanceof` would refuse Node's.

export function isUrl(value: unknown): value is URL {
  return Object.prototype.toString.call(value) === '[object URL]';
}

export function isBytes(value: unknown): value is Uint8Array {
  return types.isUint8Array(value);
}

export function isArrayBuffer(value: unknown): value is ArrayBuffer {
  return types.isArrayBuffer(value);
}

/** An option that is unknown, or has a value that it cannot have. */
export class OptionError extends PlatenError {
  constructor(
    readonly option: string,
    readonly problem: string,
  ) {
    super('invalid-option', `The option ${option} ${problem}`);
  }
}

/** Throws unless every option is known and keeps to its rule. One that is `undefined` counts as not given. */
export function validate<Options>(
  options: unknown,
  rules: Rules<Options>,
  prefix: string = '',
): asserts options is Options {
  if (!isRecord(options))
    throw new PlatenError('invalid-option', `The options must be an object, not ${show(options)}.`);
  const byName: Readonly<Record<string, Rule>> = rules;
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(byName, name)) {
      throw new OptionError(prefix + name, `does not exist.${suggestion(name, Object.keys(byName))}`);
    }
    const { accepts, expected } = byName[name];
    if (!accepts(value)) throw new OptionError(prefix + name, `must be ${expected}, not ${show(value)}.`);
  }
}

/** A value, short enough for a message. */
export function show(value: unknown): string {
  if (isUrl(value)) return value.href;
  const text = inspect(value, { depth: 1, breakLength: Infinity, maxArrayLength: 4, maxStringLength: 60 });
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}

/** " Did you mean x?" if one of the names is close to what was typed, and otherwise nothing. */
export function suggestion(typed: string, names: readonly string[]): string {
  const word = typed.toLowerCase();
  // One name that holds the other, as `--out` and `--output` do, is as good as one slip of the finger.
  const distanceTo = (name: string): number =>
    Math.min(word.length, name.length) > 3 && (name.startsWith(word) || word.endsWith(name))
      ? 1
      : editDistance(word, name);
  const [best] = names
    .map((name) => ({ name, distance: distanceTo(name.toLowerCase()) }))
    .filter(({ distance }) => distance <= Math.max(2, word.length / 4))
    .sort((a, b) => a.distance - b.distance || a.name.length - b.name.length);
  return best ? ` Did you mean ${best.name}?` : '';
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    row = next;
  }
  return row[b.length];
}
