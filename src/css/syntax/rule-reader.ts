import { AT, CLOSE_BRACE, OPEN_BRACE, SEMICOLON, asciiLowercase } from './code-points.js';
import { MAX_BRACKET_DEPTH } from './parse-values.js';
import { Scanner, Stop, type Flaw } from './scanner.js';

/** A declaration, or the part of a rule before its block, as text. */
export interface RawItem {
  /** `junk` is a qualified rule that never reached its block. */
  readonly kind: 'declaration' | 'qualified-rule' | 'at-rule' | 'junk';
  readonly offset: number;
  /** An at-rule's name, in lower case. */
  readonly name: string;
  /** A whole declaration, or a rule's prelude. */
  readonly text: string;
  readonly hasBlock: boolean;
  readonly flaw: Flaw;
}

/** What a block holds: rules, declarations and at-rules, or all of these as in a style rule. */
export type BlockGrammar = 'rules' | 'declarations' | 'mixed';

const CUSTOM_PROPERTY_START: RegExp = /^(?:-|\\-|\\0*2d\s?){2}(?:[^\s:\\{]|\\[^])+\s*(?:\/\*[^]*?\*\/\s*)?:/i;
const NAME_AND_COLON: RegExp = /^[-\w]+\s*:\s*$/;

/**
 * Reads the items of a style sheet one by one, with the error recovery of
 * https://drafts.csswg.org/css-syntax-3/#parser-algorithms.
 * A block that the caller does not `readBlock` is skipped.
 */
export class RuleReader {
  private readonly scanner: Scanner;
  private readonly maxDepth: number;
  private depth: number = 0;
  private isAtBlock: boolean = false;

  constructor(text: string, maxDepth: number) {
    this.scanner = new Scanner(text);
    this.maxDepth = Math.min(maxDepth, MAX_BRACKET_DEPTH);
  }

  /** Visits the items of the whole text. */
  read(grammar: BlockGrammar, visit: (item: RawItem) => void): void {
    for (let item = this.next(grammar); item; item = this.next(grammar)) {
      visit(item);
      if (this.isAtBlock) this.skipBlock();
    }
  }

  /** Visits the items in the block of the rule that is being visited. */
  readBlock(grammar: BlockGrammar, visit: (item: RawItem) => void): void {
    if (!this.isAtBlock) return;
    this.isAtBlock = false;
    this.scanner.position++;
    this.depth++;
    this.read(grammar, visit);
    this.depth--;
    this.passCloseBrace();
  }

  private skipBlock(): void {
    this.isAtBlock = false;
    this.scanner.position++;
    this.scanner.scanTo(Stop.closeBrace, Infinity);
    this.passCloseBrace();
  }

  private passCloseBrace(): void {
    if (this.scanner.peek(0) === CLOSE_BRACE) this.scanner.position++;
  }

  private next(grammar: BlockGrammar): RawItem | null {
    const { scanner } = this;
    this.skipSeparators(grammar);
    const offset = scanner.position;
    const first = scanner.peek(0);
    if (first < 0 || (first === CLOSE_BRACE && this.depth > 0)) return null;
    scanner.flaw = 'none';
    if (first === AT && scanner.startsIdent(1)) return this.consumeAtRule();
    if (grammar === 'mixed') return this.consumeDeclarationOrRule();
    if (grammar === 'declarations') {
      this.scanTo(Stop.semicolon);
      return this.finish('declaration', offset, '', offset);
    }
    const stop = this.scanTo(Stop.openBrace);
    return this.finish(stop === OPEN_BRACE ? 'qualified-rule' : 'junk', offset, '', offset);
  }

  private skipSeparators(grammar: BlockGrammar): void {
    const { scanner } = this;
    for (;;) {
      scanner.skipTrivia();
      if (grammar !== 'rules') {
        if (scanner.peek(0) !== SEMICOLON) return;
        scanner.position++;
      } else if (this.depth > 0 || !(scanner.skip('<!--') || scanner.skip('-->'))) return;
    }
  }

  /** https://drafts.csswg.org/css-syntax-3/#consume-at-rule */
  private consumeAtRule(): RawItem {
    const offset = this.scanner.position++;
    const name = asciiLowercase(this.scanner.consumeName());
    const start = this.scanner.position;
    const stop = this.scanTo(Stop.semicolon | Stop.openBrace);
    const item = this.finish('at-rule', offset, name, start);
    if (stop === SEMICOLON) this.scanner.position++;
    return item;
  }

  /** https://drafts.csswg.org/css-syntax-3/#consume-block-contents: a `{` makes it a rule, unless it can be a value. */
  private consumeDeclarationOrRule(): RawItem {
    const offset = this.scanner.position;
    if (this.scanTo(Stop.semicolon | Stop.openBrace) === OPEN_BRACE) {
      const head = this.scanner.text.slice(offset, this.scanner.position);
      if (!CUSTOM_PROPERTY_START.test(head) && !(NAME_AND_COLON.test(head) && this.blockIsWholeValue())) {
        return this.finish('qualified-rule', offset, '', offset);
      }
      this.scanTo(Stop.semicolon);
    }
    return this.finish('declaration', offset, '', offset);
  }

  private blockIsWholeValue(): boolean {
    const { scanner } = this;
    const start = scanner.position;
    this.skipBlock();
    scanner.skipTrivia();
    const following = scanner.peek(0);
    scanner.position = start;
    return following === SEMICOLON || following === CLOSE_BRACE || following < 0;
  }

  private scanTo(stops: number): number {
    return this.scanner.scanTo(this.depth > 0 ? stops | Stop.closeBrace : stops, this.maxDepth - this.depth);
  }

  private finish(kind: RawItem['kind'], offset: number, name: string, start: number): RawItem {
    const { scanner } = this;
    const hasBlock = (this.isAtBlock = scanner.peek(0) === OPEN_BRACE);
    const flaw = hasBlock && this.depth >= this.maxDepth ? 'too-deep' : scanner.flaw;
    return { kind, offset, name, text: scanner.text.slice(start, scanner.position), hasBlock, flaw };
  }
}
