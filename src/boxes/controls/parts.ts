/** What the boxes of all form controls are made of. */
import { isDisabled } from '../../css/selectors/form-state.js';
import type { Element } from '../../dom/nodes.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { anonymousStyle, deriveStyle } from '../../style/derive.js';
import type { PseudoElement } from '../../style/styled-document.js';
import type { Alignment } from '../../css/values/computed/alignment.js';
import { type Box, type BoxChild, type BoxKind, type Page, TextRun } from '../box.js';
import type { BuildContext } from '../context.js';
import type { ControlAppearance } from '../control-appearance.js';
import { asBlockContainer, createBox, isInlineDisplay, kindOf } from '../create.js';
import { adopt } from '../fixup/adopt.js';

export const CENTERED: Alignment = { keyword: 'center', overflow: 'unsafe', legacy: false };

/** Chromium keeps room for a scrollbar in some controls, though none is drawn. */
export const SCROLLBAR_WIDTH: number = 15;

export function createControlBox(kind: BoxKind, element: Element, style: ComputedStyle, page: Page): Box {
  const box = createBox(kind, style, page, element);
  box.isControl = true;
  return box;
}

/** A control whose inside is the user agent's own, whatever its `display`. */
export function createWidget(element: Element, style: ComputedStyle, page: Page): Box {
  const box = createControlBox('block', element, asBlockContainer(style), page);
  box.isCompressible = true;
  return box;
}

/** A widget whose parts stand in a row, centred across it. */
export function createRowWidget(element: Element, style: ComputedStyle, page: Page): Box {
  const rowStyle = deriveStyle(style, {
    display: isInlineDisplay(style.display) ? 'inline-flex' : 'flex',
    flexDirection: 'row',
    flexWrap: 'nowrap',
    justifyContent: { keyword: 'normal', overflow: 'default', legacy: false },
    alignItems: CENTERED,
    columnGap: 'normal',
  });
  const box = createControlBox('flex', element, rowStyle, page);
  box.isCompressible = true;
  return box;
}

/** The box of a pseudo-element inside a control, or null if it is hidden. */
export function createPart(
  element: Element,
  pseudo: PseudoElement,
  parent: Box,
  { styled, page }: BuildContext,
  changes: Partial<ComputedStyle> = {},
): Box | null {
  const specified = styled.pseudoStyleOf(element, pseudo, parent.style) ?? anonymousStyle(parent.style, 'block');
  if (specified.display === 'none') return null;
  const style = deriveStyle(specified, { display: 'block', ...changes });
  return createBox(kindOf(style), style, page, element, pseudo);
}

/** Gives a control or a part those of its parts that are not hidden. */
export function withParts<Parent extends Box | null>(parent: Parent, ...parts: (BoxChild | null)[]): Parent {
  if (parent !== null)
    adopt(
      parent,
      parts.filter((part) => part !== null),
    );
  return parent;
}

/** Fills a part with text. It has a line even if the text is empty. */
export function withLine(part: Box, text: string): Box {
  return adopt(part, [new TextRun(text === '' ? '\u200b' : text, part.style)]);
}

export function appearanceOf(
  kind: ControlAppearance['kind'],
  element: Element,
  value: number | null = 0,
): ControlAppearance {
  return { kind, isDisabled: isDisabled(element), value };
}

/** https://drafts.csswg.org/css-ui-4/#appearance-disabling-properties */
export function keepsNativeLook(style: ComputedStyle): boolean {
  return style.appearance !== 'none' && !style.hasAuthorBackground && !style.hasAuthorBorder;
}

export function textWidth(text: string, style: ComputedStyle, page: Page): number {
  return page.fonts.fontFor(style).shape(text).width;
}

export function lineHeightOf(style: ComputedStyle, page: Page): number {
  const { lineHeight, fontSize } = style;
  if (lineHeight === 'normal') return page.fonts.fontFor(style).metrics.lineSpacing;
  return typeof lineHeight === 'number' ? lineHeight : lineHeight.factor * fontSize;
}
