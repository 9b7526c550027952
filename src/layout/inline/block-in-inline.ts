import type { LineHost } from '../block/line-host.js';
import type { BoxFragment, Placed } from '../fragment.js';
import { toPhysicalOffset } from '../logical.js';
import { relativeOffset } from '../positioned/relative.js';
import { bareFragment } from './box-fragments.js';
import { boxesOpenAt, type InlineContent, type Position } from './items/item.js';

/**
 * Lays out the block at a position as a line of its own, inside a piece of each inline box around it.
 * False if the container must start again. https://drafts.csswg.org/css2/#anonymous-block-level
 */
export function layoutBlockInInline(host: LineHost, content: InlineContent, position: Position): boolean {
  const placed = host.placeBlock(content.items[position.index].box);
  if (!placed) return false;
  const { writing, contentInlineSize, childPercentBlock } = host.geometry;
  const block: BoxFragment = placed.result.fragment;
  let { inlineOffset, blockOffset } = placed;
  let child: Placed = { x: 0, y: 0, fragment: block };
  for (const box of boxesOpenAt(content, position).reverse()) {
    const shift = relativeOffset(box.style, writing, contentInlineSize, childPercentBlock);
    const { x, y } = toPhysicalOffset(shift, block, block, writing);
    child = { x, y, fragment: bareFragment(box, block, [child], { kind: 'block-in-inline' }) };
    inlineOffset += shift.inlineOffset;
    blockOffset += shift.blockOffset;
  }
  const line = { kind: 'line', width: block.width, height: block.height, children: [child] } as const;
  host.builder.addFragment(line, placed.inlineOffset, placed.blockOffset);
  host.builder.adoptOutOfFlow(placed.result, inlineOffset, blockOffset);
  return true;
}
