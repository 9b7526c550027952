import type { Direction, WritingMode } from '../generated/keywords.js';
import type { LonghandValues } from '../generated/longhand-values.js';
import type { Parser, Specified } from '../values/specified.js';
import type { CssWideKeyword, ParseContext } from '../values/stream.js';

export { LONGHAND_COUNT } from '../generated/longhand-values.js';
export { CSS_WIDE_KEYWORDS, type CssWideKeyword } from '../values/stream.js';

export type Field = keyof LonghandValues;

/** The order in which values are computed: each phase may depend on those before it. */
export type Phase = 'mode' | 'font' | 'line-height' | 'rest';

/** A longhand property. A logical one has the field and the grammar of its physical one in horizontal text. */
export interface Longhand<F extends Field = Field> {
  readonly id: number;
  readonly name: string;
  readonly field: F;
  readonly parse: Parser<LonghandValues[F]>;
  readonly inherited: boolean;
  /** A computed value that is a number is in pixels, and so follows `zoom`. */
  readonly isLength: boolean;
  readonly phase: Phase;
  /** The part of a form control that loses its native look when an author sets this. */
  readonly styles: 'background' | 'border' | null;
  /** For a logical longhand: the physical one in each of `WRITING_MODES`, left to right and then right to left. */
  readonly physical: readonly Longhand[] | null;
}

/** A longhand with its specified value. */
export interface LonghandDeclaration {
  readonly longhand: Longhand;
  readonly value: CssWideKeyword | Specified<unknown>;
  /** What it does to a style besides setting the value. */
  readonly marks: 'background' | 'border' | 'quirky-margin' | null;
  /** The computed value without zoom, once it has turned out to be the same on every element. */
  computed: unknown;
}

const WRITING_MODES: readonly WritingMode[] = [
  'horizontal-tb',
  'vertical-rl',
  'vertical-lr',
  'sideways-rl',
  'sideways-lr',
];

export function physical<F extends Field>(
  id: number,
  name: string,
  field: F,
  parse: Parser<LonghandValues[F]>,
  {
    inherited = false,
    isLength = false,
    phase = 'rest',
    styles = null,
  }: Partial<Pick<Longhand, 'inherited' | 'isLength' | 'phase' | 'styles'>> = {},
): Longhand<F> {
  return { id, name, field, parse, inherited, isLength, phase, styles, physical: null };
}

export function logical(id: number, name: string, targets: readonly Longhand[]): Longhand {
  const { field, parse, inherited, isLength, phase, styles } = targets[0];
  return { id, name, field, parse, inherited, isLength, phase, styles, physical: targets };
}

/** https://drafts.csswg.org/css-logical-1/#box */
export function physicalLonghand(longhand: Longhand, writingMode: WritingMode, direction: Direction): Longhand {
  return longhand.physical?.[WRITING_MODES.indexOf(writingMode) * 2 + (direction === 'ltr' ? 0 : 1)] ?? longhand;
}

/** Without a context, the declaration does not count as an author's. */
export function declare(
  longhand: Longhand,
  value: LonghandDeclaration['value'],
  context?: ParseContext,
): LonghandDeclaration {
  const marks = context && context.mode !== 'user-agent' ? longhand.styles : null;
  return { longhand, value, marks, computed: undefined };
}
