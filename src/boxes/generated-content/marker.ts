/** List markers, with Chromium's sizes and gaps. https://drafts.csswg.org/css-lists-3/#markers */
import { toLayoutUnit } from '../../base/layout-unit.js';
import type { Element } from '../../dom/nodes.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { anonymousStyle, deriveStyle } from '../../style/derive.js';
import type { StyleImage } from '../../css/values/computed/image.js';
import { type Box, type BoxChild, type Page, TextRun } from '../box.js';
import { createBox } from '../create.js';
import { adopt } from '../fixup/adopt.js';
import { logicalMargins } from '../logical-style.js';
import type { MarkerSymbol } from '../replaced-content.js';
import { createImageBox, createReplacedBox, naturalSizeOf } from '../replaced/image.js';
import type { ContentGenerator } from './content.js';
import { LIST_ITEM_COUNTER } from './counter-changes.js';

/** Between an image or an outside symbol and the content, in pixels. */
const MARKER_GAP = 7;
const DISCLOSURE_SIZE_EM = 0.66;
const DISCLOSURE_GAP_EM = 0.4;
const ZERO_WIDTH_SPACE = '\u200b';

/** A block if the marker is outside, and an inline box if it is inside. `element` is null for a pseudo-element's item. */
export function createMarker(item: Box, element: Element | null, generator: ContentGenerator): Box | null {
  const { page } = item;
  const isInside = item.style.listStylePosition === 'inside' || item.kind === 'inline';
  const specified =
    (element && generator.styled.pseudoStyleOf(element, 'marker')) ?? anonymousStyle(item.style, 'inline');
  if (specified.content === 'none') return null;
  if (specified.content === 'normal' && item.style.listStyleType === 'none' && item.style.listStyleImage === 'none')
    return null;
  const style = markerStyle(specified, isInside);
  const contents = style.content === 'normal' ? defaultContents(item, style, generator) : generator.generate(style);
  if (contents === null) return null;
  const marker = createBox(isInside ? 'inline' : 'block', style, page, item.element, 'marker');
  marker.isInlineLevel = isInside;
  return adopt(marker, contents);
}

const markerStyles: Readonly<Record<'inside' | 'outside', WeakMap<ComputedStyle, ComputedStyle>>> = {
  inside: new WeakMap(),
  outside: new WeakMap(),
};

/** OPTIMIZATION: the items of a list share a style, and so do their markers. */
function markerStyle(specified: ComputedStyle, isInside: boolean): ComputedStyle {
  const cache = markerStyles[isInside ? 'inside' : 'outside'];
  const style =
    cache.get(specified) ??
    deriveStyle(
      specified,
      isInside
        ? { display: 'inline', unicodeBidi: 'isolate' }
        : { display: 'inline-block', whiteSpaceCollapse: 'preserve', textWrapMode: 'nowrap' },
    );
  cache.set(specified, style);
  return style;
}

/** https://drafts.csswg.org/css-lists-3/#content-property */
function defaultContents(item: Box, style: ComputedStyle, generator: ContentGenerator): BoxChild[] | null {
  const { listStyleImage: image, listStyleType: type } = item.style;
  const { page } = item;
  if (image !== 'none' && (image.kind !== 'url' || page.images.has(image.url))) return [imageOf(image, style, page)];
  if (type === 'none') return null;
  if (type.kind === 'string') return type.text === '' ? [] : [new TextRun(type.text, style)];
  const symbol = generator.counterStyles.symbolOf(type.style);
  if (symbol === null)
    return [
      new TextRun(generator.counterStyles.markerText(generator.counters.valueOf(LIST_ITEM_COUNTER), type.style), style),
    ];
  // A symbol stands in for text, so its line has the font's height in quirks mode too.
  const strut = page.mode === 'no-quirks' ? [] : [new TextRun(ZERO_WIDTH_SPACE, style)];
  return [createMarkerSymbol(symbol, style, page), ...strut];
}

function imageOf(image: StyleImage, style: ComputedStyle, page: Page): Box {
  const { width, height, ratio } = naturalSizeOf(image, style, page);
  const fallback = page.fonts.fontFor(style).metrics.ascent / 2;
  const size = width === null && height === null ? containedSize(fallback, ratio) : null;
  const usedWidth = size?.width ?? width ?? (ratio === null ? fallback : (height ?? 0) * ratio);
  const usedHeight = size?.height ?? height ?? (ratio === null ? fallback : usedWidth / ratio);
  const imageStyle = deriveStyle(anonymousStyle(style, 'inline'), {
    width: usedWidth,
    height: usedHeight,
    ...logicalMargins(style, { inlineEnd: MARKER_GAP }),
  });
  return createImageBox(image, imageStyle, page, null);
}

function containedSize(side: number, ratio: number | null): { width: number; height: number } {
  return { width: side * Math.min(1, ratio ?? 1), height: side / Math.max(1, ratio ?? 1) };
}

/** Where a symbol lies in the room that its marker takes on the line. */
interface SymbolGeometry {
  readonly size: number;
  /** From the baseline up to the bottom of the symbol. */
  readonly rise: number;
  readonly before: number;
  readonly after: number;
}

function symbolGeometry(symbol: MarkerSymbol, style: ComputedStyle, ascent: number): SymbolGeometry {
  const isInside = style.display === 'inline';
  const { fontSize } = style;
  if (symbol === 'disclosure-open' || symbol === 'disclosure-closed') {
    const after = isInside ? toLayoutUnit(fontSize * DISCLOSURE_GAP_EM) : MARKER_GAP + 1;
    return { size: toLayoutUnit(fontSize * DISCLOSURE_SIZE_EM), rise: 0, before: 0, after };
  }
  const twoThirds = Math.floor((ascent * 2) / 3);
  const size = Math.floor((twoThirds + 1) / 2);
  const rise = ascent - Math.floor((3 * (ascent - twoThirds)) / 2) - size;
  if (!isInside) return { size, rise, before: 1, after: twoThirds + MARKER_GAP - size };
  return { size, rise, before: 0, after: fontSize === 0 ? 0 : toLayoutUnit(fontSize) + 1 };
}

const symbolStyles: WeakMap<ComputedStyle, { symbol: MarkerSymbol; ascent: number; style: ComputedStyle }> =
  new WeakMap();

/** Chromium: these markers are shapes. The margin box of ours has no height, so that it cannot stretch the line. */
export function createMarkerSymbol(symbol: MarkerSymbol, markerStyle: ComputedStyle, page: Page): Box {
  const { ascent } = page.fonts.fontFor(markerStyle).metrics;
  let entry = symbolStyles.get(markerStyle);
  if (entry?.symbol !== symbol || entry.ascent !== ascent) {
    const { size, rise, before, after } = symbolGeometry(symbol, markerStyle, ascent);
    const margins = logicalMargins(markerStyle, {
      inlineStart: before,
      inlineEnd: after,
      over: -size - rise,
      under: rise,
    });
    const style = deriveStyle(anonymousStyle(markerStyle, 'inline'), { width: size, height: size, ...margins });
    entry = { symbol, ascent, style };
    symbolStyles.set(markerStyle, entry);
  }
  return createReplacedBox({ kind: 'symbol', name: symbol }, entry.style, page, null);
}
