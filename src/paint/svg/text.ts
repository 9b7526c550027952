/** https://svgwg.org/svg2-draft/text.html#TextRendering */
import { BLACK } from '../../base/color.js';
import { type Rect, unionOf } from '../../base/geometry.js';
import type { Paint } from '../display-list.js';
import { inflateRect } from '../rects.js';
import { paintShapedText } from '../text/paint-text.js';
import type { SvgNode } from './node.js';
import { paintOf } from './paint-servers.js';
import { layoutText, type TextSpan } from './text-layout.js';

function cellOf({ shaped, x, y }: TextSpan): Rect {
  const { ascent, descent } = shaped.font.metrics;
  return { x, y: y - ascent, width: shaped.width, height: ascent + descent };
}

function boundsOfSpans(spans: readonly TextSpan[]): Rect | null {
  return spans.length === 0 ? null : spans.map(cellOf).reduce(unionOf);
}

export function boundsOfText(text: SvgNode): Rect | null {
  return boundsOfSpans(layoutText(text));
}

function paintGlyphs(span: TextSpan, paint: Paint | null, strokeWidth: number): void {
  const { list } = span.node.drawing;
  const origin = { x: span.x, y: span.y };
  if (paint === null) return;
  if (paint.kind === 'color') return paintShapedText(list, span.shaped, origin, paint, strokeWidth);
  const mask = list.record(() => paintShapedText(list, span.shaped, origin, BLACK, strokeWidth));
  list.layer({ mask }, () => list.fillRect(inflateRect(cellOf(span), span.shaped.font.size + strokeWidth), paint));
}

export function paintText(text: SvgNode): void {
  const spans = layoutText(text);
  let known: Rect | null = null;
  const bounds = (): Rect | null => (known ??= boundsOfSpans(spans));
  for (const span of spans) {
    const { node } = span;
    const { visibility, fill, fillOpacity, stroke, strokeOpacity, paintOrder } = node.style;
    if (visibility !== 'visible') continue;
    const width = node.resolve(node.style.strokeWidth, 'diagonal');
    const outline = width > 0 ? paintOf(node, stroke, strokeOpacity, bounds) : null;
    const isStrokeFirst = paintOrder.find((part) => part !== 'markers') === 'stroke';
    if (isStrokeFirst) paintGlyphs(span, outline, width);
    paintGlyphs(span, paintOf(node, fill, fillOpacity, bounds), 0);
    if (!isStrokeFirst) paintGlyphs(span, outline, width);
  }
}
