import type { SourcePosition } from '../../base/diagnostics.js';
import type { Job } from '../../base/job.js';
import { matchesMedia, parseMediaQueryList, type MediaEnvironment } from '../../css/conditions/media.js';
import { excerpt } from '../../css/rules/problem.js';
import type { SheetOptions } from '../../css/rules/sheet-builder.js';
import type { Group, StyleSheet } from '../../css/rules/style-sheet.js';
import { parseComponentValues } from '../../css/syntax/parse-values.js';
import { SVG_NAMESPACE, type Document, type Element } from '../../dom/nodes.js';
import { encodingFor } from '../../resources/encoding.js';
import type { Resource, ResourceLoader } from '../../resources/resource.js';
import { cachedEmbeddedSheet, cachedLinkedSheet } from './cache.js';
import { createLocator, type Locator } from './locator.js';

/** What loading a page's style sheets needs. */
export interface SheetLoadOptions {
  readonly loader: ResourceLoader;
  readonly job: Job;
  readonly media: MediaEnvironment;
  /** Author sheets that come after the page's own. */
  readonly extraCss: readonly { readonly text: string; readonly url: string; readonly file: string }[];
  readonly cssExtensions: boolean;
}

/** A sheet with those that it imports. An import that applies but failed to load is null. */
export interface LoadedSheet {
  readonly sheet: StyleSheet;
  readonly locate: Locator;
  /** The `<style>` or `<link>` that it came through. */
  readonly owner: Element | null;
  readonly imports: ReadonlyMap<Group, LoadedSheet | null>;
}

/** What refers to a sheet. */
interface Referrer {
  readonly baseUrl: string;
  readonly encoding: string;
  readonly owner: Element | null;
  /** The URLs of the sheets that lead here. */
  readonly chain: readonly string[];
}

/** Loads the author sheets of one document, in parallel. */
export class SheetLoader {
  private importCount: number = 0;

  constructor(
    private readonly document: Document,
    private readonly options: SheetLoadOptions,
  ) {}

  async loadAll(): Promise<LoadedSheet[]> {
    const { extraCss } = this.options;
    const extra = ({ text, url, file }: SheetLoadOptions['extraCss'][number]): Promise<LoadedSheet> =>
      this.parse(text, { baseUrl: url, encoding: 'utf-8', owner: null, chain: [] }, () => ({
        file,
        line: 1,
        column: 1,
      }));
    const sheets = await Promise.all([...this.owners().map((owner) => this.loadOwned(owner)), ...extraCss.map(extra)]);
    return sheets.filter((sheet) => sheet !== null);
  }

  /** https://drafts.csswg.org/cssom/#add-a-css-style-sheet: of the sheets with a title, the first one's set applies. */
  private owners(): Element[] {
    const owners = this.document.elements.filter(isStyleSheetOwner);
    const preferred = owners
      .find((owner) => owner.attribute('title') && !hasRelation(owner, 'alternate'))
      ?.attribute('title');
    return owners.filter((owner) => {
      const title = owner.attribute('title');
      if (title ? title !== preferred : hasRelation(owner, 'alternate')) return false;
      return matchesMedia(
        parseMediaQueryList(parseComponentValues(owner.attribute('media') ?? '')),
        this.options.media,
      );
    });
  }

  private loadOwned(owner: Element): Promise<LoadedSheet | null> {
    const { document } = this;
    const encoding = encodingFor(owner.attribute('charset')) ?? document.encoding;
    const referrer = { baseUrl: document.baseUrl, encoding, owner, chain: [] };
    if (owner.localName === 'style')
      return this.parse(owner.childText(), referrer, () => document.locateContent(owner));
    return this.fetch(owner.attribute('href') ?? '', referrer, () => document.locate(owner));
  }

