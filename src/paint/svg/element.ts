/** https://svgwg.org/svg2-draft/render.html */
import { intersectionOf, isEmpty, type Rect } from '../../base/geometry.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { rectShape } from '../builder.js';
import type { Stroke } from '../display-list.js';
import { IDENTITY, invert, mapRect, type Matrix } from '../matrix.js';
import { NOWHERE } from '../rects.js';
import { atOrigin, fitViewBox } from './coordinates.js';
import { withFilters } from './filters.js';
import { paintMarkers } from './markers.js';
import { maskOf, withClipPath } from './masking.js';
import { paintOf } from './paint-servers.js';
import type { SvgNode } from './node.js';
import { asPath, boundsOfShape, dashScaleOf, shapeOf, type SvgShape } from './shapes.js';
import { boundsOf, type Group, groupOf, imageRectOf, isRendered, transformOf } from './structure.js';
import { paintText } from './text.js';

const PAINT_ORDER: ComputedStyle['paintOrder'] = ['fill', 'stroke', 'markers'];

function transformed({ drawing }: SvgNode, matrix: Matrix, paint: () => void): void {
  if (matrix === IDENTITY) return paint();
  if (invert(matrix) === null) return;
  const outer = drawing.scale;
  drawing.scale *= Math.hypot(matrix.a, matrix.b, matrix.c, matrix.d) / Math.SQRT2;
  drawing.list.transform(matrix, paint);
  drawing.scale = outer;
}

export function paintElement(node: SvgNode): void {
  if (!isRendered(node)) return;
  if (node.style.display === 'contents') paintContent(node);
  else transformed(node, transformOf(node), () => withEffects(node, () => paintContent(node)));
}

export function paintGroup(node: SvgNode, { children, matrix, clip }: Group): void {
  node.drawing.list.clip(clip && rectShape(clip), () =>
    transformed(node, matrix, () => children.forEach(paintElement)),
  );
}

/** https://drafts.fxtf.org/compositing-1/#compositingandblendingorder */
function withEffects(node: SvgNode, paint: () => void): void {
  const { opacity, mixBlendMode, isolation, filter, clipPath, maskImage } = node.style;
  const isGrouped = opacity < 1 || mixBlendMode !== 'normal' || isolation === 'isolate' || maskImage[0] !== 'none';
  if (!isGrouped && filter.length === 0 && clipPath === 'none') return paint();
  let known: Rect | undefined;
  const bounds = (): Rect => (known ??= boundsOf(node) ?? NOWHERE);
  const paintFiltered = (): void => withFilters(node, bounds, paint);
  withClipPath(node, bounds, () => {
    if (isGrouped)
      node.drawing.list.layer({ opacity, compositing: mixBlendMode, mask: maskOf(node, bounds) }, paintFiltered);
    else paintFiltered();
  });
}

function paintContent(node: SvgNode): void {
  const group = groupOf(node);
  if (group !== null) return paintGroup(node, group);
  if (node.name === 'text') return paintText(node);
  if (node.style.visibility !== 'visible') return;
  if (node.name === 'image') return paintImage(node);
  if (node.name === 'foreignObject') return node.warnUnsupported('The content of <foreignObject> is not drawn.');
  const shape = shapeOf(node, node.style.fillRule);
  if (shape !== null) paintShape(node, shape);
}

/** https://svgwg.org/svg2-draft/painting.html#StrokeProperties */
function strokeOf(node: SvgNode, shape: SvgShape): Stroke {
  const { strokeWidth, strokeLinecap, strokeLinejoin, strokeMiterlimit, strokeDasharray, strokeDashoffset } =
    node.style;
  const scale = node.style.vectorEffect === 'none' ? 1 : 1 / node.drawing.scale;
  const dashScale = strokeDasharray.length === 0 ? 1 : scale * dashScaleOf(node, shape);
  const dashes = strokeDasharray.map((length) => node.resolve(length, 'diagonal') * dashScale);
  return {
    width: node.resolve(strokeWidth, 'diagonal') * scale,
    cap: strokeLinecap,
    join: strokeLinejoin,
    miterLimit: strokeMiterlimit,
    dashes: dashes.some((length) => length > 0) ? dashes : [],
    dashOffset: node.resolve(strokeDashoffset, 'diagonal') * dashScale,
  };
}

function paintShape(node: SvgNode, shape: SvgShape): void {
  const { style, drawing } = node;
  const antialias = style.shapeRendering !== 'crispedges' && style.shapeRendering !== 'optimizespeed';
  const bounds = (): Rect | null => boundsOfShape(shape);
  for (const step of style.paintOrder.length === 0 ? PAINT_ORDER : new Set([...style.paintOrder, ...PAINT_ORDER])) {
    if (step === 'fill') {
      const paint = node.name === 'line' ? null : paintOf(node, style.fill, style.fillOpacity, bounds);
      if (paint !== null) drawing.list.fill(shape, paint, antialias);
    } else if (step === 'stroke') {
      const paint = paintOf(node, style.stroke, style.strokeOpacity, bounds);
      if (paint === null) continue;
      const stroke = strokeOf(node, shape);
      drawing.list.stroke(
        stroke.dashes.length > 0 ? asPath(shape, node.name !== 'rect') : shape,
        paint,
        stroke,
        antialias,
      );
    } else if (shape.kind === 'path') paintMarkers(node, shape.data, node.resolve(style.strokeWidth, 'diagonal'));
  }
}

/** https://svgwg.org/svg2-draft/embedded.html#ImageElement */
function paintImage(node: SvgNode): void {
  const image = node.drawing.document.imageOf(node.element);
  const rect = imageRectOf(node);
  if (image === null || isEmpty(rect)) return;
  const { width, height, ratio } = image.natural;
  const viewport =
    width && height ? { width, height } : { width: rect.width, height: ratio ? rect.width / ratio : rect.height };
  const own = atOrigin(viewport);
  const placement = mapRect(fitViewBox(own, rect, node.element.attribute('preserveAspectRatio')), own);
  const sampling = node.style.imageRendering === 'pixelated' ? 'pixelated' : 'smooth';
  node.drawing.list.add({ kind: 'image', image, rect: intersectionOf(rect, placement), placement, viewport, sampling });
}
