/** `grid-template-rows` and `grid-template-columns`. https://drafts.csswg.org/css-grid-2/#track-sizing */
import { getOrInsert } from '../../base/get-or-insert.js';
import type { LineNames, TrackList, TrackRepeat, TrackSize } from '../../css/values/computed/grid.js';
import type { Span } from './span.js';
import { Track } from './track.js';

/** The room for the tracks of one axis: the size of the content box if that is definite, and its limits. */
export interface Room {
  readonly available: number | null;
  readonly min: number;
  readonly max: number;
}

/** A track list with its repetitions written out. */
export interface Template {
  readonly sizes: readonly TrackSize[];
  /** The lines of each name, in order. */
  readonly names: ReadonlyMap<string, readonly number[]>;
  /** The tracks that collapse if they are empty. */
  readonly autoFit: Span | null;
}

export const NO_TEMPLATE: Template = { sizes: [], names: new Map(), autoFit: null };

/** Stops after `maxTracks` tracks, or their lines. */
export function expandTemplate(list: TrackList, autoRepetitions: number, maxTracks: number): Template {
  if (list.entries.length === 0) return NO_TEMPLATE;
  const sizes: TrackSize[] = [];
  const names = new Map<string, number[]>();
  let autoFit: Span | null = null;
  let line = 0;
  const add = (entry: TrackSize | LineNames): void => {
    if (line > maxTracks) return;
    if (entry.kind === 'names') {
      for (const name of entry.names) {
        const lines = getOrInsert(names, name, () => []);
        if (lines.at(-1) !== line) lines.push(line);
      }
    } else if (line < maxTracks) {
      sizes.push(entry);
    }
    if (entry.kind === 'track' || list.subgrid) line++;
  };
  for (const entry of list.entries) {
    if (entry.kind !== 'repeat') {
      add(entry);
      continue;
    }
    const start = sizes.length;
    const count = typeof entry.count === 'number' ? entry.count : autoRepetitions;
    for (let index = 0; index < count && line <= maxTracks; index++) entry.entries.forEach(add);
    if (entry.count === 'auto-fit') autoFit = { start, end: sizes.length };
  }
  return { sizes, names, autoFit };
}

export function autoRepeatOf(list: TrackList): TrackRepeat | undefined {
  return list.entries.find((entry): entry is TrackRepeat => entry.kind === 'repeat' && typeof entry.count !== 'number');
}

/** Adds up a measure over the entries of a list, without its automatic repetition. */
function sumOver(entries: TrackList['entries'], measure: (entry: TrackSize | LineNames) => number): number {
  let sum = 0;
  for (const entry of entries) {
    if (entry.kind !== 'repeat') sum += measure(entry);
    else if (typeof entry.count === 'number') sum += entry.count * sumOver(entry.entries, measure);
  }
  return sum;
}

/** https://drafts.csswg.org/css-grid-2/#auto-repeat */
export function autoRepetitionsOf(list: TrackList, room: Room, gap: number): number {
  const repeat = autoRepeatOf(list);
  if (!repeat) return 0;
  const sizeWithGap = (entry: TrackSize | LineNames, floor: number): number => {
    if (entry.kind === 'names') return 0;
    const { baseSize, growthLimit } = new Track(entry, room.available ?? room.min);
    return Math.max(floor, growthLimit === Infinity ? baseSize : growthLimit) + gap;
  };
  const others = sumOver(list.entries, (entry) => sizeWithGap(entry, 0)) - gap;
  const repeated = sumOver(repeat.entries, (entry) => sizeWithGap(entry, 1));
  const max = room.available ?? room.max;
  // As many as fit the size or the maximum, or else as few as fill the minimum.
  const count = max < Infinity ? Math.floor((max - others) / repeated) : Math.ceil((room.min - others) / repeated);
  return Math.max(1, count);
}

/** In a subgrid, names repeat until every line has its entry. */
export function nameRepetitionsOf(list: TrackList, trackCount: number): number {
  const repeat = autoRepeatOf(list);
  if (!repeat) return 0;
  return Math.max(0, Math.floor((trackCount + 1 - sumOver(list.entries, () => 1)) / repeat.entries.length));
}
