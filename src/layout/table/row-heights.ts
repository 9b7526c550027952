/** Sharing a height among rows and sections. https://drafts.csswg.org/css-tables-3/#height-distribution-algorithm */
import { toLayoutUnit } from '../../base/layout-unit.js';
import { share, sum } from './share.js';

/** A row or section while its block size is worked out. */
export interface BlockTrack {
  size: number;
  percent: number | null;
  /** It, or a cell that lies only in it, has a height. */
  readonly isConstrained: boolean;
}

export interface RowTrack extends BlockTrack {
  /** A cell that spans several rows starts in it. */
  readonly startsSpan: boolean;
}

export interface SectionTrack extends BlockTrack {
  readonly rows: readonly RowTrack[];
  readonly isBody: boolean;
}

const sizeOf = ({ size }: BlockTrack): number => size;

export function spannedSize(rows: readonly BlockTrack[], spacing: number): number {
  return sum(rows, sizeOf) + spacing * Math.max(0, rows.length - 1);
}

/** Grows percentage tracks up to their share of `base`, and returns what is left of `excess`. */
function growPercentages(tracks: readonly BlockTrack[], excess: number, base: number): number {
  const deficitOf = ({ percent, size }: BlockTrack): number =>
    Math.max(0, toLayoutUnit(((percent ?? 0) * base) / 100) - size);
  const wanting = tracks.filter((track) => deficitOf(track) > 0);
  const amount = Math.min(excess, sum(wanting, deficitOf));
  share(amount, wanting, deficitOf);
  return excess - amount;
}

function firstNonEmpty<T>(...groups: (readonly T[])[]): readonly T[] {
  return groups.find((group) => group.length > 0) ?? [];
}

/** Makes the rows that a cell spans at least as tall as the cell. */
export function growRowsForCell(rows: readonly RowTrack[], size: number, spacing: number): void {
  const excess = size - spannedSize(rows, spacing);
  if (excess <= 0) return;
  const starting = rows.filter((row, index) => index > 0 && row.startsSpan);
  if (starting.length > 0) {
    share(excess, starting);
    return;
  }
  const filled = rows.filter((row) => row.size > 0);
  const unconstrained = filled.filter((row) => !row.isConstrained || row.percent !== null);
  share(excess, firstNonEmpty(unconstrained, filled, rows.slice(-1)), sizeOf);
}

/** Makes the rows of a section fill it. */
export function growRowsForSection(rows: readonly RowTrack[], size: number, spacing: number): void {
  let excess = size - spannedSize(rows, spacing);
  if (excess > 0) excess = growPercentages(rows, excess, size);
  if (excess <= 0) return;
  const filled = rows.filter((row) => row.size > 0);
  const empty = rows.filter((row) => row.size === 0);
  const isFree = (row: RowTrack): boolean => !row.isConstrained;
  share(excess, firstNonEmpty(filled.filter(isFree), empty.filter(isFree), empty, filled), sizeOf);
}

/** Makes the sections fill the content box of a table, bodies before headers and footers. */
export function growSections(sections: readonly SectionTrack[], size: number, spacing: number): void {
  const base = Math.max(0, size - (sections.length + 1) * spacing);
  const excess = base - sum(sections, sizeOf);
  if (excess <= 0) return;
  const left = growPercentages(sections, excess, base);
  const candidates = firstNonEmpty(
    sections.filter(({ isBody }) => isBody),
    sections,
  );
  const auto = candidates.filter(({ isConstrained }) => !isConstrained);
  const fixed = candidates.filter(({ percent }) => percent === null);
  share(left, firstNonEmpty(auto, fixed, candidates), sizeOf);
  for (const section of sections) growRowsForSection(section.rows, section.size, spacing);
}
