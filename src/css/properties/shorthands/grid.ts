/** The shorthands of https://drafts.csswg.org/css-grid-2/. */
import * as longhands from '../../generated/longhands.js';
import { keyword } from '../../values/combinators.js';
import type { GridLine, LineNames, TrackSize } from '../../values/computed/grid.js';
import {
  AUTO_TRACK,
  gridLine,
  namedTracks,
  readLineNames,
  templateAreasOf,
  trackList,
  trackSize,
} from '../../values/grid.js';
import { allOf, constant, type Specified } from '../../values/specified.js';
import type { ValueStream } from '../../values/stream.js';
import type { Expander } from '../property.js';
import { byField, type FieldValues } from './general.js';

/** https://drafts.csswg.org/css-grid-2/#placement-shorthands: a line that is left out copies an earlier area name. */
export const gridLines: Expander = (stream, members) => {
  const lines: Specified<GridLine>[] = [];
  do {
    const line = gridLine(stream);
    if (!line) return null;
    lines.push(line);
  } while (lines.length < members.length && stream.slash());
  while (lines.length < members.length) {
    const source = lines[Math.max(0, lines.length - members.length / 2)];
    lines.push((context) => {
      const line = source(context);
      return line !== 'auto' && line.kind === 'area' ? line : 'auto';
    });
  }
  return lines;
};

function readRowsAndColumns(stream: ValueStream): FieldValues | null {
  const gridTemplateRows = trackList(stream);
  const gridTemplateColumns = stream.slash() ? trackList(stream) : null;
  return gridTemplateRows && gridTemplateColumns && { gridTemplateRows, gridTemplateColumns };
}

/** `[<line-names>? <string> <track-size>? <line-names>?]+ [/ <explicit-track-list>]?`. */
function readAreaRows(stream: ValueStream): FieldValues | null {
  const strings: string[] = [];
  const entries: Specified<TrackSize | LineNames>[] = [];
  for (;;) {
    const names = stream.repeated(readLineNames, strings.length > 0 ? 2 : 1);
    if (names) entries.push(constant({ kind: 'names', names: names.flat() }));
    const row = stream.string();
    if (row === null && (strings.length === 0 || names?.length === 2)) return null;
    if (row === null) break;
    strings.push(row);
    entries.push(trackSize(stream) ?? constant(AUTO_TRACK));
  }
  const areas = templateAreasOf(strings);
  const columns = stream.slash() ? namedTracks(trackSize)(stream) : constant([]);
  if (!areas || !columns) return null;
  return {
    gridTemplateAreas: constant(areas),
    gridTemplateRows: (context) => ({ subgrid: false, entries: allOf(entries)(context) }),
    gridTemplateColumns: (context) => ({ subgrid: false, entries: columns(context) }),
  };
}

function readTemplate(stream: ValueStream): FieldValues | null {
  return stream.attempt(readRowsAndColumns) ?? (stream.keyword('none') ? {} : readAreaRows(stream));
}

/** https://drafts.csswg.org/css-grid-2/#explicit-grid-shorthand */
export const gridTemplate: Expander = byField(readTemplate);

/** `[auto-flow && dense?] <track-size>*`. */
function readAutoFlow(stream: ValueStream, axis: 'row' | 'column'): FieldValues | null {
  const [autoFlow, dense] = stream.anyOrder(keyword('auto-flow'), keyword('dense'));
  if (!autoFlow) return null;
  const sizes = longhands.gridAutoRows.parse(stream);
  const gridAutoFlow = constant(dense ? (`${axis} dense` as const) : axis);
  return axis === 'row' ? { gridAutoFlow, gridAutoRows: sizes } : { gridAutoFlow, gridAutoColumns: sizes };
}

function readImplicitRows(stream: ValueStream): FieldValues | null {
  const flow = readAutoFlow(stream, 'row');
  const gridTemplateColumns = stream.slash() ? trackList(stream) : null;
  return flow && gridTemplateColumns && { ...flow, gridTemplateColumns };
}

function readImplicitColumns(stream: ValueStream): FieldValues | null {
  const gridTemplateRows = trackList(stream);
  const flow = stream.slash() ? readAutoFlow(stream, 'column') : null;
  return flow && gridTemplateRows && { ...flow, gridTemplateRows };
}

/** https://drafts.csswg.org/css-grid-2/#grid-shorthand */
export const grid: Expander = byField(
  (stream) => stream.attempt(readImplicitRows) ?? stream.attempt(readImplicitColumns) ?? readTemplate(stream),
);
