/** The shorthands of flexible boxes, alignment and columns. */
import * as longhands from '../../generated/longhands.js';
import { plainAlignment } from '../../values/alignment.js';
import { percentageOf } from '../../values/computed/length.js';
import { nonNegativeNumber } from '../../values/numeric.js';
import { constant } from '../../values/specified.js';
import type { Expander } from '../property.js';
import { byField } from './general.js';

/** https://drafts.csswg.org/css-flexbox-1/#flex-property. Chromium: a basis that is left out is `0%`, not `0`. */
export const flex: Expander = byField((stream) => {
  if (stream.keyword('none')) return { flexGrow: constant(0), flexShrink: constant(0), flexBasis: constant('auto') };
  const [factors, basis] = stream.anyOrder(() => stream.repeated(nonNegativeNumber, 2), longhands.flexBasis.parse);
  if (!factors && !basis) return null;
  return {
    flexGrow: factors?.[0] ?? constant(1),
    flexShrink: factors?.[1] ?? constant(1),
    flexBasis: basis ?? constant(percentageOf(0)),
  };
});

/** https://drafts.csswg.org/css-align-3/#place-content: a lone baseline gives `justify-content: start`. */
export const placeContent: Expander = byField((stream) => {
  const alignContent = longhands.alignContent.parse(stream);
  if (!alignContent) return null;
  if (!stream.isDone()) {
    const justifyContent = longhands.justifyContent.parse(stream);
    return justifyContent && { alignContent, justifyContent };
  }
  return {
    alignContent,
    justifyContent: (context) => {
      const alignment = alignContent(context);
      return alignment.keyword === 'baseline' ? plainAlignment('start') : alignment;
    },
  };
});

/** https://drafts.csswg.org/css-multicol-1/#columns, where `auto` stands for whichever value is not given. */
export const columns: Expander = byField((stream) => {
  const autoFirst = stream.keyword('auto');
  const [columnWidth, columnCount] = stream.anyOrder(longhands.columnWidth.parse, longhands.columnCount.parse);
  const given = [autoFirst, columnWidth, columnCount].filter((value) => value !== null).length;
  return given === 1 || given === 2 ? { columnWidth, columnCount } : null;
});
