/** Extended grapheme clusters: https://www.unicode.org/reports/tr29/#Grapheme_Cluster_Boundaries */

/** Code units on either side of an offset that are looked at, so that a query takes constant time. */
const WINDOW = 128;

let segmenter: Intl.Segmenter | undefined;

/** Marks, format characters, surrogates, jamo, and the few letters that attach to a neighbour. */
const MAY_JOIN = /[\r\p{M}\p{Cf}\p{Cs}\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\uff9e\uff9f]/u;
const UNKNOWN = 0;
const ALONE = 1;
const JOINS = 2;
const kinds = new Uint8Array(0x10000);

/** OPTIMIZATION: two code units for which this is true have a boundary between them, and need no segmenter. */
function standsAlone(unit: number): boolean {
  if (unit < 0x300) return unit !== 0x0d;
  if (kinds[unit] === UNKNOWN) kinds[unit] = MAY_JOIN.test(String.fromCharCode(unit)) ? JOINS : ALONE;
  return kinds[unit] === ALONE;
}

function isPlainBoundary(text: string, offset: number): boolean {
  if (offset <= 0 || offset >= text.length) return true;
  return standsAlone(text.charCodeAt(offset - 1)) && standsAlone(text.charCodeAt(offset));
}

/** The cluster that holds the code unit at `offset`. */
function clusterAround(text: string, offset: number): { start: number; end: number } {
  let from = offset;
  let to = offset + 1;
  while (offset - from < WINDOW && !isPlainBoundary(text, from)) from--;
  while (to - offset < WINDOW && !isPlainBoundary(text, to)) to++;
  segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
  const cluster = segmenter.segment(text.slice(from, to)).containing(offset - from);
  if (!cluster) return { start: offset, end: offset + 1 };
  return { start: from + cluster.index, end: from + cluster.index + cluster.segment.length };
}

export function isGraphemeBoundary(text: string, offset: number): boolean {
  return isPlainBoundary(text, offset) || clusterAround(text, offset).start === offset;
}

/** The first boundary after `offset`, or the length of the text. */
export function nextGraphemeBoundary(text: string, offset: number): number {
  return isPlainBoundary(text, offset + 1) ? Math.min(offset + 1, text.length) : clusterAround(text, offset).end;
}

/** The last boundary before `offset`, or 0. */
export function previousGraphemeBoundary(text: string, offset: number): number {
  return isPlainBoundary(text, offset - 1) ? Math.max(offset - 1, 0) : clusterAround(text, offset - 1).start;
}
