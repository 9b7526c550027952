/**
 * Helpers that let a test read as a few lines of HTML and a few numbers. Pages are 800 by 600, in standards mode and
 * with no body margin, unless the markup begins with its own doctype or with `<html>` (which gives quirks mode).
 */
import { dump, type Stage } from '../api/dump.js';
import { withPage, type LaidOutPage } from '../api/pipeline.js';
import { inspect, render } from '../api/render.js';
import type { RenderOptions } from '../api/types.js';
import type { Diagnostic } from '../base/diagnostics.js';
import type { ComputedStyle } from '../style/computed-style.js';

export { scratchFolder } from './scratch.js';

export type RectTuple = [x: number, y: number, width: number, height: number];
export type Rgba = [red: number, green: number, blue: number, alpha: number];

/** A rendered page. */
export interface TestPicture {
  readonly width: number;
  readonly height: number;
  readonly data: Buffer;
  readonly diagnostics: Diagnostic[];
  pixel(x: number, y: number): Rgba;
  /** `#rrggbb`, or `#rrggbbaa` where the pixel is not opaque. */
  color(x: number, y: number): string;
}

function testPage(markup: string, options?: RenderOptions): { source: string; options: RenderOptions } {
  const isWhole = /^\s*<(?:!doctype|html)/i.test(markup);
  const source = isWhole ? markup : `<!doctype html><style>body { margin: 0 }</style>${markup}`;
  return { source, options: { width: 800, height: 600, ...options } };
}

/** The rectangle of every element that has an id; null for one with no box. */
export async function rectsOf(markup: string, options?: RenderOptions): Promise<Record<string, RectTuple | null>> {
  const page = testPage(markup, options);
  const { elements } = await inspect(page.source, page.options);
  return Object.fromEntries(
    elements.filter(({ id }) => id).map(({ id, rect }) => [id, rect && [rect.x, rect.y, rect.width, rect.height]]),
  );
}

/** The computed style of every rendered element that has an id. */
export async function stylesOf(markup: string, options?: RenderOptions): Promise<Record<string, ComputedStyle>> {
  const { document, styled } = await layOut(markup, options);
  const styles: Record<string, ComputedStyle> = {};
  for (const element of document.elements) {
    const style = element.id && styled.styleOf(element);
    if (style) styles[element.id] = style;
  }
  return styles;
}

export async function pictureOf(markup: string, options?: RenderOptions): Promise<TestPicture> {
  const page = testPage(markup, options);
  const { data, width, height, diagnostics } = await render(page.source, { ...page.options, format: 'raw' });
  const offsetOf = (x: number, y: number): number => (y * width + x) * 4;
  const pixel = (x: number, y: number): Rgba => {
    const offset = offsetOf(x, y);
    return [data[offset], data[offset + 1], data[offset + 2], data[offset + 3]];
  };
  const color = (x: number, y: number): string =>
    `#${data.toString('hex', offsetOf(x, y), offsetOf(x + 1, y))}`.replace(/(?<=.{7})ff$/, '');
  return { width, height, data, diagnostics, pixel, color };
}

/** How many pixels differ between the pictures of two pages of one size. */
export async function differingPixels(markup: string, reference: string, options?: RenderOptions): Promise<number> {
  const [a, b] = await Promise.all([pictureOf(markup, options), pictureOf(reference, options)]);
  let count = 0;
  for (let offset = 0; offset < a.data.length; offset += 4) {
    if (a.data.readUInt32LE(offset) !== b.data.readUInt32LE(offset)) count++;
  }
  return count;
}

/** The diagnostics of a whole render. */
export async function diagnosticsOf(markup: string, options?: RenderOptions): Promise<Diagnostic[]> {
  return (await pictureOf(markup, options)).diagnostics;
}

/** The document, styles, box tree and fragments of a page. */
export function layOut(markup: string, options?: RenderOptions): Promise<LaidOutPage> {
  return withPage(testPage(markup, options), (page) => page);
}

/** What `--dump` prints. */
export async function dumpOf(stage: Stage, markup: string, options?: RenderOptions): Promise<string> {
  return dump(await layOut(markup, options), stage);
}
