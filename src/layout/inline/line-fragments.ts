/** Turns line boxes into physical fragments, and tells the container of the positioned boxes in them. */
import type { Size } from '../../base/geometry.js';
import type { Box } from '../../boxes/box.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import type { LineHost } from '../block/line-host.js';
import type { BoxFragment, Fragment, LineFragment, Placed } from '../fragment.js';
import {
  blockSum,
  type LogicalOffset,
  type LogicalRect,
  toPhysicalOffset,
  toPhysicalSides,
  toPhysicalSize,
  type WritingDirection,
} from '../logical.js';
import { relativeOffset } from '../positioned/relative.js';
import { bareFragment, firstLineBackgroundOf, hidden } from './box-fragments.js';
import type { InlineItem } from './items/item.js';
import { Span } from './line-box/arrange.js';
import type { LayoutSizing } from './line-box/atomic-inlines.js';
import { fontExtent, NO_EXTENT } from './line-box/extent.js';
import type { Leaf } from './line-box/leaves.js';
import { hasFlippedLines, lineAxesOf, toLineAxes } from './line-box/line-axes.js';
import type { LineBox } from './line-box/line-box.js';
import { InlineSlices } from './slices.js';

const NO_SHIFT: LogicalOffset = { inlineOffset: 0, blockOffset: 0 };

/** A fragment that is being filled: where it lies in the line before relative positioning, and how far that moves it. */
interface Frame {
  readonly left: number;
  readonly top: number;
  readonly size: Size;
  readonly shift: LogicalOffset;
  readonly children: Placed[];
}

class LineConverter {
  private readonly axes: WritingDirection;

  constructor(
    private readonly writer: LineWriter,
    private readonly lineBox: LineBox,
    /** From the line-left content edge of the container. */
    private readonly lineLeft: number,
    private readonly blockOffset: number,
  ) {
    this.axes = lineAxesOf(writer.host.geometry.writing);
  }

  convert(): LineFragment {
    const { line, root, width, height, isPhantom } = this.lineBox;
    const size = toPhysicalSize(width, height, this.axes);
    const frame = { left: 0, top: 0, size, shift: NO_SHIFT, children: [] };
    if (line.start.content.isFirstLine && !isPhantom) this.addFirstLineBackground(frame);
    this.fill(frame, root);
    return { kind: 'line', width: size.width, height: size.height, children: frame.children };
  }

  /** A rectangle in the line as an offset in the container. */
  toContainer({ inlineOffset, blockOffset, inlineSize, blockSize }: LogicalRect): LogicalOffset {
    const { writing, borderPadding, contentInlineSize } = this.writer.host.geometry;
    const left = this.lineLeft + inlineOffset;
    return {
      inlineOffset: borderPadding.inlineStart + (writing.isLtr ? left : contentInlineSize - left - inlineSize),
      blockOffset:
        this.blockOffset + (hasFlippedLines(writing) ? this.lineBox.height - blockOffset - blockSize : blockOffset),
    };
  }

  private fill(frame: Frame, span: Span): void {
    for (const child of span.children) {
      if (child instanceof Span) this.addSpan(frame, child);
      else if (child.item) this.addLeaf(frame, child, child.item);
    }
  }

  private place(frame: Frame, fragment: Fragment, left: number, top: number): void {
    const offset = { inlineOffset: left - frame.left, blockOffset: top - frame.top };
    const { x, y } = toPhysicalOffset(offset, fragment, frame.size, this.axes);
    frame.children.push({ x, y, fragment });
  }

  private relativeShift(style: ComputedStyle): LogicalOffset {
    if (style.position !== 'relative') return NO_SHIFT;
    const { writing, contentInlineSize, childPercentBlock } = this.writer.host.geometry;
    return toLineAxes(relativeOffset(style, writing, contentInlineSize, childPercentBlock), writing);
  }

  private addFirstLineBackground(frame: Frame): void {
    const {
      root: { aligned },
      width,
      ascent,
    } = this.lineBox;
    const box = firstLineBackgroundOf(aligned.box);
    if (!box) return;
    const extent = fontExtent(aligned.metrics, aligned.isCentral);
    const size = toPhysicalSize(width, extent.ascent + extent.descent, this.axes);
    this.place(frame, bareFragment(box, size, [], null), 0, ascent - extent.ascent);
  }

