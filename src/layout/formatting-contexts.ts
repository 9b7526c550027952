import type { Box } from '../boxes/box.js';
import { blockContext } from './block/block-context.js';
import { isMulticolContainer } from './block/independence.js';
import { fieldsetContext } from './fieldset/fieldset-context.js';
import { flexContext } from './flex/flex-context.js';
import type { FormattingContext } from './formatting-context.js';
import { multicolContext } from './multicol/multicol-context.js';
import { gridContext } from './grid/grid-context.js';
import { replacedContext } from './replaced-context.js';
import { tableContext } from './table/table-context.js';

/** The layout mode for the inside of a box. Inline boxes and the inner parts of a table are laid out by their container's. */
export function formattingContextOf(box: Box): FormattingContext {
  switch (box.kind) {
    case 'flex':
      return flexContext;
    case 'grid':
      return gridContext;
    case 'fieldset':
      return fieldsetContext;
    case 'table':
      return tableContext;
    case 'replaced':
      return replacedContext;
    default:
      return isMulticolContainer(box) ? multicolContext : blockContext;
  }
}
