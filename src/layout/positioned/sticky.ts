/** https://drafts.csswg.org/css-position-3/#stickypos-insets, with every scroll container at its initial position. */
import { insetRect, type Rect } from '../../base/geometry.js';
import { isScrollContainer, isTableTrack } from '../../boxes/traits.js';
import type { BoxFragment, Fragment, Placed } from '../fragment.js';
import { resolveInset } from './relative.js';

/** Both rectangles are relative to the page. */
interface Surroundings {
  readonly scrollport: Rect;
  readonly containingBlock: Rect;
}

/** Moves sticky boxes. It needs the final place of every ancestor, so it runs over the finished tree and shares what stays. */
export function applyStickyOffsets(page: BoxFragment): BoxFragment {
  const rect = { x: 0, y: 0, width: page.width, height: page.height };
  return withStickyChildren(page, 0, 0, { scrollport: rect, containingBlock: rect });
}

function withStickyChildren<F extends Fragment>(fragment: F, x: number, y: number, outer: Surroundings): F {
  if (fragment.kind === 'text') return fragment;
  const surroundings = fragment.kind === 'box' ? surroundingsInside(fragment, x, y, outer) : outer;
  const children = fragment.children.map((child) => placeSticky(child, x, y, surroundings));
  return children.some((child, index) => child !== fragment.children[index]) ? { ...fragment, children } : fragment;
}

function surroundingsInside(fragment: BoxFragment, x: number, y: number, outer: Surroundings): Surroundings {
  const { box, width, height } = fragment;
  if (box.kind === 'inline' || isTableTrack(box) || (box.element === null && box.kind === 'block')) return outer;
  const contentBox = insetRect(insetRect({ x, y, width, height }, fragment.border), fragment.padding);
  if (!isScrollContainer(box)) return { scrollport: outer.scrollport, containingBlock: contentBox };
  // In a scroll container, a child may move as far as the content reaches.
  let { width: scrollWidth, height: scrollHeight } = contentBox;
  for (const child of fragment.children) {
    scrollWidth = Math.max(scrollWidth, x + child.x + child.fragment.width - contentBox.x);
    scrollHeight = Math.max(scrollHeight, y + child.y + child.fragment.height - contentBox.y);
  }
  return { scrollport: contentBox, containingBlock: { ...contentBox, width: scrollWidth, height: scrollHeight } };
}

function placeSticky(child: Placed, originX: number, originY: number, surroundings: Surroundings): Placed {
  let { x, y } = child;
  if (child.fragment.kind === 'box' && child.fragment.style.position === 'sticky') {
    const { style, margin, width, height } = child.fragment;
    const { scrollport } = surroundings;
    const limits = insetRect(surroundings.containingBlock, margin);
    const edge = (origin: number, sign: number, inset: number | null): number | null =>
      inset === null ? null : origin + sign * inset;
    x += stickyShift(
      [originX + x, originX + x + width],
      [
        edge(scrollport.x, 1, resolveInset(style.left, scrollport.width)),
        edge(scrollport.x + scrollport.width, -1, resolveInset(style.right, scrollport.width)),
      ],
      [limits.x, limits.x + limits.width],
    );
    y += stickyShift(
      [originY + y, originY + y + height],
      [
        edge(scrollport.y, 1, resolveInset(style.top, scrollport.height)),
        edge(scrollport.y + scrollport.height, -1, resolveInset(style.bottom, scrollport.height)),
      ],
      [limits.y, limits.y + limits.height],
    );
  }
  const fragment = withStickyChildren(child.fragment, originX + x, originY + y, surroundings);
  return x === child.x && y === child.y && fragment === child.fragment ? child : { x, y, fragment };
}

/** Along one axis: how far a box moves to stay in the sticky view rectangle without leaving its limits. */
function stickyShift(
  [start, end]: [number, number],
  [viewStart, viewEnd]: [number | null, number | null],
  [min, max]: [number, number],
): number {
  const back = viewEnd === null ? 0 : Math.max(Math.min(0, viewEnd - end), Math.min(0, min - start));
  const forth = viewStart === null ? 0 : Math.min(Math.max(0, viewStart - start - back), Math.max(0, max - end - back));
  return back + forth;
}
