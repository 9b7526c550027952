import { clamp } from '../base/geometry.js';
import type { CounterStyleRule } from '../css/descriptors/counter-style.js';
import { type Element, HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../dom/nodes.js';
import type { ComputedStyle } from '../style/computed-style.js';
import { anonymousStyle } from '../style/derive.js';
import { parseNonNegativeInteger } from '../style/hints/microsyntax.js';
import type { PseudoElement, StyledDocument } from '../style/styled-document.js';
import { Box, type BoxChild, type Page, TextRun } from './box.js';
import type { BuildContext } from './context.js';
import { createControl } from './controls/create-control.js';
import { detailsContents } from './controls/details.js';
import { legendStyleOf } from './controls/fieldset.js';
import { createBox, isListItem, kindOf, withDisplay } from './create.js';
import { adopt } from './fixup/adopt.js';
import { pairRuby } from './fixup/ruby.js';
import { createText } from './fixup/text-combine.js';
import { isWhiteSpace } from './fixup/white-space.js';
import { ContentGenerator } from './generated-content/content.js';
import { applyFirstLetter } from './generated-content/first-letter.js';
import { applyFirstLine } from './generated-content/first-line.js';
import { createMarker } from './generated-content/marker.js';
import type { ImageSources } from './image-sources.js';
import { createEmbeddedBox } from './replaced/embedded.js';
import { createImageBox, soleImageOf } from './replaced/image.js';
import { SvgDocument } from './replaced/svg-document.js';
import { createSvgBox } from './replaced/svg.js';

/** `display: contents` hides these. https://drafts.csswg.org/css-display-3/#unbox-html */
const ATOMIC_ELEMENTS: ReadonlySet<string> = new Set(
  'br wbr meter progress canvas embed object audio iframe img video frame frameset input textarea select svg'.split(
    ' ',
  ),
);

/** https://html.spec.whatwg.org/multipage/tables.html#attributes-common-to-td-and-th-elements */
const MAX_COLUMN_SPAN = 1000;
const MAX_ROW_SPAN = 65534;

function mayReferToSvg({ clipPath, maskImage, filter }: ComputedStyle): boolean {
  return clipPath !== 'none' || maskImage[0] !== 'none' || filter.length > 0;
}

/** Walks the document once, in tree order, which is also the order in which counters and quotes change. */
export class BoxBuilder implements BuildContext {
  private readonly generator: ContentGenerator;
  private readonly svgDocument: SvgDocument;

  constructor(
    readonly styled: StyledDocument,
    readonly page: Page,
    readonly imageSources: ImageSources,
    counterStyles: ReadonlyMap<string, CounterStyleRule>,
  ) {
    this.generator = new ContentGenerator(styled, page, counterStyles);
    this.svgDocument = new SvgDocument(styled, page, imageSources);
  }

  appendElement(element: Element, into: BoxChild[]): void {
    const style = this.styled.styleOf(element);
    if (style === null || style.display === 'none') return;
    this.page.job.deadline.tick();
    if (style.display === 'contents') {
      if (!ATOMIC_ELEMENTS.has(element.localName)) this.appendUnboxed(this.contentsOf(element, style), style, into);
      return;
    }
    if (element.namespace === SVG_NAMESPACE && element.localName !== 'svg') return;
    this.generator.enter(style, element);
    const box =
      this.createSpecialBox(element, style) ??
      this.createOrdinaryBox(element, element.isHtml('legend') ? legendStyleOf(element, style) : style);
    this.generator.leave(style);
    if (box === 'none') return;
    if (element.namespace === SVG_NAMESPACE || mayReferToSvg(style)) box.svgDocument = this.svgDocument;
    into.push(box);
  }

  contentsOf(element: Element, style: ComputedStyle): BoxChild[] {
    const contents: BoxChild[] = [];
    this.appendPseudoElement(element, 'before', contents);
    if (element.isHtml('details')) for (const child of detailsContents(element, style, this)) contents.push(child);
    else {
      for (const child of element.children) {
        if (child.kind === 'element') this.appendElement(child, contents);
        else if (child.data !== '') contents.push(createText(child.data, style, this.page));
      }
    }
    this.appendPseudoElement(element, 'after', contents);
    return contents;
  }

  /** The text of an element without a box gets an anonymous inline, through which it inherits. */
  private appendUnboxed(contents: readonly BoxChild[], style: ComputedStyle, into: BoxChild[]): void {
    for (const child of contents) {
      if (child.kind !== 'text') {
        into.push(child);
        continue;
      }
      const inherited = anonymousStyle(style, 'inline');
      const run = new TextRun(child.text, inherited);
      into.push(isWhiteSpace(run.text) ? run : adopt(createBox('inline', inherited, this.page), [run]));
    }
  }

  /** Null for an element whose box follows from `display` alone. */
  private createSpecialBox(element: Element, style: ComputedStyle): Box | 'none' | null {
    const image = soleImageOf(style);
    if (image !== null) return createImageBox(image, style, this.page, element);
    if (element.namespace === SVG_NAMESPACE) return createSvgBox(element, style, this.page);
    if (element.namespace === MATHML_NAMESPACE && element.localName === 'math') {
      const message = 'MathML is not laid out: its text is set as it stands.';
      this.page.job.diagnostics.warn('unsupported-html', message, this.styled.document.locate(element));
    }
    if (element.namespace !== HTML_NAMESPACE) return null;
    if (element.localName === 'br' || element.localName === 'wbr') {
      const kind = element.localName === 'br' ? 'line-break' : 'word-break';
      const box = new Box(kind, withDisplay(style, 'inline'), this.page, element);
      box.isInlineLevel = true;
      return box;
    }
    return createEmbeddedBox(element, style, this) ?? createControl(element, style, this);
  }

  private createOrdinaryBox(element: Element, style: ComputedStyle): Box {
    const box = createBox(kindOf(style), style, this.page, element);
    if (box.kind.startsWith('table-')) this.readSpans(box, element);
    const marker = isListItem(style) ? createMarker(box, element, this.generator) : null;
    const contents = this.contentsOf(element, style);
    this.fill(box, marker, style.display === 'ruby' ? pairRuby(box, contents) : contents);
    if (box.kind === 'block' || box.kind === 'table-cell' || box.kind === 'table-caption') {
      applyFirstLetter(box, element, this.styled);
      applyFirstLine(box, element, this.styled);
    }
    return box;
  }

  /** https://drafts.csswg.org/css-pseudo-4/#generated-content */
  private appendPseudoElement(element: Element, pseudo: PseudoElement, into: BoxChild[]): void {
    const style = this.styled.pseudoStyleOf(element, pseudo);
    if (style === null || style.display === 'none' || typeof style.content === 'string') return;
    if (style.display === 'contents') return this.appendUnboxed(this.generator.generate(style), style, into);
    this.generator.enter(style, null);
    const box = createBox(kindOf(style), style, this.page, element, pseudo);
    const marker = isListItem(style) ? createMarker(box, null, this.generator) : null;
    this.fill(box, marker, this.generator.generate(style));
    this.generator.leave(style);
    into.push(box);
  }

  private fill(box: Box, marker: Box | null, contents: BoxChild[]): void {
    if (marker?.isInlineLevel) contents.unshift(marker);
    else if (marker !== null) {
      box.marker = marker;
      marker.parent = box;
    }
    adopt(box, contents);
  }

  private readSpans(box: Box, element: Element): void {
    if (element.isHtml('td') || element.isHtml('th')) {
      box.columnSpan = this.spanOf(element, 'colspan', 1, MAX_COLUMN_SPAN);
      box.rowSpan = this.spanOf(element, 'rowspan', 0, MAX_ROW_SPAN);
    } else if (element.isHtml('col') || element.isHtml('colgroup')) {
      box.columnSpan = this.spanOf(element, 'span', 1, MAX_COLUMN_SPAN);
    }
  }

  private spanOf(element: Element, attribute: string, min: number, max: number): number {
    const span = clamp(parseNonNegativeInteger(element.attribute(attribute)) ?? 1, min, max);
    const { diagnostics, limits } = this.page.job;
    if (span <= limits.tableSpan) return span;
    const message = `${attribute}="${span}" was cut to limits.tableSpan, which is ${limits.tableSpan}.`;
    diagnostics.warn('limit', message, this.styled.document.locate(element));
    return limits.tableSpan;
  }
}
