/** The values of https://drafts.csswg.org/css-animations-2/ that decide where an animation stands in a still picture. */
import { fixed, keyword, keywordFor, oneOf } from './combinators.js';
import { nonNegativeNumber } from './numeric.js';
import { constant, type Parser } from './specified.js';
import type { ValueStream } from './stream.js';

/** Null for `none`. */
export const keyframesName: Parser<string | null> = oneOf(
  keywordFor({ none: null }),
  fixed((stream) => stream.string() ?? stream.customIdent()),
);

export const iterationCount: Parser<number> = oneOf(keywordFor({ infinite: Infinity }), nonNegativeNumber);

function skipArguments(args: ValueStream): 'other' {
  args.takeAll();
  return 'other';
}

/** Whether the timeline is the document's, none, or one that scrolling drives. */
export const timeline: Parser<'auto' | 'none' | 'other'> = oneOf(
  keyword('auto', 'none'),
  fixed((stream) => (stream.customIdent() ? 'other' : stream.function(['scroll', 'view'], skipArguments))),
);

/** https://drafts.csswg.org/css-easing-2/#typedef-easing-function. Easing does not move an animation's end. */
export const easingFunction: Parser<null> = (stream) => {
  const found =
    stream.keyword('linear', 'ease', 'ease-in', 'ease-out', 'ease-in-out', 'step-start', 'step-end') ??
    stream.function(['linear', 'cubic-bezier', 'steps'], skipArguments);
  return found && constant(null);
};
