import type { Job } from '../../base/job.js';
import type { ParseContext } from '../../css/values/stream.js';
import { SVG_NAMESPACE, type Document, type Element } from '../../dom/nodes.js';
import { presentationalHints } from '../hints/index.js';
import { cachedDeclarations } from '../sheets/cache.js';
import { createLocator, type Locator } from '../sheets/locator.js';
import { HINTS_LEVEL, STYLE_ATTRIBUTE_LEVEL } from './levels.js';
import type { CascadeEntry } from './matched-blocks.js';
import { reportProblems } from './report.js';

/** The declarations that come from an element's attributes. Equal text gives the same entry, so that styles are shared. */
export class AttributeStyles {
  private readonly styles: Map<string, CascadeEntry> = new Map();
  private readonly htmlHints: Map<string, CascadeEntry> = new Map();
  private readonly svgHints: Map<string, CascadeEntry> = new Map();

  constructor(
    private readonly document: Document,
    private readonly rootUrl: string | null,
    private readonly job: Job,
  ) {}

  hintsOf(element: Element): CascadeEntry | null {
    const text = presentationalHints(element, this.document);
    if (text === null) return null;
    const isSvg = element.namespace === SVG_NAMESPACE;
    const known = isSvg ? this.svgHints : this.htmlHints;
    return known.get(text) ?? this.parse(known, text, isSvg ? 'svg-attribute' : 'standards', HINTS_LEVEL, null);
  }

  styleAttributeOf(element: Element): CascadeEntry | null {
    const text = element.attribute('style');
    if (!text) return null;
    const mode = this.document.mode === 'quirks' ? 'quirks' : 'standards';
    const entry =
      this.styles.get(text) ?? this.parse(this.styles, text, mode, STYLE_ATTRIBUTE_LEVEL, this.locator(element, text));
    if (entry.block.summary.faulty.length > 0)
      reportProblems(entry.block, this.locator(element, text), this.job.diagnostics);
    return entry;
  }

  private parse(
    known: Map<string, CascadeEntry>,
    text: string,
    mode: ParseContext['mode'],
    level: number,
    locate: Locator | null,
  ): CascadeEntry {
    const block = cachedDeclarations(
      text,
      { baseUrl: this.document.baseUrl, rootUrl: this.rootUrl, mode },
      this.job.limits.cssNesting,
    );
    const entry = { block, level, locate };
    known.set(text, entry);
    return entry;
  }

  private locator(element: Element, text: string): Locator {
    return createLocator({ text }, () => this.document.locateAttribute(element, 'style'));
  }
}
