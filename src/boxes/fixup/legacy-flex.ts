/** Chromium: `display: -webkit-box` is laid out as a flex container of one line. */
import type { ComputedStyle } from '../../style/computed-style.js';
import { deriveStyle, INITIAL_STYLE } from '../../style/derive.js';
import { plainAlignment } from '../../css/values/alignment.js';
import type { AlignmentKeyword } from '../../css/values/computed/alignment.js';
import type { Box } from '../box.js';

const KEYWORDS: Readonly<Record<ComputedStyle['webkitBoxAlign' | 'webkitBoxPack'], AlignmentKeyword>> = {
  start: 'flex-start',
  end: 'flex-end',
  center: 'center',
  justify: 'space-between',
  stretch: 'stretch',
  baseline: 'baseline',
};

/** Restates the `-webkit-box-*` properties of a container and its items as those of flex layout. */
export function translateLegacyFlex(container: Box, items: readonly Box[]): void {
  const { webkitBoxOrient, webkitBoxDirection, webkitBoxAlign, webkitBoxPack } = container.style;
  const axis = webkitBoxOrient === 'vertical' ? 'column' : 'row';
  const shrinksToFit = axis === 'row' || webkitBoxAlign !== 'stretch';
  container.style = deriveStyle(container.style, {
    flexDirection: webkitBoxDirection === 'reverse' ? `${axis}-reverse` : axis,
    flexWrap: 'nowrap',
    justifyContent: plainAlignment(KEYWORDS[webkitBoxPack]),
    alignItems: plainAlignment(KEYWORDS[webkitBoxAlign]),
    alignContent: INITIAL_STYLE.alignContent,
  });
  for (const item of items) {
    const { webkitBoxFlex, webkitBoxOrdinalGroup, minWidth, minHeight, width, height } = item.style;
    const hasMainSize = (axis === 'row' ? width : height) !== 'auto';
    item.style = deriveStyle(item.style, {
      flexGrow: webkitBoxFlex,
      flexShrink: webkitBoxFlex,
      flexBasis: shrinksToFit && !hasMainSize ? 'fit-content' : 'auto',
      order: webkitBoxOrdinalGroup,
      alignSelf: INITIAL_STYLE.alignSelf,
      minWidth: minWidth === 'auto' ? 0 : minWidth,
      minHeight: minHeight === 'auto' ? 0 : minHeight,
    });
  }
}
