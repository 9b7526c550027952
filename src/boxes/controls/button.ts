/** https://html.spec.whatwg.org/multipage/rendering.html#button-layout */
import { BLACK, type Color, rgb } from '../../base/color.js';
import { ceilToLayoutUnit } from '../../base/layout-unit.js';
import type { Element } from '../../dom/nodes.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { anonymousStyle, deriveStyle } from '../../style/derive.js';
import { type Box, TextRun } from '../box.js';
import type { BuildContext } from '../context.js';
import { asBlockContainer, createBox, kindOf } from '../create.js';
import { adopt } from '../fixup/adopt.js';
import {
  appearanceOf,
  createControlBox,
  createPart,
  withParts,
  createRowWidget,
  createWidget,
  keepsNativeLook,
  textWidth,
  withLine,
} from './parts.js';

const DEFAULT_LABELS: Readonly<Record<string, string>> = { submit: 'Submit', reset: 'Reset', button: '' };
const FILE_NAME_CHARACTERS = 34;

function asButton(box: Box, element: Element): Box {
  box.isControl = true;
  box.centersContent = box.kind === 'block';
  box.control = keepsNativeLook(box.style) ? appearanceOf('button', element) : null;
  return box;
}

export function createButton(element: Element, style: ComputedStyle, context: BuildContext): Box {
  const kind = kindOf(style);
  const box =
    kind === 'flex' || kind === 'grid'
      ? createControlBox(kind, element, style, context.page)
      : createControlBox('block', element, asBlockContainer(style), context.page);
  return adopt(asButton(box, element), context.contentsOf(element, style));
}

export function createInputButton(element: Element, type: string, style: ComputedStyle, { page }: BuildContext): Box {
  const used = keepsNativeLook(style) ? deriveStyle(style, { lineHeight: 'normal' }) : style;
  const box = createControlBox('block', element, asBlockContainer(used), page);
  return withLine(asButton(box, element), element.attribute('value') ?? DEFAULT_LABELS[type]);
}

export function createFileInput(element: Element, style: ComputedStyle, { styled, page }: BuildContext): Box {
  const box = createWidget(element, style, page);
  box.defaultContentSize = {
    inline: Math.ceil(ceilToLayoutUnit(FILE_NAME_CHARACTERS * textWidth('0', style, page))),
    block: null,
  };
  const status = new TextRun('No file chosen', style);
  const buttonStyle = styled.pseudoStyleOf(element, 'file-selector-button') ?? anonymousStyle(style, 'inline-block');
  if (buttonStyle.display === 'none') return adopt(box, [status]);
  const button = createBox('block', asBlockContainer(buttonStyle), page, element, 'file-selector-button');
  const label = element.attribute('multiple') === null ? 'Choose File' : 'Choose Files';
  return adopt(box, [withLine(asButton(button, element), label), status]);
}

function colorOf(value: string | null): Color {
  if (value === null || !/^#[\da-f]{6}$/i.test(value)) return BLACK;
  const packed = Number.parseInt(value.slice(1), 16);
  return rgb(packed >> 16, (packed >> 8) & 255, packed & 255);
}

export function createColorInput(element: Element, style: ComputedStyle, context: BuildContext): Box {
  const box = asButton(createRowWidget(element, style, context.page), element);
  const wrapper = createPart(element, '-webkit-color-swatch-wrapper', box, context, { display: 'flex' });
  const backgroundColor = colorOf(element.attribute('value'));
  const swatch = wrapper && createPart(element, '-webkit-color-swatch', wrapper, context, { backgroundColor });
  return withParts(box, withParts(wrapper, swatch));
}
