import type { Box } from '../../boxes/box.js';
import { isBodyBox } from '../../boxes/traits.js';
import { FragmentBuilder } from '../fragment-builder.js';
import type { LineFragment } from '../fragment.js';
import { layoutInlineContent } from '../inline/inline-content.js';
import { blockSizeOf, inlineSizeOf } from '../logical.js';
import { isSpanner, spannerPlaceholder } from '../multicol/spanners.js';
import { offsetOfInlineAncestors } from '../positioned/relative.js';
import { selfAlignmentAnchor, spaceBefore } from '../positioned/self-alignment.js';
import { resolveOrZero } from '../sizing/edges.js';
import type { BoxGeometry } from '../sizing/geometry.js';
import { BaselineCollector } from './baselines.js';
import { type ExclusionSpace, LEFT, RIGHT } from './exclusion-space.js';
import { floatAreaOf } from './float-area.js';
import { floatSides, highestFloatTop, layoutFloat, positionFloat } from './floats.js';
import type { AdjoiningFloats, FlowInput } from './flow-state.js';
import { placeInFlowBlock } from './in-flow-block.js';
import { isIndependent } from './independence.js';
import { placeIndependentBlock } from './independent-block.js';
import type { LineHost, LineSpace, PlacedBlock } from './line-host.js';
import { MarginStrut } from './margin-strut.js';

/**
 * The state of one block container while its children are stacked. Unless a name says "block offset", which is from
 * the container's own border edge, positions are in the coordinates of the block formatting context.
 */
export class BlockFlow implements LineHost {
  readonly builder: FragmentBuilder;
  readonly baselines: BaselineCollector = new BaselineCollector();
  /** The line-left content edge. */
  readonly contentLeft: number;
  /** The block-start border edge. It is unknown for as long as margins collapse through it. */
  top: number | null = null;
  /** `top` was pushed down by clearance. */
  hasClearance: boolean = false;
  /** `top` is not where adjoining floats were put, so this attempt is void. */
  mustRestart: boolean = false;
  /** Where the content so far ends, without the pending margins. */
  cursor: number;
  strut: MarginStrut;
  /** The pending margins start at an empty box with clearance, so they do not leave this container. */
  strutFollowsClearance: boolean = false;
  exclusions: ExclusionSpace;
  adjoiningFloats: AdjoiningFloats | null;
  linesUntilClamp: number;
  /** The block offset at which the last line that a line clamp shows ends. */
  clampOffset: number | null = null;

  constructor(
    readonly box: Box,
    readonly geometry: BoxGeometry,
    readonly input: FlowInput,
  ) {
    const { borderPadding, writing } = geometry;
    this.builder = new FragmentBuilder(box, geometry);
    this.contentLeft = input.lineLeft + (writing.isLtr ? borderPadding.inlineStart : borderPadding.inlineEnd);
    this.cursor = input.cursor;
    this.strut = input.strut;
    this.exclusions = input.exclusions;
    this.adjoiningFloats = input.adjoiningFloats;
    this.linesUntilClamp = input.linesUntilClamp;
  }

  get contentRight(): number {
    return this.contentLeft + this.geometry.contentInlineSize;
  }

  /** The border edge of a box without margins of its own, if it came next. */
  get nextEdge(): number {
    return this.cursor + this.strut.size;
  }

  /** `top`, or the best guess at it. */
  get expectedTop(): number {
    return (
      this.top ?? this.adjoiningFloats?.top ?? Math.max(this.input.knownTop ?? this.nextEdge, this.input.clearance)
    );
  }

  get blockOffset(): number {
    return this.top === null ? 0 : this.nextEdge - this.top;
  }

  /** The body and cells in quirks mode, at whose edges default margins vanish. */
  get dropsQuirkyMargins(): boolean {
    return this.box.page.mode === 'quirks' && (this.box.kind === 'table-cell' || isBodyBox(this.box));
  }

  /** Fixes `top` if it is not yet known, using up the pending margins. False if the layout must start again. */
  resolveTop(position: number = this.nextEdge): boolean {
    if (this.top !== null) return true;
    const { knownTop, clearance } = this.input;
    const unpushed = knownTop ?? position;
    this.hasClearance = unpushed < clearance;
    this.top = this.cursor = Math.max(unpushed, clearance);
    this.strut = MarginStrut.EMPTY;
    this.mustRestart = this.adjoiningFloats !== null && this.adjoiningFloats.top !== this.top;
    this.adjoiningFloats = null;
    return !this.mustRestart;
  }

  /** Moves on to the end of content that margins do not collapse through. */
  advanceTo(position: number, strut: MarginStrut = MarginStrut.EMPTY): void {
    this.cursor = position;
    this.strut = strut;
    this.strutFollowsClearance = false;
  }

  /** https://drafts.csswg.org/css2/#block-formatting. Check `mustRestart` afterwards. */
  layoutChildren(isRoot: boolean): void {
    const { box } = this;
    const { blockStart } = this.geometry.borderPadding;
    if (isRoot || blockStart > 0) {
      if (!this.resolveTop()) return;
      this.cursor += blockStart;
    }
    if (this.dropsQuirkyMargins) this.strut = this.strut.droppingQuirky();
    if (box.hasInlineContent) {
      layoutInlineContent(this);
      return;
    }
    for (const child of box.children) {
      if (child.kind === 'text') continue;
      if (child.isOutOfFlow) this.addOutOfFlow(child);
      else if (child.isFloating) this.placeFloat(child, this.blockOffset);
      else {
        const placed = this.placeBlock(child);
        if (!placed) return;
        this.builder.add(placed.result, placed.inlineOffset, placed.blockOffset);
      }
    }
  }

