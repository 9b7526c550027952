import { toLayoutUnit } from '../../../base/layout-unit.js';
import type { Box } from '../../../boxes/box.js';
import { resolveLength } from '../../../css/values/computed/length.js';
import { CONTENT_START, type InlineContent, type Position } from '../items/item.js';
import { firstLineContentOf, inlineContentOf } from '../items/prepare.js';
import { type LineStart, lineStartAt, type Sizing } from './measure.js';

/** An anonymous block has the first formatted line of its parent only if it comes first. */
function canHaveFirstLine(box: Box): boolean {
  const { element, parent } = box;
  if (element || !parent || parent.kind === 'flex' || parent.kind === 'grid' || parent.kind === 'fieldset') return true;
  return box.kind !== 'block' || parent.children[0] === box;
}

/** The starts of the lines of one block container, each with its styles and its indent. */
export class LineStarts {
  readonly content: InlineContent;

  constructor(
    private readonly container: Box,
    private readonly sizing: Sizing,
  ) {
    this.content = inlineContentOf(container);
  }

  /** Null if there is no content. */
  first(): LineStart | null {
    if (this.content.items.length === 0) return null;
    const indent = this.indent(canHaveFirstLine(this.container), false);
    return lineStartAt(firstLineContentOf(this.container), this.sizing, CONTENT_START, indent);
  }

  /** The line after one that ends there, or null at the end of the content. */
  after(end: Position): LineStart | null {
    const { content } = this;
    if (end.index >= content.items.length) return null;
    return lineStartAt(content, this.sizing, end, this.indent(false, content.text[end.offset - 1] === '\n'));
  }

  /** https://drafts.csswg.org/css-text-3/#text-indent-property */
  private indent(isFirst: boolean, followsForcedBreak: boolean): number {
    const { length, hanging, eachLine } = this.container.style.textIndent;
    if (length === 0 || (isFirst || (eachLine && followsForcedBreak)) === hanging) return 0;
    return toLayoutUnit(resolveLength(length, this.sizing.percentBase));
  }
}
