/** https://drafts.csswg.org/css-images-4/#image-values */
import { color } from '../color/parse-color.js';
import { keyword, keywordFor, oneOf, pair, pairOf } from './combinators.js';
import type { BackgroundSize, RepeatStyle, StyleImage } from './computed/image.js';
import type { LengthPercentage, Pair } from './computed/length.js';
import { gradient } from './gradient.js';
import { nonNegativeLengthPercentage, resolution } from './numeric.js';
import { prefixedGradient } from './prefixed-gradient.js';
import { constant, type Parser, type Specified } from './specified.js';
import type { ValueStream } from './stream.js';
import { absoluteUrl, readUrl } from './url.js';

const IMAGE_TYPES: RegExp = /^image\/(a?png|p?jpe?g|gif|webp|avif|bmp|svg\+xml|x-icon|vnd\.microsoft\.icon)$/i;

const density: Parser<number> = resolution(0);

interface ImageSetOption {
  readonly image: Specified<StyleImage>;
  readonly density: Specified<number>;
  readonly isUsable: boolean;
}

function urlImage(url: string): Specified<StyleImage> {
  return constant({ kind: 'url', url, density: 1 });
}

function plainImage(stream: ValueStream): Specified<StyleImage> | null {
  const url = readUrl(stream);
  if (url !== null) return urlImage(url);
  return gradient(stream) ?? prefixedGradient(stream) ?? stream.function(['image'], solidImage);
}

/** `image(<color>)`, as a gradient of one colour. */
function solidImage(args: ValueStream): Specified<StyleImage> | null {
  const fill = color(args);
  if (!fill) return null;
  return (context) => {
    const stop = { color: fill(context), position: null };
    return { kind: 'linear-gradient', direction: 180, repeating: false, stops: [stop, stop], interpolation: null };
  };
}

function readImageSetOption(stream: ValueStream): ImageSetOption | null {
  const url = stream.string();
  const image = url === null ? plainImage(stream) : urlImage(absoluteUrl(url, stream.context));
  const [given, type] = stream.anyOrder(density, () => stream.function(['type'], (args) => args.string()));
  return image && { image, density: given ?? constant(1), isUsable: type === null || IMAGE_TYPES.test(type) };
}

/** https://drafts.csswg.org/css-images-4/#image-set-notation: the least dense that is dense enough, or the densest. */
function imageSet(args: ValueStream): Specified<StyleImage> | null {
  const options = args.commaSeparated(readImageSetOption);
  if (!options) return null;
  return (context) => {
    const usable = options
      .filter((option) => option.isUsable)
      .map((option) => ({ image: option.image(context), density: option.density(context) }))
      .filter((option) => option.density > 0)
      .sort((a, b) => a.density - b.density);
    const wanted = Math.min(context.devicePixelRatio(), usable.at(-1)?.density ?? 0);
    const chosen = usable.find((option) => option.density >= wanted);
    if (!chosen) return { kind: 'url', url: '', density: 1 };
    return chosen.image.kind === 'url' ? { ...chosen.image, density: chosen.density } : chosen.image;
  };
}

export function image(stream: ValueStream): Specified<StyleImage> | null {
  return plainImage(stream) ?? stream.function(['image-set', '-webkit-image-set'], imageSet);
}

/** `<image> | none`, or a `light-dark()` of two of them. */
export function imageOrNone(stream: ValueStream): Specified<StyleImage | 'none'> | null {
  if (stream.keyword('none')) return constant('none');
  const lightDark = (args: ValueStream): Specified<StyleImage | 'none'> | null => {
    const choices = args.commaSeparated(imageOrNone);
    return choices?.length === 2 ? (context) => choices[context.colorScheme() === 'light' ? 0 : 1](context) : null;
  };
  return image(stream) ?? stream.function(['light-dark'], lightDark);
}

const sizeComponent: Parser<LengthPercentage | 'auto'> = oneOf(keyword('auto'), nonNegativeLengthPercentage);

/** https://drafts.csswg.org/css-backgrounds-3/#typedef-bg-size */
export const bgSize: Parser<BackgroundSize> = oneOf(keyword('cover', 'contain'), (stream: ValueStream) => {
  const width = sizeComponent(stream);
  return width && pairOf(width, sizeComponent(stream) ?? constant('auto'));
});

/** https://drafts.csswg.org/css-backgrounds-3/#typedef-repeat-style */
export const repeatStyle: Parser<Pair<RepeatStyle>> = oneOf(
  keywordFor({ 'repeat-x': { x: 'repeat', y: 'no-repeat' }, 'repeat-y': { x: 'no-repeat', y: 'repeat' } }),
  pair(keyword('repeat', 'space', 'round', 'no-repeat')),
);
