/** The values of https://drafts.csswg.org/css-text-4/ and https://drafts.csswg.org/css-text-decor-4/. */
import { textAlignKeyword, type TextAlignKeyword } from '../generated/keywords.js';
import { fixed, keyword, mapped, oneOf } from './combinators.js';
import type { LengthPercentage } from './computed/length.js';
import { anyLengthPercentage } from './numeric.js';
import type { ComputeContext, Parser } from './specified.js';

/** A string in a property that also takes keywords. */
export const string: Parser<{ readonly text: string }> = fixed((stream) => {
  const text = stream.string();
  return text === null ? null : { text };
});

function parentAlignment(context: ComputeContext): TextAlignKeyword {
  return context.parent()?.textAlign ?? 'start';
}

/** https://drafts.csswg.org/css-text-4/#valdef-text-align-match-parent */
function matchParent(context: ComputeContext): TextAlignKeyword {
  const parent = context.parent();
  const inherited = parentAlignment(context);
  if (!parent || (inherited !== 'start' && inherited !== 'end')) return inherited;
  return (inherited === 'start') === (parent.direction === 'ltr') ? 'left' : 'right';
}

/** `-internal-center` is for `<th>` in the user-agent sheet: centred, unless an alignment is inherited. */
export const textAlign: Parser<TextAlignKeyword> = oneOf(
  textAlignKeyword,
  mapped(keyword('match-parent', '-webkit-match-parent'), (_, context) => matchParent(context)),
  mapped(keyword('-internal-center'), (_, context): TextAlignKeyword => {
    const inherited = parentAlignment(context);
    return inherited === 'start' ? 'center' : inherited;
  }),
);

/** https://drafts.csswg.org/css-text-4/#text-indent-property */
export const textIndent: Parser<{
  readonly length: LengthPercentage;
  readonly hanging: boolean;
  readonly eachLine: boolean;
}> = (stream) => {
  const [length, hanging, eachLine] = stream.anyOrder(anyLengthPercentage, keyword('hanging'), keyword('each-line'));
  return length && ((context) => ({ length: length(context), hanging: !!hanging, eachLine: !!eachLine }));
};

/** The filled and the open character of each shape. */
const EMPHASIS_MARKS: Readonly<Record<string, string>> = {
  dot: '•◦',
  circle: '●○',
  'double-circle': '◉◎',
  triangle: '▲△',
  sesame: '﹅﹆',
};

/** https://drafts.csswg.org/css-text-decor-4/#text-emphasis-style-property */
export const emphasisMark: Parser<{ readonly text: string }> = (stream) => {
  const [fill, shape] = stream.anyOrder(
    () => stream.keyword('filled', 'open'),
    () => stream.keywordIn(Object.keys(EMPHASIS_MARKS)),
  );
  if (!fill && !shape) return null;
  return (context) => ({
    text: EMPHASIS_MARKS[shape ?? (context.isVertical() ? 'sesame' : 'dot')][fill === 'open' ? 1 : 0],
  });
};

type DecorationLine = 'underline' | 'overline' | 'line-through';

/** https://drafts.csswg.org/css-text-decor-4/#text-decoration-line-property. `blink` is valid, and draws nothing. */
export const decorationLines: Parser<readonly DecorationLine[]> = fixed((stream) => {
  const [underline, overline, lineThrough, blink] = stream.anyOrder(
    () => stream.keyword('underline'),
    () => stream.keyword('overline'),
    () => stream.keyword('line-through'),
    () => stream.keyword('blink'),
  );
  const lines = [underline, overline, lineThrough].filter((line) => line !== null);
  return lines.length > 0 || blink ? lines : null;
});

type PaintPhase = 'fill' | 'stroke' | 'markers';

/** https://svgwg.org/svg2-draft/painting.html#PaintOrder, with what was left out added in the normal order. */
export const paintOrder: Parser<readonly PaintPhase[]> = fixed((stream) => {
  const given = stream.repeated(() => stream.keyword('fill', 'stroke', 'markers'), 3);
  if (!given || new Set(given).size < given.length) return null;
  return [...new Set<PaintPhase>([...given, 'fill', 'stroke', 'markers'])];
});

/** https://drafts.csswg.org/css-inline-3/#typedef-text-edge */
export const textEdge: Parser<{ readonly over: 'text' | 'cap' | 'ex'; readonly under: 'text' | 'alphabetic' }> = fixed(
  (stream) => {
    const over = stream.keyword('text', 'cap', 'ex');
    const under = over && (stream.keyword('text', 'alphabetic') ?? (over === 'text' ? over : null));
    return over && under && { over, under };
  },
);
