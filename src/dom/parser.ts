import { InsertionMode, Parser, type ParserOptions, type TreeAdapterTypeMap } from 'parse5';
import { RunTokenizer } from './tokenizer.js';

/** In these modes, and once a word has come, spaces go where the word goes. */
const MODES_OF_WHOLE_TEXT: ReadonlySet<InsertionMode> = new Set([
  InsertionMode.IN_BODY,
  InsertionMode.IN_CAPTION,
  InsertionMode.IN_CELL,
  InsertionMode.IN_TABLE_TEXT,
]);

/** parse5's parser, which builds the same tree in less time. */
export class HtmlParser<Types extends TreeAdapterTypeMap> extends Parser<Types> {
  override readonly tokenizer: RunTokenizer;

  constructor(options?: ParserOptions<Types>) {
    super(options);
    this.tokenizer = new RunTokenizer(this.options, this);
    this.tokenizer.takesTextWhole = () => MODES_OF_WHOLE_TEXT.has(this.insertionMode);
  }
}
