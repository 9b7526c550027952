/** Character classes of https://drafts.csswg.org/css-syntax-3/#tokenizer-definitions. */

export const NEWLINE: number = 0x0a;
export const QUOTE: number = 0x22;
export const HASH: number = 0x23;
export const PERCENT: number = 0x25;
export const APOSTROPHE: number = 0x27;
export const OPEN_PAREN: number = 0x28;
export const CLOSE_PAREN: number = 0x29;
export const ASTERISK: number = 0x2a;
export const PLUS: number = 0x2b;
export const COMMA: number = 0x2c;
export const MINUS: number = 0x2d;
export const DOT: number = 0x2e;
export const SLASH: number = 0x2f;
export const COLON: number = 0x3a;
export const SEMICOLON: number = 0x3b;
export const LESS_THAN: number = 0x3c;
export const AT: number = 0x40;
export const OPEN_BRACKET: number = 0x5b;
export const BACKSLASH: number = 0x5c;
export const CLOSE_BRACKET: number = 0x5d;
export const OPEN_BRACE: number = 0x7b;
export const CLOSE_BRACE: number = 0x7d;

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

export function isHexDigit(code: number): boolean {
  return isDigit(code) || ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x66);
}

export function isNewline(code: number): boolean {
  return code === NEWLINE || code === 0x0d || code === 0x0c;
}

export function isWhitespace(code: number): boolean {
  return code === 0x20 || code === 0x09 || isNewline(code);
}

/** NUL counts because preprocessing would have turned it into U+FFFD. */
export function isNameStart(code: number): boolean {
  const lower = code | 0x20;
  return (lower >= 0x61 && lower <= 0x7a) || code === 0x5f || code >= 0x80 || code === 0;
}

export function isName(code: number): boolean {
  return isNameStart(code) || isDigit(code) || code === MINUS;
}

export function isNonPrintable(code: number): boolean {
  return (code >= 1 && code <= 8) || code === 0x0b || (code >= 0x0e && code <= 0x1f) || code === 0x7f;
}

/** Lowercases A to Z alone: `toLowerCase` would make the Kelvin sign a `k`. */
export function asciiLowercase(text: string): string {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= 0x41 && code <= 0x5a) return text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
  }
  return text;
}
