import type { Color } from '../base/color.js';
import type { Sides, Size } from '../base/geometry.js';
import type { Alignment } from './values/alignment.js';
import type { StyleColor } from './values/color.js';
import type { ContentItem, CounterChange, ListStyleType, QuotePair } from './values/content.js';
import type {
  ClipPath,
  FillRule,
  FilterFunction,
  GeometryBox,
  Rotate,
  Scale,
  Shadow,
  SvgPaint,
  TransformFunction,
  TransformOrigin,
  Translate,
  VisualBox,
} from './values/effects.js';
import type { FontFamily, FontSetting, FontSizeAdjust } from './values/font.js';
import type { GridLine, TemplateAreas, TrackList, TrackSize } from './values/grid.js';
import type { BackgroundSize, Multiple, RepeatStyle, StyleImage } from './values/image.js';
import type { LengthPercentage, LengthPercentageOrAuto, MaxSize, Pair, PreferredSize } from './values/length.js';

export type Display =
  | 'none'
  | 'contents'
  | 'block'
  | 'inline'
  | 'inline-block'
  | 'flow-root'
  | 'list-item'
  | 'inline list-item'
  | 'flow-root list-item'
  | 'inline flow-root list-item'
  | 'flex'
  | 'inline-flex'
  | 'grid'
  | 'inline-grid'
  | 'table'
  | 'inline-table'
  | 'table-row-group'
  | 'table-header-group'
  | 'table-footer-group'
  | 'table-row'
  | 'table-cell'
  | 'table-column-group'
  | 'table-column'
  | 'table-caption'
  | '-webkit-box'
  | '-webkit-inline-box'
  | 'ruby'
  | 'ruby-text';
export type LineStyle =
  'none' | 'hidden' | 'dotted' | 'dashed' | 'solid' | 'double' | 'groove' | 'ridge' | 'inset' | 'outset';
export type Overflow = 'visible' | 'hidden' | 'clip' | 'scroll' | 'auto';
export type WritingMode = 'horizontal-tb' | 'vertical-rl' | 'vertical-lr' | 'sideways-rl' | 'sideways-lr';
export type Direction = 'ltr' | 'rtl';
export type BlendMode =
  | 'normal'
  | 'multiply'
  | 'screen'
  | 'overlay'
  | 'darken'
  | 'lighten'
  | 'color-dodge'
  | 'color-burn'
  | 'hard-light'
  | 'soft-light'
  | 'difference'
  | 'exclusion'
  | 'hue'
  | 'saturation'
  | 'color'
  | 'luminosity'
  | 'plus-lighter';
export type BreakBetween =
  'auto' | 'avoid' | 'avoid-page' | 'page' | 'left' | 'right' | 'recto' | 'verso' | 'avoid-column' | 'column';

