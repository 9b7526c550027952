import { clamp, type Rect, type Size } from '../base/geometry.js';
import type { Box } from '../boxes/box.js';
import { hasTransformRelatedProperty, isInlineFlow } from '../boxes/traits.js';
import type { BoxFragment } from '../layout/fragment.js';
import type { ComputedStyle } from '../style/computed-style.js';
import type { Rotate, TransformFunction } from '../css/values/computed/effects.js';
import { resolveLength } from '../css/values/computed/length.js';
import { IDENTITY_4, multiply4, product4, translation4, type Matrix4 } from './matrix4.js';
import { PaintedBox } from './painted-box.js';

const LARGEST_ENTRY = 1e30;

/** Exact at multiples of 90 degrees, so that such a rotation keeps edges on whole pixels. */
export function sineAndCosine(degrees: number): [number, number] {
  const radians = ((degrees % 360) * Math.PI) / 180;
  const [sine, cosine] = [Math.sin(radians), Math.cos(radians)];
  return degrees % 90 === 0 ? [Math.round(sine), Math.round(cosine)] : [sine, cosine];
}

/** https://drafts.csswg.org/css-transforms-2/#Rotate3dDefined */
function rotationMatrix(rotate: Rotate): Matrix4 {
  const length = Math.hypot(rotate.x, rotate.y, rotate.z);
  if (length === 0) return IDENTITY_4;
  const [x, y, z] = [rotate.x / length, rotate.y / length, rotate.z / length];
  const [s, c] = sineAndCosine(rotate.angle);
  const t = 1 - c;
  return [
    [c + x * x * t, x * y * t + z * s, x * z * t - y * s, 0],
    [x * y * t - z * s, c + y * y * t, y * z * t + x * s, 0],
    [x * z * t + y * s, y * z * t - x * s, z * z === 1 ? 1 : c + z * z * t, 0],
    [0, 0, 0, 1],
  ].flat();
}

function perspectiveMatrix(distance: number | 'none'): Matrix4 {
  return distance === 'none' ? IDENTITY_4 : IDENTITY_4.with(11, -1 / Math.max(1, distance));
}

/** https://drafts.csswg.org/css-transforms-2/#mathematical-description */
function functionMatrix(step: TransformFunction, { width, height }: Size): Matrix4 {
  switch (step.kind) {
    case 'translate':
      return translation4(resolveLength(step.x, width), resolveLength(step.y, height), step.z);
    case 'scale':
      return [step.x, 0, 0, 0, 0, step.y, 0, 0, 0, 0, step.z, 0, 0, 0, 0, 1];
    case 'rotate':
      return rotationMatrix(step);
    case 'skew':
      return IDENTITY_4.with(1, Math.tan((step.y * Math.PI) / 180)).with(4, Math.tan((step.x * Math.PI) / 180));
    case 'perspective':
      return perspectiveMatrix(step.distance);
    case 'matrix':
      return step.values;
  }
}

function aroundOrigin(matrix: Matrix4, x: number, y: number, z: number): Matrix4 {
  const moved = product4(translation4(x, y, z), matrix, translation4(-x, -y, -z));
  return moved.map((value) => clamp(value, -LARGEST_ENTRY, LARGEST_ENTRY) || 0);
}

/** https://drafts.csswg.org/css-transforms-2/#ctm */
export function transformMatrix(style: ComputedStyle, referenceBox: Rect): Matrix4 {
  const { translate, rotate, scale, transform, transformOrigin: origin } = style;
  let matrix = IDENTITY_4;
  for (const step of [translate, rotate, scale, ...transform]) {
    if (step !== 'none') matrix = multiply4(matrix, functionMatrix(step, referenceBox));
  }
  const x = referenceBox.x + resolveLength(origin.x, referenceBox.width);
  const y = referenceBox.y + resolveLength(origin.y, referenceBox.height);
  return aroundOrigin(matrix, x, y, origin.z);
}

/** The transform of a fragment whose corner is at the origin. */
export function fragmentTransform(fragment: BoxFragment): Matrix4 {
  const { style, width, height } = fragment;
  const box = new PaintedBox(fragment, { x: 0, y: 0, width, height });
  return transformMatrix(style, box.rectAt(style.transformBox));
}

/** https://drafts.csswg.org/css-transforms-2/#perspective-matrix-computation */
export function childPerspective({ perspective, perspectiveOrigin: origin }: ComputedStyle, rect: Rect): Matrix4 {
  if (perspective === 'none') return IDENTITY_4;
  const x = rect.x + resolveLength(origin.x, rect.width);
  const y = rect.y + resolveLength(origin.y, rect.height);
  return aroundOrigin(perspectiveMatrix(perspective), x, y, 0);
}

/** Whether the box has coordinates of its own, in which all its descendants lie. */
export function hasOwnSpace(box: Box): boolean {
  return box.parent !== null && hasTransformRelatedProperty(box);
}

/** https://drafts.csswg.org/css-transforms-2/#grouping-property-values */
export function preserves3d(box: Box): boolean {
  const { style } = box;
  return (
    style.transformStyle === 'preserve-3d' &&
    !isInlineFlow(box) &&
    style.overflowX === 'visible' &&
    style.overflowY === 'visible' &&
    style.opacity === 1 &&
    style.filter.length === 0 &&
    style.backdropFilter.length === 0 &&
    (style.clip === 'auto' || !box.isOutOfFlow) &&
    style.clipPath === 'none' &&
    style.isolation === 'auto' &&
    style.mixBlendMode === 'normal' &&
    style.maskImage.every((image) => image === 'none')
  );
}

/** The box of the parent element, whose perspective and 3D context reach this box. */
export function parentElementBox(box: Box): Box | null {
  let { parent } = box;
  while (parent !== null && parent.element === null) parent = parent.parent;
  return parent;
}
