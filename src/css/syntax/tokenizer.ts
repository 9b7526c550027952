import {
  APOSTROPHE,
  AT,
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  COLON,
  COMMA,
  DOT,
  HASH,
  LESS_THAN,
  MINUS,
  OPEN_BRACE,
  OPEN_BRACKET,
  OPEN_PAREN,
  PERCENT,
  PLUS,
  QUOTE,
  SEMICOLON,
  asciiLowercase,
  isDigit,
  isHexDigit,
  isName,
  isNameStart,
  isNewline,
  isNonPrintable,
  isWhitespace,
} from './code-points.js';
import type { PreservedToken } from './component-value.js';

/** A token that opens a block or a function; `name` is empty for a block. */
export interface OpeningToken {
  readonly type: 'open';
  readonly open: '(' | '[' | '{';
  readonly name: string;
}

/** What the tokenizer yields. */
export type Token = PreservedToken | OpeningToken;

const WHITESPACE: Token = { type: 'whitespace' };
const REPLACEMENT: string = '\ufffd';

const SINGLE_CHARACTER_TOKENS: ReadonlyMap<number, Token> = new Map<number, Token>([
  [COLON, { type: 'colon' }],
  [SEMICOLON, { type: 'semicolon' }],
  [COMMA, { type: 'comma' }],
  [OPEN_PAREN, { type: 'open', open: '(', name: '' }],
  [OPEN_BRACKET, { type: 'open', open: '[', name: '' }],
  [OPEN_BRACE, { type: 'open', open: '{', name: '' }],
  [CLOSE_PAREN, { type: ')' }],
  [CLOSE_BRACKET, { type: ']' }],
  [CLOSE_BRACE, { type: '}' }],
]);

/**
 * https://drafts.csswg.org/css-syntax-3/#tokenization
 *
 * The input is not preprocessed, so that `position` is an offset into the text as written.
 */
export class Tokenizer {
  constructor(
    readonly text: string,
    public position: number = 0,
  ) {}

  /** https://drafts.csswg.org/css-syntax-3/#consume-token; null at the end of the text. */
  next(): Token | null {
    this.skipComments();
    if (this.position >= this.text.length) return null;
    const code = this.peek(0);
    if (isWhitespace(code)) {
      this.skipWhitespace();
      return WHITESPACE;
    }
    if (isNameStart(code)) return this.consumeIdentLike();
    if (this.startsNumber()) return this.consumeNumeric();
    if (code === QUOTE || code === APOSTROPHE) return this.consumeString(code);
    const single = SINGLE_CHARACTER_TOKENS.get(code);
    if (!single) return this.consumeSymbol(code);
    this.position++;
    return single;
  }

  /** Moves past any whitespace and comments. */
  skipTrivia(): void {
    let before: number;
    do {
      before = this.position;
      this.skipWhitespace();
      this.skipComments();
    } while (this.position !== before);
  }

  /** The code unit `ahead` places on, or -1 past the end. */
  peek(ahead: number): number {
    const index = this.position + ahead;
    return index < this.text.length ? this.text.charCodeAt(index) : -1;
  }

  /** https://drafts.csswg.org/css-syntax-3/#would-start-an-identifier */
  startsIdent(ahead: number): boolean {
    const code = this.peek(ahead);
    if (code !== MINUS) return isNameStart(code) || this.startsEscape(ahead);
    const second = this.peek(ahead + 1);
    return second === MINUS || isNameStart(second) || this.startsEscape(ahead + 1);
  }

  /** https://drafts.csswg.org/css-syntax-3/#consume-name */
  consumeName(): string {
    let name = '';
    for (;;) {
      const start = this.position;
      let code = this.peek(0);
      while (code !== 0 && isName(code)) code = this.text.charCodeAt(++this.position);
      name += this.text.slice(start, this.position);
      if (code !== 0 && !this.startsEscape(0)) return name;
      this.position++;
      name += code === 0 ? REPLACEMENT : this.consumeEscape();
    }
  }

  private consumeSymbol(code: number): Token {
    if (code === MINUS && this.skip('-->')) return { type: 'cdc' };
    if (code === LESS_THAN && this.skip('<!--')) return { type: 'cdo' };
    if (this.startsIdent(0)) return this.consumeIdentLike();
    this.position++;
    if (code === HASH && (isName(this.peek(0)) || this.startsEscape(0))) {
      const isId = this.startsIdent(0);
      return { type: 'hash', value: this.consumeName(), isId };
    }
    if (code === AT && this.startsIdent(0)) {
      const value = this.consumeName();
      return { type: 'at-keyword', value, lower: asciiLowercase(value) };
    }
    return { type: 'delim', value: String.fromCharCode(code) };
  }

  /** Moves past `expected` if it comes next. */
  skip(expected: string): boolean {
    const found = this.text.startsWith(expected, this.position);
    if (found) this.position += expected.length;
    return found;
  }

  private skipWhitespace(): void {
    while (isWhitespace(this.peek(0))) this.position++;
  }

  private skipComments(): void {
    while (this.peek(0) === 0x2f && this.peek(1) === 0x2a) {
      const end = this.text.indexOf('*/', this.position + 2);
      this.position = end < 0 ? this.text.length : end + 2;
    }
  }

  private skipDigits(): void {
    while (isDigit(this.peek(0))) this.position++;
  }

