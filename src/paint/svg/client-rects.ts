import type { Rect } from '../../base/geometry.js';
import type { Element } from '../../dom/nodes.js';
import { mapRect, type Matrix, multiply } from '../matrix.js';
import { NOWHERE } from '../rects.js';
import type { SvgNode } from './node.js';
import { boundsOf, groupOf, isRendered, transformOf } from './structure.js';

/** Reports the bounding box of each rendered element among `nodes` and below, mapped by `matrix` from their parent's space. */
export function collectClientRects(nodes: readonly SvgNode[], matrix: Matrix, rects: Map<Element, Rect>): void {
  for (const node of nodes.filter(isRendered)) {
    const own = multiply(matrix, transformOf(node));
    rects.set(node.element, mapRect(own, boundsOf(node) ?? NOWHERE));
    const group = node.name === 'use' ? null : groupOf(node);
    if (group !== null) collectClientRects(group.children, multiply(own, group.matrix), rects);
  }
}
