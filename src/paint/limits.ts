import type { Job } from '../base/job.js';

/** A blur radius within `limits.blurRadius`. */
export function limitBlur(radius: number, { limits, diagnostics }: Job): number {
  if (radius <= limits.blurRadius) return radius;
  diagnostics.warn('limit', `A blur of ${radius}px was cut to limits.blurRadius (${limits.blurRadius}px).`);
  return limits.blurRadius;
}

/** Whether an image may be drawn as this many separate tiles. */
export function allowsTiles(count: number, { limits, diagnostics }: Job): boolean {
  if (count <= limits.tiles) return true;
  diagnostics.warn('limit', `An image was not drawn: it repeats more often than limits.tiles (${limits.tiles}).`);
  return false;
}

/** Whether effects may lie this deep inside one another. Each holds a surface while those in it are drawn. */
export function allowsEffectDepth(depth: number, { limits, diagnostics }: Job): boolean {
  if (depth <= limits.effectNesting) return true;
  diagnostics.warn(
    'limit',
    `Effects nested deeper than limits.effectNesting (${limits.effectNesting}) were not applied.`,
  );
  return false;
}

/** Whether a gradient may have this many stops. */
export function allowsStops(count: number, { limits, diagnostics }: Job): boolean {
  if (count <= limits.gradientStops) return true;
  diagnostics.warn(
    'limit',
    `A gradient was drawn in its average colour: it has more stops than limits.gradientStops (${limits.gradientStops}).`,
  );
  return false;
}
