/** https://drafts.csswg.org/css-text-3/#justification */
import { clamp } from '../../../base/geometry.js';
import { halve, toLayoutUnit } from '../../../base/layout-unit.js';
import type { ComputedStyle } from '../../../style/computed-style.js';
import { Justification } from '../../../text/justification.js';
import type { Line, Piece } from '../breaking/line.js';
import { snappedWidth } from '../breaking/measure.js';
import { collapsesSpaces } from '../items/white-space.js';

function alignmentOf({ start, endsParagraph }: Line): ComputedStyle['textAlign'] {
  const { textAlign, textAlignLast } = start.content.container.style;
  if (!endsParagraph) return textAlign;
  if (textAlignLast !== 'auto') return textAlignLast;
  return textAlign === 'justify' ? 'start' : textAlign;
}

/** At the end of a paragraph, preserved spaces hang only as far as they do not fit. */
export function usedHangingWidth(line: Line, available: number): number {
  const { hangingWidth, hangingStart, pieces } = line;
  if (hangingWidth === 0 || !line.endsParagraph) return hangingWidth;
  const isPreserved = pieces.some(({ item, start }) => start === hangingStart && !collapsesSpaces(item.style));
  return isPreserved ? clamp(line.width - available, 0, hangingWidth) : hangingWidth;
}

/** The line stretched to fill its room, if it is to be justified and can be. */
export function justified(line: Line, available: number): Line {
  if (alignmentOf(line) !== 'justify') return line;
  const space = available - line.width + usedHangingWidth(line, available);
  if (space <= 0) return line;
  const { content, textStart } = line.start;
  const justification = new Justification(
    content.text,
    textStart,
    line.hangingStart,
    content.container.style.textJustify,
  );
  if (justification.count === 0) return line;
  const share = space / justification.count;
  const pieces = line.pieces.map((piece): Piece => {
    const count = justification.countIn(piece.start, piece.end);
    if (count === 0) return piece;
    if (!piece.shaped) return { ...piece, width: piece.width + toLayoutUnit(count * share) };
    const shaped = justification.apply(piece.shaped, share);
    return { ...piece, shaped, width: snappedWidth(shaped.width) };
  });
  const width = pieces.reduce((sum, piece, index) => sum + piece.width - line.pieces[index].width, line.width);
  return { ...line, pieces, width };
}

/** The part of the free space that goes to the line-left side. A line that overflows does so at its end. */
function leftShare(line: Line, space: number): number {
  const { isRtl } = line;
  if (space < 0) return isRtl ? space : 0;
  switch (alignmentOf(line)) {
    case 'left':
    case '-webkit-left':
      return 0;
    case 'right':
    case '-webkit-right':
      return space;
    case 'center':
    case '-webkit-center':
      return halve(space);
    case 'end':
      return isRtl ? 0 : space;
    default:
      return isRtl ? space : 0;
  }
}

/** From the line-left end of the room to that of the line's content. https://drafts.csswg.org/css-text-3/#text-align-property */
export function alignmentOffset(line: Line, available: number): number {
  const hanging = usedHangingWidth(line, available);
  return leftShare(line, available - line.width + hanging) + (line.isRtl ? -hanging : line.start.indent);
}
