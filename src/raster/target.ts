import type { Rect } from '../base/geometry.js';
import type { Job } from '../base/job.js';
import type { DisplayItem } from '../paint/display-list.js';
import { multiply, translation, type Matrix } from '../paint/matrix.js';
import type { Context } from './canvas.js';
import type { DecodedImages } from './images.js';
import { Surface } from './surface.js';

/** What the surfaces of one picture share. */
export interface Session {
  readonly job: Job;
  readonly images: DecodedImages;
  draw(target: Target, items: readonly DisplayItem[]): void;
}

/** A surface with the transform and clip that are in force on it. */
export interface Target {
  readonly session: Session;
  readonly surface: Surface;
  readonly context: Context;
  /** From the space of the items to the pixels of the surface. */
  readonly matrix: Matrix;
  /** The pixels that the clip can leave open. */
  readonly bounds: Rect;
  /** How far the surface lies from the left of the picture. */
  readonly left: number;
  /** False for the picture itself. */
  readonly isOffscreen: boolean;
}

export function setMatrix(context: Context, { a, b, c, d, e, f }: Matrix): void {
  context.setTransform(a, b, c, d, e, f);
}

/** A new surface for the whole pixels `area` of the space that `matrix` maps to. */
export function createTarget(session: Session, area: Rect, matrix: Matrix): Target {
  const { width, height } = area;
  const surface = new Surface(width, height);
  const moved = multiply(translation(-area.x, -area.y), matrix);
  setMatrix(surface.context, moved);
  return {
    session,
    surface,
    context: surface.context,
    matrix: moved,
    left: area.x,
    isOffscreen: true,
    bounds: { x: 0, y: 0, width, height },
  };
}

export function drawOffscreen(session: Session, items: readonly DisplayItem[], area: Rect, matrix: Matrix): Target {
  const target = createTarget(session, area, matrix);
  session.draw(target, items);
  return target;
}

/** Calls `draw` in the pixels of the surface, and undoes whatever it sets. */
export function inDeviceSpace({ context }: Target, draw: (context: Context) => void): void {
  context.save();
  context.resetTransform();
  context.imageSmoothingQuality = 'low';
  draw(context);
  context.restore();
}

/** Calls `draw` under a clip to whole pixels of the surface. */
export function withinPixels({ context, matrix }: Target, { x, y, width, height }: Rect, draw: () => void): void {
  context.save();
  context.resetTransform();
  context.beginPath();
  context.rect(x, y, width, height);
  context.clip();
  setMatrix(context, matrix);
  draw();
  context.restore();
}

/** By how much a transform stretches lengths, on average. */
export function meanScale({ a, b, c, d }: Matrix): number {
  return Math.sqrt(Math.hypot(a, b) * Math.hypot(c, d));
}
