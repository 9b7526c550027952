import { clientRects } from '../paint/client-rects.js';
import { takePicture } from './picture.js';
import { withPage } from './pipeline.js';
import type { InspectResult, RenderOptions, RenderResult, Source } from './types.js';

/** Draws a page. Rejects with a `PlatenError`. */
export function render(source: Source, options?: RenderOptions): Promise<RenderResult> {
  return withPage({ source, options }, (page) => takePicture(page));
}

/** Lays a page out and tells where each element is, without drawing it. Rejects with a `PlatenError`. */
export function inspect(source: Source, options?: RenderOptions): Promise<InspectResult> {
  return withPage({ source, options }, ({ document, fragment, job }) => {
    const rects = clientRects(fragment);
    const elements = document.elements.map((element) => {
      const rect = rects.get(element);
      // Adding 0 turns -0 into 0.
      const copy = rect ? { x: rect.x + 0, y: rect.y + 0, width: rect.width, height: rect.height } : null;
      return { tag: element.localName, id: element.id, rect: copy };
    });
    return { elements, diagnostics: job.diagnostics.list() };
  });
}
