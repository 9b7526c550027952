/** The canvas has no perspective, so the items are drawn flat and the result is resampled. */
import { intersectionOf, isEmpty, type Rect, type Size } from '../base/geometry.js';
import type { ProjectionItem } from '../paint/display-list.js';
import { rectToRect, translation, type Matrix } from '../paint/matrix.js';
import { invertProjection, projectRect } from '../paint/matrix4.js';
import { enclosingRect, inflateRect } from '../paint/rects.js';
import { boundsOf } from './bounds.js';
import { composite } from './draw-layer.js';
import { intermediateSize, Surface } from './surface.js';
import { drawOffscreen, meanScale, type Target } from './target.js';

interface Pixels extends Size {
  /** RGBA, not premultiplied. */
  readonly data: Uint8ClampedArray;
}

function rowsOf({ a, b, c, d, e, f }: Matrix): number[] {
  return [a, c, e, b, d, f, 0, 0, 1];
}

function multiplyRows(outer: readonly number[], inner: readonly number[]): number[] {
  return outer.map((_, index) => {
    const [row, column] = [index - (index % 3), index % 3];
    return outer[row] * inner[column] + outer[row + 1] * inner[column + 3] + outer[row + 2] * inner[column + 6];
  });
}

/** Writes the bilinear blend of the four pixels around (x, y) at `at` in `out`. */
function sample({ data, width, height }: Pixels, x: number, y: number, out: Uint8ClampedArray, at: number): void {
  const left = Math.floor(x);
  const top = Math.floor(y);
  let [r, g, b, alpha] = [0, 0, 0, 0];
  for (let row = Math.max(0, top); row <= top + 1 && row < height; row++) {
    for (let column = Math.max(0, left); column <= left + 1 && column < width; column++) {
      const from = (row * width + column) * 4;
      const weight = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row)) * data[from + 3];
      r += data[from] * weight;
      g += data[from + 1] * weight;
      b += data[from + 2] * weight;
      alpha += weight;
    }
  }
  out[at] = r / alpha;
  out[at + 1] = g / alpha;
  out[at + 2] = b / alpha;
  out[at + 3] = alpha;
}

/** `m` maps a point of `to` to the point of `from` that it shows. */
function resample(from: Pixels, to: Pixels, m: readonly number[]): void {
  const { data, width, height } = to;
  for (let y = 0.5, at = 0; y < height; y++) {
    for (let x = 0.5; x < width; x++, at += 4) {
      const w = m[6] * x + m[7] * y + m[8];
      if (w > 0) sample(from, (m[0] * x + m[1] * y + m[2]) / w - 0.5, (m[3] * x + m[4] * y + m[5]) / w - 0.5, data, at);
    }
  }
}

export function drawProjection(target: Target, { matrix: projection, items }: ProjectionItem): void {
  const toDevice = multiplyRows(rowsOf(target.matrix), projection);
  const toLocal = invertProjection(toDevice);
  if (toLocal === null) return;
  const shown = enclosingRect(intersectionOf(boundsOf(items), inflateRect(projectRect(toLocal, target.bounds), 1)));
  const area = intersectionOf(enclosingRect(projectRect(toDevice, inflateRect(shown, 1))), target.bounds);
  if (isEmpty(shown) || isEmpty(area)) return;
  const scale = meanScale(target.matrix);
  const flat: Rect = { x: 0, y: 0, ...intermediateSize({ width: shown.width * scale, height: shown.height * scale }) };
  const toFlat = rectToRect(shown, flat);
  const { surface } = drawOffscreen(target.session, items, flat, toFlat);
  const result = new Surface(area.width, area.height);
  const pixels = result.context.createImageData(area.width, area.height);
  const mapping = multiplyRows(multiplyRows(rowsOf(toFlat), toLocal), rowsOf(translation(area.x, area.y)));
  resample(surface.context.getImageData(0, 0, flat.width, flat.height), pixels, mapping);
  surface.dispose();
  result.context.putImageData(pixels, 0, 0);
  composite(target, result, area);
}
