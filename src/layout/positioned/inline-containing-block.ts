import { type Rect, unionOf } from '../../base/geometry.js';
import type { Box } from '../../boxes/box.js';
import type { Fragment, Placed } from '../fragment.js';
import { toLogicalRect, toPhysicalRect, writingDirectionOf } from '../logical.js';
import { bordersOf } from '../sizing/edges.js';
import type { SizedContainer } from './out-of-flow.js';

/** The bounds of an inline box's pieces on its first and its last line. */
interface Extent {
  readonly firstLine: Fragment;
  first: Rect;
  lastLine: Fragment;
  last: Rect;
}

/** The containing blocks that the inline boxes of one block container make. https://drafts.csswg.org/css-position-3/#def-cb */
export class InlineContainingBlocks {
  private readonly extents: Map<Box, Extent> = new Map();

  constructor(private readonly container: SizedContainer) {
    for (const { x, y, fragment } of container.children) {
      if (fragment.kind === 'line') this.collect(fragment.children, x, y, fragment);
    }
  }

  /** From the start padding edges of the first piece to the end padding edges of the last. */
  rectOf(inline: Box): Rect | null {
    const extent = this.extents.get(inline);
    if (!extent) return null;
    const { box, size } = this.container;
    const writing = writingDirectionOf(box.style);
    const first = toLogicalRect(extent.first, size, writing);
    const last = toLogicalRect(extent.last, size, writing);
    const border = bordersOf(inline.style, writing);
    // Chromium: inline borders are left in where the box runs against the direction of its container.
    const sameDirection = inline.style.direction === box.style.direction;
    const inlineOffset = first.inlineOffset + (sameDirection ? border.inlineStart : 0);
    const blockOffset = first.blockOffset + border.blockStart;
    const inlineEnd = last.inlineOffset + last.inlineSize - (sameDirection ? border.inlineEnd : 0);
    const blockEnd = last.blockOffset + last.blockSize - border.blockEnd;
    const inlineSize = Math.max(0, inlineEnd - inlineOffset);
    return toPhysicalRect(
      { inlineOffset, blockOffset, inlineSize, blockSize: Math.max(0, blockEnd - blockOffset) },
      size,
      writing,
    );
  }

  private collect(children: readonly Placed[], originX: number, originY: number, line: Fragment): void {
    for (const { x, y, fragment } of children) {
      if (fragment.kind !== 'box' || fragment.box.kind !== 'inline') continue;
      const rect = { x: originX + x, y: originY + y, width: fragment.width, height: fragment.height };
      this.include(fragment.box, rect, line);
      this.collect(fragment.children, rect.x, rect.y, line);
    }
  }

  private include(inline: Box, rect: Rect, line: Fragment): void {
    const extent = this.extents.get(inline);
    if (!extent) {
      this.extents.set(inline, { firstLine: line, first: rect, lastLine: line, last: rect });
      return;
    }
    if (extent.firstLine === line) extent.first = unionOf(extent.first, rect);
    if (extent.lastLine === line) {
      extent.last = unionOf(extent.last, rect);
    } else if (line.width > 0 && line.height > 0) {
      extent.lastLine = line;
      extent.last = rect;
    }
  }
}
