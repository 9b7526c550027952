import { PlatenError } from '../base/error.js';
import { isEmpty, type Rect } from '../base/geometry.js';
import { endStage } from '../base/stages.js';
import { clientRects } from '../paint/client-rects.js';
import type { DisplayList } from '../paint/display-list.js';
import { paintPage } from '../paint/page.js';
import { scrollableSize } from '../paint/scrollable-size.js';
import { encode } from '../raster/encode.js';
import { rasterize } from '../raster/rasterize.js';
import { Semaphore } from '../resources/semaphore.js';
import type { LaidOutPage } from './pipeline.js';
import { selectAll } from './select.js';
import type { RenderResult } from './types.js';

/** Playwright's allowance for rounding, when it grows an element's box to whole pixels. */
const ROUNDING_SLACK = 1e-3;

/** One picture is drawn while another is compressed; more would only hold more surfaces. */
const surfaces = new Semaphore(2);

/** The part of the page that the picture shows, in CSS pixels. */
export function captureArea(page: LaidOutPage): Rect {
  const { selector, clip, fullPage, width, height } = page.settings;
  if (clip) return clip;
  if (selector !== undefined) return areaOfElement(page, selector);
  const size = fullPage ? scrollableSize(page.fragment) : { width, height };
  return {
    x: 0,
    y: 0,
    width: Math.max(width, Math.round(size.width)),
    height: Math.max(height, Math.round(size.height)),
  };
}

function areaOfElement(page: LaidOutPage, selector: string): Rect {
  const [element] = selectAll(page, selector, 'selector');
  if (!element) throw new PlatenError('no-match', `The selector ${selector} matches nothing.`);
  const rect = clientRects(page.fragment).get(element);
  if (!rect || isEmpty(rect)) {
    const problem = rect ? 'has a box with no area' : 'is not displayed';
    throw new PlatenError('no-match', `The selector ${selector} matches a <${element.localName}> that ${problem}.`);
  }
  const x = Math.floor(rect.x + ROUNDING_SLACK);
  const y = Math.floor(rect.y + ROUNDING_SLACK);
  const width = Math.ceil(rect.x + rect.width - ROUNDING_SLACK) - x;
  const height = Math.ceil(rect.y + rect.height - ROUNDING_SLACK) - y;
  return { x, y, width, height };
}

export function displayListOf(page: LaidOutPage, area: Rect = captureArea(page)): DisplayList {
  const { scale, omitBackground, format } = page.settings;
  // JPEG has no transparency, and would turn it black.
  return paintPage(page.tree, page.fragment, { area, scale, omitBackground: omitBackground && format !== 'jpeg' });
}

export function takePicture(page: LaidOutPage, area: Rect = captureArea(page)): Promise<RenderResult> {
  const { job } = page;
  const { format, quality, compression, signal } = page.settings;
  return surfaces.run(async () => {
    job.deadline.check();
    const list = displayListOf(page, area);
    endStage('paint');
    const picture = await rasterize(list, job);
    endStage('raster');
    const { width, height } = picture;
    const data = await encode(picture, { format, quality, compression });
    endStage('encode');
    return { data, format, width, height, diagnostics: job.diagnostics.list() };
  }, signal);
}
