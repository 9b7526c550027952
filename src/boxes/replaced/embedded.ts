/** https://html.spec.whatwg.org/multipage/rendering.html#replaced-elements */
import { inputType } from '../../css/selectors/form-state.js';
import type { Element } from '../../dom/nodes.js';
import type { NaturalSize } from '../../resources/image.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { parseNonNegativeInteger } from '../../style/hints/microsyntax.js';
import type { Box } from '../box.js';
import type { BuildContext } from '../context.js';
import { isWhiteSpace } from '../fixup/white-space.js';
import { namesDocument } from '../image-sources.js';
import { createAltTextBox } from './alt-text.js';
import { createImageBox, createReplacedBox } from './image.js';

const DEFAULT_WIDTH = 300;
const DEFAULT_HEIGHT = 150;

/** Null for an element that is not embedded content, or that shows its fallback content instead. */
export function createEmbeddedBox(element: Element, style: ComputedStyle, context: BuildContext): Box | 'none' | null {
  const { page } = context;
  const createEmpty = (natural?: NaturalSize): Box =>
    createReplacedBox({ kind: 'empty' }, style, page, element, natural);
  switch (element.localName) {
    case 'input':
    case 'img':
      if (element.localName === 'input' && inputType(element) !== 'image') return null;
      return createLoadedImage(element, style, context) ?? createAltTextBox(element, style, page);
    case 'canvas':
      // Scripting is off, so fallback content shows. Unlike Chromium, a canvas that has none keeps its box.
      return hasFallback(element) ? null : createEmpty(canvasSize(element, style.effectiveZoom));
    case 'video':
      return createLoadedImage(element, style, context) ?? createPlayer(element, style, context);
    case 'audio':
      return createPlayer(element, style, context);
    case 'iframe':
      if (element.attribute('src') || element.attribute('srcdoc'))
        reportUndrawn(element, 'The page inside is not drawn', context);
      return createEmpty();
    case 'embed':
    case 'object':
      return createLoadedImage(element, style, context) ?? createPlugIn(element, createEmpty, context);
    default:
      return null;
  }
}

function createLoadedImage(element: Element, style: ComputedStyle, { imageSources, page }: BuildContext): Box | null {
  const image = imageSources.get(element);
  return image !== undefined && page.images.has(image.url) ? createImageBox(image, style, page, element) : null;
}

function createPlayer(element: Element, style: ComputedStyle, context: BuildContext): Box {
  const isVideo = element.localName === 'video';
  const hasSource =
    element.attribute('src') || element.children.some((child) => child.kind === 'element' && child.isHtml('source'));
  if (isVideo && hasSource) reportUndrawn(element, 'Its frames are not decoded: give it a poster', context);
  return createReplacedBox(
    { kind: 'symbol', name: isVideo ? 'video-player' : 'audio-player' },
    style,
    context.page,
    element,
  );
}

function hasFallback({ children }: Element): boolean {
  return children.some((child) => (child.kind === 'text' ? !isWhiteSpace(child.data) : !child.isHtml('param')));
}

function canvasSize(canvas: Element, zoom: number): NaturalSize {
  const width = parseNonNegativeInteger(canvas.attribute('width')) ?? DEFAULT_WIDTH;
  const height = parseNonNegativeInteger(canvas.attribute('height')) ?? DEFAULT_HEIGHT;
  return { width: width * zoom, height: height * zoom, ratio: width > 0 && height > 0 ? width / height : null };
}

/** An `<embed>` or `<object>` that has no image to show. */
function createPlugIn(element: Element, createEmpty: () => Box, context: BuildContext): Box | 'none' | null {
  if (namesDocument(element)) {
    reportUndrawn(element, 'The page inside is not drawn', context);
    return createEmpty();
  }
  if (element.localName === 'embed')
    return element.attribute('src') || element.attribute('type') ? createEmpty() : 'none';
  return hasFallback(element) || element.attribute('data') ? null : createEmpty();
}

function reportUndrawn(element: Element, what: string, { page, styled }: BuildContext): void {
  const message = `<${element.localName}> is an empty box of the right size. ${what}.`;
  page.job.diagnostics.warn('unsupported-html', message, styled.document.locate(element));
}
