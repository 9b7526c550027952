/** Anonymous boxes can make the tree four times as deep as the DOM, which is more than layout has stack for. */
import type { Box, BoxChild, TextRun } from '../box.js';
import { adopt } from './adopt.js';

/** The DOM's own limit of 512, with room for a fair number of anonymous boxes. */
export const MAX_BOX_DEPTH: number = 600;

/** Leaves a box nothing but the text of its descendants. */
export function flattenContents(box: Box): void {
  if (box.children.every((child) => child.kind === 'text')) return;
  const runs: TextRun[] = [];
  const pending: BoxChild[] = [box];
  for (let child = pending.pop(); child !== undefined; child = pending.pop()) {
    if (child.kind === 'text') runs.push(child);
    else for (const inner of child.children.toReversed()) pending.push(inner);
  }
  // A fieldset must keep its content box.
  const content = box.kind === 'fieldset' ? box.children.at(-1) : box;
  if (content === undefined || content.kind === 'text') return;
  if (content !== box) box.children = [content];
  adopt(content, runs);
  box.page.job.diagnostics.warn(
    'limit',
    `Boxes nest more than ${MAX_BOX_DEPTH} deep. Of those below, only the text is kept.`,
  );
}
