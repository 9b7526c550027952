import type { Element } from '../../dom/nodes.js';
import { childElements } from './element-state.js';

/** Where an element stands among the siblings that count with it. */
export interface SiblingPosition {
  /** From 1. */
  readonly index: number;
  readonly group: { count: number };
}

/** Numbers all the children of a parent at once, so that `:nth-child()` takes linear time. */
export class SiblingPositions {
  private readonly positions: Map<Element, SiblingPosition> = new Map();

  /** Siblings count together if `groupOf` gives them the same key. */
  constructor(private readonly groupOf: (element: Element) => string | boolean) {}

  of(element: Element): SiblingPosition {
    if (element.parent && !this.positions.has(element)) this.numberChildren(element.parent);
    return this.positions.get(element) ?? { index: 1, group: { count: 1 } };
  }

  private numberChildren(parent: Element): void {
    const groups = new Map<string | boolean, { count: number }>();
    for (const child of childElements(parent)) {
      const key = this.groupOf(child);
      let group = groups.get(key);
      if (!group) groups.set(key, (group = { count: 0 }));
      this.positions.set(child, { index: ++group.count, group });
    }
  }
}
