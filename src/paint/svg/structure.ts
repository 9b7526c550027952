/** The rendering tree: what an element holds, and in which space. https://svgwg.org/svg2-draft/struct.html */
import { isEmpty, type Rect, unionOf } from '../../base/geometry.js';
import { svgHrefOf } from '../../boxes/image-sources.js';
import { parseViewBox } from '../../boxes/replaced/svg.js';
import { resolveLength } from '../../css/values/computed/length.js';
import { IDENTITY, mapRect, type Matrix, multiply, translation } from '../matrix.js';
import { flatten } from '../matrix4.js';
import { NOWHERE } from '../rects.js';
import { transformMatrix } from '../transform.js';
import { around, atOrigin, fitViewBox, parseTransformList } from './coordinates.js';
import type { SvgNode } from './node.js';
import { boundsOfShape, shapeOf } from './shapes.js';
import { boundsOfText } from './text.js';

const GRAPHICS: ReadonlySet<string> = new Set(
  'a circle ellipse foreignObject g image line path polygon polyline rect svg switch text use'.split(' '),
);

/** The inside of a container: its children, in the space that `matrix` leads out of, cut to `clip` outside that space. */
export interface Group {
  readonly children: readonly SvgNode[];
  readonly matrix: Matrix;
  readonly clip: Rect | null;
}

/** https://svgwg.org/svg2-draft/struct.html#ConditionalProcessing */
function passesConditions({ element }: SvgNode): boolean {
  const extensions = element.attribute('requiredExtensions');
  const languages = element.attribute('systemLanguage');
  return (
    (extensions === null || /^http:\/\/www\.w3\.org\/199/.test(extensions)) &&
    (languages === null || /(^|,)\s*en\b/i.test(languages))
  );
}

export function isRendered(node: SvgNode): boolean {
  if (node.name === 'symbol') return node.host?.name === 'use';
  if (node.style.display === 'contents') return node.name === 'g' || node.name === 'svg' || node.name === 'use';
  return GRAPHICS.has(node.name) && node.style.display !== 'none' && passesConditions(node);
}

/** The children of an element that has a `viewBox`, in `rect`. Null if nothing can show. */
export function viewportGroup(node: SvgNode, rect: Rect): Group | null {
  const viewBox = parseViewBox(node.element.attribute('viewBox'));
  if (isEmpty(rect) || (viewBox !== null && isEmpty(viewBox))) return null;
  const matrix = viewBox
    ? fitViewBox(viewBox, rect, node.element.attribute('preserveAspectRatio'))
    : translation(rect.x, rect.y);
  const { overflowX } = node.style;
  const clip = overflowX === 'visible' || overflowX === 'auto' ? null : rect;
  return { children: node.withViewport(viewBox ?? rect).children(), matrix, clip };
}

/** A `<use>` may give a size to the `<svg>` or `<symbol>` that it refers to. */
function nestedViewport(node: SvgNode): Rect {
  const own = node.rect(node.viewport);
  if (node.host?.name !== 'use') return own;
  const { width, height } = node.host.rect(own);
  return { ...own, width, height };
}

/** Null for an element that is no container. */
export function groupOf(node: SvgNode): Group | null {
  const plain = (children: readonly SvgNode[]): Group => ({ children, matrix: IDENTITY, clip: null });
  switch (node.name) {
    case 'a':
    case 'g':
      return plain(node.children());
    case 'switch':
      return plain(
        node
          .children()
          .filter((child) => GRAPHICS.has(child.name) && passesConditions(child))
          .slice(0, 1),
      );
    case 'use':
      return plain([node.reference(svgHrefOf(node.element), true)].filter((target) => target !== null));
    case 'svg':
    case 'symbol':
      return node.style.display === 'contents' ? plain(node.children()) : viewportGroup(node, nestedViewport(node));
    default:
      return null;
  }
}

/** https://drafts.csswg.org/css-transforms-1/#svg-transform */
function ownTransform(node: SvgNode): Matrix {
  const { style, element } = node;
  const attribute = style.transform.length === 0 ? parseTransformList(element.attribute('transform')) : IDENTITY;
  const hasProperty =
    style.transform.length > 0 || style.translate !== 'none' || style.rotate !== 'none' || style.scale !== 'none';
  if (attribute === IDENTITY && !hasProperty) return IDENTITY;
  const box = style.transformBox === 'view-box' ? atOrigin(node.viewport) : (boundsOf(node) ?? NOWHERE);
  const { x, y } = style.transformOrigin;
  const centered = around(attribute, box.x + resolveLength(x, box.width), box.y + resolveLength(y, box.height));
  return hasProperty ? multiply(flatten(transformMatrix(style, box)), centered) : centered;
}

/** From an element's user space to its parent's. */
export function transformOf(node: SvgNode): Matrix {
  if (node.name !== 'use') return ownTransform(node);
  const { x, y } = node.rect(NOWHERE);
  return x === 0 && y === 0 ? ownTransform(node) : multiply(ownTransform(node), translation(x, y));
}

export function imageRectOf(node: SvgNode): Rect {
  const natural = node.drawing.document.imageOf(node.element)?.natural;
  const [width, height] = [node.length('width', 'width'), node.length('height', 'height')];
  const ratio = natural?.ratio ?? null;
  return node.rect({
    width: height !== null && ratio ? height * ratio : (natural?.width ?? 0),
    height: width !== null && ratio ? width / ratio : (natural?.height ?? 0),
  });
}

/** In the element's user space, without strokes. https://svgwg.org/svg2-draft/coords.html#BoundingBoxes */
export function boundsOf(node: SvgNode): Rect | null {
  if (node.name === 'text') return boundsOfText(node);
  if (node.name === 'image') return imageRectOf(node);
  const shape = shapeOf(node, 'nonzero');
  if (shape !== null) return boundsOfShape(shape);
  const group = groupOf(node);
  let union: Rect | null = null;
  for (const child of group?.children.filter(isRendered) ?? []) {
    const bounds = boundsOf(child);
    const mapped = bounds && mapRect(transformOf(child), bounds);
    union = union && mapped ? unionOf(union, mapped) : (union ?? mapped);
  }
  return union && group && mapRect(group.matrix, union);
}
