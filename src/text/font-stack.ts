import { alternateFeatures } from '../css/descriptors/font-feature-values.js';
import type { ComputedStyle } from '../style/computed-style.js';
import type { FontSetting, FontSizeAdjust } from '../css/values/computed/font.js';
import { SPACE } from './characters.js';
import type { FaceCatalog } from './faces/catalog.js';
import { type Face, hasCharacter, isInUnicodeRange } from './faces/face.js';
import type { FontFile } from './faces/font-file.js';
import { matchFaces } from './faces/matching.js';
import { requestOf, type SizedFace, sizeFace } from './faces/sized-face.js';
import { featuresOf, shapingLanguageOf, type SyntheticCaps, syntheticCapsOf } from './shaping/features.js';
import { RunShaper } from './shaping/glyph-run.js';

const SMALL_CAPS_SCALE = 0.7;
const WATER_IDEOGRAPH = 0x6c34;

/** A loaded face, set up for one style. */
export interface StyledFace {
  readonly face: Face;
  readonly sized: SizedFace;
  readonly shaper: RunShaper;
  readonly syntheticCaps: SyntheticCaps;
  /** The face at the size of synthetic small capitals. */
  readonly small: SizedFace;
}

/** The advance of the ideograph behind the `ic` unit. */
export function ideographWidth({ typeface, advanceScale, size }: SizedFace): number {
  const glyph = typeface.glyphFor(WATER_IDEOGRAPH);
  return glyph === 0 ? size : typeface.advanceOf(glyph) * advanceScale;
}

/** https://drafts.csswg.org/css-fonts-5/#font-size-adjust-prop */
function aspectOf(face: SizedFace, metric: FontSizeAdjust['metric']): number {
  const { xHeight, capHeight, zeroWidth } = face.metrics;
  const lengths = {
    'ex-height': xHeight,
    'cap-height': capHeight,
    'ch-width': zeroWidth,
    'ic-width': ideographWidth(face),
    'ic-height': face.size,
  };
  return lengths[metric] / face.size;
}

/** The faces that a style's text is set in: https://drafts.csswg.org/css-fonts-4/#font-matching-algorithm */
export class FontStack {
  /** In the order in which they are tried. */
  readonly faces: readonly Face[];
  /** https://drafts.csswg.org/css-fonts-4/#first-available-font */
  readonly primary: StyledFace;
  private readonly styledFaces: Map<Face, StyledFace> = new Map();
  /** What `font-size-adjust` holds each face to, once it is known. */
  private aspect: number | null;

  constructor(
    readonly style: ComputedStyle,
    readonly catalog: FaceCatalog,
  ) {
    this.faces = catalog.facesFor(style.fontFamily, requestOf(style));
    const adjust = style.fontSizeAdjust;
    this.aspect = adjust === 'none' || adjust.value === 'from-font' ? null : adjust.value;
    this.primary = this.firstAvailable();
  }

  /** Null if the face has not loaded. */
  styled(face: Face): StyledFace | null {
    const known = this.styledFaces.get(face);
    if (known) return known;
    const file = face.file();
    if (!file) return null;
    const { style } = this;
    const size = this.sizeOf(face, file);
    const sized = this.atSize(face, file, size);
    const syntheticCaps = syntheticCapsOf(style, file);
    const small = syntheticCaps === 'none' ? sized : this.atSize(face, file, Math.round(size * SMALL_CAPS_SCALE));
    const shaper = new RunShaper(
      sized.typeface,
      featuresOf(style, face, file, this.alternatesOf(face)),
      shapingLanguageOf(style),
    );
    const styled = { face, sized, shaper, syntheticCaps, small };
    this.styledFaces.set(face, styled);
    return styled;
  }

  /** A face for a character that none of `faces` has. */
  fallbackFor(codePoint: number): Face | null {
    const { catalog, style } = this;
    const face = catalog.fallbackFor(codePoint, style.lang);
    if (!face) return null;
    return matchFaces(catalog.siblingsOf(face), requestOf(style)).find((best) => hasCharacter(best, codePoint)) ?? face;
  }

  private alternatesOf(face: Face): FontSetting[] {
    const { catalog, style } = this;
    if (style.fontVariantAlternates.length === 0) return [];
    const family = style.fontFamily.find((listed) => catalog.family(listed).includes(face));
    return alternateFeatures(style.fontVariantAlternates, family?.name ?? '', catalog.featureValues);
  }

  private firstAvailable(): StyledFace {
    for (const face of this.faces) {
      const styled = isInUnicodeRange(face, SPACE) && this.styled(face);
      if (styled) return styled;
    }
    throw new Error('The standard family has no face.');
  }

  private atSize(face: Face, file: FontFile, size: number): SizedFace {
    const use = { isNamed: !face.rule && this.faces.includes(face), isHighDensity: this.catalog.scale > 1 };
    return sizeFace(face, file, this.style, size, use);
  }

  private sizeOf(face: Face, file: FontFile): number {
    const { fontSize, fontSizeAdjust } = this.style;
    if (fontSizeAdjust === 'none' || fontSize === 0) return fontSize * (face.rule?.sizeAdjust ?? 1);
    const own = aspectOf(this.atSize(face, file, fontSize), fontSizeAdjust.metric);
    // The first available font comes here first, and sets the aspect for `from-font`.
    this.aspect ??= own;
    return own > 0 ? fontSize * Math.fround(Math.fround(this.aspect) / Math.fround(own)) : fontSize;
  }
}
