import type { Box, BoxChild } from '../boxes/box.js';
import { childElements } from '../css/selectors/element-state.js';
import type { Element, Node } from '../dom/nodes.js';
import type { Placed } from '../layout/fragment.js';
import { dumpDisplayList } from '../paint/dump.js';
import type { ComputedStyle } from '../style/computed-style.js';
import { INITIAL_STYLE } from '../style/derive.js';
import type { StyledDocument } from '../style/styled-document.js';
import { displayListOf } from './picture.js';
import type { LaidOutPage } from './pipeline.js';
import { describeElement } from './select.js';
import { isRecord } from './validation.js';

export type Stage = 'dom' | 'style' | 'boxes' | 'layout' | 'paint';

/** What a stage made of a page, as an indented tree for people to read. */
export function dump(page: LaidOutPage, stage: Stage): string {
  const { document, styled, tree, fragment } = page;
  switch (stage) {
    case 'dom':
      return `#document (${document.mode})\n${outline<Node>(document.root, describeNode, childNodes)}`;
    case 'style':
      return outline(document.root, (element) => describeStyle(element, styled), childElements);
    case 'boxes':
      return outline<BoxChild>(tree.viewport, describeBoxChild, childBoxes);
    case 'layout':
      return outline<Placed>({ x: 0, y: 0, fragment }, describeFragment, childFragments);
    case 'paint':
      return `${dumpDisplayList(displayListOf(page)).trimEnd()}\n`;
  }
}

function outline<Item>(
  root: Item,
  describe: (item: Item) => string,
  childrenOf: (item: Item) => readonly Item[],
): string {
  const lines: string[] = [];
  const visit = (item: Item, indent: string): void => {
    for (const line of describe(item).split('\n')) lines.push(`${indent}${line}\n`);
    for (const child of childrenOf(item)) visit(child, `${indent}  `);
  };
  visit(root, '');
  return lines.join('');
}

function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}

function describeNode(node: Node): string {
  if (node.kind === 'text') return quote(node.data);
  return `<${node.localName}${node.attributes.map(({ name, value }) => ` ${name}=${quote(value)}`).join('')}>`;
}

function childNodes(node: Node): Node[] {
  return node.kind === 'text' ? [] : node.children.filter((child) => child.kind !== 'text' || child.data.trim() !== '');
}

/** Lists the values that are neither initial nor the same as the parent's. */
function describeStyle(element: Element, styled: StyledDocument): string {
  const style = styled.styleOf(element);
  if (!style) return `${describeElement(element)} (not rendered)`;
  const initial = valuesOf(INITIAL_STYLE);
  const parent = valuesOf((element.parent && styled.styleOf(element.parent)) ?? INITIAL_STYLE);
  const declarations = [...valuesOf(style)]
    .filter(([name, value]) => name === 'display' || (value !== initial.get(name) && value !== parent.get(name)))
    .map(([name, value]) => `\n  | ${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}: ${value}`);
  return describeElement(element) + declarations.join('');
}

const valuesByStyle: WeakMap<ComputedStyle, Map<string, string>> = new WeakMap();

function valuesOf(style: ComputedStyle): Map<string, string> {
  const values =
    valuesByStyle.get(style) ?? new Map(Object.entries(style).map(([name, value]) => [name, describeValue(value)]));
  valuesByStyle.set(style, values);
  return values;
}

function describeValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(describeValue).join(', ')}]`;
  if (value instanceof Map) return `{${[...value.keys()].join(', ')}}`;
  if (!isRecord(value)) return String(value);
  if (value.kind === 'color') {
    const channels = [value.r, value.g, value.b].map((channel) => Math.round(Number(channel) * 255));
    return `rgb(${channels.join(' ')}${value.alpha === 1 ? '' : ` / ${value.alpha}`})`;
  }
  const { kind = '', ...fields } = value;
  return `${kind}(${Object.entries(fields)
    .map(([name, field]) => `${name} ${describeValue(field)}`)
    .join(', ')})`;
}

function describeBox({ kind, element, pseudo, parent, style }: Box): string {
  const name = element ? describeElement(element) : parent || style.display !== 'block' ? '(anonymous)' : '(viewport)';
  return `${kind} ${name}${pseudo ? `::${pseudo}` : ''}`;
}

function describeBoxChild(box: BoxChild): string {
  if (box.kind === 'text') return `text ${quote(box.text)}`;
  const level = box.isInlineLevel && box.kind !== 'inline' ? ' inline-level' : '';
  return describeBox(box) + (box.isOutOfFlow ? ' out-of-flow' : box.isFloating ? ' floating' : level);
}

function childBoxes(box: BoxChild): BoxChild[] {
  return box.kind === 'text' ? [] : box.marker ? [box.marker, ...box.children] : box.children;
}

function describeFragment({ x, y, fragment }: Placed): string {
  const name = fragment.kind === 'box' ? describeBox(fragment.box) : fragment.kind;
  const text =
    fragment.kind === 'text' ? ` ${quote(fragment.shaped.text.slice(fragment.shaped.start, fragment.shaped.end))}` : '';
  return `${name}${text} ${fragment.width}×${fragment.height} at ${x},${y}`;
}

/** The children of a fragment, placed on the page. */
function childFragments({ x, y, fragment }: Placed): Placed[] {
  if (fragment.kind === 'text') return [];
  return fragment.children.map((child) => ({ x: x + child.x, y: y + child.y, fragment: child.fragment }));
}
