import * as longhands from '../../generated/longhands.js';
import { markerType } from '../../values/content.js';
import { imageOrNone } from '../../values/image.js';
import { constant } from '../../values/specified.js';
import type { Expander } from '../property.js';
import { anyOrder, byField } from './general.js';

const WHITE_SPACE_KEYWORDS: Readonly<Record<string, readonly string[]>> = {
  normal: ['collapse', 'wrap'],
  pre: ['preserve', 'nowrap'],
  'pre-wrap': ['preserve', 'wrap'],
  'pre-line': ['preserve-breaks', 'wrap'],
};

/** https://drafts.csswg.org/css-text-4/#white-space-property */
export const whiteSpace: Expander = (stream, members) => {
  const keyword = stream.keywordIn(Object.keys(WHITE_SPACE_KEYWORDS));
  return keyword ? WHITE_SPACE_KEYWORDS[keyword].map(constant) : anyOrder(stream, members);
};

/** https://drafts.csswg.org/css-lists-3/#list-style-property: a `none` is for whichever of image and type is not given. */
export const listStyle: Expander = byField((stream) => {
  const none = (): string | null => stream.keyword('none');
  const parts = stream.anyOrder(none, none, longhands.listStylePosition.parse, imageOrNone, markerType);
  const [firstNone, secondNone, listStylePosition, listStyleImage, type] = parts;
  const claims = [firstNone, secondNone, listStyleImage, type].filter((part) => part !== null).length;
  if (claims > 2 || (claims === 0 && !listStylePosition)) return null;
  return { listStylePosition, listStyleImage, listStyleType: type ?? (firstNone ? constant('none') : null) };
});

/** https://drafts.csswg.org/css-inline-3/#text-box-shorthand: an edge alone trims both sides. */
export const textBox: Expander = byField((stream) => {
  if (stream.keyword('normal')) return { textBoxTrim: null, textBoxEdge: null };
  const [trim, textBoxEdge] = stream.anyOrder(longhands.textBoxTrim.parse, longhands.textBoxEdge.parse);
  return (trim ?? textBoxEdge) && { textBoxTrim: trim ?? constant('trim-both'), textBoxEdge };
});
