import type { Element } from '../dom/nodes.js';
import type { ComputedStyle } from '../style/computed-style.js';
import type { StyledDocument } from '../style/styled-document.js';
import type { BoxTree } from './box.js';
import { isInlineFlow } from './traits.js';

/** Text that needs a font. */
export interface StyledText {
  readonly text: string;
  readonly style: ComputedStyle;
}

/** All the text of a page, for choosing the web fonts to load. */
export function* textRunsOf(tree: BoxTree): Generator<StyledText> {
  for (const box of tree.boxes) {
    // A line takes its height from the first available font, even where no text uses it.
    if (box.hasInlineContent || isInlineFlow(box) || box.isControl) yield { text: '', style: box.style };
    if (box.element && box.svgDocument && box.replaced?.source.kind === 'svg')
      yield* svgTextOf(box.element, box.svgDocument.styled);
    for (const child of box.children) {
      if (child.kind !== 'text') continue;
      yield child;
      if (child.firstLineStyle !== null) yield { text: child.text, style: child.firstLineStyle };
    }
  }
}

function* svgTextOf(root: Element, styled: StyledDocument): Generator<StyledText> {
  const pending = [root];
  for (let element = pending.pop(); element !== undefined; element = pending.pop()) {
    const style = element.localName === 'text' || element.localName === 'tspan' ? styled.styleOf(element) : null;
    if (style !== null) yield { text: element.childText(), style };
    for (const child of element.children) if (child.kind === 'element') pending.push(child);
  }
}

/** Whether some box was sized from its font as it was built, and so is stale once a web font arrives. */
export function isBuiltFromFonts({ boxes }: BoxTree): boolean {
  return boxes.some((box) => box.defaultContentSize !== null || box.annotationReach > 0);
}
