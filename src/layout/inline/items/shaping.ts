import type { ComputedStyle } from '../../../style/computed-style.js';
import { SOFT_HYPHEN, SPACE } from '../../../text/characters.js';
import type { FontCollection } from '../../../text/font-collection.js';
import type { ShapedText } from '../../../text/shaped-text.js';
import { hasEdge } from '../box-edges.js';
import type { InlineItem } from './item.js';

const HYPHEN = 0x2010;

/** https://drafts.csswg.org/css-text-3/#boundary-shaping */
function interruptsShaping(item: InlineItem): boolean {
  if (item.kind !== 'open' && item.kind !== 'close') return true;
  return item.style.verticalAlign !== 'baseline' || item.style.unicodeBidi !== 'normal' || hasEdge(item, true);
}

/** Gives each text item its `run`. Neighbours with one font and direction share it, so that they kern and join. */
export function shapeItems(text: string, items: readonly InlineItem[], fonts: FontCollection): void {
  for (let first = 0; first < items.length; first++) {
    const { kind, style, level, start } = items[first];
    if (kind !== 'text') continue;
    const font = fonts.fontFor(style);
    let last = first;
    // Chromium: text that may be partly upright is shaped one item at a time.
    const limit = style.writingMode.startsWith('vertical') && style.textOrientation === 'mixed' ? first : items.length;
    for (let next = first + 1; next < limit; next++) {
      const item = items[next];
      if (item.kind !== 'text') {
        if (interruptsShaping(item)) break;
      } else if ((item.level ^ level) & 1 || fonts.fontFor(item.style) !== font) {
        break;
      } else {
        last = next;
      }
    }
    const run = font.shape(text, start, items[last].end, (level & 1) === 1);
    for (let index = first; index <= last; index++) if (items[index].kind === 'text') items[index].run = run;
    first = last;
  }
}

/** A range of a run. An end that lies at a line break is shaped again, if its glyphs depend on what is cut off. */
export function cutRun(
  run: ShapedText,
  from: number,
  to: number,
  breaksAtStart: boolean,
  breaksAtEnd: boolean,
): ShapedText {
  let safeStart = from;
  let safeEnd = to;
  while (breaksAtStart && safeStart < to && !run.isSafeToBreak(safeStart)) safeStart++;
  while (breaksAtEnd && safeEnd > from && !run.isSafeToBreak(safeEnd)) safeEnd--;
  if (safeStart === from && safeEnd === to) return run.slice(from, to);
  const shape = (start: number, end: number): ShapedText => run.font.shape(run.text, start, end, run.rtl);
  const keepsSpace = !breaksAtEnd && to < run.end && run.text.charCodeAt(to) === SPACE;
  if (safeStart >= safeEnd) return shape(from, keepsSpace ? to + 1 : to).slice(from, to);
  let shaped = run.slice(safeStart, safeEnd);
  if (safeStart > from) shaped = shape(from, safeStart).concat(shaped);
  return safeEnd < to ? shaped.concat(shape(safeEnd, to)) : shaped;
}

/** What shows at the end of a line that breaks at `offset`. https://drafts.csswg.org/css-text-3/#hyphenation */
export function hyphenAt(run: ShapedText, offset: number, style: ComputedStyle): ShapedText | null {
  if (run.text.charCodeAt(offset - 1) !== SOFT_HYPHEN || style.hyphens === 'none') return null;
  const { font } = run;
  const { hyphenateCharacter } = style;
  const text = hyphenateCharacter === 'auto' ? (font.hasGlyph(HYPHEN) ? '\u2010' : '-') : hyphenateCharacter.text;
  return font.shape(text, 0, text.length, style.direction === 'rtl');
}
