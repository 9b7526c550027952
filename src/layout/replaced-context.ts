import type { FormattingContext } from './formatting-context.js';
import { FragmentBuilder } from './fragment-builder.js';
import { blockSum } from './logical.js';

/** Replaced content has no inside to lay out, and its sizes come from `sizing/replaced.ts`. */
export const replacedContext: FormattingContext = {
  layout: (box, geometry) =>
    new FragmentBuilder(box, geometry).finish({
      intrinsicBlockSize: geometry.blockSizing.preferred ?? blockSum(geometry.borderPadding),
    }),
  intrinsicSizes: () => ({ min: 0, max: 0 }),
};
