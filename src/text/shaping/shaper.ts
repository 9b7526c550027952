/** https://drafts.csswg.org/css-fonts-4/#cluster-matching */
import { codePointAt, isIgnorable, isMark, lengthOf } from '../characters.js';
import { EMOJI_FACE } from '../faces/default-fonts.js';
import { type Face, hasUnicodeRange, isInUnicodeRange } from '../faces/face.js';
import type { SizedFace } from '../faces/sized-face.js';
import type { FontStack, StyledFace } from '../font-stack.js';
import { nextGraphemeBoundary } from '../graphemes.js';
import { toUpperCase } from '../transform.js';
import { type GlyphRun, INSIDE_CLUSTER, SAFE_BREAK } from './glyph-run.js';
import { collapsedPunctuation } from './punctuation.js';
import { isCursive } from './scripts.js';
import type { Segment } from './segments.js';

/** The glyphs of `run` for the text from `start` to `end`. */
export interface PlacedRun {
  readonly face: SizedFace;
  readonly run: GlyphRun;
  /** The offset in the text of the run's first character. */
  readonly origin: number;
  readonly start: number;
  readonly end: number;
  readonly script: string;
  readonly upright: boolean;
}

interface Range {
  readonly start: number;
  readonly end: number;
}

/** As many characters as HarfBuzz looks at on either side of a run. */
const JOINING_CONTEXT = 5;

const NO_OFFSETS: readonly number[] = [];

const STAND_IN_NEEDED = /[\t\n\f\r\u2028\u2029\ufffc]/g;

/** Fonts have no glyphs, or visible ones, for these characters. */
function withStandIns(text: string): string {
  return text.replace(STAND_IN_NEEDED, (character) => (/[\t\u2028\u2029]/.test(character) ? ' ' : '\u200b'));
}

/** Calls `visit` for each longest part of a range whose grapheme clusters have the same key. */
function splitBy<Key>(
  text: string,
  { start, end }: Range,
  keyOf: (cluster: string) => Key,
  visit: (part: Range, key: Key) => void,
): void {
  let part: { start: number; key: Key } | undefined;
  for (let offset = start, next; offset < end; offset = next) {
    next = Math.min(end, nextGraphemeBoundary(text, offset));
    const key = keyOf(text.slice(offset, next));
    if (part && part.key === key) continue;
    if (part) visit({ start: part.start, end: offset }, part.key);
    part = { start: offset, key };
  }
  if (part) visit({ start: part.start, end }, part.key);
}

/** The run of a character whose capital is longer than itself, as one cluster of `length` characters. */
function asOneCluster(run: GlyphRun, length: number): GlyphRun {
  const boundaries = Array.from({ length }, (_, index) => (index === 0 ? SAFE_BREAK : INSIDE_CLUSTER));
  return { ...run, clusters: run.clusters.map(() => 0), boundaries };
}

/** Shapes one segment. Each face takes the clusters that it has glyphs for, and leaves the others to the next. */
class SegmentShaper {
  private pending: Range[];
  private isLastResort: boolean = false;

  constructor(
    private readonly stack: FontStack,
    private readonly text: string,
    private readonly segment: Segment,
    private readonly rtl: boolean,
    private readonly runs: PlacedRun[],
  ) {
    this.pending = [segment];
  }

  shape(): void {
    const { stack } = this;
    const { presentation } = this.segment;
    for (const face of stack.faces) {
      if (this.hasPresentation(face)) this.tryFace(face);
      if (this.pending.length === 0) return;
    }
    if (presentation === 'emoji' || presentation === 'forced-emoji') this.tryFace(EMOJI_FACE);
    for (const face of stack.faces) if (this.pending.length > 0 && !this.hasPresentation(face)) this.tryFace(face);
    const tried = new Set<Face>();
    for (let face = this.nextFallback(tried); face; face = this.nextFallback(tried)) this.tryFace(face);
    this.showMissing();
  }

  private hasPresentation(face: Face): boolean {
    const { presentation } = this.segment;
    if (presentation === 'text' || presentation === 'emoji') return true;
    return face.file()?.hasColorGlyphs === (presentation === 'forced-emoji');
  }

  private *pendingCharacters(): Generator<number> {
    for (const { start, end } of this.pending) {
      for (let offset = start; offset < end; offset += lengthOf(codePointAt(this.text, offset)))
        if (!isIgnorable(codePointAt(this.text, offset))) yield codePointAt(this.text, offset);
    }
  }

  private nextFallback(tried: Set<Face>): Face | null {
    for (const character of this.pendingCharacters()) {
      this.stack.catalog.job.deadline.tick();
      const face = this.stack.fallbackFor(character);
      if (!face || tried.has(face)) continue;
      tried.add(face);
      return face;
    }
    return null;
  }

