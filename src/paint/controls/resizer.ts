import { rgb } from '../../base/color.js';
import type { Rect } from '../../base/geometry.js';
import type { BoxFragment } from '../../layout/fragment.js';
import type { DisplayListBuilder } from '../builder.js';
import { snapRect } from '../snap.js';

const DARK = rgb(0, 0, 0, 0.6);
const LIGHT = rgb(255, 255, 255, 0.6);

/** The two diagonal strokes in the corner of a box that can be resized. https://drafts.csswg.org/css-ui-4/#resize */
export function paintResizer(list: DisplayListBuilder, { border, style }: BoxFragment, borderBox: Rect): void {
  const rect = snapRect(borderBox);
  const inward = style.direction === 'rtl' && style.writingMode === 'horizontal-tb' ? 1 : -1;
  const x = inward === 1 ? rect.x + border.left + 2 : rect.x + rect.width - border.right - 2;
  const y = rect.y + rect.height - border.bottom - 2;
  const strokes = (shift: number): string =>
    [7, 3].map((reach) => `M${x} ${y - reach + shift}L${x + inward * (reach - shift)} ${y}`).join('');
  list.stroke({ kind: 'path', data: strokes(0), fillRule: 'nonzero' }, DARK, { width: 1 }, false);
  list.stroke({ kind: 'path', data: strokes(1), fillRule: 'nonzero' }, LIGHT, { width: 1 }, false);
}
