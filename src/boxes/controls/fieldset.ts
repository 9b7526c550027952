/** https://html.spec.whatwg.org/multipage/rendering.html#the-fieldset-and-legend-elements */
import type { Element } from '../../dom/nodes.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { deriveStyle } from '../../style/derive.js';
import type { Box, BoxChild } from '../box.js';
import type { BuildContext } from '../context.js';
import { createAnonymousBox, createBox, isInlineDisplay, isListItem, kindOf, withDisplay } from '../create.js';
import { adopt } from '../fixup/adopt.js';

/** What the anonymous content box takes over from the fieldset. */
const CONTENT_PROPERTIES: readonly (keyof ComputedStyle)[] = [
  'alignContent', 'alignItems', 'justifyContent', 'justifyItems', 'rowGap', 'columnGap', 'flexDirection', 'flexWrap',
  'gridAutoColumns', 'gridAutoFlow', 'gridAutoRows', 'gridTemplateAreas', 'gridTemplateColumns', 'gridTemplateRows',
  'columnCount', 'columnWidth', 'columnFill', 'columnRuleColor', 'columnRuleStyle', 'columnRuleWidth',
  'overflowX', 'overflowY', 'textOverflow', 'unicodeBidi', 'paddingTop', 'paddingRight', 'paddingBottom', 'paddingLeft',
]; // prettier-ignore

function isRenderedLegend(child: BoxChild): child is Box {
  return (
    child.kind !== 'text' &&
    child.pseudo === null &&
    child.element?.isHtml('legend') === true &&
    !child.isFloating &&
    !child.isOutOfFlow
  );
}

export function createFieldset(element: Element, style: ComputedStyle, context: BuildContext): Box {
  const display = isInlineDisplay(style.display) ? 'inline-block' : 'flow-root';
  const outer = deriveStyle(style, {
    display,
    overflowX: 'visible',
    overflowY: 'visible',
    columnCount: 'auto',
    columnWidth: 'auto',
  });
  const fieldset = createBox('fieldset', outer, context.page, element);
  const children = context.contentsOf(element, style);
  const legend = children.find(isRenderedLegend);
  const kind = kindOf(style);
  const inherited: Partial<ComputedStyle> = Object.fromEntries(CONTENT_PROPERTIES.map((name) => [name, style[name]]));
  const content = createAnonymousBox(fieldset, kind === 'flex' || kind === 'grid' ? kind : 'flow-root', inherited);
  adopt(
    content,
    children.filter((child) => child !== legend),
  );
  return adopt(fieldset, legend === undefined ? [content] : [legend, content]);
}

/** A fieldset's legend has a formatting context of its own, whatever its `display`. */
export function legendStyleOf(legend: Element, style: ComputedStyle): ComputedStyle {
  if (!legend.parent?.isHtml('fieldset') || kindOf(style) !== 'block') return style;
  return withDisplay(style, isListItem(style) ? 'flow-root list-item' : 'flow-root');
}
