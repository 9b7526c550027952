import { PlatenError } from '../base/error.js';
import type { Size } from '../base/geometry.js';
import type { Job } from '../base/job.js';
import type { DisplayList } from '../paint/display-list.js';
import { drawInBands } from './bands.js';
import { canvasModule } from './canvas.js';
import { canvasColor } from './color.js';
import { drawItems } from './draw.js';
import { decodeImages } from './images.js';
import type { Surface } from './surface.js';
import { createTarget, inDeviceSpace } from './target.js';
import { applyTextRenderer } from './text-renderer.js';

/** A drawn picture, in device pixels. It holds its pixels until it is encoded. */
export interface Picture extends Size {
  readonly surface: Surface;
  readonly isOpaque: boolean;
}

function pictureSize({ area, scale }: DisplayList, { limits }: Job): Size {
  const [width, height] = [area.width, area.height].map((length) => Math.max(1, Math.round(length * scale)));
  if (width * height <= limits.outputPixels) return { width, height };
  const limit = `limits.outputPixels (${limits.outputPixels})`;
  throw new PlatenError('limit', `The picture would be ${width}×${height} pixels, which is more than ${limit}.`);
}

export async function rasterize(list: DisplayList, job: Job): Promise<Picture> {
  const { area, scale, background, items } = list;
  const { width, height } = pictureSize(list, job);
  const session = { job, images: await decodeImages(items, job), draw: drawItems };
  applyTextRenderer(canvasModule());
  const matrix = { a: scale, b: 0, c: 0, d: scale, e: -area.x * scale, f: -area.y * scale };
  const target = { ...createTarget(session, { x: 0, y: 0, width, height }, matrix), isOffscreen: false };
  try {
    drawInBands(target, items, (band) =>
      inDeviceSpace(band, (context) => {
        context.fillStyle = canvasColor(background);
        context.fillRect(0, 0, width, height);
      }),
    );
  } catch (error) {
    target.surface.dispose();
    throw error;
  }
  return { width, height, surface: target.surface, isOpaque: background.alpha === 1 };
}
