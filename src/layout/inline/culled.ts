import { containsAbsolutePosition } from '../../boxes/traits.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import type { BoxFragment, Placed } from '../fragment.js';
import { hasBoxDecorations } from './box-edges.js';

function hasMargin({ marginTop, marginRight, marginBottom, marginLeft }: ComputedStyle): boolean {
  return marginTop !== 0 || marginRight !== 0 || marginBottom !== 0 || marginLeft !== 0;
}

function hasPadding({ paddingTop, paddingRight, paddingBottom, paddingLeft }: ComputedStyle): boolean {
  return paddingTop !== 0 || paddingRight !== 0 || paddingBottom !== 0 || paddingLeft !== 0;
}

/**
 * Chromium: a plain inline box whose extent follows from its content has no fragment there. Its client rectangle is the
 * union of those of its children, and its text is snapped to pixels as if it lay directly in the box's parent.
 */
export function isCulledInline({ box, style, children }: BoxFragment): boolean {
  if (box.kind !== 'inline' || children.length === 0) return false;
  if (hasPadding(style) || hasMargin(style) || hasBoxDecorations(style)) return false;
  if (style.outlineStyle !== 'none' || style.opacity < 1 || containsAbsolutePosition(box)) return false;
  const { fonts } = box.page;
  const followsBox = ({ fragment }: Placed): boolean => {
    if (fragment.kind !== 'box' || fragment.box.kind === 'line-break') return true;
    if (fragment.box.kind !== 'inline' || fragment.style.verticalAlign !== 'baseline' || hasMargin(fragment.style))
      return false;
    const own = fonts.fontFor(style).metrics;
    const { ascent, descent } = fonts.fontFor(fragment.style).metrics;
    return ascent === own.ascent && descent === own.descent;
  };
  return children.every(followsBox);
}
