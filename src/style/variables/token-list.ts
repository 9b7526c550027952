import type { ComponentValue } from '../../css/syntax/component-value.js';

/** A value without `var()` or the like, measured so that limits can be kept without walking it again. */
export interface TokenList {
  readonly tokens: readonly ComponentValue[];
  /** Tokens at every depth. A long string counts as many. */
  readonly size: number;
  /** How deep its brackets nest. */
  readonly depth: number;
}

const CHARACTERS_PER_TOKEN: number = 128;

export function measure(tokens: readonly ComponentValue[]): TokenList {
  let size = tokens.length;
  let depth = 0;
  for (const token of tokens) {
    if (token.type === 'function' || token.type === 'block') {
      const inner = measure(token.values);
      size += inner.size;
      depth = Math.max(depth, inner.depth + 1);
    } else {
      size += extraSizeOf(token);
    }
  }
  return { tokens, size, depth };
}

export function extraSizeOf(token: ComponentValue): number {
  return token.type === 'string' || token.type === 'url' ? Math.floor(token.value.length / CHARACTERS_PER_TOKEN) : 0;
}
