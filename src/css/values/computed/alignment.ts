/** `first baseline` is `baseline`. */
export type AlignmentKeyword =
  | 'auto'
  | 'normal'
  | 'stretch'
  | 'baseline'
  | 'last baseline'
  | 'center'
  | 'start'
  | 'end'
  | 'self-start'
  | 'self-end'
  | 'flex-start'
  | 'flex-end'
  | 'left'
  | 'right'
  | 'space-between'
  | 'space-around'
  | 'space-evenly';

/** The value of any `align-*` or `justify-*` property. https://drafts.csswg.org/css-align-3/ */
export interface Alignment {
  readonly keyword: AlignmentKeyword;
  readonly overflow: 'default' | 'safe' | 'unsafe';
  /** `justify-items: legacy …`. */
  readonly legacy: boolean;
}