  /** Moves past one whitespace character, of which CR LF is one. */
  private skipOneWhitespace(): void {
    if (!this.skip('\r\n') && isWhitespace(this.peek(0))) this.position++;
  }

  private startsEscape(ahead: number): boolean {
    return this.peek(ahead) === BACKSLASH && !isNewline(this.peek(ahead + 1));
  }

  /** https://drafts.csswg.org/css-syntax-3/#starts-with-a-number */
  private startsNumber(): boolean {
    const first = this.peek(0);
    const ahead = first === PLUS || first === MINUS ? 1 : 0;
    return isDigit(this.peek(this.peek(ahead) === DOT ? ahead + 1 : ahead));
  }

  /** https://drafts.csswg.org/css-syntax-3/#consume-escaped-code-point */
  private consumeEscape(): string {
    const start = this.position;
    while (this.position < start + 6 && isHexDigit(this.peek(0))) this.position++;
    if (this.position === start) {
      const code = this.peek(0);
      if (code >= 0) this.position++;
      return code > 0 ? String.fromCharCode(code) : REPLACEMENT;
    }
    const point = parseInt(this.text.slice(start, this.position), 16);
    this.skipOneWhitespace();
    const isScalar = point > 0 && point <= 0x10ffff && (point < 0xd800 || point > 0xdfff);
    return isScalar ? String.fromCodePoint(point) : REPLACEMENT;
  }

  /** https://drafts.csswg.org/css-syntax-3/#consume-numeric-token */
  private consumeNumeric(): Token {
    const start = this.position;
    if (this.peek(0) === PLUS || this.peek(0) === MINUS) this.position++;
    this.skipDigits();
    const integerEnd = this.position;
    if (this.peek(0) === DOT && isDigit(this.peek(1))) {
      this.position++;
      this.skipDigits();
    }
    if ((this.peek(0) | 0x20) === 0x65) {
      const digits = this.peek(1) === PLUS || this.peek(1) === MINUS ? 2 : 1;
      if (isDigit(this.peek(digits))) {
        this.position += digits;
        this.skipDigits();
      }
    }
    const isInteger = this.position === integerEnd;
    const repr = this.text.slice(start, this.position);
    const value = clampToFloatRange(Number(repr));
    if (this.startsIdent(0)) {
      const unit = asciiLowercase(this.consumeName());
      return { type: 'dimension', value, isInteger, repr, unit };
    }
    if (this.peek(0) !== PERCENT) return { type: 'number', value, isInteger, repr };
    this.position++;
    return { type: 'percentage', value, repr };
  }

  /** https://drafts.csswg.org/css-syntax-3/#consume-ident-like-token */
  private consumeIdentLike(): Token {
    const value = this.consumeName();
    const lower = asciiLowercase(value);
    if (this.peek(0) !== OPEN_PAREN) return { type: 'ident', value, lower };
    this.position++;
    if (lower === 'url') {
      this.skipWhitespace();
      if (this.peek(0) !== QUOTE && this.peek(0) !== APOSTROPHE) return this.consumeUrl();
    }
    return { type: 'open', open: '(', name: lower };
  }

  /** https://drafts.csswg.org/css-syntax-3/#consume-string-token */
  private consumeString(quote: number): Token {
    let value = '';
    let start = ++this.position;
    for (; ; start = this.position) {
      let code = this.peek(0);
      while (code > 0 && code !== quote && code !== BACKSLASH && !isNewline(code)) {
        this.position++;
        code = this.peek(0);
      }
      value += this.text.slice(start, this.position);
      if (isNewline(code)) return { type: 'bad-string' };
      if (code >= 0) this.position++;
      if (code < 0 || code === quote) return { type: 'string', value };
      if (code === 0) value += REPLACEMENT;
      else if (isNewline(this.peek(0))) this.skipOneWhitespace();
      else if (this.peek(0) >= 0) value += this.consumeEscape();
    }
  }

  /** https://drafts.csswg.org/css-syntax-3/#consume-url-token */
  private consumeUrl(): Token {
    let value = '';
    for (;;) {
      const start = this.position;
      while (isPlainInUrl(this.peek(0))) this.position++;
      value += this.text.slice(start, this.position);
      const isNul = this.peek(0) === 0;
      if (!isNul && !this.startsEscape(0)) break;
      this.position++;
      value += isNul ? REPLACEMENT : this.consumeEscape();
    }
    this.skipWhitespace();
    if (this.skip(')') || this.peek(0) < 0) return { type: 'url', value };
    // https://drafts.csswg.org/css-syntax-3/#consume-remnants-of-bad-url
    while (this.peek(0) >= 0 && !this.skip(')')) this.position += this.startsEscape(0) ? 2 : 1;
    this.position = Math.min(this.position, this.text.length);
    return { type: 'bad-url' };
  }
}

function isPlainInUrl(code: number): boolean {
  if (code > CLOSE_PAREN) return code !== BACKSLASH && !isNonPrintable(code);
  return code > 0x20 && code !== QUOTE && code < APOSTROPHE;
}

const MAX_FLOAT: number = 3.4028234663852886e38;

/** Chromium: numbers saturate at the range of a 32-bit float, so none is ever infinite. */
function clampToFloatRange(value: number): number {
  return Math.max(-MAX_FLOAT, Math.min(MAX_FLOAT, value));
}