  /** What no face has is drawn as the missing glyph of the first one. */
  private showMissing(): void {
    const { stack } = this;
    for (const character of this.pendingCharacters())
      if (isMark(character) || !stack.fallbackFor(character)) stack.catalog.reportMissing(character);
    this.isLastResort = true;
    this.tryFace(stack.primary.face);
  }

  private tryFace(face: Face): void {
    const styled = this.pending.length > 0 && this.stack.styled(face);
    if (!styled) return;
    const ranges = this.pending;
    this.pending = [];
    for (const range of ranges) {
      if (this.isLastResort || !hasUnicodeRange(face)) this.shapeCases(styled, range);
      else this.shapeInsideUnicodeRange(styled, range);
    }
  }

  private shapeInsideUnicodeRange(styled: StyledFace, range: Range): void {
    const isAllowed = (character: string): boolean =>
      isInUnicodeRange(styled.face, codePointAt(character, 0)) || isIgnorable(codePointAt(character, 0));
    splitBy(
      this.text,
      range,
      (cluster) => (cluster.length === 1 ? isAllowed(cluster) : [...cluster.normalize()].every(isAllowed)),
      (part, isInside) => (isInside ? this.shapeCases(styled, part) : this.leave(part)),
    );
  }

  /** Shapes a range, in capitals of two sizes where small capitals are synthetic. */
  private shapeCases(styled: StyledFace, range: Range): void {
    const { syntheticCaps, sized, small } = styled;
    const { text } = this;
    if (syntheticCaps === 'none') return this.shapeRange(styled, sized, range, text.slice(range.start, range.end));
    const { lang } = this.stack.style;
    let expansions = 0;
    const kindOf = (cluster: string): 'other' | 'lowercase' | number => {
      const upper = toUpperCase(cluster, lang);
      return upper === cluster ? 'other' : upper.length === cluster.length ? 'lowercase' : expansions++;
    };
    splitBy(text, range, kindOf, (part, kind) => {
      const original = text.slice(part.start, part.end);
      if (kind === 'other') this.shapeRange(styled, syntheticCaps === 'lowercase' ? sized : small, part, original);
      else if (syntheticCaps === 'uppercase') this.shapeRange(styled, sized, part, original);
      else this.shapeRange(styled, small, part, toUpperCase(original, lang));
    });
  }

  private shapeRange({ shaper }: StyledFace, face: SizedFace, { start, end }: Range, characters: string): void {
    const { text } = this;
    const { script, upright } = this.segment;
    const joins = isCursive(script);
    let run = shaper.shape({
      text: withStandIns(characters),
      before: joins ? text.slice(Math.max(0, start - JOINING_CONTEXT), start) : '',
      after: joins ? text.slice(end, end + JOINING_CONTEXT) : '',
      script,
      direction: upright ? 'ttb' : this.rtl ? 'rtl' : 'ltr',
      halved: face.typeface.file.hasFeature('halt') ? collapsedPunctuation(shaper, text, start, end) : NO_OFFSETS,
    });
    if (characters.length !== end - start) run = asOneCluster(run, end - start);
    const placed = { face, run, origin: start, start, end, script, upright };
    if (run.hasMissingGlyphs && !this.isLastResort) this.keepCompleteClusters(placed);
    else this.runs.push(placed);
  }

  private keepCompleteClusters(placed: PlacedRun): void {
    const { run, origin } = placed;
    let kept = placed.start;
    run.ids.forEach((id, glyph) => {
      const start = origin + run.clusters[glyph];
      if (id !== 0 || start < kept) return;
      if (start > kept) this.runs.push({ ...placed, start: kept, end: start });
      kept = start + 1;
      while (run.boundaries[kept - origin] === INSIDE_CLUSTER) kept++;
      this.leave({ start, end: kept });
    });
    if (kept < placed.end) this.runs.push({ ...placed, start: kept });
  }

  /** Leaves a range to the next face. */
  private leave(range: Range): void {
    const last = this.pending.at(-1);
    if (last?.end === range.start) this.pending[this.pending.length - 1] = { start: last.start, end: range.end };
    else this.pending.push(range);
  }
}

/** The runs that cover the segments, in logical order. */
export function shapeSegments(stack: FontStack, text: string, segments: readonly Segment[], rtl: boolean): PlacedRun[] {
  const runs: PlacedRun[] = [];
  for (const segment of segments) {
    stack.catalog.job.deadline.tick();
    new SegmentShaper(stack, text, segment, rtl, runs).shape();
  }
  return runs.length > 1 ? runs.sort((a, b) => a.start - b.start) : runs;
}
