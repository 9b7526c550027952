/** The shorthands whose value is a comma-separated list of layers, and whose longhands are lists to match. */
import { color } from '../../color/parse-color.js';
import * as keywords from '../../generated/keywords.js';
import { easingFunction, iterationCount, keyframesName } from '../../values/animation.js';
import { keywordFor, oneOf } from '../../values/combinators.js';
import type { BackgroundSize, RepeatStyle } from '../../values/computed/image.js';
import { percentageOf, type LengthPercentage, type Pair } from '../../values/computed/length.js';
import { bgSize, imageOrNone, repeatStyle } from '../../values/image.js';
import { time } from '../../values/numeric.js';
import { bgPosition } from '../../values/position.js';
import type { Parser, Specified } from '../../values/specified.js';
import type { ValueStream } from '../../values/stream.js';
import type { Expander } from '../property.js';
import { byField } from './general.js';

interface Placement {
  readonly x: Specified<LengthPercentage>;
  readonly y: Specified<LengthPercentage>;
  readonly size: Specified<BackgroundSize> | null;
}

const AUTO_SIZE: BackgroundSize = { x: 'auto', y: 'auto' };
const REPEAT: Pair<RepeatStyle> = { x: 'repeat', y: 'repeat' };
const NEAR_EDGE: LengthPercentage = percentageOf(0);

const duration: Parser<number> = oneOf(time(0), keywordFor({ auto: 0 }));
const delay: Parser<number> = time();

/** One longhand's list: a part of each layer, or `initial` where the layer leaves it out. */
function listOf<Layer, const T>(
  layers: readonly Layer[],
  part: (layer: Layer) => Specified<T> | null | undefined,
  initial: T,
): Specified<readonly T[]> {
  const parts = layers.map(part);
  return (context) => parts.map((value) => (value ? value(context) : initial));
}

/** `<bg-position> [/ <bg-size>]?`. */
function readPlacement(stream: ValueStream): Placement | null {
  const position = bgPosition(stream);
  const hasSize = stream.slash();
  const size = hasSize ? bgSize(stream) : null;
  if (!position || (hasSize && !size)) return null;
  return { x: (context) => position(context).x, y: (context) => position(context).y, size };
}

/** Null if the layer is empty. */
function nonEmpty<T extends readonly unknown[]>(parts: T): T | null {
  return parts.some((part) => part !== null) ? parts : null;
}

export const layerPositions: Expander = (stream) => {
  const positions = stream.commaSeparated(bgPosition);
  if (!positions) return null;
  return (['x', 'y'] as const).map((axis) => (context) => positions.map((position) => position(context)[axis]));
};

/** https://drafts.csswg.org/css-backgrounds-3/#background: one box is both the origin and the clip. */
export const background: Expander = byField((stream) => {
  const { attachment, visualBox, bgClip } = keywords;
  const layers = stream.commaSeparated(() =>
    nonEmpty(stream.anyOrder(color, imageOrNone, readPlacement, repeatStyle, attachment, visualBox, bgClip)),
  );
  if (!layers || layers.slice(0, -1).some(([layerColor]) => layerColor)) return null;
  return {
    backgroundColor: layers[layers.length - 1][0],
    backgroundImage: listOf(layers, ([, image]) => image, 'none'),
    backgroundPositionX: listOf(layers, ([, , placement]) => placement?.x, NEAR_EDGE),
    backgroundPositionY: listOf(layers, ([, , placement]) => placement?.y, NEAR_EDGE),
    backgroundSize: listOf(layers, ([, , placement]) => placement?.size, AUTO_SIZE),
    backgroundRepeat: listOf(layers, ([, , , repeat]) => repeat, REPEAT),
    backgroundAttachment: listOf(layers, ([, , , , attached]) => attached, 'scroll'),
    backgroundOrigin: listOf(layers, ([, , , , , origin]) => origin, 'padding-box'),
    backgroundClip: listOf(layers, ([, , , , , origin, clip]) => clip ?? origin, 'border-box'),
  };
});

/** https://drafts.fxtf.org/css-masking-1/#the-mask */
export const mask: Expander = byField((stream) => {
  const { geometryBox, maskClip, compositingOperator, maskingMode } = keywords;
  const layers = stream.commaSeparated(() =>
    nonEmpty(
      stream.anyOrder(imageOrNone, readPlacement, repeatStyle, geometryBox, maskClip, compositingOperator, maskingMode),
    ),
  );
  if (!layers) return null;
  return {
    maskImage: listOf(layers, ([image]) => image, 'none'),
    maskPositionX: listOf(layers, ([, placement]) => placement?.x, NEAR_EDGE),
    maskPositionY: listOf(layers, ([, placement]) => placement?.y, NEAR_EDGE),
    maskSize: listOf(layers, ([, placement]) => placement?.size, AUTO_SIZE),
    maskRepeat: listOf(layers, ([, , repeat]) => repeat, REPEAT),
    maskOrigin: listOf(layers, ([, , , origin]) => origin, 'border-box'),
    maskClip: listOf(layers, ([, , , origin, clip]) => clip ?? origin, 'border-box'),
    maskComposite: listOf(layers, ([, , , , , operator]) => operator, 'add'),
    maskMode: listOf(layers, ([, , , , , , mode]) => mode, 'match-source'),
  };
});

/** https://drafts.csswg.org/css-animations-1/#animation: a keyword is a name only if nothing else takes it. */
export const animation: Expander = byField((stream) => {
  const { animationDirection: direction, animationFillMode: fill, animationPlayState: state } = keywords;
  const layers = stream.commaSeparated(() =>
    nonEmpty(stream.anyOrder(duration, delay, iterationCount, direction, fill, state, easingFunction, keyframesName)),
  );
  if (!layers) return null;
  return {
    animationDuration: listOf(layers, ([seconds]) => seconds, 0),
    animationDelay: listOf(layers, ([, seconds]) => seconds, 0),
    animationIterationCount: listOf(layers, ([, , count]) => count, 1),
    animationDirection: listOf(layers, ([, , , way]) => way, 'normal'),
    animationFillMode: listOf(layers, ([, , , , mode]) => mode, 'none'),
    animationPlayState: listOf(layers, ([, , , , , playing]) => playing, 'running'),
    animationName: listOf(layers, ([, , , , , , , name]) => name, null),
  };
});
