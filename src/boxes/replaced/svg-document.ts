import type { Element } from '../../dom/nodes.js';
import type { ImageResource } from '../../resources/image.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { INITIAL_STYLE } from '../../style/derive.js';
import type { StyledDocument } from '../../style/styled-document.js';
import type { Page } from '../box.js';
import type { ImageSources } from '../image-sources.js';

/** The page as its inline SVG sees it: SVG has no boxes, and is painted straight from the styled elements. */
export class SvgDocument {
  private elementsById: Map<string, Element> | null = null;
  private visits: number = 0;

  constructor(
    readonly styled: StyledDocument,
    readonly page: Page,
    private readonly imageSources: ImageSources,
  ) {}

  /** The element of this page that a URL names. */
  find(url: string, from: Element): Element | null {
    const { document } = this.styled;
    const [address, fragment] = url.trim().split('#');
    if (address !== '' && address !== document.baseUrl) {
      const message = `SVG can refer only to elements of its own page, and not to ${url.slice(0, 200)}.`;
      this.page.job.diagnostics.warn('unsupported-html', message, document.locate(from));
      return null;
    }
    this.elementsById ??= new Map(document.elements.toReversed().map((element) => [element.id, element]));
    return (fragment && this.elementsById.get(fragment)) || null;
  }

  /** Also of an element below a hidden one, which can still be referred to. */
  styleOf(element: Element): ComputedStyle {
    const { parent } = element;
    return (
      this.styled.styleOf(element) ?? this.styled.styleUnder(element, parent ? this.styleOf(parent) : INITIAL_STYLE)
    );
  }

  imageOf(element: Element): ImageResource | null {
    return this.page.images.get(this.imageSources.get(element)?.url ?? '') ?? null;
  }

  /** Counts a visit to an element. References multiply, so a small drawing can ask for billions. */
  admitsElement(): boolean {
    const { deadline, diagnostics, limits } = this.page.job;
    deadline.tick();
    if (++this.visits <= limits.elements) return true;
    diagnostics.warn(
      'limit',
      `SVG references expand to more than limits.elements (${limits.elements}). The rest is not drawn.`,
    );
    return false;
  }
}
