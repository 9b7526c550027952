import { unionOf, type Point, type Rect } from '../base/geometry.js';
import type { Box } from '../boxes/box.js';
import type { Element } from '../dom/nodes.js';
import type { BoxFragment, Fragment, LineFragment } from '../layout/fragment.js';
import { isCulledInline } from '../layout/inline/culled.js';
import {
  IDENTITY_4,
  planeProjection,
  product4,
  projectRect,
  translation4,
  withoutDepth,
  type Matrix4,
} from './matrix4.js';
import { PaintedBox } from './painted-box.js';
import { offsetRect } from './rects.js';
import { svgClientRects } from './svg/paint-svg.js';
import { childPerspective, fragmentTransform, hasOwnSpace, parentElementBox, preserves3d } from './transform.js';

/** The coordinates of a transformed box, or of the viewport. */
interface Space {
  readonly box: Box | null;
  /** To the viewport, for what lies flat in this space. */
  readonly matrix: Matrix4;
  /** To the viewport, for the transformed children of the box. */
  readonly childMatrix: Matrix4;
}

const VIEWPORT_SPACE: Space = { box: null, matrix: IDENTITY_4, childMatrix: IDENTITY_4 };

function enterSpace(fragment: BoxFragment, x: number, y: number, outer: Space): Space {
  const { box, style, width, height } = fragment;
  const base = parentElementBox(box) === outer.box ? outer.childMatrix : withoutDepth(outer.matrix);
  const matrix = product4(base, translation4(x, y), fragmentTransform(fragment));
  const perspective = childPerspective(style, { x: 0, y: 0, width, height });
  return { box, matrix, childMatrix: product4(preserves3d(box) ? matrix : withoutDepth(matrix), perspective) };
}

/** https://drafts.csswg.org/cssom-view/#element-get-the-bounding-box: pieces without any size do not count. */
function merge(known: Rect | undefined, rect: Rect): Rect {
  if (known === undefined) return rect;
  if (rect.width === 0 || rect.height === 0) return known;
  return known.width === 0 || known.height === 0 ? rect : unionOf(known, rect);
}

/** Chromium's precision, which also hides the rounding errors of a matrix. */
function inSinglePrecision({ x, y, width, height }: Rect): Rect {
  return { x: Math.fround(x), y: Math.fround(y), width: Math.fround(width), height: Math.fround(height) };
}

function extentOf(fragment: Fragment, x: number, y: number): Rect {
  if (fragment.kind !== 'box' || !isCulledInline(fragment))
    return { x, y, width: fragment.width, height: fragment.height };
  return fragment.children.map((child) => extentOf(child.fragment, x + child.x, y + child.y)).reduce(merge);
}

/** The element of a fragment, and those in it that have no fragment: table columns, and the inside of an SVG. */
function* elementsIn(fragment: BoxFragment, x: number, y: number): Generator<readonly [Element, Rect]> {
  const { box, decorations } = fragment;
  const rect = extentOf(fragment, x, y);
  if (box.element !== null && box.pseudo === null) yield [box.element, rect];
  for (const column of decorations?.kind === 'table' ? decorations.columns : []) {
    const { element, pseudo } = column.box;
    if (element !== null && pseudo === null) yield [element, offsetRect(column.rect, rect)];
  }
  if (box.replaced?.source.kind === 'svg')
    yield* svgClientRects(fragment, new PaintedBox(fragment, rect).rectAt('content-box'));
}

/** What `getBoundingClientRect()` gives for each element that has a box. */
export function clientRects(viewport: BoxFragment): Map<Element, Rect> {
  const rects = new Map<Element, Rect>();
  const record = (element: Element, rect: Rect, { matrix }: Space): void => {
    const mapped = matrix === IDENTITY_4 ? rect : inSinglePrecision(projectRect(planeProjection(matrix), rect));
    rects.set(element, merge(rects.get(element), mapped));
  };
  const pending: [BoxFragment | LineFragment, Point, Space][] = [[viewport, { x: 0, y: 0 }, VIEWPORT_SPACE]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [fragment, placed, outer] = next;
    const entersSpace = fragment.kind === 'box' && hasOwnSpace(fragment.box);
    const space = entersSpace ? enterSpace(fragment, placed.x, placed.y, outer) : outer;
    const { x, y } = entersSpace ? { x: 0, y: 0 } : placed;
    if (fragment.kind === 'box') for (const [element, rect] of elementsIn(fragment, x, y)) record(element, rect, space);
    for (const child of fragment.children.toReversed()) {
      if (child.fragment.kind !== 'text') pending.push([child.fragment, { x: x + child.x, y: y + child.y }, space]);
    }
  }
  return rects;
}
