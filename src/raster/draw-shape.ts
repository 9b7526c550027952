import type { Path2D } from '@napi-rs/canvas';
import type { FillItem, GradientPaint, Paint, Shape, StrokeItem } from '../paint/display-list.js';
import { invert, isTranslation, mapPoint, multiply, type Matrix } from '../paint/matrix.js';
import type { FillRule } from '../css/values/computed/effects.js';
import { canvasModule, type CanvasGradient, type CanvasPattern, type Context } from './canvas.js';
import { canvasColor } from './color.js';
import { createGradient, createPattern } from './paints.js';
import { fillRuleOf, pathOf } from './shapes.js';
import { setMatrix, type Target } from './target.js';

/** OPTIMIZATION: a gradient that is only moved needs no transform on the canvas. */
function withoutTranslation(paint: Paint): Paint {
  if (paint.kind !== 'gradient' || paint.transform === null || !isTranslation(paint.transform)) return paint;
  const { geometry: own, transform } = paint;
  const geometry =
    own.kind === 'conic'
      ? { ...own, center: mapPoint(transform, own.center) }
      : { ...own, from: mapPoint(transform, own.from), to: mapPoint(transform, own.to) };
  return { ...paint, geometry, transform: null };
}

function styleOf(target: Target, paint: Paint): string | CanvasGradient | CanvasPattern {
  if (paint.kind === 'color') return canvasColor(paint);
  if (paint.kind === 'gradient') return createGradient(target.context, paint);
  return createPattern(target, paint) ?? 'transparent';
}

/** The canvas cannot transform a gradient apart from its shape, so the shape goes into the gradient's space. */
function fillInGradientSpace(target: Target, path: Path2D, rule: FillRule, paint: GradientPaint, space: Matrix): void {
  const { context, matrix } = target;
  const inverse = invert(space);
  if (inverse === null) return;
  setMatrix(context, multiply(matrix, space));
  context.fillStyle = createGradient(context, paint);
  context.fill(path.transform(inverse), rule);
  setMatrix(context, matrix);
}

export function fillShape(context: Context, shape: Shape): void {
  if (shape.kind !== 'rect' || shape.radii !== null) return context.fill(pathOf(shape), fillRuleOf(shape));
  const { x, y, width, height } = shape.rect;
  context.fillRect(x, y, width, height);
}

export function drawFill(target: Target, item: FillItem): void {
  const paint = withoutTranslation(item.paint);
  if (paint.kind === 'gradient' && paint.transform !== null)
    return fillInGradientSpace(target, pathOf(item.shape), fillRuleOf(item.shape), paint, paint.transform);
  target.context.fillStyle = styleOf(target, paint);
  fillShape(target.context, item.shape);
}

/** The area that a stroke covers. */
function strokeOutline({ shape, stroke: { width, cap, join, miterLimit, dashes, dashOffset } }: StrokeItem): Path2D {
  const { StrokeCap, StrokeJoin } = canvasModule();
  const caps = { butt: StrokeCap.Butt, round: StrokeCap.Round, square: StrokeCap.Square };
  const joins = { miter: StrokeJoin.Miter, round: StrokeJoin.Round, bevel: StrokeJoin.Bevel };
  const path = pathOf(shape);
  const dashed = dashes.length > 0 ? path.dash(dashes[0], dashes[1] ?? dashes[0], dashOffset) : path;
  return dashed.stroke({ width, miterLimit, cap: caps[cap], join: joins[join] });
}

export function drawStroke(target: Target, item: StrokeItem): void {
  const { context } = target;
  const { shape, stroke } = item;
  const paint = withoutTranslation(item.paint);
  if (paint.kind === 'gradient' && paint.transform !== null)
    return fillInGradientSpace(target, strokeOutline(item), 'nonzero', paint, paint.transform);
  context.save();
  context.strokeStyle = styleOf(target, paint);
  context.lineWidth = stroke.width;
  context.lineCap = stroke.cap;
  context.lineJoin = stroke.join;
  context.miterLimit = stroke.miterLimit;
  if (stroke.dashes.length > 0) {
    context.setLineDash([...stroke.dashes]);
    context.lineDashOffset = stroke.dashOffset;
  }
  context.stroke(pathOf(shape));
  context.restore();
}
