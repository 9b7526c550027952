/** From `display` to a box. https://drafts.csswg.org/css-display-3/#the-display-properties */
import type { Element } from '../dom/nodes.js';
import type { ComputedStyle, Display } from '../style/computed-style.js';
import { anonymousStyle, deriveStyle } from '../style/derive.js';
import type { PseudoElement } from '../style/styled-document.js';
import { Box, type BoxKind, type Page } from './box.js';

export function isInlineDisplay(display: Display): boolean {
  return display.startsWith('inline') || display.startsWith('ruby') || display === '-webkit-inline-box';
}

export function isListItem({ display }: ComputedStyle): boolean {
  return display.endsWith('list-item');
}

export function isLegacyFlex({ display }: ComputedStyle): boolean {
  return display === '-webkit-box' || display === '-webkit-inline-box';
}

export function kindOf(style: ComputedStyle): BoxKind {
  switch (style.display) {
    case 'inline':
    case 'inline list-item':
    case 'ruby':
    case 'ruby-text':
      return 'inline';
    case 'flex':
    case 'inline-flex':
      return 'flex';
    case '-webkit-box':
    case '-webkit-inline-box':
      return style.webkitBoxOrient === 'vertical' && style.webkitLineClamp !== 'none' ? 'block' : 'flex';
    case 'grid':
    case 'inline-grid':
      return 'grid';
    case 'table':
    case 'inline-table':
      return 'table';
    case 'table-row-group':
    case 'table-header-group':
    case 'table-footer-group':
      return 'table-section';
    case 'table-row':
    case 'table-cell':
    case 'table-column-group':
    case 'table-column':
    case 'table-caption':
      return style.display;
    default:
      return 'block';
  }
}

/** A box that knows how it takes part in its parent, and has no children yet. */
export function createBox(
  kind: BoxKind,
  style: ComputedStyle,
  page: Page,
  element: Element | null = null,
  pseudo: PseudoElement | null = null,
): Box {
  const box = new Box(kind, style, page, element, pseudo);
  box.isOutOfFlow = style.position === 'absolute' || style.position === 'fixed';
  box.isFloating = style.float !== 'none' && !box.isOutOfFlow;
  box.isInlineLevel = isInlineDisplay(style.display);
  return box;
}

export function createAnonymousBox(parent: Box, display: Display, changes?: Partial<ComputedStyle>): Box {
  const inherited = anonymousStyle(parent.style, display);
  const style = changes === undefined ? inherited : deriveStyle(inherited, changes);
  return createBox(kindOf(style), style, parent.page);
}

export function withDisplay(style: ComputedStyle, display: Display): ComputedStyle {
  return style.display === display ? style : deriveStyle(style, { display });
}

/** The style of something that is a block container whatever its `display` says, such as a text field. */
export function asBlockContainer(style: ComputedStyle): ComputedStyle {
  return withDisplay(style, isInlineDisplay(style.display) ? 'inline-block' : 'flow-root');
}
