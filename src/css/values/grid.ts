/** The values of https://drafts.csswg.org/css-grid-2/. */
import { fixed, keyword, mapped, oneOf } from './combinators.js';
import {
  isFlex,
  type Flex,
  type GridLine,
  type InflexibleBreadth,
  type LineNames,
  type NamedArea,
  type TemplateAreas,
  type TrackList,
  type TrackRepeat,
  type TrackSize,
} from './computed/grid.js';
import { anyInteger, flex, integer, nonNegativeLengthPercentage } from './numeric.js';
import { allOf, constant, type Parser, type Specified } from './specified.js';
import type { ValueStream } from './stream.js';
import { DEFAULT_CONTEXT } from './units.js';

type Entry = TrackSize | LineNames | TrackRepeat;

const inflexibleBreadth: Parser<InflexibleBreadth> = oneOf(
  keyword('auto', 'min-content', 'max-content'),
  nonNegativeLengthPercentage,
);
const trackBreadth: Parser<InflexibleBreadth | Flex> = oneOf(
  inflexibleBreadth,
  mapped(flex(0), (fr): Flex => ({ kind: 'flex', fr })),
);
const repeatCount: Parser<TrackRepeat['count']> = oneOf(keyword('auto-fill', 'auto-fit'), integer(1));

function track(min: TrackSize['min'], max: TrackSize['max'], limit: TrackSize['fitContentLimit'] = null): TrackSize {
  return { kind: 'track', min, max, fitContentLimit: limit };
}

export const AUTO_TRACK: TrackSize = track('auto', 'auto');

function minmax(args: ValueStream): Specified<TrackSize> | null {
  const min = inflexibleBreadth(args);
  const max = args.comma() ? trackBreadth(args) : null;
  return min && max && ((context) => track(min(context), max(context)));
}

const fitContent: Parser<TrackSize> = mapped(nonNegativeLengthPercentage, (limit) =>
  track('auto', 'max-content', limit),
);

/** https://drafts.csswg.org/css-grid-2/#typedef-track-size */
export const trackSize: Parser<TrackSize> = oneOf(
  mapped(trackBreadth, (breadth) => track(isFlex(breadth) ? 'auto' : breadth, breadth)),
  (stream: ValueStream) => stream.function(['minmax'], minmax) ?? stream.function(['fit-content'], fitContent),
);

export function readLineNames(stream: ValueStream): readonly string[] | null {
  return stream.brackets((names) => names.repeated(() => names.customIdent('span', 'auto')) ?? []);
}

const lineNames: Parser<LineNames> = fixed((stream) => {
  const names = readLineNames(stream);
  return names && { kind: 'names', names };
});

/** `[<line-names>? item]+ <line-names>?`. */
export function namedTracks<T>(item: Parser<T>): Parser<readonly (T | LineNames)[]> {
  return (stream) => {
    const entries: Specified<T | LineNames>[] = [];
    for (let count = 0; ; count++) {
      const names = lineNames(stream);
      if (names) entries.push(names);
      const next = item(stream);
      if (!next) return count > 0 ? allOf(entries) : null;
      entries.push(next);
    }
  };
}

function repeatOf(content: Parser<TrackRepeat['entries']>): Parser<TrackRepeat> {
  return (stream) =>
    stream.function(['repeat'], (args): Specified<TrackRepeat> | null => {
      const count = repeatCount(args);
      const entries = args.comma() ? content(args) : null;
      return count && entries && ((context) => ({ kind: 'repeat', count: count(context), entries: entries(context) }));
    });
}

const standaloneEntries: Parser<readonly Entry[]> = namedTracks(oneOf(trackSize, repeatOf(namedTracks(trackSize))));

const subgridEntry: Parser<Entry> = oneOf(
  lineNames,
  repeatOf((stream) => {
    const lines = stream.repeated(lineNames);
    return lines && allOf(lines);
  }),
);

/** https://drafts.csswg.org/css-grid-2/#typedef-fixed-size */
function hasOnlyFixedSizes(entry: Entry): boolean {
  if (entry.kind === 'names') return true;
  if (entry.kind === 'repeat') return entry.entries.every(hasOnlyFixedSizes);
  return typeof entry.min !== 'string' || (typeof entry.max !== 'string' && !isFlex(entry.max));
}

/** One automatic repetition at most, and then only among tracks of fixed size. */
function isValidTrackList(entries: readonly Entry[], subgrid: boolean): boolean {
  const automatic = entries.filter((entry) => entry.kind === 'repeat').filter(({ count }) => typeof count === 'string');
  if (automatic.length !== 1) return automatic.length === 0;
  return subgrid ? automatic[0].count === 'auto-fill' : entries.every(hasOnlyFixedSizes);
}

export const NO_TRACKS: Specified<TrackList> = constant({ subgrid: false, entries: [] });

/** https://drafts.csswg.org/css-grid-2/#track-sizing */
export const trackList: Parser<TrackList> = (stream) => {
  if (stream.keyword('none')) return NO_TRACKS;
  const subgrid = stream.keyword('subgrid') !== null;
  const entries = subgrid ? allOf(stream.repeated(subgridEntry) ?? []) : standaloneEntries(stream);
  if (!entries || !isValidTrackList(entries(DEFAULT_CONTEXT), subgrid)) return null;
  return (context) => ({ subgrid, entries: entries(context) });
};

/** https://drafts.csswg.org/css-grid-2/#grid-template-areas-property; null unless every area is one rectangle. */
export function templateAreasOf(rows: readonly string[]): TemplateAreas | null {
  if (rows.some((row) => /[^\w\-.\u0080-\uffff \t\n\r\f]/.test(row))) return null;
  const cells = rows.map((row): readonly string[] => row.match(/\.+|[^. \t\n\r\f]+/g) ?? []);
  const columnCount = cells[0].length;
  if (columnCount === 0 || cells.some((row) => row.length !== columnCount)) return null;
  const areas = new Map<string, NamedArea>();
  for (const [row, names] of cells.entries()) {
    for (let columnStart = 0, columnEnd = 1; columnStart < columnCount; columnStart = columnEnd++) {
      const name = names[columnStart];
      while (names[columnEnd] === name) columnEnd++;
      if (name.startsWith('.')) continue;
      const above = areas.get(name);
      if (above && (above.rowEnd !== row || above.columnStart !== columnStart || above.columnEnd !== columnEnd)) {
        return null;
      }
      areas.set(name, { rowStart: above?.rowStart ?? row, rowEnd: row + 1, columnStart, columnEnd });
    }
  }
  return { rowCount: rows.length, columnCount, areas };
}

export const templateAreas: Parser<TemplateAreas> = fixed((stream) => {
  const rows = stream.repeated(() => stream.string());
  return rows && templateAreasOf(rows);
});

/** https://drafts.csswg.org/css-grid-2/#typedef-grid-row-start-grid-line */
export const gridLine: Parser<GridLine> = (stream) => {
  if (stream.keyword('auto')) return constant('auto');
  const spanFirst = stream.keyword('span');
  const [count, name] = stream.anyOrder(anyInteger, () => stream.customIdent('span', 'auto'));
  const isSpan = (spanFirst ?? stream.keyword('span')) !== null;
  if (!count)
    return name === null ? null : constant(isSpan ? { kind: 'span', count: 1, name } : { kind: 'area', name });
  const given = count(DEFAULT_CONTEXT);
  if (given === 0 || (isSpan && given < 0)) return null;
  return (context) => ({ kind: isSpan ? 'span' : 'line', count: count(context) || 1, name });
};
