import type { Size } from '../../base/geometry.js';
import type { Phase } from '../../css/properties/longhand.js';
import type { ComputeContext } from '../../css/values/specified.js';
import { hundredthOf, type FontMetric, type RelativeUnit } from '../../css/values/units.js';
import { UNADJUSTED_INITIAL_STYLE, type ComputedStyle } from '../computed-style.js';
import type { FontUnitSource } from '../styled-document.js';

/** What is the same for every element of a document. */
export interface StyleEnvironment {
  readonly viewport: Size;
  readonly scale: number;
  readonly colorScheme: 'light' | 'dark';
  readonly quirks: boolean;
  /** Null while the root's own style is being computed. */
  readonly root: ComputedStyle | null;
  readonly fontUnits: FontUnitSource;
}

export type ContainerAxis = 'width' | 'height' | 'inline' | 'block';

/** The size of the nearest query container for an axis, or null if there is none. */
export type ContainerSizeSource = (axis: ContainerAxis) => number | null;

/** What the values of one element are computed against. It notes whether they ask for anything. */
export class ElementContext implements ComputeContext {
  zoom: number = 1;
  phase: Phase = 'rest';
  wasConsulted: boolean = false;

  constructor(
    private readonly style: ComputedStyle,
    private readonly parentStyle: ComputedStyle | null,
    private readonly environment: StyleEnvironment,
    private readonly containerSize: ContainerSizeSource,
  ) {}

  unitSize(unit: RelativeUnit): number {
    this.wasConsulted = true;
    if ('metric' in unit) return this.fontMetric(this.fontSource(unit.basis, unit.metric), unit.metric);
    return hundredthOf(unit.axis, (axis) => {
      const container = unit.basis === 'container' ? this.containerSize(axis) : null;
      return container === null ? this.viewportSize(axis) : container / this.zoom;
    });
  }

  colorScheme(): 'light' | 'dark' {
    this.wasConsulted = true;
    return this.style.usedColorScheme;
  }

  devicePixelRatio(): number {
    this.wasConsulted = true;
    return this.environment.scale;
  }

  parent(): ComputedStyle | null {
    this.wasConsulted = true;
    return this.parentStyle;
  }

  fontSize(): number {
    this.wasConsulted = true;
    return this.style.fontSize;
  }

  isVertical(): boolean {
    this.wasConsulted = true;
    return this.style.writingMode !== 'horizontal-tb';
  }

  /** https://drafts.csswg.org/css-values-4/#font-relative-lengths: in what defines a metric, it is the parent's. */
  private fontSource(basis: 'font' | 'root-font', metric: FontMetric): ComputedStyle {
    const { root } = this.environment;
    if (basis === 'root-font' && root) return root;
    const isKnown = this.phase === 'rest' || (this.phase === 'line-height' && metric !== 'lh');
    return isKnown ? this.style : (this.parentStyle ?? UNADJUSTED_INITIAL_STYLE);
  }

  private fontMetric(source: ComputedStyle, metric: FontMetric): number {
    if (metric === 'em') return source.specifiedFontSize.px;
    const { lineHeight, fontSize, effectiveZoom } = source;
    if (metric !== 'lh') return this.environment.fontUnits(source)[metric] / effectiveZoom;
    if (lineHeight === 'normal') return this.environment.fontUnits(source).normalLineHeight / effectiveZoom;
    return (typeof lineHeight === 'number' ? lineHeight : lineHeight.factor * fontSize) / effectiveZoom;
  }

  private viewportSize(axis: ContainerAxis): number {
    const { viewport } = this.environment;
    if (axis === 'width' || axis === 'height') return viewport[axis];
    return (axis === 'inline') === this.isVertical() ? viewport.height : viewport.width;
  }
}