/** The computed value of every physical longhand. Where a value is a list, `none` is the empty list. */
export interface ComputedStyle {
  /** Blockified where CSS says so. */
  readonly display: Display;
  /** Not a property: `display` was inline-level before blockification, which decides a static position. */
  readonly wasInlineLevel: boolean;
  /** Not a property: the content language in lower case, or the empty string. */
  readonly lang: string;
  /** Not a property: the product of `zoom` here and on all ancestors. Lengths already include it. */
  readonly effectiveZoom: number;
  /** Not a property: what `color-scheme` comes to under the preferred scheme. */
  readonly usedColorScheme: 'light' | 'dark';
  /** Not properties: an author rule set a background, or a border, which turns off the native look of a control. */
  readonly hasAuthorBackground: boolean;
  readonly hasAuthorBorder: boolean;
  readonly zoom: number;
  readonly position: 'static' | 'relative' | 'absolute' | 'fixed' | 'sticky';
  readonly float: 'none' | 'left' | 'right' | 'inline-start' | 'inline-end';
  readonly clear: 'none' | 'left' | 'right' | 'both' | 'inline-start' | 'inline-end';
  readonly top: LengthPercentageOrAuto;
  readonly right: LengthPercentageOrAuto;
  readonly bottom: LengthPercentageOrAuto;
  readonly left: LengthPercentageOrAuto;
  readonly zIndex: number | 'auto';
  readonly width: PreferredSize;
  readonly height: PreferredSize;
  readonly minWidth: PreferredSize;
  readonly minHeight: PreferredSize;
  readonly maxWidth: MaxSize;
  readonly maxHeight: MaxSize;
  readonly boxSizing: 'content-box' | 'border-box';
  /** A degenerate ratio is null. */
  readonly aspectRatio: { readonly auto: boolean; readonly ratio: Size | null };
  readonly marginTop: LengthPercentageOrAuto;
  readonly marginRight: LengthPercentageOrAuto;
  readonly marginBottom: LengthPercentageOrAuto;
  readonly marginLeft: LengthPercentageOrAuto;
  readonly paddingTop: LengthPercentage;
  readonly paddingRight: LengthPercentage;
  readonly paddingBottom: LengthPercentage;
  readonly paddingLeft: LengthPercentage;
  /** Snapped to whole pixels, and 0 where the style is none or hidden. */
  readonly borderTopWidth: number;
  readonly borderRightWidth: number;
  readonly borderBottomWidth: number;
  readonly borderLeftWidth: number;
  readonly borderTopStyle: LineStyle;
  readonly borderRightStyle: LineStyle;
  readonly borderBottomStyle: LineStyle;
  readonly borderLeftStyle: LineStyle;
  readonly borderTopColor: StyleColor;
  readonly borderRightColor: StyleColor;
  readonly borderBottomColor: StyleColor;
  readonly borderLeftColor: StyleColor;
  readonly borderTopLeftRadius: Pair;
  readonly borderTopRightRadius: Pair;
  readonly borderBottomRightRadius: Pair;
  readonly borderBottomLeftRadius: Pair;
  readonly borderImageSource: StyleImage | 'none';
  readonly borderImageSlice: { readonly offsets: Sides<LengthPercentage>; readonly fill: boolean };
  readonly borderImageWidth: Sides<LengthPercentage | Multiple | 'auto'>;
  readonly borderImageOutset: Sides<number | Multiple>;
  readonly borderImageRepeat: Pair<'stretch' | 'repeat' | 'round' | 'space'>;
  readonly outlineWidth: number;
  readonly outlineOffset: number;
  readonly outlineStyle: LineStyle | 'auto';
  readonly outlineColor: StyleColor;
  readonly overflowX: Overflow;
  readonly overflowY: Overflow;
  readonly overflowClipMargin: { readonly box: VisualBox; readonly margin: number };
  readonly visibility: 'visible' | 'hidden' | 'collapse';
  /** With `strict` and `content` spelled out. */
  readonly contain: readonly ('size' | 'inline-size' | 'layout' | 'style' | 'paint')[];
  readonly contentVisibility: 'visible' | 'auto' | 'hidden';
  readonly containIntrinsicWidth: number | 'none';
  readonly containIntrinsicHeight: number | 'none';
  readonly containerType: 'normal' | 'size' | 'inline-size';
  readonly containerName: readonly string[];
  readonly willChange: readonly string[];
  readonly writingMode: WritingMode;
  readonly direction: Direction;
  readonly unicodeBidi: 'normal' | 'embed' | 'isolate' | 'bidi-override' | 'isolate-override' | 'plaintext';
  readonly textOrientation: 'mixed' | 'upright' | 'sideways';
  readonly textCombineUpright: 'none' | 'all';
  readonly flexDirection: 'row' | 'row-reverse' | 'column' | 'column-reverse';
  readonly flexWrap: 'nowrap' | 'wrap' | 'wrap-reverse' | 'balance' | 'wrap-reverse balance';
  readonly flexLineCount: number;
  readonly flexGrow: number;
  readonly flexShrink: number;
  readonly order: number;
  readonly flexBasis: PreferredSize | 'content';
  readonly alignContent: Alignment;
  readonly alignItems: Alignment;
  readonly alignSelf: Alignment;
  readonly justifyContent: Alignment;
  readonly justifyItems: Alignment;
  readonly justifySelf: Alignment;
  readonly rowGap: LengthPercentage | 'normal';
  readonly columnGap: LengthPercentage | 'normal';
  readonly webkitBoxOrient: 'horizontal' | 'vertical';
  readonly webkitBoxDirection: 'normal' | 'reverse';
  readonly webkitBoxAlign: 'stretch' | 'start' | 'end' | 'center' | 'baseline';
  readonly webkitBoxPack: 'start' | 'end' | 'center' | 'justify';
  readonly webkitBoxFlex: number;
  readonly webkitBoxOrdinalGroup: number;
  readonly webkitLineClamp: number | 'none';
  readonly gridTemplateRows: TrackList;
  readonly gridTemplateColumns: TrackList;
  readonly gridTemplateAreas: TemplateAreas | 'none';
  readonly gridAutoRows: readonly TrackSize[];
  readonly gridAutoColumns: readonly TrackSize[];
  readonly gridAutoFlow: 'row' | 'column' | 'row dense' | 'column dense';
  readonly gridRowStart: GridLine;
  readonly gridRowEnd: GridLine;
  readonly gridColumnStart: GridLine;
  readonly gridColumnEnd: GridLine;
  readonly tableLayout: 'auto' | 'fixed';
  readonly borderCollapse: 'separate' | 'collapse';
  readonly borderSpacing: Pair<number>;
  readonly captionSide: 'top' | 'bottom';
  readonly emptyCells: 'show' | 'hide';
  readonly columnCount: number | 'auto';
  readonly columnWidth: number | 'auto';
  readonly columnFill: 'auto' | 'balance';
  readonly columnSpan: 'none' | 'all';
  readonly columnRuleWidth: number;
  readonly columnRuleStyle: LineStyle;
  readonly columnRuleColor: StyleColor;
  readonly breakBefore: BreakBetween;
  readonly breakAfter: BreakBetween;
  readonly breakInside: 'auto' | 'avoid' | 'avoid-page' | 'avoid-column';
  readonly orphans: number;
  readonly widows: number;
  readonly color: Color;
  readonly colorScheme: readonly string[];
  readonly accentColor: StyleColor | 'auto';
  readonly appearance:
    | 'none'
    | 'auto'
    | 'base-select'
    | 'button'
    | 'checkbox'
    | 'listbox'
    | 'menulist'
    | 'menulist-button'
    | 'meter'
    | 'progress-bar'
    | 'radio'
    | 'searchfield'
    | 'textarea'
    | 'textfield';
  readonly fieldSizing: 'fixed' | 'content';
  readonly resize: 'none' | 'both' | 'horizontal' | 'vertical' | 'block' | 'inline';
  readonly fontFamily: readonly FontFamily[];
  readonly fontSize: number;
  readonly fontWeight: number;
  /** 100 is normal. */
  readonly fontStretch: number;
  /** A number is an oblique angle in degrees. */
  readonly fontStyle: 'normal' | 'italic' | number;
  readonly fontSizeAdjust: FontSizeAdjust | 'none';
  readonly fontKerning: 'auto' | 'normal' | 'none';
  readonly fontOpticalSizing: 'auto' | 'none';
  readonly fontSynthesisWeight: 'auto' | 'none';
  readonly fontSynthesisStyle: 'auto' | 'none';
  readonly fontSynthesisSmallCaps: 'auto' | 'none';
  readonly fontFeatureSettings: readonly FontSetting[];
  readonly fontVariationSettings: readonly FontSetting[];
  /** Keywords as written; `normal` is the empty list. */
  readonly fontVariantLigatures: readonly string[];
  readonly fontVariantNumeric: readonly string[];
  readonly fontVariantEastAsian: readonly string[];
  readonly fontVariantCaps:
    'normal' | 'small-caps' | 'all-small-caps' | 'petite-caps' | 'all-petite-caps' | 'unicase' | 'titling-caps';
  readonly fontVariantPosition: 'normal' | 'sub' | 'super';
  readonly fontVariantEmoji: 'normal' | 'text' | 'emoji' | 'unicode';
  readonly textRendering: 'auto' | 'optimizespeed' | 'optimizelegibility' | 'geometricprecision';
  readonly lineHeight: 'normal' | number | Multiple;
  readonly verticalAlign:
    | LengthPercentage
    | 'baseline'
    | 'sub'
    | 'super'
    | 'text-top'
    | 'text-bottom'
    | 'middle'
    | 'top'
    | 'bottom'
    | '-webkit-baseline-middle';
  readonly textAlign:
    'start' | 'end' | 'left' | 'right' | 'center' | 'justify' | '-webkit-left' | '-webkit-right' | '-webkit-center';
  readonly textAlignLast: 'auto' | 'start' | 'end' | 'left' | 'right' | 'center' | 'justify';
  readonly textJustify: 'auto' | 'none' | 'inter-word' | 'inter-character';
  readonly textIndent: { readonly length: LengthPercentage; readonly hanging: boolean; readonly eachLine: boolean };
  readonly textTransform: 'none' | 'capitalize' | 'uppercase' | 'lowercase' | 'full-width' | 'full-size-kana';
  readonly textOverflow: 'clip' | 'ellipsis' | { readonly text: string };
  readonly letterSpacing: number;
  readonly wordSpacing: number;
  readonly tabSize: number | Multiple;
  readonly whiteSpaceCollapse: 'collapse' | 'preserve' | 'preserve-breaks' | 'break-spaces';
  readonly textWrapMode: 'wrap' | 'nowrap';
  readonly textWrapStyle: 'auto' | 'balance' | 'pretty' | 'stable';
  readonly wordBreak: 'normal' | 'break-all' | 'keep-all' | 'break-word' | 'auto-phrase';
  readonly overflowWrap: 'normal' | 'break-word' | 'anywhere';
  readonly lineBreak: 'auto' | 'loose' | 'normal' | 'strict' | 'anywhere';
  readonly hyphens: 'none' | 'manual' | 'auto';
  readonly hyphenateCharacter: 'auto' | { readonly text: string };
  readonly boxDecorationBreak: 'slice' | 'clone';
  readonly webkitTextSecurity: 'none' | 'disc' | 'circle' | 'square';
  readonly textDecorationLine: readonly ('underline' | 'overline' | 'line-through')[];
  readonly textDecorationStyle: 'solid' | 'double' | 'dotted' | 'dashed' | 'wavy';
  readonly textDecorationColor: StyleColor;
  readonly webkitTextFillColor: StyleColor;
  readonly webkitTextStrokeColor: StyleColor;
  readonly textEmphasisColor: StyleColor;
  readonly textDecorationThickness: LengthPercentageOrAuto | 'from-font';
  readonly textUnderlineOffset: LengthPercentageOrAuto;
  readonly textUnderlinePosition: readonly ('from-font' | 'under' | 'left' | 'right')[];
  readonly textDecorationSkipInk: 'auto' | 'none' | 'all';
  readonly webkitTextStrokeWidth: number;
  /** A shape keyword computes to its character. */
  readonly textEmphasisStyle: 'none' | { readonly text: string };
  readonly textEmphasisPosition: readonly ('over' | 'under' | 'left' | 'right')[];
  readonly textShadow: readonly Shadow[];
  readonly boxShadow: readonly Shadow[];
  readonly paintOrder: readonly ('fill' | 'stroke' | 'markers')[];
  readonly content: 'normal' | 'none' | readonly ContentItem[];
  readonly quotes: 'auto' | readonly QuotePair[];
  readonly counterReset: readonly CounterChange[];
  readonly counterIncrement: readonly CounterChange[];
  readonly counterSet: readonly CounterChange[];
  readonly listStyleType: ListStyleType;
  readonly listStyleImage: StyleImage | 'none';
  readonly listStylePosition: 'inside' | 'outside';
  readonly backgroundColor: StyleColor;
  /** Layer lists stand as written: each has at least one entry, and repeats to the length of the image list. */
  readonly backgroundImage: readonly (StyleImage | 'none')[];
  readonly maskImage: readonly (StyleImage | 'none')[];
  readonly backgroundPositionX: readonly LengthPercentage[];
  readonly backgroundPositionY: readonly LengthPercentage[];
  readonly maskPositionX: readonly LengthPercentage[];
  readonly maskPositionY: readonly LengthPercentage[];
  readonly backgroundSize: readonly BackgroundSize[];
  readonly maskSize: readonly BackgroundSize[];
  readonly backgroundRepeat: readonly Pair<RepeatStyle>[];
  readonly maskRepeat: readonly Pair<RepeatStyle>[];
  readonly backgroundOrigin: readonly VisualBox[];
  readonly backgroundClip: readonly (VisualBox | 'text' | 'border-area')[];
  readonly backgroundAttachment: readonly ('scroll' | 'fixed' | 'local')[];
  readonly backgroundBlendMode: readonly BlendMode[];
  readonly maskOrigin: readonly GeometryBox[];
  readonly maskClip: readonly (GeometryBox | 'no-clip' | 'text')[];
  readonly maskMode: readonly ('match-source' | 'alpha' | 'luminance')[];
  readonly maskComposite: readonly ('add' | 'subtract' | 'intersect' | 'exclude')[];
  readonly maskType: 'luminance' | 'alpha';
  readonly objectFit: 'fill' | 'contain' | 'cover' | 'none' | 'scale-down';
  readonly objectPosition: Pair;
  readonly perspectiveOrigin: Pair;
  readonly imageRendering: 'auto' | 'smooth' | 'pixelated' | 'crisp-edges' | '-webkit-optimize-contrast';
  readonly imageOrientation: 'from-image' | 'none';
  readonly opacity: number;
  readonly mixBlendMode: BlendMode;
  readonly isolation: 'auto' | 'isolate';
  readonly filter: readonly FilterFunction[];
  readonly backdropFilter: readonly FilterFunction[];
  readonly clip: 'auto' | Sides<number | 'auto'>;
  readonly clipPath: ClipPath | 'none';
  readonly transform: readonly TransformFunction[];
  readonly translate: Translate | 'none';
  readonly rotate: Rotate | 'none';
  readonly scale: Scale | 'none';
  readonly transformOrigin: TransformOrigin;
  readonly transformBox: 'content-box' | 'border-box' | 'fill-box' | 'stroke-box' | 'view-box';
  readonly transformStyle: 'flat' | 'preserve-3d';
  readonly perspective: number | 'none';
  readonly backfaceVisibility: 'visible' | 'hidden';
  readonly fill: SvgPaint;
  readonly stroke: SvgPaint;
  readonly fillOpacity: number;
  readonly strokeOpacity: number;
  readonly stopOpacity: number;
  readonly floodOpacity: number;
  readonly strokeMiterlimit: number;
  readonly fillRule: FillRule;
  readonly clipRule: FillRule;
  readonly strokeWidth: LengthPercentage;
  readonly strokeDashoffset: LengthPercentage;
  readonly strokeDasharray: readonly LengthPercentage[];
  readonly strokeLinecap: 'butt' | 'round' | 'square';
  readonly strokeLinejoin: 'miter' | 'round' | 'bevel';
  readonly stopColor: StyleColor;
  readonly floodColor: StyleColor;
  readonly textAnchor: 'start' | 'middle' | 'end';
  readonly dominantBaseline:
    | 'auto'
    | 'alphabetic'
    | 'ideographic'
    | 'middle'
    | 'central'
    | 'mathematical'
    | 'hanging'
    | 'text-before-edge'
    | 'text-after-edge';
  readonly shapeRendering: 'auto' | 'optimizespeed' | 'crispedges' | 'geometricprecision';
  readonly vectorEffect: 'none' | 'non-scaling-stroke';
}
