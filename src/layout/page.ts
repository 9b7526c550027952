import type { Size } from '../base/geometry.js';
import type { BoxTree } from '../boxes/box.js';
import type { Element } from '../dom/nodes.js';
import type { ContainerSizes } from '../style/styled-document.js';
import { constraintsFor } from './constraints.js';
import type { BoxFragment, Fragment } from './fragment.js';
import { layout } from './layout.js';
import { blockSizeOf, inlineSizeOf, writingDirectionOf } from './logical.js';
import { withBoundedStack } from './nesting.js';
import { applyStickyOffsets } from './positioned/sticky.js';

/** Lays out a page in its initial containing block, and returns the fragment of that. */
export function layoutPage({ viewport, boxes }: BoxTree): BoxFragment {
  const writing = writingDirectionOf(viewport.style);
  const inlineSize = inlineSizeOf(viewport.page.viewport, writing);
  const blockSize = blockSizeOf(viewport.page.viewport, writing);
  const space = {
    availableInline: inlineSize,
    availableBlock: blockSize,
    forcedInline: inlineSize,
    forcedBlock: blockSize,
  };
  const { fragment } = withBoundedStack(() => layout(viewport, constraintsFor(viewport, writing, space)));
  return boxes.some((box) => box.style.position === 'sticky') ? applyStickyOffsets(fragment) : fragment;
}

/** The content-box sizes of query containers, for the next round of styles. */
export function containerSizesOf(page: BoxFragment, containers: ReadonlySet<Element>): ContainerSizes {
  const sizes = new Map<Element, Size>();
  const visit = (fragment: Fragment): void => {
    if (fragment.kind === 'text') return;
    if (fragment.kind === 'box') {
      const { box, border, padding, width, height } = fragment;
      if (box.element && !box.pseudo && box.kind !== 'inline' && containers.has(box.element)) {
        sizes.set(box.element, {
          width: width - border.left - border.right - padding.left - padding.right,
          height: height - border.top - border.bottom - padding.top - padding.bottom,
        });
      }
    }
    for (const child of fragment.children) visit(child.fragment);
  };
  if (containers.size > 0) visit(page);
  return sizes;
}
