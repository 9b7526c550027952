import { constraintsFor } from '../constraints.js';
import { layout } from '../layout.js';
import { blockSizeOf, inlineSizeOf } from '../logical.js';
import { marginsOf } from '../sizing/edges.js';
import type { BlockFlow } from './block-flow.js';

/**
 * Puts an outside marker before the start of its list item, on the item's first baseline. Call it once the content
 * is laid out. https://drafts.csswg.org/css-lists-3/#list-style-position-outside
 */
export function placeListMarker(flow: BlockFlow): void {
  const { marker } = flow.box;
  if (!marker || flow.top === null) return;
  const { writing, contentInlineSize, borderPadding } = flow.geometry;
  const result = layout(
    marker,
    constraintsFor(marker, writing, { availableInline: contentInlineSize, availableBlock: null }),
  );
  const blockSize = blockSizeOf(result.fragment, writing);
  const ascent = result.baselines.first ?? blockSize;
  const { baselines } = flow;

  let blockOffset = borderPadding.blockStart;
  if (baselines.first === null) {
    // Chromium: with no line to stand on, the marker stands at the top, and the item is at least as tall.
    if (flow.cursor < flow.top + blockOffset + blockSize) flow.advanceTo(flow.top + blockOffset + blockSize);
    baselines.addLine(blockOffset, ascent);
  } else {
    // Chromium: a marker that is taller than the first line pushes the content down.
    blockOffset = Math.max(baselines.firstOffset, baselines.first - ascent);
    const push = blockOffset + ascent - baselines.first;
    flow.builder.shiftContent(push);
    baselines.shift(push);
    flow.cursor += push;
  }

  // Floats from outside the item move the marker along with the first line.
  const { contentLeft, contentRight } = flow;
  const space = flow.input.exclusions.spaceAt(flow.top + baselines.firstOffset, 0, contentLeft, contentRight);
  const intrusion = writing.isLtr ? space.lineLeft - contentLeft : contentRight - space.lineRight;
  const margin = marginsOf(marker.style, writing, 0);
  flow.builder.add(result, intrusion - margin.inlineEnd - inlineSizeOf(result.fragment, writing), blockOffset);
}
