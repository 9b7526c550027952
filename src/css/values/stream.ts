import type { ComponentValue } from '../syntax/component-value.js';
import { isDelim, withoutWhitespace } from '../syntax/parse-values.js';
import type { Reader } from './specified.js';

/** Where a value was written. */
export interface ParseContext {
  readonly baseUrl: string;
  /** The folder that `/x.png` lies in, when the base is a file. */
  readonly rootUrl?: string | null;
  /** An SVG presentation attribute may leave out the unit of any length. */
  readonly mode: 'standards' | 'quirks' | 'user-agent' | 'svg-attribute';
}

/** For values in which neither URLs nor quirks matter. */
export const NO_SOURCE: ParseContext = { baseUrl: '', mode: 'standards' };

export type CssWideKeyword = 'initial' | 'inherit' | 'unset' | 'revert' | 'revert-layer' | 'revert-rule';

export const CSS_WIDE_KEYWORDS: readonly CssWideKeyword[] = [
  'initial',
  'inherit',
  'unset',
  'revert',
  'revert-layer',
  'revert-rule',
];

const RESERVED_IDENTS: readonly string[] = [...CSS_WIDE_KEYWORDS, 'default'];

function find<K extends string>(choices: readonly K[], wanted: string): K | null {
  const strings: readonly string[] = choices;
  const index = strings.indexOf(wanted);
  return index < 0 ? null : choices[index];
}

/** A cursor over component values, without their whitespace. */
export class ValueStream {
  private readonly values: readonly ComponentValue[];
  private position: number = 0;

  /** `isQuirky`: unitless lengths and hashless colours are allowed here. It does not reach into functions. */
  constructor(
    private readonly written: readonly ComponentValue[],
    readonly context: ParseContext,
    public isQuirky: boolean = false,
  ) {
    this.values = written.length === 1 && written[0].type !== 'whitespace' ? written : withoutWhitespace(written);
  }

  isDone(): boolean {
    return this.position >= this.values.length;
  }

  peek(): ComponentValue | undefined {
    return this.isDone() ? undefined : this.values[this.position];
  }

  /** Moves past the next value, if `result`, which was made of it, is not null. */
  take<T>(result: T): T {
    if (result !== null) this.position++;
    return result;
  }

  /** Moves to the end, and gives all the values as they were written. */
  takeAll(): readonly ComponentValue[] {
    this.position = this.values.length;
    return this.written;
  }

  /** Runs `read`, and goes back if it fails. */
  attempt<T>(read: Reader<T>): T | null {
    const start = this.position;
    const result = read(this);
    if (result === null) this.position = start;
    return result;
  }

  /** Runs `read`, which has to use up the stream. */
  entirely<T>(read: Reader<T>): T | null {
    const result = read(this);
    return this.isDone() ? result : null;
  }

  keyword<const K extends string>(...choices: readonly K[]): K | null {
    return this.keywordIn(choices);
  }

  keywordIn<K extends string>(choices: readonly K[]): K | null {
    const next = this.peek();
    return next?.type === 'ident' ? this.take(find(choices, next.lower)) : null;
  }

  /** https://drafts.csswg.org/css-values-4/#custom-idents */
  customIdent(...excluded: readonly string[]): string | null {
    const next = this.peek();
    if (next?.type !== 'ident' || RESERVED_IDENTS.includes(next.lower) || excluded.includes(next.lower)) return null;
    return this.take(next.value);
  }

  string(): string | null {
    const next = this.peek();
    return next?.type === 'string' ? this.take(next.value) : null;
  }

  comma(): boolean {
    return this.peek()?.type === 'comma' && this.take(true);
  }

  slash(): boolean {
    return isDelim(this.peek(), '/') && this.take(true);
  }

  /** Reads a function with one of these names; `read` has to use up its arguments. */
  function<const N extends string, T>(names: readonly N[], read: (args: ValueStream, name: N) => T | null): T | null {
    const next = this.peek();
    if (next?.type !== 'function') return null;
    const name = find(names, next.name);
    if (name === null) return null;
    return this.take(new ValueStream(next.values, this.context).entirely((args) => read(args, name)));
  }

  /** Reads `[…]`; `read` has to use up its content. */
  brackets<T>(read: Reader<T>): T | null {
    const next = this.peek();
    if (next?.type !== 'block' || next.open !== '[') return null;
    return this.take(new ValueStream(next.values, this.context).entirely(read));
  }

  /** `read{1,max}`. */
  repeated<T>(read: Reader<T>, max: number = Infinity): T[] | null {
    const items: T[] = [];
    while (items.length < max) {
      const item = this.attempt(read);
      if (item === null) break;
      items.push(item);
    }
    return items.length > 0 ? items : null;
  }

  /** `read#`. */
  commaSeparated<T>(read: Reader<T>): T[] | null {
    const items: T[] = [];
    do {
      const item = read(this);
      if (item === null) return null;
      items.push(item);
    } while (this.comma());
    return items;
  }

  /** `[a || b || …]?`: what each reader read, or null. */
  anyOrder<T extends readonly unknown[]>(...readers: { [K in keyof T]: Reader<T[K]> }): { [K in keyof T]: T[K] | null };
  anyOrder(...readers: Reader<unknown>[]): unknown[] {
    const results: unknown[] = readers.map(() => null);
    const readOne = (read: Reader<unknown>, index: number): boolean =>
      results[index] === null && (results[index] = this.attempt(read)) !== null;
    while (!this.isDone() && readers.some(readOne));
    return results;
  }
}
