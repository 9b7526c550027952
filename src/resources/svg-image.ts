import type { SaxesAttributeNS, SaxesTagNS } from 'saxes';
import type { Job } from '../base/job.js';
import { readDataUrl } from './data-url.js';
import { decodeXml } from './encoding.js';
import { escapeMarkup } from './escape.js';
import { sniffRasterFormat } from './file-type.js';
import type { NaturalSize } from './image.js';
import { LoadFailure } from './load-failure.js';
import { readRasterSize } from './raster-image.js';
import type { Resource } from './resource.js';
import { parseXml, positionAt, XmlSyntaxError, type XmlHandler } from './xml.js';

/** An SVG file, rewritten so that it is safe to hand to the rasteriser. */
export interface SvgImage {
  readonly bytes: Uint8Array;
  readonly natural: NaturalSize;
}

/** An element, as far as it decides how much there is to draw. */
interface DrawnNode {
  readonly name: string;
  readonly children: DrawnNode[];
  /** The id that a `<use>` refers to. */
  readonly uses: string | null;
  /** Elements drawn for it, once counted. */
  count: number | null;
}

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
const MAX_DEPTH = 256;
const MAX_EMBEDDING = 4;
const MAX_REPORTED = 20;
const EXTERNAL_CSS_REFERENCE = /url\(\s*(?!["'\s]*(?:#|data:))([^)]*)\)?|@import[^;]*;?/gi;
const BACKGROUND_COLOR = /(?:^|;)\s*background(?:-color)?\s*:\s*(#?\w+|(?:rgb|hsl)a?\([\w\s.,%/]*\))\s*(?:;|$)/i;
const PX_PER_UNIT: ReadonlyMap<string, number> = new Map(
  Object.entries({ '': 1, px: 1, em: 16, rem: 16, ex: 8, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 4 / 3, pc: 16 }),
);

/** https://svgwg.org/svg2-draft/conform.html#secure-static-mode */
export function readSvgImage(resource: Resource, name: string, job: Job, embedding: number = 0): SvgImage {
  const source = decodeXml(resource).text;
  const writer = new SelfContainedWriter(source, name, job, embedding);
  try {
    parseXml(source.trimStart(), writer, job, name);
  } catch (error) {
    if (!(error instanceof XmlSyntaxError)) throw error;
    const reason = writer.natural
      ? `its SVG is not well-formed at line ${error.position.line}: ${error.message}`
      : 'it is not a PNG, JPEG, GIF, WebP, AVIF, BMP, ICO or SVG image';
    throw new LoadFailure('resource-invalid', reason);
  }
  return writer.finish();
}

/** Copies a document without its references to other files, and bounds what it draws. */
class SelfContainedWriter implements XmlHandler {
  natural: NaturalSize | null = null;
  private readonly parts: string[] = [];
  private readonly top: DrawnNode = { name: '', children: [], uses: null, count: null };
  private readonly openNodes: DrawnNode[] = [this.top];
  private readonly byId: Map<string, DrawnNode> = new Map();
  private elementCount: number = 0;
  private readonly reported: Set<string> = new Set();

  constructor(
    private readonly source: string,
    private readonly name: string,
    private readonly job: Job,
    private readonly embedding: number,
  ) {}

  open(tag: SaxesTagNS): void {
    if (!this.natural && (tag.local !== 'svg' || tag.uri !== SVG_NAMESPACE)) {
      const reason = tag.local === 'svg' ? `its <svg> lacks xmlns="${SVG_NAMESPACE}"` : 'it is markup, not an image';
      throw new LoadFailure('resource-invalid', reason);
    }
    this.natural ??= naturalSizeOf(tag);
    this.checkSize(++this.elementCount, this.openNodes.length);
    const attributes = Object.values(tag.attributes);
    const href = attributes.find(({ local }) => local === 'href')?.value.trim();
    const uses = tag.local === 'use' && href ? href.slice(1) : null;
    const node: DrawnNode = { name: tag.name, children: [], uses, count: null };
    const id = tag.attributes.id?.value;
    if (id !== undefined && !this.byId.has(id)) this.byId.set(id, node);
    this.openNodes.at(-1)?.children.push(node);
    this.openNodes.push(node);
    this.parts.push(`<${tag.name}${attributes.map((attribute) => this.serialize(attribute, tag)).join('')}>`);
    if (this.elementCount === 1) this.parts.push(backgroundOf(tag));
  }

  close(): void {
    this.parts.push(`</${this.openNodes.pop()?.name}>`);
  }

  text(data: string): void {
    const parent = this.openNodes.at(-1);
    if (parent === this.top) return;
    this.parts.push(escapeMarkup(parent?.name.endsWith('style') ? this.withoutExternalCss(data) : data));
  }

  finish(): SvgImage {
    this.countDrawn(this.top, 0);
    const natural = this.natural ?? { width: null, height: null, ratio: null };
    return { bytes: Buffer.from(this.parts.join('')), natural };
  }

  private serialize({ name, local, value }: SaxesAttributeNS, tag: SaxesTagNS): string {
    if (local === 'href' && tag.local === 'a') return '';
    const safe = local === 'href' ? this.safeReference(value.trim()) : this.withoutExternalCss(value);
    return safe === null ? '' : ` ${name}="${escapeMarkup(safe)}"`;
  }

  private safeReference(href: string): string | null {
    // A rasteriser may take what it cannot find by id for a path.
    if (/^#[^/\\]*$/.test(href)) return href;
    if (!/^data:/i.test(href) || this.embedding >= MAX_EMBEDDING) {
      this.reportExternal(href);
      return null;
    }
    const resource = readDataUrl(href);
    const format = sniffRasterFormat(resource.bytes);
    if (format) readRasterSize(resource.bytes, this.job.limits);
    const { bytes } = format ? resource : readSvgImage(resource, this.name, this.job, this.embedding + 1);
    return `data:image/${format ?? 'svg+xml'};base64,${Buffer.from(bytes).toString('base64')}`;
  }

  private withoutExternalCss(css: string): string {
    return css.replace(EXTERNAL_CSS_REFERENCE, (reference, url: string | undefined) => {
      this.reportExternal(url ?? reference);
      return url === undefined ? '' : 'none';
    });
  }

  private reportExternal(reference: string): void {
    if (this.reported.size >= MAX_REPORTED || this.reported.has(reference)) return;
    this.reported.add(reference);
    const message = `As in a browser, an SVG image loads nothing, whatever --root says: embed ${reference.slice(0, 80)} as a data: URL.`;
    this.job.diagnostics.warn(
      'resource-blocked',
      message,
      positionAt(this.source, Math.max(0, this.source.indexOf(reference)), this.name),
    );
  }

  /** Counts elements with every `<use>` expanded. One that refers to itself draws nothing. */
  private countDrawn(node: DrawnNode, depth: number): number {
    if (node.count !== null) return node.count;
    this.checkSize(0, depth);
    node.count = 0;
    const target = node.uses === null ? undefined : this.byId.get(node.uses);
    let count = 1 + (target ? this.countDrawn(target, depth + 1) : 0);
    for (const child of node.children) count += this.countDrawn(child, depth + 1);
    this.checkSize(count, depth);
    return (node.count = count);
  }

  private checkSize(count: number, depth: number): void {
    const { elements } = this.job.limits;
    if (count > elements) throw new LoadFailure('limit', `it draws more elements than limits.elements (${elements})`);
    if (depth > MAX_DEPTH) throw new LoadFailure('limit', `its elements nest more than ${MAX_DEPTH} deep`);
  }
}

/** A browser fills the image with the root's CSS background colour. The rasteriser knows only shapes. */
function backgroundOf({ prefix, attributes }: SaxesTagNS): string {
  const color = BACKGROUND_COLOR.exec(attributes.style?.value ?? '')?.[1];
  if (!color || /^(?:none|transparent|initial|inherit|unset)$/i.test(color)) return '';
  const area = 'x="-10000%" y="-10000%" width="20000%" height="20000%"';
  return `<${prefix && `${prefix}:`}rect ${area} style="fill: ${color}; fill-opacity: 1; stroke: none"/>`;
}

/** https://svgwg.org/svg2-draft/coords.html#SizingSVGInCSS */
function naturalSizeOf({ attributes }: SaxesTagNS): NaturalSize {
  const width = absoluteLength(attributes.width?.value);
  const height = absoluteLength(attributes.height?.value);
  if (width && height) return { width, height, ratio: width / height };
  const viewBox = (attributes.viewBox?.value ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const ratio = viewBox.length === 4 && viewBox[2] > 0 ? viewBox[2] / viewBox[3] : 0;
  return { width, height, ratio: ratio > 0 && Number.isFinite(ratio) ? ratio : null };
}

function absoluteLength(value: string = ''): number | null {
  const [, number, unit = ''] = /^\+?([\d.]+(?:e[+-]?\d+)?)([a-z]*)$/i.exec(value.trim()) ?? [];
  const length = Number(number) * (PX_PER_UNIT.get(unit.toLowerCase()) ?? NaN);
  return Number.isFinite(length) ? length : null;
}
