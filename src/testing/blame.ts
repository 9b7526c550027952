import type { Rect } from '../base/geometry.js';
import type { PicturedElement } from './capture.js';
import { changedPixels } from './difference.js';
import { forEachRow, type Pixels } from './pixels.js';

/** An element under pixels that changed. */
export interface ChangedElement extends PicturedElement {
  readonly diffPixels: number;
}

const NAMED_ELEMENTS = 8;

/** A part of the picture that an element answers for. The smallest `area` goes first. */
interface Claim {
  readonly element: PicturedElement;
  readonly bounds: Rect;
  readonly area: number;
}

/** Gives each changed pixel to the smallest element over it, and returns those that got the most. */
export function blame(difference: Pixels, elements: readonly PicturedElement[]): ChangedElement[] {
  const unclaimed = changedPixels(difference);
  const counts = new Map<PicturedElement, number>();
  // Of two with the same area, the later one is inside or above the other.
  const claims = elements.toReversed().flatMap(claimsOf);
  for (const { element, bounds } of claims.sort((a, b) => a.area - b.area)) {
    let count = 0;
    forEachRow(bounds, difference, (start, end) => {
      for (let index = start; index < end; index++) count += unclaimed[index];
      unclaimed.fill(0, start, end);
    });
    if (count > 0) counts.set(element, count + (counts.get(element) ?? 0));
  }
  const changed = [...counts].map(([element, diffPixels]) => ({ ...element, diffPixels }));
  return changed.sort((a, b) => b.diffPixels - a.diffPixels).slice(0, NAMED_ELEMENTS);
}

/** A shadow or an outline goes before the parent that it lies on, and after the siblings that it may touch. */
function claimsOf(element: PicturedElement): Claim[] {
  const { bounds, halo } = element;
  const own = { element, bounds, area: bounds.width * bounds.height };
  return halo ? [own, { element, bounds: halo.bounds, area: halo.parentArea }] : [own];
}

/** Such as `nav > button.primary, 96×32 at 410,12`. */
export function describeChange({ selector, rect }: PicturedElement): string {
  const [x, y, width, height] = [rect.x, rect.y, rect.width, rect.height].map(Math.round);
  return `${selector}, ${width}×${height} at ${x},${y}`;
}
