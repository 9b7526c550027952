/** The attributes of a table that work together, or on its parts. https://html.spec.whatwg.org/multipage/rendering.html#tables-2 */
import type { Document, Element } from '../../dom/nodes.js';
import { parseNonNegativeInteger, parseNonZeroDimension } from './microsyntax.js';

/** `border-style` by `frame`. */
const FRAMES: ReadonlyMap<string, string> = new Map([
  ['void', 'hidden'],
  ['above', 'solid hidden hidden'],
  ['below', 'hidden hidden solid'],
  ['hsides', 'solid hidden'],
  ['vsides', 'hidden solid'],
  ['lhs', 'hidden hidden hidden solid'],
  ['rhs', 'hidden solid hidden hidden'],
  ['box', 'solid'],
  ['border', 'solid'],
]);

/** A cell's borders by `rules`. */
const RULES: ReadonlyMap<string, string> = new Map([
  ['none', ''],
  ['groups', ''],
  ['rows', 'border-block:1px solid;border-color:inherit;'],
  ['cols', 'border-inline:1px solid;border-color:inherit;'],
  ['all', 'border:1px solid;border-color:inherit;'],
]);

function keywordOf(table: Element | null, attribute: string): string {
  return table?.attribute(attribute)?.toLowerCase() ?? '';
}

function borderWidthOf(table: Element): number | null {
  const border = table.attribute('border');
  return border === null ? null : (parseNonNegativeInteger(border) ?? 1);
}

function tableOf(part: Element): Element | null {
  let ancestor = part.parent;
  while (ancestor !== null && !ancestor.isHtml('table')) ancestor = ancestor.parent;
  return ancestor;
}

export function tableHints(table: Element): string {
  const width = borderWidthOf(table);
  const frame = FRAMES.get(keywordOf(table, 'frame'));
  const hasRules = RULES.has(keywordOf(table, 'rules'));
  const collapse = hasRules ? 'border-collapse:collapse;' : '';
  if (frame !== undefined) return `${collapse}border-width:${width ?? 1}px;border-style:${frame};`;
  if (width)
    return `${collapse}border-width:${width}px;border-style:${table.attribute('bordercolor') ? 'solid' : 'outset'};`;
  return `${collapse}${hasRules ? 'border-style:hidden;' : ''}${width === 0 ? 'border-width:0;' : ''}`;
}

export function groupHints(group: Element): string {
  if (keywordOf(tableOf(group), 'rules') !== 'groups') return '';
  const axis = group.localName === 'colgroup' ? 'inline' : 'block';
  return `border-${axis}-width:1px;border-${axis}-style:solid;`;
}

function cellBorders(table: Element): string {
  const ruled = RULES.get(keywordOf(table, 'rules'));
  if (ruled !== undefined || !borderWidthOf(table)) return ruled ?? '';
  return `border:1px ${table.attribute('bordercolor') ? 'solid' : 'inset'};border-color:inherit;`;
}

function cellWrapping(cell: Element, document: Document): string {
  if (cell.attribute('nowrap') === null) return '';
  const hasFixedWidth = parseNonZeroDimension(cell.attribute('width'))?.endsWith('px');
  return document.mode === 'quirks' && hasFixedWidth ? 'white-space:normal;' : 'white-space:nowrap;';
}

export function cellHints(cell: Element, document: Document): string {
  const table = tableOf(cell);
  if (table === null) return cellWrapping(cell, document);
  const cellPadding = table.attribute('cellpadding');
  const padding = cellPadding ? (parseNonNegativeInteger(cellPadding) ?? 0) : 1;
  return `${padding > 0 ? `padding:${padding}px;` : ''}${cellBorders(table)}${cellWrapping(cell, document)}`;
}
