import type { Element } from '../../dom/nodes.js';
import type { ComputedStyle } from '../computed-style.js';
import type { CustomProperties } from '../variables/custom-properties.js';
import type { MatchedBlocks } from './matched-blocks.js';

/** A computed style with all that children inherit from it. Like elements under like parents share one. */
export interface StyleNode {
  readonly style: ComputedStyle;
  readonly custom: CustomProperties;
  /** This style, or the nearest one above it that is not `display: contents`. */
  readonly boxStyle: ComputedStyle;
  /** The nearest query container: this element or an ancestor. */
  readonly container: QueryContainer | null;
  /** The nodes that inherit from this one, by the blocks that they match. */
  readonly children: Map<MatchedBlocks, StyleNode>;
}

/** An element with a `container-type` or a `container-name`. */
export interface QueryContainer {
  readonly element: Element;
  readonly style: ComputedStyle;
  readonly custom: CustomProperties;
  readonly outer: QueryContainer | null;
}

/** A container's size is its own, so nothing inside it may be shared with the inside of a like element. */
export function asContainerIfNeeded(node: StyleNode, element: Element): StyleNode {
  const { style, custom, boxStyle } = node;
  if (style.containerType === 'normal' && style.containerName.length === 0) return node;
  return { style, custom, boxStyle, container: { element, style, custom, outer: node.container }, children: new Map() };
}
