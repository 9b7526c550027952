/** https://drafts.csswg.org/css-pseudo-4/#first-letter-pseudo */
import type { Element } from '../../dom/nodes.js';
import type { StyledDocument } from '../../style/styled-document.js';
import { nextGraphemeBoundary } from '../../text/graphemes.js';
import { type Box, type BoxChild, TextRun } from '../box.js';
import { createBox, withDisplay } from '../create.js';
import { adopt } from '../fixup/adopt.js';

const WHITE_SPACE = /^[\t\n\f\r\p{Zs}]/u;
const LEADING_PUNCTUATION = /^(?!\u3000)[\p{P}\p{Zs}]/u;
/** Spaces other than word separators may stand between the letter and its closing punctuation. */
const TRAILING_PUNCTUATION = /^(?:(?:(?![ \u00a0\u3000])\p{Zs})*(?![\p{Ps}\p{Pd}])\p{P}\p{M}*)+/u;

function skip(pattern: RegExp, text: string, from: number): number {
  let offset = from;
  while (offset < text.length && pattern.test(text.slice(offset, offset + 2)))
    offset = nextGraphemeBoundary(text, offset);
  return offset;
}

/** A range of a run that belongs to the first letter. */
interface Piece {
  readonly parent: Box;
  readonly run: TextRun;
  readonly end: number;
}

/** Finds the first letter with its punctuation, which may begin in an earlier run than the letter's. */
class FirstLetterSearch {
  readonly pieces: Piece[] = [];
  hasLetter: boolean = false;

  /** Whether the search is over. */
  visit(parent: Box): boolean {
    return parent.children.some((child) => this.visitChild(child, parent));
  }

  private visitChild(child: BoxChild, parent: Box): boolean {
    if (child.kind === 'text') return this.visitText(child, parent);
    if (child.pseudo === 'first-letter') return true;
    if (child.isFloating || child.isOutOfFlow || child.pseudo === 'marker' || child.kind === 'word-break') return false;
    const isFlow = child.kind === 'inline' || (child.kind === 'block' && !child.isInlineLevel && !child.isControl);
    return !isFlow || this.visit(child);
  }

  /** https://drafts.csswg.org/css-pseudo-4/#first-letter-pattern */
  private visitText(run: TextRun, parent: Box): boolean {
    const { text } = run;
    const start = this.pieces.length === 0 ? skip(WHITE_SPACE, text, 0) : 0;
    if (run.style.whiteSpaceCollapse !== 'collapse' && text.slice(0, start).includes('\n')) return true;
    if (start === text.length) return false;
    const letter = skip(LEADING_PUNCTUATION, text, start);
    if (WHITE_SPACE.test(text.charAt(letter))) return true;
    this.hasLetter = letter < text.length;
    const letterEnd = this.hasLetter ? nextGraphemeBoundary(text, letter) : letter;
    const end = letterEnd + (TRAILING_PUNCTUATION.exec(text.slice(letterEnd))?.[0].length ?? 0);
    this.pieces.push({ parent, run, end });
    return this.hasLetter;
  }
}

export function applyFirstLetter(box: Box, element: Element, styled: StyledDocument): void {
  if (styled.pseudoStyleOf(element, 'first-letter') === null) return;
  const search = new FirstLetterSearch();
  search.visit(box);
  if (!search.hasLetter) return;
  // Chromium: where the punctuation has a run of its own, it alone is styled.
  const { parent, run, end } = search.pieces[0];
  const specified = styled.pseudoStyleOf(element, 'first-letter', run.style);
  if (specified === null) return;
  const isFloating = specified.float !== 'none';
  const style = withDisplay(specified, isFloating ? 'block' : 'inline');
  const letter = createBox(isFloating ? 'block' : 'inline', style, box.page, element, 'first-letter');
  adopt(letter, [new TextRun(run.text.slice(0, end), style)]).parent = parent;
  const rest = new TextRun(run.text.slice(end), run.style);
  rest.firstLineStyle = run.firstLineStyle;
  parent.children.splice(parent.children.indexOf(run), 1, letter, ...(rest.text === '' ? [] : [rest]));
}
