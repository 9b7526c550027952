/** https://drafts.csswg.org/css-color-5/#typedef-color */
import { BLACK, WHITE, rgb, type Color } from '../../base/color.js';
import type { ComponentValue } from '../syntax/component-value.js';
import { mapped } from '../values/combinators.js';
import { CURRENT_COLOR, resolveColor, type StyleColor } from '../values/computed/color.js';
import { percentage } from '../values/numeric.js';
import { constant, type Parser, type Specified } from '../values/specified.js';
import type { ValueStream } from '../values/stream.js';
import { COLOR_FUNCTIONS, readAlphaFunction, readColorFunction } from './color-functions.js';
import { mixColors, readInterpolationMethod, type ColorInterpolation } from './interpolation.js';
import { hexOfColorKeyword } from './keywords.js';
import { channelsIn, fromColor, toColor, type SpaceColor } from './space-color.js';

/** A colour, or a function that gives it once `currentcolor` is known. */
type PendingColor = SpaceColor | ((current: SpaceColor) => SpaceColor);

const CURRENT: PendingColor = (current) => current;
const DEFAULT_MIX: ColorInterpolation = { space: 'oklab', hue: 'shorter' };
const mixShare: Parser<number> = percentage(0, 100);

/** A colour made of others: now if they are all known, and otherwise later. */
function derive(inputs: readonly PendingColor[], make: (...colors: SpaceColor[]) => SpaceColor): PendingColor {
  if (inputs.every((input) => typeof input !== 'function')) return make(...inputs);
  return (current) => make(...inputs.map((input) => (typeof input === 'function' ? input(current) : input)));
}

/** https://drafts.csswg.org/css-color-4/#hex-notation, without the `#`. */
export function parseHexColor(digits: string): Color | null {
  if (!/^([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(digits)) return null;
  const full = digits.length > 4 ? digits : digits.replace(/./g, '$&$&');
  const value = parseInt(full.padEnd(8, 'f'), 16);
  return rgb(value >>> 24, (value >>> 16) & 255, (value >>> 8) & 255, (value & 255) / 255);
}

/** https://quirks.spec.whatwg.org/#the-hashless-hex-color-quirk */
function hashlessDigits(value: ComponentValue): string {
  if (value.type === 'ident') return value.value.length === 3 || value.value.length === 6 ? value.value : '';
  if ((value.type !== 'number' && value.type !== 'dimension') || !value.isInteger) return '';
  const digits = `${value.value}${value.type === 'dimension' ? value.unit : ''}`.padStart(6, '0');
  return digits.length === 6 ? digits : '';
}

function fromHex(digits: string): Specified<PendingColor> | null {
  const parsed = parseHexColor(digits);
  return parsed && constant(fromColor(parsed));
}

function byScheme(light: Specified<PendingColor>, dark: Specified<PendingColor>): Specified<PendingColor> {
  return (context) => (context.colorScheme() === 'light' ? light : dark)(context);
}

function colorKeyword(name: string): Specified<PendingColor> | null {
  if (name === 'currentcolor') return constant(CURRENT);
  const [light = null, dark] = hexOfColorKeyword(name).map(fromHex);
  return light && dark ? byScheme(light, dark) : light;
}

function pendingColor(stream: ValueStream): Specified<PendingColor> | null {
  const next = stream.peek();
  if (!next) return null;
  if (next.type === 'hash') return stream.take(fromHex(next.value));
  if (next.type !== 'function') {
    const named = next.type === 'ident' ? colorKeyword(next.lower) : null;
    return stream.take(named ?? (stream.isQuirky ? fromHex(hashlessDigits(next)) : null));
  }
  return (
    stream.function(COLOR_FUNCTIONS, colorFunction) ??
    stream.function(['color-mix'], colorMix) ??
    stream.function(['light-dark'], lightDark) ??
    stream.function(['contrast-color'], contrastColor) ??
    stream.function(['alpha'], relativeAlpha)
  );
}

function colorFunction(args: ValueStream, name: string): Specified<PendingColor> | null {
  const isRelative = args.keyword('from') !== null;
  const origin = isRelative ? pendingColor(args) : null;
  const build = isRelative && !origin ? null : readColorFunction(args, name, isRelative);
  return build && ((context) => (origin ? derive([origin(context)], build(context)) : build(context)(null)));
}

function relativeAlpha(args: ValueStream): Specified<PendingColor> | null {
  const origin = args.keyword('from') && pendingColor(args);
  const build = readAlphaFunction(args);
  return origin && build && ((context) => derive([origin(context)], build(context)));
}

/** https://drafts.csswg.org/css-color-5/#color-mix */
function colorMix(args: ValueStream): Specified<PendingColor> | null {
  const method = args.attempt(readInterpolationMethod);
  if (method && !args.comma()) return null;
  const [first, firstShare] = args.anyOrder(pendingColor, mixShare);
  if (!args.comma()) return null;
  const [second, secondShare] = args.anyOrder(pendingColor, mixShare);
  if (!first || !second) return null;
  return (context) => {
    const p1 = firstShare?.(context) ?? 100 - (secondShare?.(context) ?? 50);
    const p2 = secondShare?.(context) ?? 100 - p1;
    const total = p1 + p2;
    return derive([first(context), second(context)], (a, b) => {
      const mixed = mixColors(a, b, total > 0 ? p2 / total : 0.5, method ?? DEFAULT_MIX);
      return total < 100 ? { ...mixed, alpha: (mixed.alpha * total) / 100 } : mixed;
    });
  };
}

/** https://drafts.csswg.org/css-color-5/#light-dark */
function lightDark(args: ValueStream): Specified<PendingColor> | null {
  const choices = args.commaSeparated(pendingColor);
  return choices?.length === 2 ? byScheme(choices[0], choices[1]) : null;
}

/** https://drafts.csswg.org/css-color-5/#contrast-color: black or white, whichever has the higher WCAG 2 contrast. */
function contrastColor(args: ValueStream): Specified<PendingColor> | null {
  const contrasting = (background: SpaceColor): SpaceColor => {
    const luminance = channelsIn(background, 'xyz-d65')[1] + 0.05;
    return fromColor(luminance / 0.05 > 1.05 / luminance ? BLACK : WHITE);
  };
  return mapped(pendingColor, (background) => derive([background], contrasting))(args);
}

export const color: Parser<StyleColor> = mapped(pendingColor, (pending): StyleColor => {
  if (typeof pending !== 'function') return toColor(pending);
  if (pending === CURRENT) return CURRENT_COLOR;
  return { kind: 'current', resolve: (current) => toColor(pending(fromColor(current))) };
});

/** The value of the `color` property, in which `currentcolor` is the inherited colour. */
export const foregroundColor: Parser<Color> = mapped(color, (value, context) =>
  value.kind === 'color' ? value : resolveColor(value, context.parent()?.color ?? BLACK),
);
