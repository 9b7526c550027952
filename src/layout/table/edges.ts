import type { Box } from '../../boxes/box.js';
import { isTableTrack } from '../../boxes/traits.js';
import { type LogicalSides, NO_LOGICAL_SIDES, type WritingDirection } from '../logical.js';

/** The borders that a table or one of its parts takes room for, where they are not those of its style. */
export function tableBorderOverride(box: Box, writing: WritingDirection): LogicalSides | null {
  return writing && isTableTrack(box) ? NO_LOGICAL_SIDES : null;
}

export function tableSuppressesPadding(box: Box): boolean {
  return isTableTrack(box) || (box.kind === 'table' && box.style.borderCollapse === 'collapse');
}
