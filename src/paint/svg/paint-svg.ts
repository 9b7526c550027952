/** Inline SVG, painted into the display list from the page's own styled elements. */
import type { Point, Rect } from '../../base/geometry.js';
import type { SvgDocument } from '../../boxes/replaced/svg-document.js';
import type { Element } from '../../dom/nodes.js';
import type { BoxFragment } from '../../layout/fragment.js';
import { DisplayListBuilder } from '../builder.js';
import type { DisplayItem } from '../display-list.js';
import { multiply, scaling, translation } from '../matrix.js';
import { snapRect } from '../snap.js';
import { collectClientRects } from './client-rects.js';
import { atOrigin } from './coordinates.js';
import { paintElement, paintGroup } from './element.js';
import { withFilters } from './filters.js';
import { maskOf, withClipPath } from './masking.js';
import { SvgNode } from './node.js';
import { type Group, viewportGroup } from './structure.js';

/** What SVG needs of the fragment that it is painted in. */
type Host = Pick<BoxFragment, 'box' | 'style'>;

function rootNode(
  list: DisplayListBuilder,
  document: SvgDocument,
  element: Element,
  { style }: Host,
  box: Rect,
): SvgNode {
  const viewport = { width: box.width / style.effectiveZoom, height: box.height / style.effectiveZoom };
  return SvgNode.root({ list, document, paint: paintElement, scale: 1 }, element, style, viewport);
}

/** The children of an outermost `<svg>`, in a group that leads to the space of `contentBox`. Null if nothing can show. */
function contentOf(list: DisplayListBuilder, fragment: Host, contentBox: Rect, origin: Point): [SvgNode, Group] | null {
  const { element, svgDocument, replaced } = fragment.box;
  if (element === null || svgDocument === null || replaced?.source.kind !== 'svg') return null;
  const root = rootNode(list, svgDocument, element, fragment, contentBox);
  const group = viewportGroup(root, atOrigin(root.viewport));
  if (group === null) return null;
  const zoom = fragment.style.effectiveZoom;
  const matrix = [translation(origin.x, origin.y), scaling(zoom, zoom), group.matrix].reduce(multiply);
  return [root, { children: group.children, matrix, clip: null }];
}

/** Chromium: the drawing starts on a whole pixel, but keeps its fractional size. */
export function paintSvg(list: DisplayListBuilder, fragment: Host, contentBox: Rect): void {
  const content = contentOf(list, fragment, contentBox, snapRect(contentBox));
  if (content !== null) paintGroup(...content);
}

/** The bounding boxes of the elements inside an outermost `<svg>`, in the space of `contentBox`. */
export function svgClientRects(fragment: BoxFragment, contentBox: Rect): Map<Element, Rect> {
  const rects = new Map<Element, Rect>();
  const group = contentOf(new DisplayListBuilder(), fragment, contentBox, contentBox)?.[1];
  if (group !== undefined) collectClientRects(group.children, group.matrix, rects);
  return rects;
}

type BoxEffect = (list: DisplayListBuilder, fragment: BoxFragment, borderBox: Rect, paint: () => void) => void;

/** Applies an effect to a CSS box, whose user space starts at the corner of its border box. */
function withEffect(effect: (node: SvgNode, bounds: () => Rect, paint: () => void) => void): BoxEffect {
  return (list, fragment, borderBox, paint) => {
    const { element, svgDocument } = fragment.box;
    if (element === null || svgDocument === null) return paint();
    const { x, y } = borderBox;
    const node = rootNode(list, svgDocument, element, fragment, borderBox);
    const paintInPlace = (): void => list.transform(translation(-x, -y), paint);
    list.transform(translation(x, y), () => effect(node, () => atOrigin(borderBox), paintInPlace));
  };
}

/** Clips a CSS box by the `<clipPath>` that its `clip-path` names. */
export const withSvgClipPath: BoxEffect = withEffect(withClipPath);

/** Applies the whole `filter` of a CSS box, of which some steps name a `<filter>`. */
export const withSvgFilter: BoxEffect = withEffect(withFilters);

/** The `<mask>` that the first `mask-image` of a CSS box names, or null if it names none. */
export function svgMaskOf(list: DisplayListBuilder, fragment: BoxFragment, borderBox: Rect): DisplayItem[] | null {
  const { element, svgDocument } = fragment.box;
  if (element === null || svgDocument === null) return null;
  const items = maskOf(rootNode(list, svgDocument, element, fragment, borderBox), () => atOrigin(borderBox));
  return items && [{ kind: 'transform', matrix: translation(borderBox.x, borderBox.y), items }];
}
