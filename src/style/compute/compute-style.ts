/** https://drafts.csswg.org/css-cascade-5/#computed */
import { BLACK, WHITE, type Color } from '../../base/color.js';
import { color, marginBlockEnd, marginBlockStart } from '../../css/generated/longhands.js';
import {
  LONGHAND_COUNT,
  physicalLonghand,
  type Field,
  type Longhand,
  type LonghandDeclaration,
  type Phase,
} from '../../css/properties/longhand.js';
import { UNADJUSTED_INITIAL_STYLE, createStyle, type ComputedStyle, type MutableStyle } from '../computed-style.js';
import { adjustStyle, type StyleSubject } from './adjust.js';
import { ElementContext, type ContainerSizeSource, type StyleEnvironment } from './context.js';
import { finishFontSize } from './font-size.js';
import { applyZoom, inheritZoomed } from './zoom.js';

export type { StyleEnvironment };

/** What the cascade found for an element or a pseudo-element. */
export interface StyleInput extends StyleSubject {
  /** By ascending precedence: the last for each physical longhand wins. A `revert` that is left here is `unset`. */
  readonly declarations: readonly LonghandDeclaration[];
  readonly lang: string;
  readonly containerSize: ContainerSizeSource;
}

/** OPTIMIZATION: a longhand is settled if its entry holds the current turn, so nothing is cleared between styles. */
const settledInTurn: Float64Array = new Float64Array(LONGHAND_COUNT);
let lastTurn: number = 0;

/** The computation of one style. It costs one copy of the fields, and then time for the declarations only. */
class Computation {
  readonly style: MutableStyle;
  private readonly parent: ComputedStyle;
  private readonly context: ElementContext;
  private readonly turn: number = ++lastTurn;

  constructor(
    private readonly input: StyleInput,
    private readonly environment: StyleEnvironment,
  ) {
    this.parent = input.parent ?? UNADJUSTED_INITIAL_STYLE;
    this.style = createStyle(UNADJUSTED_INITIAL_STYLE, this.parent);
    this.context = new ElementContext(this.style, input.parent, environment, input.containerSize);
  }

  run(): ComputedStyle {
    const { style, parent, environment } = this;
    style.lang = this.input.lang;
    if (this.applyPhase('mode')) this.finishModes();
    this.context.zoom = style.effectiveZoom;
    if (this.applyPhase('font') || style.zoom !== 1) finishFontSize(style, parent, environment.quirks);
    this.applyPhase('line-height');
    this.applyPhase('rest');
    if (environment.quirks) this.applyBodyColorQuirk();
    adjustStyle(style, this.input);
    return style;
  }

  /** Whether the phase had any declaration. */
  private applyPhase(phase: Phase): boolean {
    const { style, turn } = this;
    const { declarations } = this.input;
    let found = false;
    this.context.phase = phase;
    for (let i = declarations.length - 1; i >= 0; i--) {
      const declaration = declarations[i];
      if (declaration.longhand.phase !== phase) continue;
      const longhand = physicalLonghand(declaration.longhand, style.writingMode, style.direction);
      if (settledInTurn[longhand.id] === turn) continue;
      settledInTurn[longhand.id] = turn;
      // The generated table checks that each longhand's parser gives the type of its field.
      const fields: Record<Field, unknown> = style;
      fields[longhand.field] = this.valueOf(declaration, longhand);
      if (declaration.marks) this.mark(declaration.marks, longhand);
      found = true;
    }
    return found;
  }

  private valueOf(declaration: LonghandDeclaration, longhand: Longhand): unknown {
    const { value } = declaration;
    const { context } = this;
    if (typeof value === 'string') {
      const inherits = value === 'inherit' || (value !== 'initial' && longhand.inherited);
      if (inherits && this.input.parent) return this.inherit(longhand);
      return longhand.field === 'color' ? this.initialColor() : UNADJUSTED_INITIAL_STYLE[longhand.field];
    }
    if (context.zoom !== 1) return value(context);
    if (declaration.computed !== undefined) return declaration.computed;
    context.wasConsulted = false;
    const computed = value(context);
    if (!context.wasConsulted) declaration.computed = computed;
    return computed;
  }

  private inherit(longhand: Longhand): unknown {
    const { style, parent } = this;
    const factor = style.effectiveZoom / parent.effectiveZoom;
    return factor === 1 ? parent[longhand.field] : inheritZoomed(longhand, parent, factor);
  }

  /** https://quirks.spec.whatwg.org/#the-tables-inherit-color-from-body-quirk */
  private applyBodyColorQuirk(): void {
    const { style } = this;
    const { element, pseudo } = this.input;
    if (pseudo) return;
    if (element.isHtml('body')) style.bodyColor = style.color;
    else if (element.isHtml('table') && settledInTurn[color.id] !== this.turn)
      style.color = style.bodyColor ?? style.color;
  }

  private mark(marks: NonNullable<LonghandDeclaration['marks']>, longhand: Longhand): void {
    const { style } = this;
    const { writingMode, direction } = style;
    if (marks === 'background') style.hasAuthorBackground = true;
    else if (marks === 'border') style.hasAuthorBorder = true;
    else if (longhand === physicalLonghand(marginBlockStart, writingMode, direction))
      style.hasQuirkyMarginBlockStart = true;
    else if (longhand === physicalLonghand(marginBlockEnd, writingMode, direction))
      style.hasQuirkyMarginBlockEnd = true;
  }

  private finishModes(): void {
    const { style } = this;
    if (style.zoom !== 1) applyZoom(style, this.parent);
    // https://drafts.csswg.org/css-color-adjust-1/#color-scheme-resolution
    const isDark = this.environment.colorScheme === 'dark' || !style.colorScheme.includes('light');
    style.usedColorScheme = isDark && style.colorScheme.includes('dark') ? 'dark' : 'light';
    if (!this.input.parent) style.color = this.initialColor();
  }

  /** `CanvasText`. */
  private initialColor(): Color {
    return this.style.usedColorScheme === 'dark' ? WHITE : BLACK;
  }
}

export function computeStyle(input: StyleInput, environment: StyleEnvironment): ComputedStyle {
  return new Computation(input, environment).run();
}
