/** https://drafts.csswg.org/css-fonts-4/#font-style-matching */
import type { NumberRange } from '../../css/descriptors/font-face.js';
import { ITALIC_SLOPE } from './description.js';
import type { Face } from './face.js';

/** The weight, width and slope that a style asks for. */
export interface FaceRequest {
  readonly weight: number;
  readonly stretch: number;
  readonly slope: number;
}

/** Larger than any distance within one direction of search. */
const LATER = 10_000;

/** Orders ranges as a search does that goes from `wanted` in one direction first, and then in the other. */
function distance({ min, max }: NumberRange, wanted: number, upwardsFirst: boolean): number {
  if (min > wanted) return min - wanted + (upwardsFirst ? 0 : LATER);
  if (max < wanted) return wanted - max + (upwardsFirst ? LATER : 0);
  return 0;
}

function weightDistance(range: NumberRange, wanted: number): number {
  if (wanted < 400 || wanted > 500) return distance(range, wanted, wanted > 500);
  // From 400 to 500: up to 500, then down, then above 500.
  return distance(range, wanted, true) + (range.min > 500 ? 2 * LATER : 0);
}

function slopeDistance(range: NumberRange, wanted: number): number {
  if (wanted < 0) return slopeDistance({ min: -range.max, max: -range.min }, -wanted);
  // Slopes that lean the other way come last.
  return distance(range, wanted, wanted >= ITALIC_SLOPE) + (range.max < 0 ? 2 * LATER : 0);
}

function nearest(faces: readonly Face[], distanceOf: (face: Face) => number): readonly Face[] {
  const least = faces.reduce((min, face) => Math.min(min, distanceOf(face)), Infinity);
  return faces.filter((face) => distanceOf(face) === least);
}

/** Chromium: for an installed family, a weight up to 550 is not yet bold, and any slope is italic. */
function installedRequest({ weight, stretch, slope }: FaceRequest): FaceRequest {
  return { weight: weight > 500 && weight <= 550 ? 500 : weight, stretch, slope: slope === 0 ? 0 : ITALIC_SLOPE };
}

/** The faces of a family that match best: several where they differ only in `unicode-range`. */
export function matchFaces(family: readonly Face[], request: FaceRequest): readonly Face[] {
  if (family.length < 2) return family;
  const { weight, stretch, slope } = family[0].rule ? request : installedRequest(request);
  // 4.1 Width.
  let faces = nearest(family, ({ traits }) => distance(traits.stretch, stretch, stretch > 100));
  // 4.2 Style.
  faces = nearest(faces, ({ traits }) => slopeDistance(traits.slope, slope));
  // 4.3 Weight.
  return nearest(faces, ({ traits }) => weightDistance(traits.weight, weight));
}