  private addSpan(parent: Frame, span: Span): void {
    const { axes, lineBox } = this;
    const { aligned, border, padding, left } = span;
    const { ascent, descent } = fontExtent(aligned.metrics, aligned.isCentral);
    const top = lineBox.isPhantom
      ? aligned.baseline
      : lineBox.ascent + aligned.baseline - ascent - border.blockStart - padding.blockStart;
    const height = lineBox.isPhantom ? 0 : ascent + descent + blockSum(border) + blockSum(padding);
    const size = toPhysicalSize(span.width, height, axes);
    const { inlineOffset, blockOffset } = this.relativeShift(aligned.style);
    const shift = {
      inlineOffset: parent.shift.inlineOffset + inlineOffset,
      blockOffset: parent.shift.blockOffset + blockOffset,
    };
    const frame = { left, top, size, shift, children: [] };
    this.fill(frame, span);
    const fragment: BoxFragment = {
      kind: 'box',
      width: size.width,
      height: size.height,
      box: aligned.box,
      style: aligned.style,
      border: toPhysicalSides(border, axes),
      padding: toPhysicalSides(padding, axes),
      margin: toPhysicalSides(span.margin, axes),
      children: frame.children,
      slice: span.hasLeftEdge && span.hasRightEdge ? null : this.writer.slices.add(span, height, axes),
      decorations: null,
    };
    this.place(parent, fragment, left + inlineOffset, top + blockOffset);
  }

  private addLeaf(frame: Frame, leaf: Leaf, item: InlineItem): void {
    const { shaped, aligned } = leaf;
    if (item.kind === 'atomic') return this.addAtomic(frame, leaf, item.box);
    if (item.kind === 'out-of-flow') return this.addStaticPosition(frame, leaf, item.box);
    if (leaf.isHidden || (!shaped && item.source.kind !== 'line-break')) return;
    const metrics = shaped ? shaped.font.metrics : aligned.metrics;
    const extent = shaped || aligned.hasStrut ? fontExtent(metrics, aligned.isCentral) : NO_EXTENT;
    const size = toPhysicalSize(leaf.width, extent.ascent + extent.descent, this.axes);
    const fragment: Fragment = shaped
      ? { kind: 'text', width: size.width, height: size.height, style: item.style, parent: item.parent, shaped }
      : bareFragment(item.box, size, [], null);
    this.place(frame, fragment, leaf.left, this.lineBox.ascent + aligned.baseline - extent.ascent);
  }

  private addAtomic(frame: Frame, { left: marginLeft, aligned, isHidden }: Leaf, box: Box): void {
    const { result, margin, inlineSize, blockSize } = this.writer.sizing.atomic(box);
    const shift = this.relativeShift(box.style);
    const left = marginLeft + margin.inlineStart + shift.inlineOffset;
    const top = this.lineBox.ascent + aligned.baseline - aligned.ascent + margin.blockStart + shift.blockOffset;
    this.place(frame, isHidden ? hidden(result.fragment) : result.fragment, left, top);
    if (result.outOfFlow.length === 0) return;
    const { inlineOffset, blockOffset } = this.toContainer({
      inlineOffset: left + frame.shift.inlineOffset,
      blockOffset: top + frame.shift.blockOffset,
      inlineSize,
      blockSize,
    });
    this.writer.host.builder.adoptOutOfFlow(result, inlineOffset, blockOffset);
  }

  /** A box that was block-level would have started a new line. https://drafts.csswg.org/css-position-3/#staticpos-rect */
  private addStaticPosition({ shift }: Frame, leaf: Leaf, box: Box): void {
    const { builder, geometry } = this.writer.host;
    const { line, height } = this.lineBox;
    const { isLtr } = geometry.writing;
    const { wasInlineLevel } = box.style;
    const left = wasInlineLevel ? leaf.left : (isLtr ? 0 : geometry.contentInlineSize) - this.lineLeft;
    const { inlineOffset, blockOffset } = this.toContainer({
      inlineOffset: left + shift.inlineOffset,
      blockOffset: shift.blockOffset,
      inlineSize: 0,
      blockSize: height,
    });

    builder.addOutOfFlow(box, {
      inlineOffset,
      blockOffset: wasInlineLevel || !leaf.followsContent ? blockOffset : blockOffset + height,
      inlineEdge: wasInlineLevel && line.isRtl === isLtr ? 'end' : 'start',
      blockEdge: 'start',
    });
  }
}

/** Adds the lines of one layout to their container. */
export class LineWriter {
  readonly slices: InlineSlices = new InlineSlices();

  constructor(
    readonly host: LineHost,
    readonly sizing: LayoutSizing,
  ) {}

  /** `roomLeft` is from the line-left content edge of the container to the room that the line was made for. */
  write(lineBox: LineBox, roomLeft: number, blockOffset: number): void {
    const { host } = this;
    const { width, height, ascent } = lineBox;
    const converter = new LineConverter(this, lineBox, roomLeft + lineBox.left, blockOffset);
    const fragment = converter.convert();
    const { inlineOffset } = converter.toContainer({
      inlineOffset: 0,
      blockOffset: 0,
      inlineSize: width,
      blockSize: height,
    });
    if (!lineBox.isPhantom) {
      host.addLine(
        fragment,
        inlineOffset,
        blockOffset,
        hasFlippedLines(host.geometry.writing) ? height - ascent : ascent,
      );
    } else if (fragment.children.length > 0) {
      host.builder.addFragment(fragment, inlineOffset, blockOffset);
    }
  }
}
