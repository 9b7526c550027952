import type { PicturedElement } from './capture.js';
import { changedPixels } from './difference.js';
import { forEachRow, type Pixels } from './pixels.js';

/** An element under pixels that changed. */
export interface ChangedElement extends PicturedElement {
  readonly diffPixels: number;
}

const NAMED_ELEMENTS = 8;

/** Gives each changed pixel to the smallest element over it, and returns those that got the most. */
export function blame(difference: Pixels, elements: readonly PicturedElement[]): ChangedElement[] {
  const unclaimed = changedPixels(difference);
  const areaOf = ({ bounds }: PicturedElement): number => bounds.width * bounds.height;
  const changed: ChangedElement[] = [];
  // Of two with the same area, the later one is inside or above the other.
  for (const element of elements.toReversed().sort((a, b) => areaOf(a) - areaOf(b))) {
    let diffPixels = 0;
    forEachRow(element.bounds, difference, (start, end) => {
      for (let index = start; index < end; index++) diffPixels += unclaimed[index];
      unclaimed.fill(0, start, end);
    });
    if (diffPixels > 0) changed.push({ ...element, diffPixels });
  }
  return changed.sort((a, b) => b.diffPixels - a.diffPixels).slice(0, NAMED_ELEMENTS);
}

/** Such as `nav > button.primary, 96×32 at 410,12`. */
export function describeChange({ selector, rect }: PicturedElement): string {
  const [x, y, width, height] = [rect.x, rect.y, rect.width, rect.height].map(Math.round);
  return `${selector}, ${width}×${height} at ${x},${y}`;
}
