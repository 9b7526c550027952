/** Flattens inline content, collapsing its white space. https://drafts.csswg.org/css-text-3/#white-space-phase-1 */
import type { Box, BoxChild, TextRun } from '../../../boxes/box.js';
import { transformText } from '../../../text/transform.js';
import { isBidiIsolate } from './bidi-levels.js';
import { InlineItem, type ItemKind } from './item.js';
import { collapsesSpaces, wraps } from './white-space.js';

const OBJECT_REPLACEMENT = '\ufffc';
const ZERO_WIDTH_SPACE = '\u200b';
const ZERO_WIDTH_NON_JOINER = '\u200c';

/** The cursive scripts, and the zero-width joiner. */
const JOINING = /[\u0620-\u08ff\u1800-\u18af]|\u200d/;

/** White space that is not already a single space. */
const UNCOLLAPSED = /[ \t\n\r]{2,}|[\t\n\r]/g;
const WHITE_SPACE = /[ \t\n\r]+/g;

/** An item whose offsets are not known yet, since a space before it may still go. */
interface Draft {
  readonly kind: ItemKind;
  readonly source: BoxChild;
  readonly parent: Box;
  text: string;
}

/** https://drafts.csswg.org/css-text-3/#line-break-transform */
function removeBreaksBesideZeroWidthSpace(text: string, previous: string): string {
  return text.replace(WHITE_SPACE, (run: string, offset: number) => {
    const isBeside =
      (text[offset - 1] ?? previous) === ZERO_WIDTH_SPACE || text[offset + run.length] === ZERO_WIDTH_SPACE;
    return isBeside && run.includes('\n') ? '' : run;
  });
}

function endsInSegmentBreak(text: string): boolean {
  return text.includes('\n', text.trimEnd().length);
}

class ItemCollector {
  readonly drafts: Draft[] = [];
  /** The last item with characters, unless that ended a line. */
  private last: Draft | null = null;
  private endsInCollapsibleSpace: boolean = false;
  /** The source text that the collapsible space at the end comes from. */
  private lastSource: string = '';

  addChildren(parent: Box): void {
    for (const child of parent.children) {
      if (child.kind === 'text') this.addText(child, parent);
      else this.addBox(child, parent);
    }
  }

  removeTrailingSpace(): void {
    if (this.last && this.endsInCollapsibleSpace) this.last.text = this.last.text.slice(0, -1);
    this.endsInCollapsibleSpace = false;
  }

  private addBox(box: Box, parent: Box): void {
    if (box.isOutOfFlow) {
      this.add('out-of-flow', box, parent);
    } else if (box.isFloating) {
      this.add('float', box, parent);
    } else if (box.kind === 'inline') {
      this.addEdge('open', box, parent);
      this.addChildren(box);
      this.addEdge('close', box, parent);
    } else if (box.kind === 'line-break') {
      this.endLine('forced-break', box, parent);
    } else if (box.kind === 'word-break') {
      this.add('opportunity', box, parent);
    } else if (box.isInlineLevel) {
      this.add('atomic', box, parent, OBJECT_REPLACEMENT);
    } else {
      this.endLine('block', box, parent);
    }
  }

  /** Letters do not join across the edge of a bidi isolate. https://drafts.csswg.org/css-text-3/#boundary-shaping */
  private addEdge(kind: 'open' | 'close', box: Box, parent: Box): void {
    const { last } = this;
    if (last && isBidiIsolate(box.style) && JOINING.test(last.text.slice(-1))) last.text += ZERO_WIDTH_NON_JOINER;
    this.add(kind, box, parent);
  }

  private addText(run: TextRun, parent: Box): void {
    const { text, style } = run;
    if (style.whiteSpaceCollapse === 'collapse') return this.addCollapsing(text, run, parent);
    text.split('\n').forEach((line, index) => {
      if (index > 0) this.endLine('forced-break', run, parent);
      if (collapsesSpaces(style)) this.addCollapsing(line, run, parent);
      else this.addPreserved(line, run, parent);
    });
  }

  private addCollapsing(source: string, run: TextRun, parent: Box): void {
    const { last } = this;
    const previous = last ? last.text[last.text.length - 1] : '';
    const hasZeroWidthSpace = previous === ZERO_WIDTH_SPACE || source.includes(ZERO_WIDTH_SPACE);
    let text = (hasZeroWidthSpace ? removeBreaksBesideZeroWidthSpace(source, previous) : source).replace(
      UNCOLLAPSED,
      ' ',
    );
    if (text.startsWith(ZERO_WIDTH_SPACE) && endsInSegmentBreak(this.lastSource)) this.removeTrailingSpace();
    if (text.startsWith(' ') && (!last || this.endsInCollapsibleSpace)) {
      text = text.slice(1);
      // A space that collapses away keeps its soft wrap opportunity.
      if (last && !wraps(last.source.style) && wraps(run.style)) this.add('opportunity', run, parent);
    }
    if (text === '') return;
    this.addTransformed(text, run, parent);
    this.endsInCollapsibleSpace = text.endsWith(' ');
    this.lastSource = source;
  }

  private addPreserved(line: string, run: TextRun, parent: Box): void {
    // Chromium: preserved carriage returns and form feeds are ignored.
    line
      .replace(/[\r\f]/g, '')
      .split('\t')
      .forEach((text, index) => {
        if (index > 0) this.add('tab', run, parent, '\t');
        // Chromium: shaping stops after the spaces that start a paragraph.
        const spaces = this.last || !wraps(run.style) ? 0 : text.search(/[^ ]/);
        if (spaces > 0) {
          this.addTransformed(text.slice(0, spaces), run, parent);
          this.add('opportunity', run, parent);
        }
        if (text !== '') this.addTransformed(text.slice(Math.max(0, spaces)), run, parent);
      });
  }

  private addTransformed(text: string, run: TextRun, parent: Box): void {
    const previous = this.last?.kind === 'text' ? this.last.text.slice(-1) : '';
    this.add('text', run, parent, transformText(text, run.style, previous));
  }

  private endLine(kind: ItemKind, source: BoxChild, parent: Box): void {
    this.removeTrailingSpace();
    this.add(kind, source, parent, '\n');
    this.last = null;
  }

  private add(kind: ItemKind, source: BoxChild, parent: Box, text: string = ''): void {
    const draft = { kind, source, parent, text };
    this.drafts.push(draft);
    if (text === '') return;
    this.last = draft;
    this.endsInCollapsibleSpace = false;
  }
}

export function collectItems(container: Box): { text: string; items: InlineItem[] } {
  const collector = new ItemCollector();
  collector.addChildren(container);
  collector.removeTrailingSpace();
  const items: InlineItem[] = [];
  const parts: string[] = [];
  let offset = 0;
  for (const { kind, source, parent, text } of collector.drafts) {
    if (kind === 'text' && text === '') continue;
    items.push(new InlineItem(kind, source, parent, source.style, offset, offset + text.length));
    parts.push(text);
    offset += text.length;
  }
  return { text: parts.join(''), items };
}
