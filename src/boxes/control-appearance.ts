/** The native look of a form control. */
export interface ControlAppearance {
  readonly kind: 'button' | 'text-field' | 'checkbox' | 'radio';
}
