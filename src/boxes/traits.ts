/** Questions about a box that both layout and paint ask. */
import type { ComputedStyle } from '../style/computed-style.js';
import type { Box } from './box.js';

export type Containment = ComputedStyle['contain'][number];

export function isAtomicInline(box: Box): boolean {
  return box.isInlineLevel && !isInlineFlow(box);
}

/** An inline box or a break: something that has no box of its own to lay out. */
export function isInlineFlow(box: Box): boolean {
  return box.kind === 'inline' || box.kind === 'line-break' || box.kind === 'word-break';
}

/** A row, section, column or column group. */
export function isTableTrack({ kind }: Box): boolean {
  return kind === 'table-row' || kind === 'table-section' || kind === 'table-column' || kind === 'table-column-group';
}

export function isRootBox(box: Box): boolean {
  return box.element !== null && box.element.parent === null && box.pseudo === null;
}

export function isBodyBox(box: Box): boolean {
  return (
    box.pseudo === null && box.element !== null && box.element.isHtml('body') && box.element.parent?.parent === null
  );
}

/** https://drafts.csswg.org/css-overflow-3/#scroll-container */
export function isScrollContainer(box: Box): boolean {
  const { overflowX } = box.style;
  if (overflowX === 'visible' || overflowX === 'clip') return false;
  return !isInlineFlow(box) && !isTableTrack(box) && box.kind !== 'replaced';
}

/** Whether a kind of containment is asked for, by any property, and applies. https://drafts.csswg.org/css-contain-2/ */
export function hasContainment(box: Box, kind: Containment): boolean {
  const { contain, containerType, contentVisibility } = box.style;
  if (contain.length === 0 && containerType === 'normal' && contentVisibility === 'visible') return false;
  if (kind === 'style') return contain.includes(kind) || containerType !== 'normal' || contentVisibility !== 'visible';
  if (isInlineFlow(box) || isTableTrack(box)) return false;
  if (kind === 'layout' || kind === 'paint') return contain.includes(kind) || contentVisibility !== 'visible';
  if (box.kind === 'table' || box.kind === 'table-cell') return false;
  if (contain.includes('size') || containerType === 'size' || contentVisibility === 'hidden') return true;
  return kind === 'inline-size' && (contain.includes(kind) || containerType === 'inline-size');
}

const TRANSFORM_HINTS: ReadonlySet<string> = new Set([
  'transform',
  'translate',
  'rotate',
  'scale',
  'perspective',
  'transform-style',
]);

export function hasTransform(box: Box): boolean {
  const { transform, translate, rotate, scale } = box.style;
  return (transform.length > 0 || translate !== 'none' || rotate !== 'none' || scale !== 'none') && !isInlineFlow(box);
}

/** Has a transform, or a property that acts like one on containing blocks and stacking. */
export function hasTransformRelatedProperty(box: Box): boolean {
  const { perspective, transformStyle, willChange } = box.style;
  if (isInlineFlow(box)) return false;
  return (
    hasTransform(box) ||
    perspective !== 'none' ||
    transformStyle === 'preserve-3d' ||
    willChange.some((name) => TRANSFORM_HINTS.has(name))
  );
}

/** https://drafts.csswg.org/css-position-3/#fixed-cb */
export function containsFixedPosition(box: Box): boolean {
  const { filter, backdropFilter, willChange } = box.style;
  if (box.parent === null || hasTransformRelatedProperty(box)) return true;
  if (hasContainment(box, 'layout') || hasContainment(box, 'paint')) return true;
  if (willChange.includes('contain') && !isInlineFlow(box)) return true;
  const isFiltered =
    filter.length > 0 ||
    backdropFilter.length > 0 ||
    willChange.includes('filter') ||
    willChange.includes('backdrop-filter');
  return isFiltered && !isRootBox(box);
}

/** https://drafts.csswg.org/css-position-3/#absolute-cb */
export function containsAbsolutePosition(box: Box): boolean {
  return box.style.position !== 'static' || box.style.willChange.includes('position') || containsFixedPosition(box);
}
