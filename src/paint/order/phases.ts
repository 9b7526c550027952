import { DisplayListBuilder } from '../builder.js';
import type { Shape } from '../display-list.js';

/**
 * What the descendants of a box paint, sorted by the steps of https://drafts.csswg.org/css-position-4/#painting-order.
 * One walk of the fragments fills all steps at once.
 */
export class Phases {
  readonly backgrounds: DisplayListBuilder = new DisplayListBuilder();
  readonly floats: DisplayListBuilder = new DisplayListBuilder();
  readonly foreground: DisplayListBuilder = new DisplayListBuilder();
  readonly outlines: DisplayListBuilder = new DisplayListBuilder();

  /** Adds the steps of `inner` to these, each under a clip. */
  addClipped(inner: Phases, shape: Shape): void {
    const add = (target: DisplayListBuilder, { items }: DisplayListBuilder): void =>
      target.clip(shape, () => target.addAll(items));
    add(this.backgrounds, inner.backgrounds);
    add(this.floats, inner.floats);
    add(this.foreground, inner.foreground);
    add(this.outlines, inner.outlines);
  }

  /** Adds all steps to a list, in order. */
  drainInto(list: DisplayListBuilder): void {
    list.addAll(this.backgrounds.items);
    list.addAll(this.floats.items);
    list.addAll(this.foreground.items);
    list.addAll(this.outlines.items);
  }
}
