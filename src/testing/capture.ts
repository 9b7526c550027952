import { captureArea, takePicture } from '../api/picture.js';
import { withPage, type LaidOutPage, type PageRequest } from '../api/pipeline.js';
import { describeElement, selectAll } from '../api/select.js';
import type { Diagnostic } from '../base/diagnostics.js';
import { isEmpty, type Rect } from '../base/geometry.js';
import type { Element } from '../dom/nodes.js';
import { shadowReach } from '../paint/background/box-shadow.js';
import { hasOutline } from '../paint/border/outline.js';
import { inflateRect } from '../paint/rects.js';
import { clientRects } from '../paint/client-rects.js';
import type { ComputedStyle } from '../style/computed-style.js';
import { forEachRow, type Pixels } from './pixels.js';

/** An element that a picture shows. */
export interface PicturedElement {
  /** Such as `nav > button.primary`. */
  readonly selector: string;
  /** On the page, in CSS pixels. */
  readonly rect: Rect;
  /** In the picture, in its pixels. */
  readonly bounds: Rect;
  /** `bounds` with the shadows and the outline around them, and the area of the parent that those lie on. */
  readonly halo: { readonly bounds: Rect; readonly parentArea: number } | null;
}

/** A picture to be tested, with what is known about it. */
export interface Capture {
  readonly pixels: Pixels;
  readonly diagnostics: Diagnostic[];
  /** In tree order. */
  elements(): PicturedElement[];
}

/** As in Playwright. */
const MASK_COLOR = Buffer.from([255, 0, 255, 255]);

/** Renders a page, and covers the elements that the `mask` selectors match. */
export function capture(request: PageRequest, mask: readonly string[] = []): Promise<Capture> {
  return withPage({ ...request, options: { ...request.options, format: 'raw' } }, async (page) => {
    const masked = mask.flatMap((selector) => selectAll(page, selector, 'mask'));
    const area = captureArea(page);
    const { data, width, height, diagnostics } = await takePicture(page, area);
    const pixels = { data, width, height };
    for (const { bounds } of locate(masked, page, area)) {
      forEachRow(bounds, pixels, (start, end) => data.fill(MASK_COLOR, start * 4, end * 4));
    }
    const isVisible = (element: Element): boolean => page.styled.styleOf(element)?.visibility === 'visible';
    return { pixels, diagnostics, elements: () => locate(page.document.elements.filter(isVisible), page, area) };
  });
}

/** A picture that was made elsewhere. */
export function captureOfPixels(pixels: Pixels): Capture {
  return { pixels, diagnostics: [], elements: () => [] };
}

function locate(elements: readonly Element[], page: LaidOutPage, area: Rect): PicturedElement[] {
  if (elements.length === 0) return [];
  const rects = clientRects(page.fragment);
  const { scale } = page.settings;
  return elements.flatMap((element) => {
    const rect = rects.get(element);
    if (!rect || isEmpty(rect)) return [];
    const { x, y, width, height } = rect;
    const bounds = { x: (x - area.x) * scale, y: (y - area.y) * scale, width: width * scale, height: height * scale };
    const style = page.styled.styleOf(element);
    const reach = style ? reachOf(style) * scale : 0;
    const parent = (element.parent && rects.get(element.parent)) ?? rect;
    const parentArea = parent.width * parent.height * scale ** 2;
    const halo = reach > 0 ? { bounds: inflateRect(bounds, reach), parentArea } : null;
    return [{ selector: selectorOf(element), rect: { x, y, width, height }, bounds, halo }];
  });
}

/** How far an element draws beyond its box. */
function reachOf(style: ComputedStyle): number {
  return Math.max(shadowReach(style.boxShadow), hasOutline(style) ? style.outlineWidth + style.outlineOffset : 0);
}

function selectorOf(element: Element): string {
  const { parent, id } = element;
  const needsContext = parent?.parent && !parent.isHtml('body') && !id;
  return needsContext ? `${describeElement(parent)} > ${describeElement(element)}` : describeElement(element);
}
