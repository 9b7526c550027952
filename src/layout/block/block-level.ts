/** How a block-level box is sized and aligned along its container's inline axis. */
import { halve } from '../../base/layout-unit.js';
import type { Box } from '../../boxes/box.js';
import type { Alignment } from '../../css/values/computed/alignment.js';
import { type AutoSize, type Constraints, constraintsFor } from '../constraints.js';
import { inlineSum, isOrthogonal, type LogicalSides, type WritingDirection } from '../logical.js';
import { selfAlignmentAnchor, spaceBefore } from '../positioned/self-alignment.js';
import { type Anchor, flipAnchor } from '../positioned/static-position.js';
import { marginsOf } from '../sizing/edges.js';
import type { BoxGeometry } from '../sizing/geometry.js';
import { blockSizesOf, specifiedMargins } from '../sizing/logical-style.js';
import { isIndependent } from './independence.js';

/** The nearest box whose `justify-items` and `text-align` speak for its children: anonymous wrappers have no say. */
function alignmentParent(container: Box): Box {
  return container.element === null && container.kind === 'block' && container.parent?.kind === 'block'
    ? container.parent
    : container;
}

/** https://drafts.csswg.org/css-align-3/#justify-block */
function justifySelfOf(child: Box, container: Box): Alignment | null {
  if (child.element === null) return null;
  const { justifySelf } = child.style;
  const alignment = justifySelf.keyword === 'auto' ? alignmentParent(container).style.justifyItems : justifySelf;
  return alignment.keyword === 'normal' || alignment.keyword === 'auto' ? null : alignment;
}

function autoInlineSizeOf(child: Box, container: Box, writing: WritingDirection): AutoSize {
  const justify = justifySelfOf(child, container);
  if (justify) return justify.keyword === 'stretch' ? 'stretch' : 'fit-content';
  const shrinks =
    child.kind === 'replaced' || child.kind === 'table' || child.isControl || isOrthogonal(writing, child.style);
  return shrinks ? 'fit-content' : 'normal';
}

/** `availableInline` is less than the content box where floats take some of it. */
export function blockLevelConstraints(
  child: Box,
  container: Box,
  geometry: BoxGeometry,
  availableInline: number,
): Constraints {
  return constraintsFor(child, geometry.writing, {
    availableInline,
    availableBlock: availableBlockFor(child, geometry),
    percentInline: geometry.contentInlineSize,
    percentBlock: geometry.childPercentBlock,
    autoInline: autoInlineSizeOf(child, container, geometry.writing),
  });
}

/** For `stretch`, a margin that could collapse with the container's counts as 0. https://drafts.csswg.org/css-sizing-4/#stretch-fit-sizing */
function availableBlockFor(child: Box, geometry: BoxGeometry): number | null {
  const available = geometry.contentBlockSize ?? (child.parent?.element === null ? geometry.childPercentBlock : null);
  const { size, min, max } = blockSizesOf(child.style);
  if (available === null || (size !== 'stretch' && min !== 'stretch' && max !== 'stretch')) return available;
  const { blockStart, blockEnd } = marginsOf(child.style, geometry.writing, geometry.contentInlineSize);
  const { borderPadding } = geometry;
  const parent = child.parent;
  if (!parent?.parent || parent.isFloating || parent.isOutOfFlow || isIndependent(parent, parent.parent))
    return available;
  return available + (borderPadding.blockStart === 0 ? blockStart : 0) + (borderPadding.blockEnd === 0 ? blockEnd : 0);
}

/** `align` attributes and `<center>` move blocks too. https://html.spec.whatwg.org/multipage/rendering.html#align-descendants */
function legacyAnchor({ style }: Box, writing: WritingDirection): Anchor {
  if (style.textAlign === '-webkit-center') return 'center';
  if (style.textAlign === '-webkit-left') return flipAnchor('start', !writing.isLtr);
  return style.textAlign === '-webkit-right' ? flipAnchor('end', !writing.isLtr) : 'start';
}

/**
 * The offset of the child's border box from the line-left end of the available space.
 * https://drafts.csswg.org/css2/#blockwidth
 */
export function lineOffsetOf(
  child: Box,
  container: Box,
  writing: WritingDirection,
  margin: LogicalSides,
  inlineSize: number,
  available: number,
): number {
  const free = available - inlineSize - inlineSum(margin);
  const start = margin.inlineStart + (free === 0 ? 0 : freeSpaceBefore(child, container, writing, free));
  return writing.isLtr ? start : available - start - inlineSize;
}

function freeSpaceBefore(child: Box, container: Box, writing: WritingDirection, free: number): number {
  const { inlineStart, inlineEnd } = specifiedMargins(child.style, writing);
  if (inlineStart === 'auto') return Math.max(0, inlineEnd === 'auto' ? halve(free) : free);
  if (inlineEnd === 'auto') return 0;
  const justify = justifySelfOf(child, container);
  if (!justify) return spaceBefore(legacyAnchor(container, writing), Math.max(0, free));
  if (justify.keyword === 'last baseline') return 0;
  const anchor = selfAlignmentAnchor(justify.keyword, child.style, writing, 'inline');
  return spaceBefore(anchor, justify.overflow === 'safe' ? Math.max(0, free) : free);
}
