/** What stands in for an image that is missing. https://html.spec.whatwg.org/multipage/rendering.html#images-3 */
import { rgb } from '../../base/color.js';
import type { Element } from '../../dom/nodes.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { anonymousStyle, deriveStyle } from '../../style/derive.js';
import { type Box, type BoxChild, type Page, TextRun } from '../box.js';
import { asBlockContainer, createAnonymousBox, createBox } from '../create.js';
import { adopt } from '../fixup/adopt.js';
import { FULL, logicalPadding, uniformBorder } from '../logical-style.js';
import { createReplacedBox, EMPTY_NATURAL_SIZE } from './image.js';

const ICON_SIZE = 16;
const FRAME_COLOR = rgb(192, 192, 192);

function altTextOf(element: Element): string | null {
  const text = element.attribute('alt') ?? element.attribute('title');
  return element.localName === 'input' ? (text ?? element.attribute('value') ?? 'Submit') : text;
}

function createIcon(parent: ComputedStyle, page: Page): Box {
  const size = ICON_SIZE * parent.effectiveZoom;
  const float = parent.direction === 'ltr' ? 'left' : 'right';
  const style = deriveStyle(anonymousStyle(parent, 'block'), { width: size, height: size, float });
  return createReplacedBox({ kind: 'symbol', name: 'broken-image' }, style, page, null);
}

/** In quirks mode, one given dimension serves for both. */
function withSquareQuirk(style: ComputedStyle, page: Page): ComputedStyle {
  const { width, height } = style;
  if (page.mode !== 'quirks' || (width === 'auto') === (height === 'auto')) return style;
  return deriveStyle(style, width === 'auto' ? { width: height } : { height: width });
}

function isSized({ width, height, aspectRatio }: ComputedStyle): boolean {
  const given = [width, height].filter((size) => typeof size !== 'string').length;
  return given === 2 || (given === 1 && aspectRatio.ratio !== null);
}

/** A frame that fills the image's place, and clips the icon and the text. */
function createFrame(host: Box, contents: BoxChild[], showsIcon: boolean): Box {
  const { width, height } = host.style;
  const hasRoom = [width, height].every((size) => typeof size !== 'number' || size >= ICON_SIZE + 2);
  const frame = createAnonymousBox(host, 'flow-root', {
    width: FULL,
    // Chromium: the frame does not take a height that only the aspect ratio gives.
    height: height === 'auto' ? height : FULL,
    boxSizing: 'border-box',
    overflowX: 'hidden',
    overflowY: 'hidden',
    ...(hasRoom && uniformBorder(1, FRAME_COLOR)),
    ...(hasRoom && logicalPadding(host.style, { inlineStart: 1, inlineEnd: 1, over: 1, under: 1 })),
  });
  return adopt(frame, hasRoom && showsIcon ? [createIcon(frame.style, host.page), ...contents] : contents);
}

export function createAltTextBox(element: Element, specified: ComputedStyle, page: Page): Box {
  const text = altTextOf(element);
  const hasSource = element.attribute('src') !== null || element.attribute('srcset') !== null;
  const showsIcon = Boolean(text) || (hasSource && text === null);
  const style = withSquareQuirk(specified, page);
  const keepsSize = isSized(style) && (page.mode === 'quirks' || !element.attribute('alt'));
  if (!keepsSize && !text && !hasSource)
    return createReplacedBox({ kind: 'empty' }, style, page, element, EMPTY_NATURAL_SIZE);
  const losesSize = !keepsSize && style.display === 'inline';
  const sized = losesSize
    ? deriveStyle(style, { width: 'auto', height: 'auto', aspectRatio: { auto: true, ratio: null } })
    : style;
  const host = createBox('block', asBlockContainer(sized), page, element);
  const contents = text ? [new TextRun(text, anonymousStyle(style, 'inline'))] : [];
  if (keepsSize) return adopt(host, [createFrame(host, contents, hasSource)]);
  return adopt(host, showsIcon ? [createIcon(style, page), ...contents] : contents);
}
