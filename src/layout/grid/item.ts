import type { Box } from '../../boxes/box.js';
import { type BaselineAlignment, baselineAlignmentOf } from '../alignment/baseline.js';
import { resolveSelfAlignment } from '../alignment/items.js';
import { type AutoSize, type Constraints, constraintsFor } from '../constraints.js';
import { blockSum, inlineSum, isOrthogonal, type LogicalSides, writingDirectionOf } from '../logical.js';
import { selfAlignmentAnchor } from '../positioned/self-alignment.js';
import type { Anchor } from '../positioned/static-position.js';
import { marginsOf } from '../sizing/edges.js';
import { specifiedMargins } from '../sizing/logical-style.js';
import type { GridAxis } from './axis.js';
import type { Grid } from './grid.js';
import type { Span } from './span.js';
import { type InheritedAxis, isSubgridded, SubgridInput } from './subgrid.js';

/** An item's tracks along one axis of its grid, and how it sits in them. https://drafts.csswg.org/css-grid-2/#alignment */
export class ItemSpan implements Span {
  readonly start: number;
  readonly end: number;
  /** The item is a subgrid in this axis. */
  readonly isSubgridded: boolean;
  readonly autoSize: AutoSize = 'fit-content';
  /** With a `baseline`, the fallback. */
  readonly anchor: Anchor = 'start';
  readonly isSafe: boolean = true;
  readonly baseline: BaselineAlignment | null = null;

  constructor(box: Box, grid: Grid, isColumns: boolean, span: Span) {
    const { style } = box;
    const { writing } = grid.geometry;
    this.start = span.start;
    this.end = span.end;
    this.isSubgridded = isSubgridded(box, isColumns !== isOrthogonal(writing, style));
    if (this.isSubgridded) {
      this.autoSize = 'stretch';
      return;
    }
    const margins = specifiedMargins(style, writing);
    const isStartAuto = (isColumns ? margins.inlineStart : margins.blockStart) === 'auto';
    const isEndAuto = (isColumns ? margins.inlineEnd : margins.blockEnd) === 'auto';
    if (isStartAuto || isEndAuto) {
      if (isStartAuto) this.anchor = isEndAuto ? 'center' : 'end';
      return;
    }
    const { keyword, overflow } = isColumns
      ? resolveSelfAlignment(style.justifySelf, grid.box.style.justifyItems)
      : resolveSelfAlignment(style.alignSelf, grid.box.style.alignItems);
    if (keyword === 'stretch' || (keyword === 'normal' && box.kind !== 'replaced')) this.autoSize = keyword;
    if (keyword === 'baseline' || keyword === 'last baseline') {
      this.baseline = baselineAlignmentOf(style, writing, isColumns, keyword === 'last baseline');
    }
    this.anchor = this.baseline?.group ?? selfAlignmentAnchor(keyword, style, writing, isColumns ? 'inline' : 'block');
    this.isSafe = overflow === 'safe';
  }
}

/** A grid item during one run of the algorithm. */
export class GridItem {
  readonly isOrthogonal: boolean;
  readonly columns: ItemSpan;
  readonly rows: ItemSpan;

  constructor(
    readonly box: Box,
    readonly grid: Grid,
    columns: Span,
    rows: Span,
  ) {
    this.isOrthogonal = isOrthogonal(grid.geometry.writing, box.style);
    this.columns = new ItemSpan(box, grid, true, columns);
    this.rows = new ItemSpan(box, grid, false, rows);
  }

  spanIn({ isColumns }: GridAxis): ItemSpan {
    return isColumns ? this.columns : this.rows;
  }

  /** Whether the axis of the grid is the item's own inline axis. */
  isInlineAxis({ isColumns }: GridAxis): boolean {
    return isColumns !== this.isOrthogonal;
  }

  /** Whether the item's own axis runs against that of the grid. */
  isFlippedIn({ isColumns }: GridAxis): boolean {
    const { writing } = this.grid.geometry;
    const own = writingDirectionOf(this.box.style);
    const start = isColumns ? writing.inlineStart : writing.blockStart;
    return own.inlineStart !== start && own.blockStart !== start;
  }

  /** In the axes of the grid. */
  marginsUnder({ percentEdges }: Pick<Constraints, 'percentEdges'>): LogicalSides {
    return marginsOf(this.box.style, this.grid.geometry.writing, percentEdges);
  }

  /** The item in its grid area, as far as that has a size. The area counts as indefinite along `beingSized`. */
  constraints(beingSized: GridAxis | null = null): Constraints {
    const { box, grid, columns, rows } = this;
    const inlineSize = beingSized === grid.columns ? null : grid.columns.layout.sizeOf(columns);
    const blockSize = beingSized === grid.rows ? null : grid.rows.layout.sizeOf(rows);
    const margins =
      columns.isSubgridded || rows.isSubgridded ? this.marginsUnder({ percentEdges: inlineSize ?? 0 }) : null;
    const constraints = constraintsFor(box, grid.geometry.writing, {
      availableInline: inlineSize,
      availableBlock: blockSize,
      forcedInline: margins && columns.isSubgridded && inlineSize !== null ? inlineSize - inlineSum(margins) : null,
      forcedBlock: margins && rows.isSubgridded && blockSize !== null ? blockSize - blockSum(margins) : null,
      autoInline: inlineSize === null ? 'fit-content' : columns.autoSize,
      autoBlock: rows.autoSize,
      parentInput: margins && this.subgridInput(),
    });
    // An orthogonal item does not fall back to the size of the viewport here, since its rows will be sized to fit it.
    return this.isOrthogonal && blockSize === null
      ? { ...constraints, availableInline: null, percentInline: null }
      : constraints;
  }

  private subgridInput(): SubgridInput {
    const columns = this.inheritedAxis(this.grid.columns);
    const rows = this.inheritedAxis(this.grid.rows);
    return this.isOrthogonal ? new SubgridInput(rows, columns) : new SubgridInput(columns, rows);
  }

  private inheritedAxis(axis: GridAxis): InheritedAxis | null {
    const span = this.spanIn(axis);
    if (!span.isSubgridded) return null;
    const { explicit, explicitStart } = axis.implicit;
    const isFlipped = this.isFlippedIn(axis);
    return {
      parent: explicit,
      span: { start: span.start - explicitStart, end: span.end - explicitStart },
      isFlipped,
      layout: axis.layout.slice(span, isFlipped),
    };
  }
}
