/** The values of https://drafts.csswg.org/css-align-3/, and the flow keywords of flex and grid containers. */
import { fixed, keywordFor, oneOf } from './combinators.js';
import type { Alignment, AlignmentKeyword } from './computed/alignment.js';
import type { Parser } from './specified.js';
import type { ValueStream } from './stream.js';

type Keywords = readonly AlignmentKeyword[];

const CONTENT_POSITIONS: Keywords = ['center', 'start', 'end', 'flex-start', 'flex-end'];
const SELF_POSITIONS: Keywords = [...CONTENT_POSITIONS, 'self-start', 'self-end'];
const DISTRIBUTIONS: Keywords = ['space-between', 'space-around', 'space-evenly'];
const SIDES: Keywords = ['left', 'right'];

export function plainAlignment(keyword: AlignmentKeyword): Alignment {
  return { keyword, overflow: 'default', legacy: false };
}

function readBaseline(stream: ValueStream): AlignmentKeyword | null {
  const preference = stream.keyword('first', 'last');
  return stream.keyword('baseline') && (preference === 'last' ? 'last baseline' : 'baseline');
}

/** Newer names for `flex-start` and `flex-end`, which Chromium has only for content distribution. */
function readFlowPosition(stream: ValueStream): AlignmentKeyword | null {
  return (stream.keyword('flow-start') && 'flex-start') ?? (stream.keyword('flow-end') && 'flex-end');
}

/** `alone` are the keywords that take no `safe` or `unsafe`, besides `normal` and `stretch`. */
function alignment(alone: Keywords, positions: Keywords): Parser<Alignment> {
  return fixed((stream) => {
    const plain = stream.attempt(readBaseline) ?? stream.keyword('normal', 'stretch', ...alone);
    if (plain) return plain.endsWith('baseline') && !alone.includes(plain) ? null : plainAlignment(plain);
    const overflow = stream.keyword('safe', 'unsafe') ?? 'default';
    const keyword = stream.keywordIn(positions) ?? (alone.includes('space-between') ? readFlowPosition(stream) : null);
    return keyword && { keyword, overflow, legacy: false };
  });
}

const BASELINES: Keywords = ['baseline', 'last baseline'];

/** With no anchor, `anchor-center` is `center`. */
const anchorCenter: Parser<Alignment> = keywordFor({ 'anchor-center': plainAlignment('center') });

/** `legacy` alone has the keyword `normal` until the style is adjusted. */
const legacy: Parser<Alignment> = fixed((stream) => {
  const [isLegacy, keyword] = stream.anyOrder(
    () => stream.keyword('legacy'),
    () => stream.keyword('left', 'right', 'center'),
  );
  return isLegacy && { keyword: keyword ?? 'normal', overflow: 'default', legacy: true };
});

// Chromium: `align-content` has no `last baseline`.
export const alignContent: Parser<Alignment> = alignment(['baseline', ...DISTRIBUTIONS], CONTENT_POSITIONS);
export const justifyContent: Parser<Alignment> = alignment(DISTRIBUTIONS, [...CONTENT_POSITIONS, ...SIDES]);
export const alignItems: Parser<Alignment> = alignment(BASELINES, SELF_POSITIONS);
export const justifyItems: Parser<Alignment> = oneOf(legacy, alignment(BASELINES, [...SELF_POSITIONS, ...SIDES]));
export const alignSelf: Parser<Alignment> = oneOf(alignment(['auto', ...BASELINES], SELF_POSITIONS), anchorCenter);
export const justifySelf: Parser<Alignment> = oneOf(
  alignment(['auto', ...BASELINES], [...SELF_POSITIONS, ...SIDES]),
  anchorCenter,
);

/** https://drafts.csswg.org/css-flexbox-2/#flex-wrap-property */
export const flexWrap: Parser<'nowrap' | 'wrap' | 'wrap-reverse' | 'balance' | 'wrap-reverse balance'> = fixed(
  (stream) => {
    if (stream.keyword('nowrap')) return 'nowrap';
    const [wrap, balance] = stream.anyOrder(
      () => stream.keyword('wrap', 'wrap-reverse'),
      () => stream.keyword('balance'),
    );
    return balance && wrap === 'wrap-reverse' ? 'wrap-reverse balance' : (balance ?? wrap);
  },
);

/** https://drafts.csswg.org/css-grid-2/#grid-auto-flow-property */
export const gridAutoFlow: Parser<'row' | 'column' | 'row dense' | 'column dense'> = fixed((stream) => {
  const [axis, dense] = stream.anyOrder(
    () => stream.keyword('row', 'column'),
    () => stream.keyword('dense'),
  );
  return dense ? (`${axis ?? 'row'} dense` as const) : axis;
});
