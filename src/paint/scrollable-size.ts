import { clamp, insetRect, isEmpty, type Rect, type Size } from '../base/geometry.js';
import { MAX_LAYOUT_UNIT } from '../base/layout-unit.js';
import type { Box } from '../boxes/box.js';
import { hasContainment, hasTransform, isBodyBox } from '../boxes/traits.js';
import type { BoxFragment, Fragment, Placed } from '../layout/fragment.js';
import { clippedAxes } from './effects/overflow-clip.js';
import { planeProjection, projectRect } from './matrix4.js';
import { NOWHERE, rectFromEdges } from './rects.js';
import { fragmentTransform } from './transform.js';

/** https://drafts.csswg.org/css-overflow-3/#scrollable: a fragment and what overflows it, relative to its corner. */
function scrollableArea(fragment: Fragment): Rect {
  let [left, top, right, bottom] = [0, 0, fragment.width, fragment.height];
  if (fragment.kind === 'text') return rectFromEdges(left, top, right, bottom);
  const box = fragment.kind === 'box' ? fragment.box : null;
  const clipped = box && (hasContainment(box, 'layout') ? { x: true, y: true } : clippedAxes(box));
  for (const { fragment: child, x, y } of clipped?.x && clipped.y ? [] : fragment.children) {
    if (box?.parent === null && child.kind === 'box' && child.style.position === 'fixed') continue;
    const area = scrollableArea(child);
    if (area.width === 0 || area.height === 0) continue;
    if (!clipped?.x) [left, right] = [Math.min(left, x + area.x), Math.max(right, x + area.x + area.width)];
    if (!clipped?.y) [top, bottom] = [Math.min(top, y + area.y), Math.max(bottom, y + area.y + area.height)];
  }
  const area = rectFromEdges(left, top, right, bottom);
  const isTransformed = fragment.kind === 'box' && hasTransform(fragment.box);
  return isTransformed ? projectRect(planeProjection(fragmentTransform(fragment)), area) : area;
}

/** The border box that a scroll container would have if it grew to hold its content, relative to its corner. */
export function scrolledBorderBox({ width, height, border, padding, children }: BoxFragment): Rect {
  let [right, bottom] = [width, height];
  for (const { fragment, x, y } of children) {
    const area = scrollableArea(fragment);
    if (!isEmpty(area)) {
      right = Math.max(right, x + area.x + area.width + border.right);
      bottom = Math.max(bottom, y + area.y + area.height + border.bottom);
    }
    // The padding follows what is in the flow, where it lies before any transform.
    if (fragment.kind === 'box' && fragment.box.isOutOfFlow) continue;
    right = Math.max(right, x + fragment.width + padding.right + border.right);
    bottom = Math.max(bottom, y + fragment.height + padding.bottom + border.bottom);
  }
  return rectFromEdges(0, 0, right, bottom);
}

function childWhere({ children }: BoxFragment, test: (box: Box) => boolean): Placed<BoxFragment> | null {
  for (const { fragment, x, y } of children)
    if (fragment.kind === 'box' && test(fragment.box)) return { fragment, x, y };
  return null;
}

/** The body's `scrollWidth` and `scrollHeight`, where they can be more than the viewport's. */
function bodyScrollSize(root: Placed<BoxFragment>): Size {
  const placed = childWhere(root.fragment, isBodyBox);
  if (placed === null) return NOWHERE;
  const { fragment: body } = placed;
  if (clippedAxes(body.box) !== null) return insetRect(scrolledBorderBox(body), body.border);
  if (root.x + placed.x >= 0 && root.y + placed.y >= 0) return NOWHERE;
  const { x, y, width, height } = scrollableArea(body);
  return { width: x + width - body.border.left, height: y + height - body.border.top };
}

function largest(...lengths: number[]): number {
  return Math.round(clamp(Math.max(...lengths), 0, MAX_LAYOUT_UNIT));
}

function rootOf(viewport: BoxFragment): Placed<BoxFragment> | null {
  return childWhere(viewport, (box) => !box.isOutOfFlow);
}

/** How far the viewport can scroll, in whole pixels. */
export function documentSize(viewport: BoxFragment): Size {
  const { x, y, width, height } = scrollableArea(viewport);
  const { direction, writingMode } = viewport.style;
  const startsAtRight = writingMode === 'horizontal-tb' ? direction === 'rtl' : writingMode.endsWith('rl');
  const root = rootOf(viewport);
  const rootBottom = root === null ? 0 : root.y + root.fragment.height + root.fragment.margin.bottom;
  return { width: largest(startsAtRight ? viewport.width - x : x + width), height: largest(y + height, rootBottom) };
}

/** The size of a full page, as Playwright finds it: as far as either the viewport or the body can scroll. */
export function scrollableSize(viewport: BoxFragment): Size {
  const { width, height } = documentSize(viewport);
  const root = rootOf(viewport);
  const body = root === null ? NOWHERE : bodyScrollSize(root);
  return { width: largest(width, body.width), height: largest(height, body.height) };
}
