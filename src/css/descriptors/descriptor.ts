/** What all at-rules with descriptors share. Their tables are generated from data/descriptors.json. */
import type { ComponentValue } from '../syntax/component-value.js';
import { parseComponentValues } from '../syntax/parse-values.js';
import { integer } from '../values/numeric.js';
import type { Parser } from '../values/specified.js';
import { ValueStream, type ParseContext } from '../values/stream.js';
import { DEFAULT_CONTEXT } from '../values/units.js';

export interface Descriptor<T> {
  /** Its name, and then any legacy aliases. */
  readonly names: readonly string[];
  readonly parse: Parser<T>;
  /** As CSS text; null if it has none. */
  readonly initial: string | null;
}

/** A declaration in an at-rule, with its name in lower case. */
export interface DescriptorDeclaration {
  readonly name: string;
  readonly value: readonly ComponentValue[];
}

/** Receives a declaration that was dropped, or null when the whole rule is. */
export type Report<D> = (declaration: D | null, status: 'invalid' | 'unsupported', reason: string) => void;

export function descriptor<T>(names: readonly string[], parse: Parser<T>, initial: string | null): Descriptor<T> {
  return { names, parse, initial };
}

export function readInteger(stream: ValueStream, min: number = -Infinity): number | null {
  return integer(min)(stream)?.(DEFAULT_CONTEXT) ?? null;
}

/** The descriptors of one rule. */
export class DescriptorBlock<D extends DescriptorDeclaration> {
  constructor(
    private readonly declarations: readonly D[],
    private readonly context: ParseContext,
  ) {}

  /** Reports each declaration that is not in the table, or does not match its grammar. */
  validate(rule: string, table: Readonly<Record<string, Descriptor<unknown>>>, report: Report<D>): void {
    for (const declaration of this.declarations) {
      const { name, value } = declaration;
      const known = Object.values(table).find(({ names }) => names.includes(name));
      if (known && this.compute(known, value) === null) {
        report(declaration, 'invalid', `The value does not fit the grammar of ${name}`);
      } else if (!known && !/^(-|mso-|panose-)/.test(name)) {
        report(declaration, 'invalid', `There is no such descriptor in ${rule}`);
      }
    }
  }

  /** The last valid value, or null. */
  declared<T>(wanted: Descriptor<T>): T | null {
    for (const { name, value } of this.declarations.toReversed()) {
      const computed = wanted.names.includes(name) ? this.compute(wanted, value) : null;
      if (computed !== null) return computed;
    }
    return null;
  }

  /** The last valid value, or else the initial one, which the descriptor must have. */
  valueOf<T>(wanted: Descriptor<T>): T {
    const value = this.declared(wanted) ?? this.compute(wanted, parseComponentValues(wanted.initial ?? ''));
    if (value === null) throw new Error(`The descriptor ${wanted.names[0]} has no initial value`);
    return value;
  }

  private compute<T>({ parse }: Descriptor<T>, values: readonly ComponentValue[]): T | null {
    return new ValueStream(values, this.context).entirely(parse)?.(DEFAULT_CONTEXT) ?? null;
  }
}
