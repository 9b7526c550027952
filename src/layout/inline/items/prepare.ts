import type { Box } from '../../../boxes/box.js';
import { BreakOpportunities } from '../../../text/break-opportunities.js';
import { transformText } from '../../../text/transform.js';
import { perBox } from '../../../boxes/per-box.js';
import { resolveLevels } from './bidi-levels.js';
import { collectItems } from './collect.js';
import type { InlineContent, InlineItem } from './item.js';
import { shapeItems } from './shaping.js';

/** White space, bidi and shaping, which are done once for a block container however often it is laid out. */
export const inlineContentOf: (container: Box) => InlineContent = perBox((container) => {
  const { text, items: unsplit } = collectItems(container);
  const leveled = resolveLevels(text, unsplit, container.style);
  const items = leveled ?? unsplit;
  shapeItems(text, items, container.page.fonts);
  return {
    container,
    text,
    items,
    opportunities: new BreakOpportunities(text),
    isBidi: leveled !== null,
    hasFloats: items.some((item) => item.kind === 'float'),
    hasEmphasis: items.some(
      (item) => item.style.textEmphasisStyle !== 'none' || (item.kind === 'atomic' && item.box.annotationReach > 0),
    ),
    isFirstLine: false,
  };
});

/** The offsets must hold for the later lines too, so a `text-transform` that would change them is left out. */
function firstLineTextOf(item: InlineItem, text: string): string {
  const own = text.slice(item.start, item.end);
  if (item.kind !== 'text' || item.style.textTransform === item.source.style.textTransform) return own;
  const transformed = transformText(own, item.style, text[item.start - 1] ?? '');
  return transformed.length === own.length ? transformed : own;
}

const restyledContentOf = perBox((container): InlineContent => {
  const content = inlineContentOf(container);
  const items = content.items.map((item) => item.copy(item.source.firstLineStyle ?? item.style, item.start, item.end));
  const text = items.map((item) => firstLineTextOf(item, content.text)).join('');
  shapeItems(text, items, container.page.fonts);
  return { ...content, text, items, isFirstLine: true };
});

/** The content as it would be if all of it lay on the first line. https://drafts.csswg.org/css-pseudo-4/#first-line-pseudo */
export function firstLineContentOf(container: Box): InlineContent {
  return container.firstLineStyle ? restyledContentOf(container) : inlineContentOf(container);
}
