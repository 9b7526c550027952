import type { Box } from '../../boxes/box.js';
import { hasContainment, isInlineFlow, isScrollContainer, isTableTrack } from '../../boxes/traits.js';
import { rectShape } from '../builder.js';
import type { RectShape } from '../display-list.js';
import type { PaintedBox } from '../painted-box.js';
import { spreadShape } from '../radii.js';
import { EVERYWHERE, rectFromEdges } from '../rects.js';
import { snapRect } from '../snap.js';

/** In which axes a box clips its content, or null if in neither. The viewport cuts nothing off a full page. */
export function clippedAxes(box: Box): { x: boolean; y: boolean } | null {
  const { overflowX, overflowY } = box.style;
  if (hasContainment(box, 'paint')) return { x: true, y: true };
  if (overflowX === 'visible' && overflowY === 'visible') return null;
  if (box.parent === null || isInlineFlow(box) || isTableTrack(box)) return null;
  return { x: overflowX !== 'visible', y: overflowY !== 'visible' };
}

/** https://drafts.csswg.org/css-overflow-3/#overflow-clip-edge */
export function overflowClipOf(box: PaintedBox): RectShape | null {
  const axes = clippedAxes(box.box);
  if (axes === null) return null;
  if (isScrollContainer(box.box)) return box.shapeAt('padding-box');
  if (axes.x && axes.y) {
    const { box: edge, margin } = box.style.overflowClipMargin;
    return margin === 0 ? box.shapeAt(edge) : spreadShape(box.shapeAt(edge), Math.round(margin));
  }
  const { rect } = box.shapeAt('padding-box');
  const { x, width } = axes.x ? rect : EVERYWHERE;
  const { y, height } = axes.y ? rect : EVERYWHERE;
  return rectShape({ x, y, width, height });
}

/** https://drafts.fxtf.org/css-masking-1/#clip-property */
export function clipPropertyOf({ box, style: { clip }, rect }: PaintedBox): RectShape | null {
  if (clip === 'auto' || !box.isOutOfFlow) return null;
  const left = rect.x + (clip.left === 'auto' ? 0 : clip.left);
  const top = rect.y + (clip.top === 'auto' ? 0 : clip.top);
  const right = rect.x + (clip.right === 'auto' ? rect.width : clip.right);
  const bottom = rect.y + (clip.bottom === 'auto' ? rect.height : clip.bottom);
  return rectShape(snapRect(rectFromEdges(left, top, right, bottom)));
}
