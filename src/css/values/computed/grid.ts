import type { LengthPercentage } from './length.js';

export interface Flex {
  readonly kind: 'flex';
  readonly fr: number;
}

export type InflexibleBreadth = LengthPercentage | 'auto' | 'min-content' | 'max-content';

/** Always in `minmax()` form: `1fr` is `minmax(auto, 1fr)`, `fit-content(x)` is `minmax(auto, max-content)` with a limit. */
export interface TrackSize {
  readonly kind: 'track';
  readonly min: InflexibleBreadth;
  readonly max: InflexibleBreadth | Flex;
  readonly fitContentLimit: LengthPercentage | null;
}

export interface LineNames {
  readonly kind: 'names';
  readonly names: readonly string[];
}

export interface TrackRepeat {
  readonly kind: 'repeat';
  readonly count: number | 'auto-fill' | 'auto-fit';
  readonly entries: readonly (TrackSize | LineNames)[];
}

/** `none` has no entries. A subgrid has only names, one `LineNames` for each line. */
export interface TrackList {
  readonly subgrid: boolean;
  readonly entries: readonly (TrackSize | LineNames | TrackRepeat)[];
}

/** Lines count from 0, and an area ends before its end lines. */
export interface NamedArea {
  readonly rowStart: number;
  readonly rowEnd: number;
  readonly columnStart: number;
  readonly columnEnd: number;
}

export interface TemplateAreas {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly areas: ReadonlyMap<string, NamedArea>;
}

/** `area` is a lone `<custom-ident>`. */
export type GridLine =
  | 'auto'
  | { readonly kind: 'area'; readonly name: string }
  | { readonly kind: 'line' | 'span'; readonly count: number; readonly name: string | null };

export function isFlex(breadth: InflexibleBreadth | Flex): breadth is Flex {
  return typeof breadth === 'object' && breadth.kind === 'flex';
}
