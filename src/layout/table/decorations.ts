import type { Rect } from '../../base/geometry.js';
import type { Box } from '../../boxes/box.js';
import type { Color } from '../../base/color.js';
import type { LineStyle } from '../../style/computed-style.js';

/** One stretch of a collapsed border between two joints, relative to the table's fragment. */
export interface CollapsedEdge {
  readonly rect: Rect;
  readonly isHorizontal: boolean;
  readonly style: LineStyle;
  readonly color: Color;
}

/** A column or column group, which has no fragment: its background shows through the cells that start in it. */
export interface ColumnArea {
  readonly box: Box;
  readonly rect: Rect;
}

export interface TableDecorations {
  readonly kind: 'table';
  /** The table grid box, which has the background and border. The fragment also covers the captions. */
  readonly gridRect: Rect;
  /** In painting order. */
  readonly columns: readonly ColumnArea[];
  /** Null in the separated borders model. Otherwise no part of the table paints a border of its own. */
  readonly collapsedEdges: readonly CollapsedEdge[] | null;
}
