/** Values that size and contain boxes. */
import type { Size } from '../../base/geometry.js';
import { visualBox } from '../generated/keywords.js';
import { fixed, keyword, keywordFor, mapped, oneOf } from './combinators.js';
import type { VisualBox } from './computed/effects.js';
import { anyLength, nonNegativeLength, nonNegativeNumber, numberPercentage } from './numeric.js';
import { constant, type Parser } from './specified.js';

/** https://drafts.csswg.org/css-values-4/#ratios; a degenerate ratio is null. */
const ratio: Parser<Size | null> = (stream) => {
  const first = nonNegativeNumber(stream);
  const second = stream.slash() ? nonNegativeNumber(stream) : constant(1);
  if (!first || !second) return null;
  return (context) => {
    const [width, height] = [first(context), second(context)];
    return width > 0 && height > 0 ? { width, height } : null;
  };
};

/** https://drafts.csswg.org/css-sizing-4/#aspect-ratio */
export const aspectRatio: Parser<{ readonly auto: boolean; readonly ratio: Size | null }> = (stream) => {
  const [auto, given] = stream.anyOrder(() => stream.keyword('auto'), ratio);
  if (!auto && !given) return null;
  return (context) => {
    const value = given && given(context);
    return { auto: auto !== null || value === null, ratio: value };
  };
};

/** https://drafts.csswg.org/css-overflow-3/#overflow-clip-margin */
export const overflowClipMargin: Parser<{ readonly box: VisualBox; readonly margin: number }> = (stream) => {
  const [box, margin] = stream.anyOrder(visualBox, anyLength);
  if (!box && !margin) return null;
  return (context) => ({ box: box?.(context) ?? 'padding-box', margin: margin?.(context) ?? 0 });
};

const noneOrLength: Parser<number | 'none'> = oneOf(keyword('none'), nonNegativeLength);

/** https://drafts.csswg.org/css-sizing-4/#intrinsic-size-override. In one frame, `auto` has no size to remember. */
export const containIntrinsicSize: Parser<number | 'none'> = (stream) => {
  stream.keyword('auto');
  return noneOrLength(stream);
};

/** https://drafts.csswg.org/css-conditional-5/#container-type, without the states that a still picture lacks. */
export const containerType: Parser<'normal' | 'size' | 'inline-size'> = fixed((stream) => {
  if (stream.keyword('normal')) return 'normal';
  const [size, scrollState] = stream.anyOrder(
    () => stream.keyword('size', 'inline-size'),
    () => stream.keyword('scroll-state'),
  );
  return size ?? (scrollState && 'normal');
});

export const containerName: Parser<string> = fixed((stream) => stream.customIdent('none', 'and', 'not', 'or'));

/** https://drafts.csswg.org/css-will-change-1/#typedef-animateable-feature */
export const animateableFeature: Parser<string> = fixed(
  (stream) => stream.customIdent('will-change', 'none', 'all', 'auto')?.toLowerCase() ?? null,
);

/** https://drafts.csswg.org/css-viewport-1/#zoom-property, where 0 means 1. */
export const zoom: Parser<number> = oneOf(
  keywordFor({ normal: 1 }),
  mapped(numberPercentage(0), (factor) => factor || 1),
);

/** https://drafts.csswg.org/css-color-adjust-1/#color-scheme-prop */
export const colorSchemes: Parser<readonly string[]> = fixed((stream) => {
  const [schemes] = stream.anyOrder(
    () => stream.repeated(() => stream.keyword('light', 'dark') ?? stream.customIdent('normal', 'only')),
    () => stream.keyword('only'),
  );
  return schemes;
});
