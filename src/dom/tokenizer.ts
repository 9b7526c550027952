import { Token, Tokenizer } from 'parse5';
import type { TagSpan } from './source-document.js';

/** A start tag, known by the list of attributes that every element made from it has. */
export interface StartTag extends TagSpan {
  readonly attributes: readonly Token.Attribute[];
}

/** Each matches the characters that a state only appends. A CR and surrogates are left to the preprocessor. */
const SCRIPT = /[^<\0\r\ud800-\udfff]*/y;
const TEXT = /[^<&\0\r\ud800-\udfff]*/y;
const SPACES = /[\t\n\f ]*/y;
const DOUBLE_QUOTED = /[^"&\0\r\ud800-\udfff]*/y;
const SINGLE_QUOTED = /[^'&\0\r\ud800-\udfff]*/y;
/** What may be the end tag of a raw text element, or needs the preprocessor. */
const RAW_TEXT_END = /<\/(?:style|xmp|iframe|no)|[\0\r]/gi;

/**
 * OPTIMIZATION: parse5 goes through its state machine for every character, and makes a token of every word. Here a state
 * that has appended one character takes all that follow at once. Offsets stay right; lines and columns do not.
 */
export class RunTokenizer extends Tokenizer {
  /** Tells whether the parser will treat spaces after a word as it treats the word. */
  takesTextWhole: () => boolean = () => false;
  /** OPTIMIZATION: parse5's own tracking of locations doubles the cost of parsing. */
  readonly startTags: StartTag[] = [];
  private tagStart: number = 0;

  protected override _createStartTagToken(): void {
    super._createStartTagToken();
    this.tagStart = this.preprocessor.offset - 1;
  }

  protected override emitCurrentTagToken(): void {
    const token = this.currentToken;
    if (token?.type === Token.TokenType.START_TAG)
      this.startTags.push({ attributes: token.attrs, start: this.tagStart, end: this.preprocessor.offset + 1 });
    super.emitCurrentTagToken();
  }

  protected override _stateData(codePoint: number): void {
    super._stateData(codePoint);
    const type = this.currentCharacterToken?.type;
    if (type === Token.TokenType.WHITESPACE_CHARACTER) this.extendOver(SPACES);
    else if (type === Token.TokenType.CHARACTER && this.takesTextWhole()) this.extendOver(TEXT);
  }

  protected override _stateRawtext(codePoint: number): void {
    super._stateRawtext(codePoint);
    const { html, pos } = this.preprocessor;
    if (!this.currentCharacterToken || !this.isAppending()) return;
    RAW_TEXT_END.lastIndex = pos;
    this.extendTo(RAW_TEXT_END.exec(html)?.index ?? html.length);
    // parse5 would copy the run. A style sheet can be most of a page, so it stays a slice.
    this.currentCharacterToken.chars += html.slice(this.runStart, this.runEnd);
    this.runStart = this.runEnd;
  }

  protected override _stateScriptData(codePoint: number): void {
    super._stateScriptData(codePoint);
    if (this.currentCharacterToken?.type === Token.TokenType.CHARACTER) this.extendOver(SCRIPT);
  }

  protected override _stateAttributeValueDoubleQuoted(codePoint: number): void {
    super._stateAttributeValueDoubleQuoted(codePoint);
    this.extendOver(DOUBLE_QUOTED);
  }

  protected override _stateAttributeValueSingleQuoted(codePoint: number): void {
    super._stateAttributeValueSingleQuoted(codePoint);
    this.extendOver(SINGLE_QUOTED);
  }

  /** Whether the current character was appended to a run. */
  private isAppending(): boolean {
    return this.runEnd === this.preprocessor.pos + 1 && this.runStart !== this.runEnd;
  }

  /** If the current character was appended, so are those that `pattern` matches from there on. */
  private extendOver(pattern: RegExp): void {
    if (!this.isAppending()) return;
    pattern.lastIndex = this.preprocessor.pos;
    if (pattern.test(this.preprocessor.html)) this.extendTo(pattern.lastIndex);
  }

  private extendTo(end: number): void {
    if (end <= this.runEnd) return;
    this.runEnd = end;
    this.preprocessor.pos = end - 1;
  }
}
