import { NO_SIDES, type Size } from '../../base/geometry.js';
import { Box } from '../../boxes/box.js';
import { anonymousStyle, deriveStyle } from '../../style/derive.js';
import type { BoxFragment, Fragment, Placed } from '../fragment.js';
import { perBox } from '../../boxes/per-box.js';
import { hasBackground } from './box-edges.js';

/** A fragment without edges of its own. */
export function bareFragment(
  box: Box,
  size: Size,
  children: Placed[],
  decorations: BoxFragment['decorations'],
): BoxFragment {
  return {
    kind: 'box',
    width: size.width,
    height: size.height,
    box,
    style: box.style,
    border: NO_SIDES,
    padding: NO_SIDES,
    margin: NO_SIDES,
    children,
    slice: null,
    decorations,
  };
}

/** A fragment that keeps its geometry and paints nothing, for an atomic inline that an ellipsis stands for. */
export function hidden(fragment: Fragment): Fragment {
  if (fragment.kind === 'text') return { ...fragment, style: deriveStyle(fragment.style, { visibility: 'hidden' }) };
  const children = fragment.children.map(({ x, y, fragment: child }) => ({ x, y, fragment: hidden(child) }));
  if (fragment.kind === 'line') return { ...fragment, children };
  return { ...fragment, children, style: deriveStyle(fragment.style, { visibility: 'hidden' }) };
}

/** The inline box that shows the background of a `::first-line`. https://drafts.csswg.org/css-pseudo-4/#first-line-styling */
export const firstLineBackgroundOf: (container: Box) => Box | null = perBox((container) => {
  const style = container.firstLineStyle;
  if (!style || !hasBackground(style)) return null;
  const { backgroundColor, backgroundImage, backgroundPositionX, backgroundPositionY, backgroundSize } = style;
  const { backgroundRepeat, backgroundClip, backgroundAttachment, backgroundBlendMode } = style;
  const background = {
    backgroundColor,
    backgroundImage,
    backgroundPositionX,
    backgroundPositionY,
    backgroundSize,
    backgroundRepeat,
    backgroundClip,
    backgroundAttachment,
    backgroundBlendMode,
  };
  const box = new Box('inline', deriveStyle(anonymousStyle(style, 'inline'), background), container.page);
  box.parent = container;
  box.isInlineLevel = true;
  return box;
});
