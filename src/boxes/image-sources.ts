/** Which image each element shows. https://html.spec.whatwg.org/multipage/images.html#selecting-an-image-source */
import { matchesMedia, type MediaEnvironment, parseMediaQueryList } from '../css/conditions/media.js';
import { inputType } from '../css/selectors/form-state.js';
import { parseComponentValues, splitAtCommas, trimWhitespace } from '../css/syntax/parse-values.js';
import { evaluateQuantity } from '../css/values/quantity.js';
import { type Element, HTML_NAMESPACE, SVG_NAMESPACE, XLINK_NAMESPACE } from '../dom/nodes.js';
import type { ResourceLoader } from '../resources/resource.js';
import type { StyledDocument } from '../style/styled-document.js';
import type { UrlImage } from '../css/values/computed/image.js';
import { type ImageCandidate, parseSrcset } from './replaced/srcset.js';

export type ImageSources = ReadonlyMap<Element, UrlImage>;

const IMAGE_TYPE = /^\s*(image\/(a?png|p?jpe?g|gif|webp|avif|svg\+xml|bmp|x-icon|vnd\.microsoft\.icon)\s*(;|$)|$)/i;
const INITIAL_FONT_SIZE = 16;

export function selectImageSources(
  styled: StyledDocument,
  media: MediaEnvironment,
  loader: Pick<ResourceLoader, 'resolve'>,
): ImageSources {
  const sources = new Map<Element, UrlImage>();
  for (const element of styled.document.elements) {
    const choice = chooseImage(element, media);
    if (choice === null || (styled.styleOf(element)?.display ?? 'none') === 'none') continue;
    const url = loader.resolve(choice.url, styled.document.baseUrl);
    if (url !== null) sources.set(element, { kind: 'url', url, density: choice.density });
  }
  return sources;
}

export function svgHrefOf(element: Element): string | null {
  return element.attribute('href') ?? element.attribute('href', XLINK_NAMESPACE);
}

/** Whether an `<embed>` or `<object>` is for a page and not for an image. */
export function namesDocument(element: Element): boolean {
  const url = element.attribute(element.localName === 'embed' ? 'src' : 'data') ?? '';
  const type = element.attribute('type');
  return type
    ? url !== '' && /^(text|application)\//i.test(type)
    : /^(data:text\/|about:)|\.(x?html?|pdf|txt)([?#]|$)/i.test(url);
}

type Choice = Pick<UrlImage, 'url' | 'density'>;

function plain(reference: string | null): Choice | null {
  const url = reference?.trim();
  return url ? { url, density: 1 } : null;
}

function chooseImage(element: Element, media: MediaEnvironment): Choice | null {
  if (element.namespace === SVG_NAMESPACE) return element.localName === 'image' ? plain(svgHrefOf(element)) : null;
  if (element.namespace !== HTML_NAMESPACE) return null;
  switch (element.localName) {
    case 'img':
      return chooseFromPicture(element, media) ?? chooseFromSet(element, plain(element.attribute('src')), media);
    case 'input':
      return inputType(element) === 'image' ? plain(element.attribute('src')) : null;
    case 'video':
      return plain(element.attribute('poster'));
    case 'embed':
    case 'object':
      return namesDocument(element) ? null : plain(element.attribute(element.localName === 'embed' ? 'src' : 'data'));
    default:
      return null;
  }
}

/** https://html.spec.whatwg.org/multipage/images.html#update-the-source-set */
function chooseFromPicture(image: Element, media: MediaEnvironment): Choice | null {
  for (const source of image.parent?.isHtml('picture') ? image.parent.children : []) {
    if (source === image) break;
    if (source.kind === 'text' || !source.isHtml('source') || !IMAGE_TYPE.test(source.attribute('type') ?? ''))
      continue;
    const query = parseMediaQueryList(parseComponentValues(source.attribute('media') ?? ''));
    const choice = matchesMedia(query, media) ? chooseFromSet(source, null, media) : null;
    if (choice !== null) return choice;
  }
  return null;
}

/** The least dense candidate that is sharp at the page's scale, or else the densest. */
function chooseFromSet(element: Element, fallback: Choice | null, media: MediaEnvironment): Choice | null {
  const srcset = element.attribute('srcset');
  if (srcset === null) return fallback;
  const candidates = parseSrcset(srcset);
  const hasWidths = candidates.some(({ unit }) => unit === 'w');
  const size = hasWidths ? sourceSizeOf(element.attribute('sizes') ?? '', media) : 1;
  const choiceOf = ({ url, value, unit }: ImageCandidate): Choice => ({
    url,
    density: unit === 'w' ? value / size : value,
  });
  const choices = candidates.map(choiceOf).concat(fallback === null || hasWidths ? [] : [fallback]);
  choices.sort((a, b) => a.density - b.density);
  const wanted = Math.min(media.scale, choices.at(-1)?.density ?? 0);
  return choices.find(({ density }) => density >= wanted) ?? null;
}

/** https://html.spec.whatwg.org/multipage/images.html#parse-a-sizes-attribute */
function sourceSizeOf(sizes: string, media: MediaEnvironment): number {
  const bases = { fontSize: INITIAL_FONT_SIZE, rootFontSize: INITIAL_FONT_SIZE, viewport: media };
  for (const entry of splitAtCommas(parseComponentValues(sizes)).map(trimWhitespace)) {
    const last = entry.at(-1);
    const size = last === undefined ? null : evaluateQuantity(last, 'length', bases);
    if (size !== null && size >= 0 && matchesMedia(parseMediaQueryList(entry.slice(0, -1)), media)) return size;
  }
  return media.width;
}
