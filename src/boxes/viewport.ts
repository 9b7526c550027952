/** What the root element and the body hand on to the viewport and the canvas. */
import type { ComputedStyle, Overflow } from '../style/computed-style.js';
import { anonymousStyle, deriveStyle, INITIAL_STYLE } from '../style/derive.js';
import { resolveColor } from '../css/values/computed/color.js';
import { Box, type Page } from './box.js';
import { isBodyBox } from './traits.js';

function blocksPropagation({ style }: Box): boolean {
  return style.contain.length > 0 || style.containerType !== 'normal' || style.contentVisibility !== 'visible';
}

/** The body's box, if it may hand anything on. https://drafts.csswg.org/css-contain-2/#contain-property */
export function propagatingBody(root: Box | null, boxes: readonly Box[]): Box | null {
  if (root === null || !root.element?.isHtml('html') || blocksPropagation(root)) return null;
  const element = root.element.children.find((child) => child.kind === 'element' && child.isHtml('body'));
  const body = element && boxes.find((box) => box.element === element && isBodyBox(box));
  return body === undefined || blocksPropagation(body) ? null : body;
}

/** https://drafts.csswg.org/css-backgrounds-3/#special-backgrounds */
export function canvasBackgroundSourceOf(root: Box | null, body: Box | null): Box | null {
  if (root === null) return null;
  const { backgroundColor, backgroundImage, color } = root.style;
  const hasOwn = resolveColor(backgroundColor, color).alpha > 0 || backgroundImage.some((image) => image !== 'none');
  return hasOwn ? root : (body ?? root);
}

function viewportOverflow(overflow: Overflow): Overflow {
  return overflow === 'visible' ? 'auto' : overflow === 'clip' ? 'hidden' : overflow;
}

function hasVisibleOverflow({ style }: Box): boolean {
  return style.overflowX === 'visible' && style.overflowY === 'visible';
}

export function createViewport(root: Box | null, page: Page): Box {
  const viewport = new Box('block', anonymousStyle(root?.style ?? INITIAL_STYLE, 'block'), page);
  if (root !== null) {
    viewport.children = [root];
    root.parent = viewport;
  }
  return viewport;
}

/**
 * https://drafts.csswg.org/css-overflow-3/#overflow-propagation
 * https://drafts.csswg.org/css-writing-modes-4/#principal-flow
 */
export function propagateToViewport(viewport: Box, root: Box, body: Box | null): void {
  const { writingMode, direction } = (body ?? root).style;
  if (writingMode !== root.style.writingMode || direction !== root.style.direction)
    root.style = deriveStyle(root.style, { writingMode, direction });
  const source = body !== null && hasVisibleOverflow(root) ? body : root;
  const { overflowX, overflowY }: ComputedStyle = source.style;
  viewport.style = deriveStyle(viewport.style, {
    writingMode,
    direction,
    overflowX: viewportOverflow(overflowX),
    overflowY: viewportOverflow(overflowY),
  });
  if (!hasVisibleOverflow(source))
    source.style = deriveStyle(source.style, { overflowX: 'visible', overflowY: 'visible' });
}