  placeBlock(block: Box): PlacedBlock | null {
    if (isSpanner(block)) return this.markSpanner(block);
    const isShown = this.linesUntilClamp > 0;
    const placed = isIndependent(block, this.box) ? placeIndependentBlock(this, block) : placeInFlowBlock(this, block);
    if (placed && isShown) this.baselines.addBlock(placed, this.geometry.writing);
    return placed;
  }

  openLine(): boolean {
    return this.resolveTop();
  }

  addLine(line: LineFragment, inlineOffset: number, blockOffset: number, baseline: number): void {
    const end = blockOffset + blockSizeOf(line, this.geometry.writing);
    this.builder.addFragment(line, inlineOffset, blockOffset);
    if (this.linesUntilClamp > 0) this.baselines.addLine(blockOffset, baseline);
    if (--this.linesUntilClamp === 0) this.clampOffset = end;
    this.advanceTo(this.expectedTop + end);
  }

  spaceAt(blockOffset: number, blockSize: number): LineSpace {
    const { contentLeft, expectedTop } = this;
    const space = this.exclusions.spaceAt(expectedTop + blockOffset, blockSize, contentLeft, this.contentRight, true);
    return {
      lineLeft: space.lineLeft - contentLeft,
      lineRight: space.lineRight - contentLeft,
      nextBlockOffset: space.nextBlockOffset === null ? null : space.nextBlockOffset - expectedTop,
    };
  }

  floatInlineSize(float: Box): number {
    return layoutFloat(float, this.geometry).inlineSize;
  }

  canFloatAt(float: Box, blockOffset: number): boolean {
    return highestFloatTop(float, this.exclusions, this.geometry.writing) <= this.expectedTop + blockOffset;
  }

  placeFloat(box: Box, blockOffset: number): void {
    const { expectedTop, exclusions } = this;
    const { writing } = this.geometry;
    const float = layoutFloat(box, this.geometry);
    const highest = Math.max(expectedTop + blockOffset, highestFloatTop(box, exclusions, writing));
    const { top, lineLeft } = positionFloat(float, exclusions, highest, this.contentLeft, this.contentRight);
    const edge =
      float.side === LEFT ? lineLeft + Math.max(0, float.inlineSize) : lineLeft + Math.min(0, float.inlineSize);
    const borderLeft = lineLeft + (writing.isLtr ? float.margin.inlineStart : float.margin.inlineEnd);
    const area = floatAreaOf(float, { x: borderLeft, y: top + float.margin.blockStart }, this.geometry);
    this.exclusions = exclusions.with(float.side, top, top + Math.max(0, float.blockSize), edge, area);
    if (this.top === null)
      this.adjoiningFloats = { top: expectedTop, sides: (this.adjoiningFloats?.sides ?? 0) | float.side };

    const inlineOffset = this.toInlineOffset(borderLeft, inlineSizeOf(float.result.fragment, writing));
    const shift = offsetOfInlineAncestors(box, this.geometry);
    const blockStart = top - expectedTop + float.margin.blockStart;
    this.builder.add(float.result, inlineOffset + shift.inlineOffset, blockStart + shift.blockOffset);
  }

  clearFloats(box: Box): void {
    const clearance = this.exclusions.clearance(floatSides(box.style.clear, this.geometry.writing));
    if (this.top !== null && clearance > this.cursor) this.advanceTo(clearance);
  }

  /** From a child's line-left border edge to its offset from the container's inline-start border edge. */
  toInlineOffset(lineLeft: number, inlineSize: number): number {
    const fromLeft = lineLeft - this.input.lineLeft;
    return this.geometry.writing.isLtr ? fromLeft : this.geometry.inlineSize - fromLeft - inlineSize;
  }

  /** A column spanner ends margin collapsing, and the content after it lies below all floats. */
  private markSpanner(spanner: Box): PlacedBlock | null {
    if (!this.resolveTop()) return null;
    this.advanceTo(Math.max(this.nextEdge, this.exclusions.clearance(LEFT | RIGHT)));
    return { result: spannerPlaceholder(spanner), inlineOffset: 0, blockOffset: this.blockOffset };
  }

  /** https://drafts.csswg.org/css-position-3/#staticpos-rect */
  private addOutOfFlow(child: Box): void {
    const { style } = child;
    const { writing, borderPadding, contentInlineSize } = this.geometry;
    const inlineEdge = selfAlignmentAnchor(style.justifySelf.keyword, style, writing, 'inline');
    const offset = style.wasInlineLevel ? this.emptyLineStart() : spaceBefore(inlineEdge, contentInlineSize);
    this.builder.addOutOfFlow(child, {
      inlineOffset: borderPadding.inlineStart + offset,
      blockOffset: this.blockOffset,
      inlineEdge,
      blockEdge: selfAlignmentAnchor(style.alignSelf.keyword, style, writing, 'block'),
    });
  }

  /** Where content of no size would stand on a line that came next, from the inline-start content edge. */
  private emptyLineStart(): number {
    const { lineLeft, lineRight } = this.spaceAt(this.blockOffset, 0);
    const { writing, contentInlineSize } = this.geometry;
    const { textAlign, textIndent } = this.box.style;
    const indent = resolveOrZero(textIndent.length, contentInlineSize);
    const start = indent + (writing.isLtr ? lineLeft : contentInlineSize - lineRight);
    if (textAlign === 'center' || textAlign === '-webkit-center')
      return start + spaceBefore('center', lineRight - lineLeft);
    const isAtEnd = textAlign === 'end' || textAlign.endsWith(writing.isLtr ? 'right' : 'left');
    return isAtEnd ? start + lineRight - lineLeft : start;
  }
}
