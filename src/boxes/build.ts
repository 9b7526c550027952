import type { CounterStyleRule } from '../css/descriptors/counter-style.js';
import type { StyledDocument } from '../style/styled-document.js';
import type { Box, BoxChild, BoxTree, Page } from './box.js';
import { BoxBuilder } from './builder.js';
import { flattenContents, MAX_BOX_DEPTH } from './fixup/depth.js';
import type { ImageSources } from './image-sources.js';
import { canvasBackgroundSourceOf, createViewport, propagateToViewport, propagatingBody } from './viewport.js';

/** https://drafts.csswg.org/css-display-3/#box-tree */
export function buildBoxTree(
  styled: StyledDocument,
  sheets: { readonly counterStyles: ReadonlyMap<string, CounterStyleRule> },
  page: Page,
  imageSources: ImageSources = new Map(),
): BoxTree {
  const generated: BoxChild[] = [];
  new BoxBuilder(styled, page, imageSources, sheets.counterStyles).appendElement(styled.document.root, generated);
  const root = generated.find((child) => child.kind !== 'text') ?? null;
  const viewport = createViewport(root, page);
  const boxes = numberBoxes(viewport);
  const body = propagatingBody(root, boxes);
  if (root !== null) propagateToViewport(viewport, root, body);
  return { viewport, root, canvasBackgroundSource: canvasBackgroundSourceOf(root, body), boxes };
}

/** Lists the boxes in pre-order, and cuts the tree off where it is too deep. */
function numberBoxes(viewport: Box): Box[] {
  const boxes: Box[] = [];
  const pending = [viewport];
  const depths: number[] = [];
  for (let box = pending.pop(); box !== undefined; box = pending.pop()) {
    box.index = boxes.length;
    boxes.push(box);
    depths.push(box.parent === null ? 0 : depths[box.parent.index] + 1);
    if (depths[box.index] === MAX_BOX_DEPTH) flattenContents(box);
    for (let index = box.children.length - 1; index >= 0; index--) {
      const child = box.children[index];
      if (child.kind !== 'text') pending.push(child);
    }
    if (box.marker !== null) pending.push(box.marker);
  }
  return boxes;
}