  private async fetch(reference: string, referrer: Referrer, from: () => SourcePosition): Promise<LoadedSheet | null> {
    const { loader, job } = this.options;
    const refuse = (code: string, cause: string): null => {
      job.diagnostics.warn(code, `The style sheet ${excerpt(reference)} was not applied: ${cause}.`, from());
      return null;
    };
    const url = loader.resolve(reference, referrer.baseUrl);
    if (url === null) return refuse('resource-missing', 'its URL is malformed');
    if (referrer.chain.includes(url)) return refuse('import-cycle', 'it imports itself');
    const resource = await loader.load(url, 'style sheet', lazyPosition(from));
    if (!resource) return null;
    const mimeType = mimeTypeOf(resource);
    if (mimeType && mimeType !== 'text/css' && this.document.mode !== 'quirks') {
      return refuse('resource-invalid', `its type is ${excerpt(mimeType)}, not "text/css"`);
    }
    const baseUrl = resource.url.startsWith('data:') ? referrer.baseUrl : resource.url;
    const { sheet, encoding } = cachedLinkedSheet(
      resource,
      referrer.encoding,
      this.sheetOptions(baseUrl),
      job.deadline,
    );
    const self = { baseUrl, encoding, owner: referrer.owner, chain: [...referrer.chain, url] };
    return this.withImports(sheet, self, () => fileStart(loader, resource.url));
  }

  private async parse(text: string, self: Referrer, start: () => SourcePosition): Promise<LoadedSheet> {
    return this.withImports(
      cachedEmbeddedSheet(text, this.sheetOptions(self.baseUrl), this.options.job.deadline),
      self,
      start,
    );
  }

  private sheetOptions(baseUrl: string): SheetOptions {
    const { job, loader, cssExtensions } = this.options;
    const mode = this.document.mode === 'quirks' ? 'quirks' : 'standards';
    return {
      baseUrl,
      rootUrl: loader.rootUrl,
      mode,
      extensions: cssExtensions,
      maxDepth: job.limits.cssNesting,
    };
  }

  private async withImports(sheet: StyleSheet, self: Referrer, start: () => SourcePosition): Promise<LoadedSheet> {
    const { media } = this.options;
    const locate = createLocator(sheet, start);
    const imports = new Map<Group, LoadedSheet | null>();
    const pending: Promise<unknown>[] = [];
    for (const group of sheet.groups) {
      if (group.rule.kind !== 'import' || !matchesMedia(group.rule.media, media)) continue;
      pending.push(
        this.import(group.rule.url, self, () => locate(group.offset)).then((imported) => imports.set(group, imported)),
      );
    }
    await Promise.all(pending);
    return { sheet, locate, owner: self.owner, imports };
  }

  /** Imports are counted apart from resources, since a few files that import each other often would multiply. */
  private async import(reference: string, referrer: Referrer, from: () => SourcePosition): Promise<LoadedSheet | null> {
    const { limits, diagnostics } = this.options.job;
    const depth = referrer.chain.length + (referrer.owner?.localName === 'link' ? 0 : 1);
    const limit =
      depth > limits.importDepth ? 'importDepth' : ++this.importCount > limits.resourceCount ? 'resourceCount' : null;
    if (limit === null) return this.fetch(reference, referrer, from);
    diagnostics.warn(
      'limit',
      `The @import of ${excerpt(reference)} was dropped: it is past limits.${limit} (${limits[limit]}).`,
      from(),
    );
    return null;
  }
}

function isStyleSheetOwner(element: Element): boolean {
  if (element.localName === 'style') {
    return (
      (element.isHtml('style') || element.namespace === SVG_NAMESPACE) &&
      /^(?:text\/css)?$/i.test(element.attribute('type') ?? '')
    );
  }
  if (!element.isHtml('link') || !hasRelation(element, 'stylesheet') || element.attribute('disabled') !== null)
    return false;
  return (
    Boolean(element.attribute('href')?.trim()) && /^\s*(?:text\/css\s*)?(?:;|$)/i.test(element.attribute('type') ?? '')
  );
}

function hasRelation(element: Element, relation: string): boolean {
  return (element.attribute('rel') ?? '').toLowerCase().split(/\s+/).includes(relation);
}

/** A file has no declared type. Any name may hold CSS, except one that says that it is something else. */
function mimeTypeOf({ mimeType, url }: Resource): string | null {
  const extension = /\.(txt|html?)(?:$|[?#])/i.exec(url)?.[1].toLowerCase();
  return mimeType ?? (extension ? `text/${extension === 'txt' ? 'plain' : 'html'}` : null);
}

function fileStart(loader: ResourceLoader, url: string): SourcePosition {
  return { file: loader.displayName(url), line: 1, column: 1 };
}

/** OPTIMIZATION: finding a place in the page is slow, and the loader reads it only if the load fails. */
function lazyPosition(find: () => SourcePosition): SourcePosition {
  return {
    get file(): string | undefined {
      return find().file;
    },
    get line(): number | undefined {
      return find().line;
    },
    get column(): number | undefined {
      return find().column;
    },
  };
}
