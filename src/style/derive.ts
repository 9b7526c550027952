/** Styles that come from other styles, and not from the cascade. */
import { plainAlignment } from '../css/values/alignment.js';
import { isInlineLevel } from './compute/adjust.js';
import { UNADJUSTED_INITIAL_STYLE, createStyle, type ComputedStyle, type Display } from './computed-style.js';

/** A copy with some fields replaced. Nothing is computed again. */
export function deriveStyle(style: ComputedStyle, changes: Partial<ComputedStyle>): ComputedStyle {
  return Object.assign(createStyle(style, style), changes);
}

/** Every property at its initial value. */
export const INITIAL_STYLE: ComputedStyle = deriveStyle(UNADJUSTED_INITIAL_STYLE, {
  justifyItems: plainAlignment('normal'),
});

/** https://drafts.csswg.org/css-display-3/#anonymous: it inherits what can be inherited, and the rest is initial. */
export function anonymousStyle(parent: ComputedStyle, display: Display): ComputedStyle {
  const style = createStyle(INITIAL_STYLE, parent);
  style.display = display;
  style.wasInlineLevel = isInlineLevel(display);
  if (parent.justifyItems.legacy) style.justifyItems = parent.justifyItems;
  return style;
}
