/** The tokens and component values of https://drafts.csswg.org/css-syntax-3/. */

/** An identifier. `value` is unescaped; `lower` is its ASCII lowercase, for comparing keywords. */
export interface IdentToken {
  readonly type: 'ident';
  readonly value: string;
  readonly lower: string;
}

/** `@name`; `value` and `lower` leave out the `@`. */
export interface AtKeywordToken {
  readonly type: 'at-keyword';
  readonly value: string;
  readonly lower: string;
}

/** `#name`; `isId` tells whether the name would also be a valid identifier. */
export interface HashToken {
  readonly type: 'hash';
  readonly value: string;
  readonly isId: boolean;
}

/** A quoted string, unescaped. */
export interface StringToken {
  readonly type: 'string';
  readonly value: string;
}

/** An unquoted `url(…)`. A quoted one is a function named `url` that holds a string. */
export interface UrlToken {
  readonly type: 'url';
  readonly value: string;
}

/** A single character with no other meaning, such as `/`, `*` or `!`. */
export interface DelimToken {
  readonly type: 'delim';
  readonly value: string;
}

/** A number without a unit. `repr` is the number as it was written, with its sign. */
export interface NumberToken {
  readonly type: 'number';
  readonly value: number;
  readonly isInteger: boolean;
  readonly repr: string;
}

/** A percentage: `50%` has the value 50. */
export interface PercentageToken {
  readonly type: 'percentage';
  readonly value: number;
  readonly repr: string;
}

/** A number with a unit. `unit` is in ASCII lowercase, and `repr` leaves it out. */
export interface DimensionToken {
  readonly type: 'dimension';
  readonly value: number;
  readonly isInteger: boolean;
  readonly repr: string;
  readonly unit: string;
}

/** A token without a value. The closing brackets appear only where nothing opened them. */
export interface PunctuationToken {
  readonly type:
    'whitespace' | 'colon' | 'semicolon' | 'comma' | 'cdo' | 'cdc' | 'bad-string' | 'bad-url' | ')' | ']' | '}';
}

/** `name(…)`. `name` is in ASCII lowercase; `values` keeps its whitespace and commas. */
export interface FunctionValue {
  readonly type: 'function';
  readonly name: string;
  readonly values: readonly ComponentValue[];
}

/** `(…)`, `[…]` or `{…}`. */
export interface SimpleBlock {
  readonly type: 'block';
  readonly open: '(' | '[' | '{';
  readonly values: readonly ComponentValue[];
}

/** A token that stands for itself among component values. */
export type PreservedToken =
  | IdentToken
  | AtKeywordToken
  | HashToken
  | StringToken
  | UrlToken
  | DelimToken
  | NumberToken
  | PercentageToken
  | DimensionToken
  | PunctuationToken;

/** https://drafts.csswg.org/css-syntax-3/#component-value */
export type ComponentValue = PreservedToken | FunctionValue | SimpleBlock;
