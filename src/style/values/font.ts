export interface FontFamily {
  /** As written; a generic family is in lower case. */
  readonly name: string;
  readonly generic: boolean;
}

/** An OpenType feature or variation axis, with its value. */
export interface FontSetting {
  readonly tag: string;
  readonly value: number;
}

export interface FontSizeAdjust {
  readonly metric: 'ex-height' | 'cap-height' | 'ch-width' | 'ic-width' | 'ic-height';
  readonly value: number | 'from-font';
}
