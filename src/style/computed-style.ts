import type { Color } from '../base/color.js';
import { INITIAL_VALUES } from '../css/generated/initial-values.js';
import { LonghandValues } from '../css/generated/longhand-values.js';

export type {
  BlendMode,
  BreakBetween,
  Direction,
  LineStyle,
  Overflow,
  WritingMode,
} from '../css/generated/keywords.js';
export type { Display } from '../css/values/display.js';

/** What a style holds besides its longhands. */
interface DerivedValues {
  /** `display` was inline-level before blockification, which decides a static position. */
  wasInlineLevel: boolean;
  /** The content language in lower case, or the empty string. */
  lang: string;
  /** The product of `zoom` here and on all ancestors. Lengths already include it. */
  effectiveZoom: number;
  /** What `color-scheme` comes to under the preferred scheme. */
  usedColorScheme: 'light' | 'dark';
  /** An author rule set a background, or a border, which turns off the native look of a control. */
  hasAuthorBackground: boolean;
  hasAuthorBorder: boolean;
  /** The margin is a default one that quirks mode drops at the edges of the body or a table cell. */
  hasQuirkyMarginBlockStart: boolean;
  hasQuirkyMarginBlockEnd: boolean;
  /** In pixels, after zoom and the minimum size. */
  fontSize: number;
  /** In pixels. A percentage inherits as one, and is of each element's own font size. */
  letterSpacing: number;
  wordSpacing: number;
  /** The colour of the enclosing `<body>`, which tables take in quirks mode. */
  bodyColor: Color | null;
  /** Snapped to whole pixels, and 0 where the style is none or hidden. */
  borderTopWidth: number;
  borderRightWidth: number;
  borderBottomWidth: number;
  borderLeftWidth: number;
  outlineWidth: number;
  columnRuleWidth: number;
}

/** A style while it is being computed. */
export type MutableStyle = LonghandValues & DerivedValues;

/** The computed value of every physical longhand, as generated from data/properties.json, and what follows from them. */
export type ComputedStyle = Readonly<MutableStyle>;

/** OPTIMIZATION: one constructor gives all styles one shape, so reading a field is a single load. */
class StyleRecord extends LonghandValues implements DerivedValues {
  wasInlineLevel: boolean;
  lang: string;
  effectiveZoom: number;
  usedColorScheme: 'light' | 'dark';
  hasAuthorBackground: boolean;
  hasAuthorBorder: boolean;
  hasQuirkyMarginBlockStart: boolean;
  hasQuirkyMarginBlockEnd: boolean;
  fontSize: number;
  letterSpacing: number;
  wordSpacing: number;
  bodyColor: Color | null;
  borderTopWidth: number;
  borderRightWidth: number;
  borderBottomWidth: number;
  borderLeftWidth: number;
  outlineWidth: number;
  columnRuleWidth: number;

  constructor(own: ComputedStyle, inherited: ComputedStyle) {
    super(own, inherited);
    this.wasInlineLevel = own.wasInlineLevel;
    this.lang = inherited.lang;
    this.effectiveZoom = inherited.effectiveZoom;
    this.usedColorScheme = inherited.usedColorScheme;
    this.hasAuthorBackground = own.hasAuthorBackground;
    this.hasAuthorBorder = own.hasAuthorBorder;
    this.hasQuirkyMarginBlockStart = own.hasQuirkyMarginBlockStart;
    this.hasQuirkyMarginBlockEnd = own.hasQuirkyMarginBlockEnd;
    this.fontSize = inherited.fontSize;
    this.letterSpacing = inherited.letterSpacing;
    this.wordSpacing = inherited.wordSpacing;
    this.bodyColor = inherited.bodyColor;
    this.borderTopWidth = own.borderTopWidth;
    this.borderRightWidth = own.borderRightWidth;
    this.borderBottomWidth = own.borderBottomWidth;
    this.borderLeftWidth = own.borderLeftWidth;
    this.outlineWidth = own.outlineWidth;
    this.columnRuleWidth = own.columnRuleWidth;
  }
}

/** A new style with the inherited properties of `inherited`, and the others of `own`. */
export function createStyle(own: ComputedStyle, inherited: ComputedStyle): MutableStyle {
  return new StyleRecord(own, inherited);
}

function unadjustedInitialStyle(): ComputedStyle {
  // OPTIMIZATION: V8 types each field by its first value, and rebuilds the whole shape when an integer field gets a
  // fraction. A first instance of nothing but `undefined` leaves every field open to any value.
  const blank: ComputedStyle = Object.create(null);
  const derived: DerivedValues = {
    wasInlineLevel: true,
    lang: '',
    effectiveZoom: 1,
    usedColorScheme: 'light',
    hasAuthorBackground: false,
    hasAuthorBorder: false,
    hasQuirkyMarginBlockStart: false,
    hasQuirkyMarginBlockEnd: false,
    fontSize: INITIAL_VALUES.specifiedFontSize.px,
    letterSpacing: 0,
    wordSpacing: 0,
    bodyColor: null,
    borderTopWidth: 0,
    borderRightWidth: 0,
    borderBottomWidth: 0,
    borderLeftWidth: 0,
    outlineWidth: 0,
    columnRuleWidth: 0,
  };
  return Object.assign(createStyle(blank, blank), INITIAL_VALUES, derived);
}

/** Every property at its initial value, before any adjustment. */
export const UNADJUSTED_INITIAL_STYLE: ComputedStyle = unadjustedInitialStyle();
