/** The native look of a form control. */
export interface ControlAppearance {
  /** A `styled-menu-list` has the background and border of its style, and only the native arrow. */
  readonly kind:
    | 'button'
    | 'text-field'
    | 'checkbox'
    | 'radio'
    | 'menu-list'
    | 'styled-menu-list'
    | 'slider-track'
    | 'slider-thumb'
    | 'progress'
    | 'meter-optimal'
    | 'meter-suboptimal'
    | 'meter-bad';
  readonly isDisabled: boolean;
  /** How full it is, from 0 to 1: 1 for a checked box, null for a progress bar without a value. */
  readonly value: number | null;
}
