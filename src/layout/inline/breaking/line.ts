/** The content of one line, in logical order. https://drafts.csswg.org/css-text-3/#white-space-phase-2 */
import { SPACE } from '../../../text/characters.js';
import type { ShapedText } from '../../../text/shaped-text.js';
import type { InlineItem, Position } from '../items/item.js';
import { cutRun, hyphenAt } from '../items/shaping.js';
import { collapsesSpaces, trimHanging } from '../items/white-space.js';
import { clonedEdgesSize, itemWidth, type LineStart, reshapesEnd, snappedWidth, wordWidth } from './measure.js';

/** The part of an item that lies on a line. A hyphen is a piece of its text item with an empty range. */
export interface Piece {
  readonly item: InlineItem;
  readonly start: number;
  readonly end: number;
  readonly level: number;
  readonly shaped: ShapedText | null;
  readonly width: number;
}

export interface Line {
  readonly start: LineStart;
  readonly end: Position;
  readonly pieces: readonly Piece[];
  /** With the indent and the hanging spaces. */
  readonly width: number;
  /** The white space at the end that may hang: where it starts in the text, and how wide it is. */
  readonly hangingStart: number;
  readonly hangingWidth: number;
  /** A forced break, a block or the end of the content follows. */
  readonly endsParagraph: boolean;
  readonly isRtl: boolean;
}

function textPiece(item: InlineItem, shaped: ShapedText, level: number): Piece {
  return { item, start: shaped.start, end: shaped.end, level, shaped, width: snappedWidth(shaped.width) };
}

function cutText(item: InlineItem, run: ShapedText, { content, sizing, textStart }: LineStart, textEnd: number): Piece {
  const from = Math.max(item.start, textStart);
  const to = Math.min(item.end, textEnd);
  if (sizing.mode === 'min-content') {
    return {
      item,
      start: from,
      end: to,
      level: item.level,
      shaped: run.slice(from, to),
      width: wordWidth(item, run, from, to),
    };
  }
  const breaksAtEnd = to === textEnd && reshapesEnd(item, run, to, content);
  return textPiece(item, cutRun(run, from, to, from === textStart, breaksAtEnd), item.level);
}

/** The last item with characters before `end`, on this line. */
function lastWithText({ content: { items }, index: first }: LineStart, end: Position): InlineItem | null {
  for (let index = Math.min(end.index, items.length - 1); index >= first; index--) {
    const item = items[index];
    if (item.start < item.end && item.start < end.offset) return item;
  }
  return null;
}

function piecesBetween(start: LineStart, end: Position, textEnd: number): Piece[] {
  const { content, textStart } = start;
  const { items } = content;
  const pieces: Piece[] = [];
  const limit = end.index < items.length && items[end.index].start < end.offset ? end.index + 1 : end.index;
  let position = start.initialWidth;
  for (let index = start.index; index < limit; index++) {
    const item = items[index];
    const { run, level } = item;
    if (run && Math.max(item.start, textStart) >= Math.min(item.end, textEnd)) continue;
    const piece = run
      ? cutText(item, run, start, textEnd)
      : { item, start: item.start, end: item.end, level, shaped: null, width: itemWidth(item, start, position) };
    pieces.push(piece);
    position += piece.width;
  }
  return pieces;
}

/** Finds the hanging white space, and gives it the direction of the paragraph. https://www.unicode.org/reports/tr9/#L1 */
function separateHanging(pieces: Piece[], text: string, textEnd: number): { start: number; width: number } {
  const hanging = { start: textEnd, width: 0 };
  for (let index = pieces.length - 1; index >= 0; index--) {
    const piece = pieces[index];
    const { item, shaped, start, end } = piece;
    if (start === end || item.kind === 'forced-break') continue;
    hanging.start = trimHanging(text, start, end, item.style);
    if (hanging.start === start) {
      pieces[index] = { ...piece, level: item.paragraphLevel };
      hanging.width += piece.width;
      continue;
    }
    if (shaped && hanging.start < end) {
      const visible = textPiece(item, shaped.slice(start, hanging.start), piece.level);
      // The two parts are not rounded apart, so that the line is as wide as when it was broken.
      const spaces = {
        ...textPiece(item, shaped.slice(hanging.start, end), item.paragraphLevel),
        width: piece.width - visible.width,
      };
      pieces.splice(index, 1, visible, spaces);
      hanging.width += spaces.width;
    }
    break;
  }
  return hanging;
}

function addHyphen(pieces: Piece[], item: InlineItem, offset: number): void {
  const shaped = item.run && hyphenAt(item.run, offset, item.style);
  if (!shaped) return;
  const index = pieces.findLastIndex((piece) => piece.item === item);
  pieces.splice(index + 1, 0, { ...textPiece(item, shaped, item.level), start: offset, end: offset });
}

export function lineBetween(start: LineStart, end: Position): Line {
  const { items, text } = start.content;
  const last = lastWithText(start, end);
  const endsParagraph =
    end.index === items.length || items[end.index].kind === 'block' || last?.kind === 'forced-break';
  const endsInSpace = last !== null && text.charCodeAt(end.offset - 1) === SPACE && collapsesSpaces(last.style);
  const textEnd = endsInSpace ? end.offset - 1 : end.offset;
  const pieces = piecesBetween(start, end, textEnd);
  const hanging = separateHanging(pieces, text, textEnd);
  if (last && !endsParagraph) addHyphen(pieces, last, end.offset);
  // Chromium: cloned end edges do not count in breaking a line, and so may overflow it.
  let width = start.initialWidth + clonedEdgesSize(start.content, end, false, start.sizing.percentBase);
  for (const piece of pieces) width += piece.width;
  const isRtl = (last ?? items[start.index]).paragraphLevel === 1;
  return { start, end, pieces, width, hangingStart: hanging.start, hangingWidth: hanging.width, endsParagraph, isRtl };
}
