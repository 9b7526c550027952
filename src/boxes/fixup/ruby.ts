/** Ruby without a layout mode of its own: each base is an inline block with its annotation on top. */
import { deriveStyle } from '../../style/derive.js';
import type { Box, BoxChild } from '../box.js';
import { lineHeightOf } from '../controls/parts.js';
import { createAnonymousBox } from '../create.js';
import { logicalMargins } from '../logical-style.js';
import { adopt } from './adopt.js';

function createColumn(ruby: Box, base: readonly BoxChild[], annotation: Box): Box {
  const column = createAnonymousBox(ruby, 'inline-block', { textAlign: 'center', textWrapMode: 'nowrap' });
  const over = createAnonymousBox(column, 'block', { lineHeight: 0, fontSize: 0 });
  // The annotation rests on the em box of the base, and so overlaps the space that the base's line has above that.
  const { ascent, descent, emAscent } = ruby.page.fonts.fontFor(ruby.style).metrics;
  const height = lineHeightOf(ruby.style, ruby.page);
  const overlap = Math.floor((height - ascent - descent) / 2) + ascent - Math.ceil(emAscent);
  // It takes no room of its own: the line finds that in the leading above, or makes it.
  const size = lineHeightOf(annotation.style, ruby.page);
  over.style = deriveStyle(over.style, logicalMargins(over.style, { over: overlap - size, under: -overlap }));
  column.annotationReach = Math.ceil(emAscent) + size;
  return adopt(column, [adopt(over, [annotation]), ...base]);
}

/** https://drafts.csswg.org/css-ruby-1/#ruby-pairing */
export function pairRuby(ruby: Box, children: readonly BoxChild[]): BoxChild[] {
  const columns: BoxChild[] = [];
  let base: BoxChild[] = [];
  for (const child of children) {
    if (child.kind === 'inline' && child.style.display === 'ruby-text') {
      columns.push(createColumn(ruby, base, child));
      base = [];
    } else base.push(child);
  }
  return columns.concat(base);
}
