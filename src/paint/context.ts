import type { Rect } from '../base/geometry.js';
import type { BoxTree } from '../boxes/box.js';

/** Where a subtree is being painted. */
export interface Surroundings {
  readonly tree: BoxTree;
  /** What can show in the picture, in the current space. All else may be left out. */
  readonly visible: Rect;
  /** What fixed backgrounds are placed in. Null under a transform, where they scroll. */
  readonly viewport: Rect | null;
}
