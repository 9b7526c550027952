/** The values of https://drafts.csswg.org/css-fonts-4/. */
import { clamp } from '../../base/geometry.js';
import { absoluteFontWeight, fontWidthKeyword, genericFamily } from '../generated/keywords.js';
import { fixed, keyword, keywordFor, mapped, oneOf } from './combinators.js';
import type { FontAlternate, FontFamily, FontSetting, FontSizeAdjust, SpecifiedFontSize } from './computed/font.js';
import type { Multiple } from './computed/image.js';
import { percentageOf, resolveLength } from './computed/length.js';
import { angle, anyNumber, integer, multiple, nonNegativeLengthPercentage, number, percentage } from './numeric.js';
import { constant, type ComputeContext, type Parser, type Reader, type Specified } from './specified.js';
import type { ValueStream } from './stream.js';
import { UNITS } from './units.js';

/** https://drafts.csswg.org/css-fonts-4/#family-name-syntax */
export function readFamilyName(stream: ValueStream): string | null {
  const quoted = stream.string();
  if (quoted !== null) return quoted;
  const readWord = (): string | null => {
    const next = stream.peek();
    return next?.type === 'ident' ? stream.take(next.value) : null;
  };
  const first = stream.customIdent();
  const words = [first ?? readWord(), ...(stream.repeated(readWord) ?? [])];
  return first === null && words.length === 1 ? null : words.join(' ');
}

export const family: Parser<FontFamily> = oneOf(
  mapped(genericFamily, (name) => ({ name, generic: true })),
  fixed((stream) => {
    const name = readFamilyName(stream);
    return name === null ? null : { name, generic: false };
  }),
);

export const MEDIUM: SpecifiedFontSize = { px: 16, keyword: 3, isAbsolute: false };

const absoluteSize: Parser<number> = keywordFor({
  'xx-small': 0,
  'x-small': 1,
  small: 2,
  medium: 3,
  large: 4,
  'x-large': 5,
  'xx-large': 6,
  'xxx-large': 7,
  '-webkit-xxx-large': 7,
});

function parentSize(context: ComputeContext): SpecifiedFontSize {
  return context.parent()?.specifiedFontSize ?? MEDIUM;
}

function isRelativeToParent(stream: ValueStream): boolean {
  const next = stream.peek();
  const size = next?.type === 'dimension' ? UNITS.get(next.unit)?.size : undefined;
  return next?.type === 'percentage' || (typeof size === 'object' && size.basis === 'font');
}

function sizeAsLength(stream: ValueStream): Specified<SpecifiedFontSize> | null {
  const isRelative = isRelativeToParent(stream);
  const size = nonNegativeLengthPercentage(stream);
  if (!size) return null;
  return (context) => {
    const value = size(context);
    const zoomed = typeof value === 'number' ? value : resolveLength(value, parentSize(context).px * context.zoom);
    return { px: zoomed / context.zoom, keyword: null, isAbsolute: !isRelative || parentSize(context).isAbsolute };
  };
}

/** https://drafts.csswg.org/css-fonts-4/#font-size-prop. A keyword gets its pixels once the family is known. */
export const fontSize: Parser<SpecifiedFontSize> = oneOf(
  mapped(absoluteSize, (place) => ({ ...MEDIUM, keyword: place })),
  mapped(keywordFor({ larger: 1.2, smaller: 1 / 1.2, math: 1 }), (factor, context) => {
    const { px, isAbsolute } = parentSize(context);
    return { px: Math.fround(px * factor), keyword: null, isAbsolute };
  }),
  sizeAsLength,
);

/** https://drafts.csswg.org/css-fonts-4/#relative-weights */
function relativeWeight(direction: 'bolder' | 'lighter', inherited: number): number {
  if (direction === 'bolder') return inherited < 350 ? 400 : inherited < 550 ? 700 : Math.max(900, inherited);
  return inherited < 550 ? Math.min(100, inherited) : inherited < 750 ? 400 : 700;
}

export const fontWeightAbsolute: Parser<number> = oneOf(absoluteFontWeight, number(1, 1000));

export const fontWeight: Parser<number> = oneOf(
  fontWeightAbsolute,
  mapped(keyword('bolder', 'lighter'), (direction, context) =>
    relativeWeight(direction, context.parent()?.fontWeight ?? 400),
  ),
);

export const fontWidth: Parser<number> = oneOf(fontWidthKeyword, percentage(0));

export const DEFAULT_OBLIQUE_ANGLE: number = 14;

export const obliqueAngle: Parser<number> = mapped(angle(-90, 90), (degrees) => clamp(degrees, -90, 90));

/** `oblique <angle>?`. */
export const oblique: Parser<number | 'normal'> = (stream) => {
  if (!stream.keyword('oblique')) return null;
  const slant = stream.attempt(obliqueAngle) ?? constant(DEFAULT_OBLIQUE_ANGLE);
  return (context) => slant(context) || 'normal';
};

const adjustValue: Parser<number | 'from-font'> = oneOf(keyword('from-font'), number(0));

/** https://drafts.csswg.org/css-fonts-5/#font-size-adjust-prop */
export const fontSizeAdjust: Parser<FontSizeAdjust> = (stream) => {
  const metric = stream.keyword('ex-height', 'cap-height', 'ch-width', 'ic-width', 'ic-height') ?? 'ex-height';
  const value = adjustValue(stream);
  return value && ((context) => ({ metric, value: value(context) }));
};

function setting(parseValue: Parser<number>): Parser<FontSetting> {
  return (stream) => {
    const tag = stream.string() ?? '';
    const value = /^[ -~]{4}$/.test(tag) ? parseValue(stream) : null;
    return value && ((context) => ({ tag, value: value(context) }));
  };
}

export const featureTagValue: Parser<FontSetting> = setting(
  oneOf(integer(0), keywordFor({ on: 1, off: 0 }), () => constant(1)),
);
export const variationTagValue: Parser<FontSetting> = setting(anyNumber);

function alternate(kind: FontAlternate['kind'], maxNames: number): Reader<FontAlternate[]> {
  return (stream) => {
    const names = stream.function([kind], (args) => args.commaSeparated(() => args.customIdent()));
    return names && names.length <= maxNames ? names.map((name) => ({ kind, name })) : null;
  };
}

/** https://drafts.csswg.org/css-fonts-4/#font-variant-alternates-prop */
export const fontAlternates: Parser<readonly FontAlternate[]> = fixed((stream) => {
  const parts = stream.anyOrder<FontAlternate[][]>(
    () => stream.keyword('historical-forms') && [{ kind: 'historical-forms', name: '' }],
    alternate('stylistic', 1),
    alternate('styleset', Infinity),
    alternate('character-variant', Infinity),
    alternate('swash', 1),
    alternate('ornaments', 1),
    alternate('annotation', 1),
  );
  return parts.some((part) => part !== null) ? parts.flatMap((part) => part ?? []) : null;
});

/** https://drafts.csswg.org/css-inline-3/#line-height-property. Chromium: a percentage loses its fraction. */
export const lineHeight: Parser<number | Multiple> = oneOf(
  multiple(0),
  mapped(nonNegativeLengthPercentage, (height, context) => {
    if (typeof height === 'number') return height;
    return resolveLength(
      height.kind === 'percentage' ? percentageOf(Math.trunc(height.percent)) : height,
      context.fontSize(),
    );
  }),
);
