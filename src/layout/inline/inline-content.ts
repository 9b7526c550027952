/** The inline formatting context. https://drafts.csswg.org/css-inline-3/#model */
import type { LineHost, LineSpace } from '../block/line-host.js';
import { layoutBlockInInline } from './block-in-inline.js';
import { findLineEnd } from './breaking/line-breaker.js';
import { LineStarts } from './breaking/line-starts.js';
import { type Line, lineBetween } from './breaking/line.js';
import { firstSubstantialItem, type LineStart } from './breaking/measure.js';
import { WrapPlan } from './breaking/wrap-style.js';
import type { Position } from './items/item.js';
import { wraps } from './items/white-space.js';
import { LayoutSizing } from './line-box/atomic-inlines.js';
import { EmphasisRoom } from './line-box/emphasis-room.js';
import { buildLineBox, type LineBox } from './line-box/line-box.js';
import { mayBeTrimmed, trimOf, withEndTrimmed } from './line-box/text-box-trim.js';
import { LineFloats } from './line-floats.js';
import { LineWriter } from './line-fragments.js';

export { inlineContentSizes } from './intrinsic-sizes.js';

function widthOf({ lineLeft, lineRight }: LineSpace): number {
  return Math.max(0, lineRight - lineLeft);
}

class InlineLayout {
  private readonly sizing: LayoutSizing;
  private readonly starts: LineStarts;
  private readonly floats: LineFloats;
  private readonly writer: LineWriter;
  private readonly plan: WrapPlan;
  private readonly emphasis: EmphasisRoom;
  private readonly mayTrim: boolean;
  private hasContent: boolean = false;

  constructor(private readonly host: LineHost) {
    this.sizing = new LayoutSizing(host.geometry);
    this.starts = new LineStarts(host.box, this.sizing);
    this.floats = new LineFloats(host, this.starts.content);
    this.writer = new LineWriter(host, this.sizing);
    this.plan = new WrapPlan(this.starts);
    this.emphasis = new EmphasisRoom(host.geometry);
    this.mayTrim = mayBeTrimmed(host.box);
  }

  run(): void {
    for (let start = this.starts.first(); start;) {
      this.host.box.page.job.deadline.tick();
      const end = this.layoutNext(start);
      start = end && this.starts.after(end);
    }
  }

  /** Lays out one line or block and returns its end, or null if the container must start again. */
  private layoutNext(start: LineStart): Position | null {
    const { host } = this;
    const item = start.content.items[start.index];
    if (item.kind === 'block') {
      this.hasContent = true;
      return layoutBlockInInline(host, start.content, start) ? { index: start.index + 1, offset: item.end } : null;
    }
    const firstSubstantial = firstSubstantialItem(start);
    if (firstSubstantial === null) return this.layoutPhantomLine(start);
    if (!host.openLine()) return null;
    this.floats.placeBefore(firstSubstantial, host.blockOffset);
    const line = this.layoutLine(start);
    this.hasContent = true;
    this.floats.placeBefore(line.end.index, host.blockOffset);
    if (line.endsParagraph) this.clearAfter(line);
    return line.end;
  }

  private layoutPhantomLine(start: LineStart): Position {
    const { host } = this;
    const end = findLineEnd(start, Infinity);
    this.floats.placeBefore(end.index, host.blockOffset);
    const space = this.spaceAt(host.blockOffset, 0);
    const lineBox = buildLineBox(lineBetween(start, end), widthOf(space), this.sizing, 'phantom');
    this.writer.write(lineBox, space.lineLeft, host.blockOffset);
    return end;
  }

  /** Tries the spaces beside the floats from the top down, until one is wide enough for all the height of the line. */
  private layoutLine(lineStart: LineStart): Line {
    const { host } = this;
    let { blockOffset } = host;
    let blockSize = 0;
    let holdsFloat = false;
    for (;;) {
      host.box.page.job.deadline.tick();
      const space = this.spaceAt(blockOffset, blockSize);
      const available = widthOf(space);
      const start = this.inSpace(lineStart, space);
      const fullEnd = findLineEnd(start, available);
      if (fullEnd.overflows && !holdsFloat && space.nextBlockOffset !== null && wraps(host.box.style)) {
        blockOffset = space.nextBlockOffset;
        blockSize = 0;
        continue;
      }
      const end = this.floats.placeBeside(start, fullEnd, available, blockOffset);
      holdsFloat ||= !end;
      if (!end) continue;
      const hasEvenRoom = space.nextBlockOffset === null && !start.content.hasFloats;
      const line = lineBetween(start, (hasEvenRoom ? this.plan.endOf(start, available) : null) ?? end);
      const lineBox = buildLineBox(line, available, this.sizing, host.linesUntilClamp === 1 ? 'clamped' : 'normal');
      if (lineBox.height > blockSize && widthOf(host.spaceAt(blockOffset, lineBox.height)) < available) {
        blockSize = lineBox.height;
        continue;
      }
      this.write(this.emphasis.makeRoom(lineBox), space.lineLeft, blockOffset);
      return line;
    }
  }

  /** Adds a line, less what `text-box-trim` takes from the first and the last. */
  private write(lineBox: LineBox, lineLeft: number, blockOffset: number): void {
    if (!this.mayTrim) return this.writer.write(lineBox, lineLeft, blockOffset);
    const {
      box,
      geometry: { writing },
    } = this.host;
    const next = this.starts.after(lineBox.line.end);
    const isLast = !next || (next.content.items[next.index].kind !== 'block' && firstSubstantialItem(next) === null);
    const start = this.hasContent ? 0 : trimOf(lineBox, box, 'blockStart', writing);
    const end = isLast ? trimOf(lineBox, box, 'blockEnd', writing) : 0;
    this.writer.write(withEndTrimmed(lineBox, end, writing), lineLeft, blockOffset - start);
  }

  /** Where floats leave less than no room, a line still starts beside the one at its start side. */
  private spaceAt(blockOffset: number, blockSize: number): LineSpace {
    const space = this.host.spaceAt(blockOffset, blockSize);
    return this.host.geometry.writing.isLtr || space.lineLeft <= space.lineRight
      ? space
      : { ...space, lineLeft: space.lineRight };
  }

  private inSpace(start: LineStart, { lineLeft, lineRight }: LineSpace): LineStart {
    const { writing, contentInlineSize } = this.host.geometry;
    const inset = writing.isLtr ? lineLeft : contentInlineSize - lineRight;
    return inset === 0 ? start : { ...start, inset };
  }

  /** https://html.spec.whatwg.org/multipage/rendering.html#phrasing-content-3 */
  private clearAfter({ pieces }: Line): void {
    for (const { item } of pieces) {
      if (item.source.kind === 'line-break' && item.style.clear !== 'none') this.host.clearFloats(item.source);
    }
  }
}

/** Breaks the inline content of a block container into lines, and adds them to it. */
export function layoutInlineContent(host: LineHost): void {
  new InlineLayout(host).run();
}
