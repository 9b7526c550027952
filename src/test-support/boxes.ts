import type { BoxChild } from '../boxes/box.js';
import { layOut } from './index.js';

function outlineOf(child: BoxChild): string {
  if (child.kind === 'text') return JSON.stringify(child.text);
  const source = child.replaced?.source;
  const name = child.pseudo === null ? (child.element?.localName ?? child.kind) : `::${child.pseudo}`;
  const children = [...(child.marker === null ? [] : [child.marker]), ...child.children].map(outlineOf);
  return source?.kind === 'symbol' ? source.name : children.length === 0 ? name : `${name}(${children.join(' ')})`;
}

/** The boxes inside the body on one line: an element's by its tag, and an anonymous one by its kind. */
export async function boxOutlineOf(markup: string): Promise<string> {
  const { tree } = await layOut(markup);
  const body = tree.boxes.find((box) => box.element?.localName === 'body');
  return body?.children.map(outlineOf).join(' ') ?? '';
}

/** All text of the box tree in order, generated content and markers included. */
export async function boxTextOf(markup: string): Promise<string> {
  const quoted = (await boxOutlineOf(markup)).match(/"(?:[^"\\]|\\.)*"/g) ?? [];
  return quoted.map((text) => String(JSON.parse(text))).join('');
}
