/** `<clipPath>` and `<mask>`. https://drafts.fxtf.org/css-masking-1/ */
import { BLACK } from '../../base/color.js';
import type { Rect } from '../../base/geometry.js';
import { svgHrefOf } from '../../boxes/image-sources.js';
import { rectShape } from '../builder.js';
import type { DisplayItem, Filter } from '../display-list.js';
import { basicShape } from '../effects/clip-path.js';
import { IDENTITY, invert, type Matrix, multiply } from '../matrix.js';
import { atOrigin, boundingBoxUnits, regionOf } from './coordinates.js';
import type { SvgNode } from './node.js';
import { shapeOf } from './shapes.js';
import { isRendered, transformOf } from './structure.js';
import { paintText } from './text.js';

/** A child of a clip path, with the transform into the space of what is clipped. */
interface ClipPart {
  readonly node: SvgNode;
  readonly matrix: Matrix;
}

function partsOf(clipPath: SvgNode, bounds: () => Rect): ClipPart[] {
  const isRelative = clipPath.element.attribute('clipPathUnits') === 'objectBoundingBox';
  const outer = multiply(transformOf(clipPath), isRelative ? boundingBoxUnits(bounds()) : IDENTITY);
  return clipPath
    .children()
    .filter(isRendered)
    .flatMap((child) => {
      const matrix = multiply(outer, transformOf(child));
      const node = child.name === 'use' ? child.reference(svgHrefOf(child.element), true) : child;
      if (node === null || node.style.visibility !== 'visible') return [];
      return [{ node, matrix: node === child ? matrix : multiply(matrix, transformOf(node)) }];
    });
}

function paintSilhouette({ node, matrix }: ClipPart): void {
  const { list } = node.drawing;
  const shape = shapeOf(node, node.style.clipRule);
  list.transform(matrix, () => {
    if (shape !== null) list.fill(shape, BLACK);
    else if (node.name === 'text') paintText(node);
  });
}

/** https://drafts.fxtf.org/css-masking-1/#ClipPathElement */
function clipTo(clipPath: SvgNode, bounds: () => Rect, paint: () => void): void {
  const { list } = clipPath.drawing;
  const parts = partsOf(clipPath, bounds);
  const shape = parts.length === 1 ? shapeOf(parts[0].node, parts[0].node.style.clipRule) : null;
  // OPTIMIZATION: a single shape needs no layers.
  if (shape === null) return list.layer({ mask: list.record(() => parts.forEach(paintSilhouette)) }, paint);
  const inverse = invert(parts[0].matrix);
  if (inverse !== null) list.transform(parts[0].matrix, () => list.clip(shape, () => list.transform(inverse, paint)));
}

/** Applies an element's `clip-path`. `bounds` is its bounding box. */
export function withClipPath(node: SvgNode, bounds: () => Rect, paint: () => void): void {
  const { clipPath } = node.style;
  if (clipPath === 'none') return paint();
  if (clipPath.kind === 'shape') {
    const box = clipPath.box === 'view-box' ? atOrigin(node.viewport) : bounds();
    return node.drawing.list.clip(clipPath.shape ? basicShape(clipPath.shape, box) : rectShape(box), paint);
  }
  const target = node.reference(clipPath.url);
  if (target?.name !== 'clipPath') return paint();
  withClipPath(target, bounds, () => clipTo(target, bounds, paint));
}

/** The items of an element's `<mask>`, or null if it has none. https://drafts.fxtf.org/css-masking-1/#MaskElement */
export function maskOf(node: SvgNode, bounds: () => Rect): DisplayItem[] | null {
  const [image] = node.style.maskImage;
  const mask = image !== 'none' && image.kind === 'url' ? node.reference(image.url) : null;
  if (mask?.name !== 'mask') return null;
  const { element, drawing } = mask;
  const { list, paint } = drawing;
  const box = element.attribute('maskUnits') === 'userSpaceOnUse' ? null : bounds();
  const region = regionOf(mask, (name) => element.attribute(name), ['-10%', '120%'], box);
  const units = element.attribute('maskContentUnits') === 'objectBoundingBox' ? boundingBoxUnits(bounds()) : IDENTITY;
  const filters: Filter[] = mask.style.maskType === 'luminance' ? [{ kind: 'luminance-to-alpha' }] : [];
  const paintContent = (): void => list.transform(units, () => mask.children().forEach(paint));
  return list.record(() => list.clip(rectShape(region), () => list.layer({ filters }, paintContent)));
}
