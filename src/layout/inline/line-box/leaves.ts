/** Sorts the pieces of a line into their inline boxes, and aligns those across the line. */
import type { Box } from '../../../boxes/box.js';
import type { ShapedText } from '../../../text/shaped-text.js';
import { isSubstantialEdge } from '../box-edges.js';
import type { Line, Piece } from '../breaking/line.js';
import { isBidiIsolate } from '../items/bidi-levels.js';
import { boxesOpenAt, type InlineContent, type InlineItem, styleIn } from '../items/item.js';
import { AlignedBox } from './aligned-box.js';
import type { LayoutSizing } from './atomic-inlines.js';
import { fontExtent, withLeading } from './extent.js';
import { usesCentralBaseline } from './line-axes.js';

/** Something on a line that bidi reordering moves as a whole. */
export class Leaf {
  /** From the line-left end of the line. */
  left: number = 0;
  /** An ellipsis stands for it. */
  isHidden: boolean = false;
  /** Something in flow comes before it on the line. */
  followsContent: boolean = false;

  constructor(
    /** Null for a leaf that only holds a place: in an empty inline box, or between two bidi isolates. */
    readonly item: InlineItem | null,
    readonly parent: AlignedBox,
    /** Null takes the level of what follows. */
    readonly level: number | null,
    public width: number = 0,
    public shaped: ShapedText | null = null,
    /** The box whose baseline it sits on: its parent, or an atomic inline's own. */
    readonly aligned: AlignedBox = parent,
  ) {}
}

/** The root inline box of a line, and the leaves under it in logical order. */
export interface AlignedLine {
  readonly root: AlignedBox;
  readonly leaves: readonly Leaf[];
}

class LeafCollector {
  readonly leaves: Leaf[] = [];
  readonly root: AlignedBox;
  private current: AlignedBox;
  /** Nothing has been added since the current box opened. */
  private isCurrentEmpty: boolean = false;
  /** A box has a strut only if it holds text or has an edge. https://quirks.spec.whatwg.org/#the-line-height-calculation-quirk */
  private readonly hasQuirks: boolean;

  constructor(
    private readonly content: InlineContent,
    private readonly sizing: LayoutSizing,
  ) {
    const { container } = content;
    this.hasQuirks = container.page.mode !== 'no-quirks';
    this.root = new AlignedBox(container, styleIn(content, container), null, usesCentralBaseline(container.style));
    this.current = this.root;
    if (!this.hasQuirks || container.style.display === 'list-item') this.root.includeStrut();
  }

  open(box: Box): void {
    this.current = new AlignedBox(box, styleIn(this.content, box), this.current, this.root.isCentral);
    this.isCurrentEmpty = true;
    if (!this.hasQuirks) this.current.includeStrut();
  }

  add(piece: Piece): void {
    const { item, level, shaped, width } = piece;
    switch (item.kind) {
      case 'open':
        this.separateIsolate(item);
        this.open(item.box);
        this.current.hasStart = true;
        return this.includeEdge(item);
      case 'close':
        this.current.hasEnd = true;
        this.includeEdge(item);
        this.close();
        return this.separateIsolate(item);
      case 'text':
        return shaped ? this.addText(piece, shaped) : undefined;
      case 'atomic':
        return this.addAtomic(piece);
      case 'out-of-flow':
        return this.push(new Leaf(item, this.current, level));
      case 'tab':
      case 'forced-break':
      case 'opportunity':
        return this.addControl(item, level, width);
      default:
    }
  }

  finish(): void {
    while (this.current !== this.root) this.close();
    this.root.close();
    this.root.ensureExtent();
  }

  private close(): void {
    if (this.isCurrentEmpty) this.push(new Leaf(null, this.current, null));
    this.current.close();
    this.current = this.current.parent ?? this.root;
  }

  private includeEdge(item: InlineItem): void {
    if (this.hasQuirks && isSubstantialEdge(item)) this.current.includeStrut();
  }

  private separateIsolate(item: InlineItem): void {
    if (this.content.isBidi && isBidiIsolate(item.style)) this.push(new Leaf(null, this.current, item.level));
  }

  private addText({ item, level, width }: Piece, shaped: ShapedText): void {
    const { current } = this;
    if (this.hasQuirks || item.style !== current.style) current.includeStrut(item.style, shaped.font.metrics);
    if (item.style.lineHeight === 'normal') {
      for (const metrics of shaped.fallbackMetrics()) {
        current.include(withLeading(fontExtent(metrics, current.isCentral), metrics.lineSpacing));
      }
    }
    this.push(new Leaf(item, current, level, width, shaped));
  }

  private addAtomic({ item, level, width }: Piece): void {
    const aligned = new AlignedBox(item.box, item.style, this.current, this.root.isCentral);
    aligned.include(this.sizing.atomicExtent(item.box, aligned.isCentral));
    aligned.close();
    this.push(new Leaf(item, this.current, level, width, null, aligned));
  }

  /** Chromium: a tab takes room, but no text decoration. */
  private addControl(item: InlineItem, level: number, width: number): void {
    if (item.kind === 'opportunity' && item.source.kind === 'text') return;
    if (this.current.holdsNothing)
      this.current.includeStrut(item.style, item.parent.page.fonts.fontFor(item.style).metrics);
    this.push(new Leaf(item, this.current, item.kind === 'opportunity' ? null : level, width));
  }

  private push(leaf: Leaf): void {
    const previous = this.leaves.at(-1);
    leaf.followsContent = previous !== undefined && (previous.followsContent || previous.item?.kind !== 'out-of-flow');
    this.leaves.push(leaf);
    this.isCurrentEmpty = false;
  }
}

export function alignAcrossLine({ start, pieces }: Line, sizing: LayoutSizing): AlignedLine {
  const collector = new LeafCollector(start.content, sizing);
  for (const box of boxesOpenAt(start.content, start)) collector.open(box);
  for (const piece of pieces) collector.add(piece);
  collector.finish();
  return collector;
}
