/** https://html.spec.whatwg.org/multipage/rendering.html#widgets */
import { toLayoutUnit } from '../../base/layout-unit.js';
import { inputType, isChecked } from '../../css/selectors/form-state.js';
import type { Element } from '../../dom/nodes.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { deriveStyle } from '../../style/derive.js';
import { TRANSPARENT } from '../../base/color.js';
import type { Box } from '../box.js';
import type { BuildContext } from '../context.js';
import { asBlockContainer, kindOf } from '../create.js';
import { adopt } from '../fixup/adopt.js';
import { logicalPadding, uniformBorder } from '../logical-style.js';
import { createButton, createColorInput, createFileInput, createInputButton } from './button.js';
import { createDateField, isDateType } from './date-field.js';
import { createFieldset } from './fieldset.js';
import { createMeter, createProgress, createSlider } from './gauges.js';
import { appearanceOf, createControlBox } from './parts.js';
import { createOption, createOptionGroup, createSelect } from './select.js';
import { createTextArea, createTextField } from './text-field.js';

const TOGGLE_SIZE = 13;

type ControlFactory = (element: Element, style: ComputedStyle, context: BuildContext) => Box;

const FACTORIES: ReadonlyMap<string, ControlFactory> = new Map([
  ['button', createButton],
  ['fieldset', createFieldset],
  ['input', createInput],
  ['meter', createMeter],
  ['optgroup', createOptionGroup],
  ['option', createOption],
  ['progress', createProgress],
  ['select', createSelect],
  ['textarea', createTextArea],
]);

/** Null if the HTML element is not a form control. */
export function createControl(element: Element, style: ComputedStyle, context: BuildContext): Box | null {
  return FACTORIES.get(element.localName)?.(element, style, context) ?? null;
}

function createInput(input: Element, style: ComputedStyle, context: BuildContext): Box {
  const type = inputType(input);
  switch (type) {
    case 'checkbox':
    case 'radio':
      return createToggle(input, type, style, context);
    case 'button':
    case 'reset':
    case 'submit':
      return createInputButton(input, type, style, context);
    case 'range':
      return createSlider(input, style, context);
    case 'color':
      return createColorInput(input, style, context);
    case 'file':
      return createFileInput(input, style, context);
    default:
      return (isDateType(type) ? createDateField : createTextField)(input, type, style, context);
  }
}

function createToggle(input: Element, type: 'checkbox' | 'radio', style: ComputedStyle, context: BuildContext): Box {
  if (style.appearance === 'none') {
    const kind = kindOf(style);
    const box =
      kind === 'flex' || kind === 'grid'
        ? createControlBox(kind, input, style, context.page)
        : createControlBox('block', input, asBlockContainer(style), context.page);
    return adopt(box, context.contentsOf(input, style));
  }
  const size = toLayoutUnit(TOGGLE_SIZE * style.effectiveZoom);
  const bare = deriveStyle(asBlockContainer(style), {
    ...logicalPadding(style, {}),
    ...uniformBorder(0, TRANSPARENT),
  });
  const box = createControlBox('block', input, bare, context.page);
  box.hasBorderEdgeBaseline = true;
  box.defaultContentSize = { inline: size, block: size };
  box.control = appearanceOf(type, input, isChecked(input) ? 1 : 0);
  return adopt(box, context.contentsOf(input, style));
}
