/** Inline SVG, painted into the display list from the page's own styled elements. */
import type { Rect } from '../../base/geometry.js';
import type { SvgDocument } from '../../boxes/replaced/svg-document.js';
import type { Element } from '../../dom/nodes.js';
import type { BoxFragment } from '../../layout/fragment.js';
import type { DisplayListBuilder } from '../builder.js';
import type { DisplayItem } from '../display-list.js';
import { type Matrix, multiply, scaling, translation } from '../matrix.js';
import { snapRect } from '../snap.js';
import { atOrigin } from './coordinates.js';
import { paintElement, paintGroup } from './element.js';
import { maskOf, withClipPath } from './masking.js';
import { SvgNode } from './node.js';
import { viewportGroup } from './structure.js';

function rootNode(
  list: DisplayListBuilder,
  document: SvgDocument,
  element: Element,
  { style }: BoxFragment,
  box: Rect,
): SvgNode {
  const viewport = { width: box.width / style.effectiveZoom, height: box.height / style.effectiveZoom };
  return SvgNode.root({ list, document, paint: paintElement, scale: 1 }, element, style, viewport);
}

/** Chromium: the drawing starts on a whole pixel, and shrinks where snapping has made its box smaller. */
function snappedPlacement(box: Rect): Matrix {
  const snapped = snapRect(box);
  const [across, down] = [snapped.width / box.width, snapped.height / box.height];
  const uniform = Math.min(across, down, 1);
  const isFarOff = snapped.width - box.width * uniform > 1 || snapped.height - box.height * uniform > 1;
  return multiply(translation(snapped.x, snapped.y), isFarOff ? scaling(across, down) : scaling(uniform, uniform));
}

/** Paints the inside of an outermost `<svg>`. */
export function paintSvg(list: DisplayListBuilder, fragment: BoxFragment, contentBox: Rect): void {
  const { element, svgDocument } = fragment.box;
  if (element === null || svgDocument === null) return;
  const root = rootNode(list, svgDocument, element, fragment, contentBox);
  const group = viewportGroup(root, atOrigin(root.viewport));
  if (group === null) return;
  const zoom = fragment.style.effectiveZoom;
  const matrix = [snappedPlacement(contentBox), scaling(zoom, zoom), group.matrix].reduce(multiply);
  paintGroup(root, { children: group.children, matrix, clip: null });
}

/** Clips a CSS box by the `<clipPath>` that its `clip-path` names. */
export function withSvgClipPath(
  list: DisplayListBuilder,
  fragment: BoxFragment,
  borderBox: Rect,
  paint: () => void,
): void {
  const { element, svgDocument } = fragment.box;
  if (element === null || svgDocument === null) return paint();
  const { x, y } = borderBox;
  const node = rootNode(list, svgDocument, element, fragment, borderBox);
  list.transform(translation(x, y), () =>
    withClipPath(
      node,
      () => atOrigin(borderBox),
      () => list.transform(translation(-x, -y), paint),
    ),
  );
}

/** The `<mask>` that the first `mask-image` of a CSS box names, or null if it names none. */
export function svgMaskOf(list: DisplayListBuilder, fragment: BoxFragment, borderBox: Rect): DisplayItem[] | null {
  const { element, svgDocument } = fragment.box;
  if (element === null || svgDocument === null) return null;
  const items = maskOf(rootNode(list, svgDocument, element, fragment, borderBox), () => atOrigin(borderBox));
  return items && [{ kind: 'transform', matrix: translation(borderBox.x, borderBox.y), items }];
}
