/** https://drafts.csswg.org/css-grid-2/#explicit-grids */
import { clamp } from '../../base/geometry.js';
import type { Box } from '../../boxes/box.js';
import type { TemplateAreas } from '../../css/values/computed/grid.js';
import { resolveGap } from '../alignment/gaps.js';
import { type Span, trackCountOf } from './span.js';
import {
  autoRepetitionsOf,
  expandTemplate,
  nameRepetitionsOf,
  NO_TEMPLATE,
  type Room,
  type Template,
} from './template.js';

/** The lines that a subgrid takes from its parent. */
export interface InheritedLines {
  readonly parent: ExplicitAxis;
  /** In the parent's explicit grid. */
  readonly span: Span;
  /** The subgrid counts them from the other end. */
  readonly isFlipped: boolean;
}

/** One axis of the explicit grid: its tracks and the names of its lines, which count from 0. */
export class ExplicitAxis {
  readonly template: Template;
  readonly trackCount: number;
  /** How many tracks the axis may have, implicit ones included. */
  readonly maxTracks: number;
  private readonly areas: TemplateAreas | 'none';
  private readonly repetitions: number;
  private knownNames: Map<string, readonly number[]> | null = null;

  constructor(
    private readonly box: Box,
    private readonly isColumns: boolean,
    room: Room,
    private readonly inherited: InheritedLines | null,
  ) {
    const { style } = box;
    const list = isColumns ? style.gridTemplateColumns : style.gridTemplateRows;
    const areas = (this.areas = style.gridTemplateAreas);
    this.maxTracks = Math.max(1, box.page.job.limits.gridTracks);
    if (inherited) {
      this.trackCount = trackCountOf(inherited.span);
      this.repetitions = nameRepetitionsOf(list, this.trackCount);
      this.template = expandTemplate(list, this.repetitions, this.trackCount);
      return;
    }
    const gap = resolveGap(isColumns ? style.columnGap : style.rowGap, room.available);
    // `subgrid` without a parent grid is `none`.
    this.repetitions = list.subgrid ? 0 : autoRepetitionsOf(list, room, gap);
    this.template = list.subgrid ? NO_TEMPLATE : expandTemplate(list, this.repetitions, this.maxTracks + 1);
    const areaCount = areas === 'none' ? 0 : isColumns ? areas.columnCount : areas.rowCount;
    const trackCount = Math.max(this.template.sizes.length, areaCount);
    if (trackCount > this.maxTracks) this.reportOverflow();
    this.trackCount = Math.min(trackCount, this.maxTracks);
  }

  get isSubgridded(): boolean {
    return this.inherited !== null;
  }

  /** Says that something lay beyond `maxTracks`. */
  reportOverflow(): void {
    const { element, page } = this.box;
    const tracks = `${this.maxTracks} ${this.isColumns ? 'columns' : 'rows'}`;
    page.job.diagnostics.warn(
      'limit',
      `The grid of <${element?.localName ?? 'fieldset'}> has more than ${tracks} (limits.gridTracks). ` +
        'The others are dropped, and their items go into the nearest that remains.',
    );
  }

  /** In ascending order. */
  linesNamed(name: string): readonly number[] {
    let lines = this.knownNames?.get(name);
    if (lines) return lines;
    const edge = name.endsWith('-start') ? 'start' : name.endsWith('-end') ? 'end' : null;
    const implicit = edge ? this.areasNamed(name.slice(0, -edge.length - 1)).map((area) => area[edge]) : [];
    lines = [...new Set([...this.explicitlyNamed(name), ...implicit])].sort((a, b) => a - b);
    (this.knownNames ??= new Map()).set(name, lines);
    return lines;
  }

  /** Whether the same box has the same lines in both. */
  equals(other: ExplicitAxis): boolean {
    return this === other || (this.repetitions === other.repetitions && isSameLines(this.inherited, other.inherited));
  }

  private explicitlyNamed(name: string): readonly number[] {
    const own = this.template.names.get(name) ?? [];
    const { inherited } = this;
    if (!inherited) return own;
    const { start, end } = inherited.span;
    const spanned = inherited.parent.explicitlyNamed(name).filter((line) => line >= start && line <= end);
    return own.concat(spanned.map((line) => toOwnLine(line, inherited)));
  }

  /** With the parts of the parent's areas that lie in a subgrid. https://drafts.csswg.org/css-grid-2/#subgrid-area-inheritance */
  private areasNamed(name: string): Span[] {
    const { areas, inherited, trackCount } = this;
    const spans: Span[] = [];
    const own = areas === 'none' ? undefined : areas.areas.get(name);
    if (own) {
      const [start, end] = this.isColumns ? [own.columnStart, own.columnEnd] : [own.rowStart, own.rowEnd];
      spans.push({ start: Math.min(start, trackCount), end: Math.min(end, trackCount) });
    }
    if (!inherited) return spans;
    for (const area of inherited.parent.areasNamed(name)) {
      const [a, b] = [area.start, area.end].map((line) => clamp(toOwnLine(line, inherited), 0, trackCount));
      if (a !== b) spans.push({ start: Math.min(a, b), end: Math.max(a, b) });
    }
    return spans;
  }
}

function toOwnLine(line: number, { span, isFlipped }: InheritedLines): number {
  return isFlipped ? span.end - line : line - span.start;
}

export function isSameLines(a: InheritedLines | null, b: InheritedLines | null): boolean {
  if (a === null || b === null) return a === b;
  return a.span.start === b.span.start && a.span.end === b.span.end && a.parent.equals(b.parent);
}
