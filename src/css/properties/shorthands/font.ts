import { fontWidthKeyword } from '../../generated/keywords.js';
import * as longhands from '../../generated/longhands.js';
import { keyword, keywordFor } from '../../values/combinators.js';
import { constant, type Parser, type Reader, type Specified } from '../../values/specified.js';
import type { ValueStream } from '../../values/stream.js';
import type { Expander } from '../property.js';
import { byField, type FieldValues } from './general.js';

const CONTROL_FONT_SIZE: number = Math.fround(40 / 3);

/** Chromium: every system font is Arial, at these sizes. */
const systemFontSize: Parser<number> = keywordFor({
  caption: 16,
  icon: 16,
  menu: 16,
  'message-box': 16,
  'small-caption': 16,
  'status-bar': 16,
  '-webkit-control': CONTROL_FONT_SIZE,
  '-webkit-small-control': CONTROL_FONT_SIZE,
  '-webkit-mini-control': CONTROL_FONT_SIZE,
});

function readSystemFont(stream: ValueStream): FieldValues | null {
  const size = systemFontSize(stream);
  if (!size) return null;
  return {
    fontFamily: constant([{ name: 'Arial', generic: false }]),
    specifiedFontSize: (context) => ({ px: size(context), keyword: null, isAbsolute: true }),
  };
}

function isNext(stream: ValueStream, ...keywords: readonly string[]): boolean {
  const next = stream.peek();
  return next?.type === 'ident' && keywords.includes(next.lower);
}

/** In a shorthand, these keywords do not say which longhand they are for. */
function unambiguous<T>(read: Reader<T>): Reader<T> {
  return (stream) => (isNext(stream, 'normal', 'none') ? null : read(stream));
}

const normal: Reader<string> = (stream) => stream.keyword('normal');

function readFont(stream: ValueStream): FieldValues | null {
  const prefix = stream.anyOrder(
    unambiguous(longhands.fontStyle.parse),
    keyword('small-caps'),
    unambiguous(longhands.fontWeight.parse),
    unambiguous(fontWidthKeyword),
    normal,
    normal,
    normal,
    normal,
  );
  const [fontStyle, fontVariantCaps, fontWeight, fontStretch] = prefix;
  const specifiedFontSize = longhands.fontSize.parse(stream);
  const lineHeight = stream.slash() ? longhands.lineHeight.parse(stream) : constant('normal');
  const fontFamily = longhands.fontFamily.parse(stream);
  if (!specifiedFontSize || !lineHeight || !fontFamily || prefix.filter((part) => part).length > 4) return null;
  return { fontStyle, fontVariantCaps, fontWeight, fontStretch, specifiedFontSize, lineHeight, fontFamily };
}

/** https://drafts.csswg.org/css-fonts-4/#font-prop */
export const font: Expander = byField((stream) => readSystemFont(stream) ?? readFont(stream));

/** https://drafts.csswg.org/css-fonts-4/#font-variant-prop */
export const fontVariant: Expander = (stream, members) => {
  if (stream.keyword('normal')) return [];
  if (isNext(stream, 'none')) return [longhands.fontVariantLigatures.parse(stream)];
  const values = stream.anyOrder<Specified<unknown>[]>(...members.map(({ parse }) => unambiguous(parse)));
  return values.some((value) => value !== null) ? values : null;
};

/** https://drafts.csswg.org/css-fonts-4/#font-synthesis */
export const fontSynthesis: Expander = (stream) => {
  if (stream.keyword('none')) return [constant('none'), constant('none'), constant('none')];
  const allowed = stream.anyOrder(keyword('weight'), keyword('style'), keyword('small-caps'));
  return allowed.some((kind) => kind) ? allowed.map((kind) => constant(kind ? 'auto' : 'none')) : null;
};
