import type { ComponentValue, IdentToken } from '../syntax/component-value.js';
import { isDelim } from '../syntax/parse-values.js';

/** The namespaces of a sheet by prefix. The empty prefix is the default namespace. */
export type Namespaces = ReadonlyMap<string, string>;

/** `name`, `prefix|name`, `*|name` or `|name`, where the name may be `*`. */
export interface QualifiedName {
  /** Null for `*`. */
  readonly name: IdentToken | null;
  /** Null for any, the empty string for none, and undefined if there is no prefix. */
  readonly namespace: string | null | undefined;
  /** The index after it. */
  readonly end: number;
}

/** https://drafts.csswg.org/css-namespaces-3/#css-qnames; null if there is none, or its prefix is not declared. */
export function readQualifiedName(
  values: readonly ComponentValue[],
  start: number,
  namespaces: Namespaces,
): QualifiedName | null {
  const first = values[start];
  const named = (index: number, namespace: string | null | undefined): QualifiedName | null => {
    const value = values[index];
    return isNameOrStar(value) ? { name: value.type === 'ident' ? value : null, namespace, end: index + 1 } : null;
  };
  if (isDelim(first, '|')) return named(start + 1, '');
  if (!isNameOrStar(first)) return null;
  if (!isDelim(values[start + 1], '|') || !isNameOrStar(values[start + 2])) return named(start, undefined);
  const namespace = first.type === 'ident' ? namespaces.get(first.value) : null;
  return namespace === undefined ? null : named(start + 2, namespace);
}

function isNameOrStar(value: ComponentValue | undefined): boolean {
  return value?.type === 'ident' || isDelim(value, '*');
}
