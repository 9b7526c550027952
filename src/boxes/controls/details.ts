/** https://html.spec.whatwg.org/multipage/rendering.html#the-details-and-summary-elements */
import type { Element } from '../../dom/nodes.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { anonymousStyle, deriveStyle } from '../../style/derive.js';
import { type Box, type BoxChild, type Page, TextRun } from '../box.js';
import type { BuildContext } from '../context.js';
import { createBox, kindOf } from '../create.js';
import { adopt } from '../fixup/adopt.js';
import { createMarkerSymbol } from '../generated-content/marker.js';

function createDefaultSummary(details: Element, style: ComputedStyle, page: Page): Box {
  const summary = createBox('block', anonymousStyle(style, 'block'), page);
  const symbol = details.attribute('open') === null ? 'disclosure-closed' : 'disclosure-open';
  const marker = createMarkerSymbol(symbol, anonymousStyle(style, 'inline'), page);
  return adopt(summary, [marker, new TextRun('Details', summary.style)]);
}

/** The summary, and then one box for all else. */
export function detailsContents(details: Element, style: ComputedStyle, context: BuildContext): BoxChild[] {
  const { styled, page } = context;
  const summary = details.children.find((child) => child.kind === 'element' && child.isHtml('summary'));
  const contents: BoxChild[] = [];
  if (summary?.kind === 'element') context.appendElement(summary, contents);
  else contents.push(createDefaultSummary(details, style, page));
  const specified = styled.pseudoStyleOf(details, 'details-content') ?? anonymousStyle(style, 'block');
  if (specified.display === 'none') return contents;
  const slotStyle = specified.display === 'contents' ? deriveStyle(specified, { display: 'block' }) : specified;
  const slotted: BoxChild[] = [];
  for (const child of details.children) {
    if (child.kind === 'text') slotted.push(new TextRun(child.data, slotStyle));
    else if (child !== summary) context.appendElement(child, slotted);
  }
  contents.push(adopt(createBox(kindOf(slotStyle), slotStyle, page, details, 'details-content'), slotted));
  return contents;
}
