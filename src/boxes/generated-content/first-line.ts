/** https://drafts.csswg.org/css-pseudo-4/#first-line-pseudo */
import type { Element } from '../../dom/nodes.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { anonymousStyle, deriveStyle } from '../../style/derive.js';
import type { StyledDocument } from '../../style/styled-document.js';
import { type Box, TextRun } from '../box.js';
import { withDisplay } from '../create.js';
import { isInlineFlow } from '../traits.js';

/** The block container that holds the first formatted line of `box`, if it has one. */
function firstLineContainer(box: Box): Box | null {
  if (box.hasInlineContent) return box;
  const first = box.children.find((child) => child.kind !== 'text' && !child.isFloating && !child.isOutOfFlow);
  return first?.kind === 'block' ? firstLineContainer(first) : null;
}

/** Gives everything that could lie on the first line of an element's box the style that it would have there. */
export function applyFirstLine(box: Box, element: Element, styled: StyledDocument): void {
  if (styled.pseudoStyleOf(element, 'first-line') === null) return;
  const container = firstLineContainer(box);
  // Chromium: only the innermost `::first-line` applies.
  if (container === null || container.firstLineStyle !== null) return;
  const style = styled.pseudoStyleOf(element, 'first-line', container.style);
  if (style !== null) inheritFirstLine(container, style, styled);
}

function inheritFirstLine(box: Box, style: ComputedStyle, styled: StyledDocument): void {
  box.firstLineStyle = style;
  const inherited = anonymousStyle(style, 'inline');
  for (const child of box.children) {
    if (child.kind === 'text') child.firstLineStyle = style;
    else if (child.isFloating && child.pseudo === 'first-letter') restyleFloatingLetter(child, inherited, styled);
    else if (isInlineFlow(child) && child.pseudo !== 'marker')
      inheritFirstLine(
        child,
        child.element === null
          ? rebase(child.style, box.style, inherited)
          : styleUnder(child.element, child, inherited, styled),
        styled,
      );
  }
}

/** A floating first letter is on no line, but always inherits from the first. */
function restyleFloatingLetter(letter: Box, parent: ComputedStyle, styled: StyledDocument): void {
  if (letter.element === null) return;
  const style = withDisplay(styleUnder(letter.element, letter, parent, styled), 'block');
  letter.style = style;
  letter.children = letter.children.map((child) => (child.kind === 'text' ? new TextRun(child.text, style) : child));
}

/** Moves an anonymous style to another parent, keeping what it did not take from the old one. */
function rebase(style: ComputedStyle, oldParent: ComputedStyle, newParent: ComputedStyle): ComputedStyle {
  const inherited = new Map(Object.entries(anonymousStyle(oldParent, 'inline')));
  return deriveStyle(
    newParent,
    Object.fromEntries(Object.entries(style).filter(([name, value]) => value !== inherited.get(name))),
  );
}

function styleUnder(
  element: Element,
  { pseudo, style }: Box,
  parent: ComputedStyle,
  styled: StyledDocument,
): ComputedStyle {
  return pseudo === null
    ? styled.styleUnder(element, parent)
    : (styled.pseudoStyleOf(element, pseudo, parent) ?? style);
}
