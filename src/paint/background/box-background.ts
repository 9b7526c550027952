import { BLACK } from '../../base/color.js';
import type { Point, Rect } from '../../base/geometry.js';
import { isScrollContainer } from '../../boxes/traits.js';
import type { Fragment } from '../../layout/fragment.js';
import { isCulledInline } from '../../layout/inline/culled.js';
import { rectShape, type DisplayListBuilder } from '../builder.js';
import type { Surroundings } from '../context.js';
import type { RectShape } from '../display-list.js';
import type { PaintedBox } from '../painted-box.js';
import { offsetRect } from '../rects.js';
import { scrolledBorderBox } from '../scrollable-size.js';
import { paintText } from '../text/paint-text.js';

import type { BackgroundArea } from './background.js';

/** https://drafts.csswg.org/css-backgrounds-4/#valdef-background-clip-text */
export function paintTextMask(
  list: DisplayListBuilder,
  fragment: Fragment,
  origin: Point,
  lineTop: number = origin.y,
): void {
  if (fragment.kind === 'text') {
    if (fragment.style.visibility === 'visible') paintText(list, fragment, origin, true, lineTop);
    return;
  }
  const isAnchor = fragment.kind === 'line' || !isCulledInline(fragment);
  for (const { fragment: child, x, y } of fragment.children) {
    if (child.kind !== 'box' || !child.box.isOutOfFlow)
      paintTextMask(list, child, { x: origin.x + x, y: origin.y + y }, isAnchor ? origin.y : lineTop);
  }
}

/** What is known of the border that will be painted over a background. */
export interface BorderCover {
  /** The shape for layers that reach the border edge. */
  readonly shape: RectShape;
  /** The border hides all that is under it. */
  readonly isOpaque: boolean;
}

export function boxBackgroundArea(
  list: DisplayListBuilder,
  box: PaintedBox,
  { viewport }: Surroundings,
  cover: BorderCover = { shape: box.shapeAt('border-box'), isOpaque: false },
): BackgroundArea {
  return {
    page: box.box.page,
    origin: box.whole,
    viewport,
    scrolledOrigin: isScrollContainer(box.box)
      ? () => offsetRect(scrolledBorderBox(box.fragment), box.rect)
      : undefined,
    insetsTo: (edge) => box.insetsTo(edge),
    within(clip, paint) {
      const { rect } = box;
      if (clip === 'border-box') return paint(cover.isOpaque ? box.rectAt('padding-box') : rect, cover.shape);
      if (clip === 'padding-box' || clip === 'content-box') return paint(box.rectAt(clip), box.shapeAt(clip));
      const mask = list.record(() => {
        if (clip === 'text') paintTextMask(list, box.fragment, rect);
        else list.fill({ kind: 'ring', outer: box.shapeAt('border-box'), inner: box.shapeAt('padding-box') }, BLACK);
      });
      list.layer({ mask }, () => paint(rect, cover.shape));
    },
  };
}

/** https://drafts.csswg.org/css-backgrounds-3/#root-background. Images cover only `tiled`. */
export function canvasBackgroundArea(
  root: PaintedBox,
  { visible, viewport }: Surroundings,
  tiled: Rect,
): BackgroundArea {
  return {
    page: root.box.page,
    origin: root.rect,
    viewport,
    insetsTo: (edge) => root.insetsTo(edge),
    within: (_, paint) => paint(tiled, rectShape(visible)),
  };
}
