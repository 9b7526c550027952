import { FONT_FACE_DESCRIPTORS as DESCRIPTORS } from '../generated/descriptors.js';
import type { ParseContext } from '../values/stream.js';
import { DescriptorBlock, type DescriptorDeclaration, type Report } from './descriptor.js';
import type { FontSource, NumberRange } from './font-face-values.js';

export type { FontSource, NumberRange };

/** https://drafts.csswg.org/css-fonts-4/#font-face-rule */
export interface FontFaceRule {
  readonly fontFamily: string;
  readonly src: readonly FontSource[];
  readonly fontWeight: NumberRange | 'auto';
  /** 100 is normal. */
  readonly fontStretch: NumberRange | 'auto';
  /** A range is of oblique angles in degrees. */
  readonly fontStyle: NumberRange | 'auto' | 'normal' | 'italic';
  readonly unicodeRange: readonly NumberRange[];
  readonly fontFeatureSettings: readonly { readonly tag: string; readonly value: number }[];
  readonly fontVariationSettings: readonly { readonly tag: string; readonly value: number }[];
  /** This and the overrides are factors: 1 is 100%. */
  readonly sizeAdjust: number;
  readonly ascentOverride: number | 'normal';
  readonly descentOverride: number | 'normal';
  readonly lineGapOverride: number | 'normal';
}

export function parseFontFaceRule<D extends DescriptorDeclaration>(
  declarations: readonly D[],
  context: ParseContext,
  report: Report<D>,
): FontFaceRule | null {
  const block = new DescriptorBlock(declarations, context);
  block.validate('@font-face', DESCRIPTORS, report);
  const fontFamily = block.declared(DESCRIPTORS.fontFamily);
  const src = block.declared(DESCRIPTORS.src);
  if (fontFamily === null || !src) {
    report(null, 'invalid', 'It needs both a font-family and a src');
    return null;
  }
  return {
    fontFamily,
    src,
    fontWeight: block.valueOf(DESCRIPTORS.fontWeight),
    fontStretch: block.valueOf(DESCRIPTORS.fontStretch),
    fontStyle: block.valueOf(DESCRIPTORS.fontStyle),
    unicodeRange: block.valueOf(DESCRIPTORS.unicodeRange),
    fontFeatureSettings: block.valueOf(DESCRIPTORS.fontFeatureSettings),
    fontVariationSettings: block.valueOf(DESCRIPTORS.fontVariationSettings),
    sizeAdjust: block.valueOf(DESCRIPTORS.sizeAdjust),
    ascentOverride: block.valueOf(DESCRIPTORS.ascentOverride),
    descentOverride: block.valueOf(DESCRIPTORS.descentOverride),
    lineGapOverride: block.valueOf(DESCRIPTORS.lineGapOverride),
  };
}
