import type { Rect } from '../base/geometry.js';
import { resolveColor } from '../css/values/computed/color.js';
import { createEdge } from './border/edge.js';
import { paintStraightSide } from './border/straight-side.js';
import type { DisplayListBuilder } from './builder.js';
import type { PaintedBox } from './painted-box.js';
import { offsetRect } from './rects.js';
import { snapRect } from './snap.js';

/** https://drafts.csswg.org/css-multicol-1/#column-gaps-and-rules */
export function paintColumnRules(list: DisplayListBuilder, { style, rect }: PaintedBox, rules: readonly Rect[]): void {
  const { columnRuleStyle: line, columnRuleWidth, columnRuleColor, writingMode } = style;
  const drawn = line === 'inset' ? 'ridge' : line === 'outset' ? 'groove' : line;
  const edge = createEdge(columnRuleWidth, drawn, resolveColor(columnRuleColor, style.color));
  const side = writingMode === 'horizontal-tb' ? 'left' : 'top';
  for (const rule of rules) paintStraightSide(list, snapRect(offsetRect(rule, rect)), side, edge);
}
