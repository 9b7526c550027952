import {
  ASTERISK,
  AT,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  HASH,
  OPEN_BRACE,
  OPEN_BRACKET,
  OPEN_PAREN,
  SEMICOLON,
  SLASH,
  isName,
} from './code-points.js';
import { Tokenizer } from './tokenizer.js';

/** What was wrong in a stretch of text: a bad string, bad URL or stray bracket, or too many open brackets. */
export type Flaw = 'none' | 'malformed' | 'too-deep';

/** The characters that end a scan when they stand outside all brackets, as bits. */
export const Stop: Readonly<Record<'semicolon' | 'openBrace' | 'closeBrace', number>> = {
  semicolon: 1,
  openBrace: 2,
  closeBrace: 4,
};

/** Text without structure, with any innermost parentheses. The bound keeps the regular expression's stack small. */
const UNSTRUCTURED: RegExp = /(?:[^{}()[\];"'\\/]+|\([^{}()[\];"'\\/]*\)){0,32}/y;

/**
 * Finds where a prelude or a declaration ends, exactly as consuming its component values would.
 * OPTIMIZATION: it makes no tokens, since most of a large sheet is repeated or never needed.
 */
export class Scanner extends Tokenizer {
  /** The worst flaw since this was last reset. */
  flaw: Flaw = 'none';
  private readonly closers: number[] = [];

  /** Moves up to the first of `stops` and returns its code, or -1 at the end of the text. */
  scanTo(stops: number, maxDepth: number): number {
    const { text, closers } = this;
    for (;;) {
      const from = this.position;
      UNSTRUCTURED.lastIndex = from;
      UNSTRUCTURED.test(text);
      this.position = UNSTRUCTURED.lastIndex;
      if (this.position >= text.length) break;
      const code = text.charCodeAt(this.position);
      if (closers.length === 0 && stops & stopBit(code)) return code;
      this.passStructure(code, from);
      if (closers.length > maxDepth) this.flaw = 'too-deep';
    }
    closers.length = 0;
    return -1;
  }

  private passStructure(code: number, from: number): void {
    if (code === OPEN_BRACE || code === OPEN_BRACKET) {
      this.closers.push(code === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET);
    } else if (code === OPEN_PAREN && (this.peek(-1) | 0x20) !== 0x6c) {
      // Only a name that ends in `l` can be `url`.
      this.closers.push(CLOSE_PAREN);
    } else if (code === CLOSE_BRACE || code === CLOSE_BRACKET || code === CLOSE_PAREN) {
      if (this.closers.at(-1) === code) this.closers.pop();
      else this.markMalformed();
    } else if (code === SLASH && this.peek(1) === ASTERISK) {
      return this.skipTrivia();
    } else if (code !== SEMICOLON && code !== SLASH) {
      return this.passToken(from);
    }
    this.position++;
  }

  /** Leaves strings, escapes and URLs to the tokenizer, from the start of the name that they may be part of. */
  private passToken(from: number): void {
    const target = this.position;
    while (this.position > from && isName(this.peek(-1))) this.position--;
    if (this.position > from && (this.peek(-1) === HASH || this.peek(-1) === AT)) this.position--;
    while (this.position <= target) {
      const type = this.next()?.type;
      if (type === 'open') this.closers.push(CLOSE_PAREN);
      else if (type === 'bad-string' || type === 'bad-url') this.markMalformed();
    }
  }

  private markMalformed(): void {
    if (this.flaw === 'none') this.flaw = 'malformed';
  }
}

function stopBit(code: number): number {
  if (code === SEMICOLON) return Stop.semicolon;
  if (code === OPEN_BRACE) return Stop.openBrace;
  return code === CLOSE_BRACE ? Stop.closeBrace : 0;
}
