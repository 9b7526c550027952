/** https://svgwg.org/svg2-draft/painting.html#Markers */
import type { Point } from '../../base/geometry.js';
import { rectShape } from '../builder.js';
import { mapPoint, multiply, scaling, translation } from '../matrix.js';
import { rotation } from './coordinates.js';
import { parsePathData, type Segment, segmentsOf } from './path-data.js';
import type { SvgNode } from './node.js';
import { viewportGroup } from './structure.js';

const DEFAULT_SIZE = 3;

/** In degrees: the direction in which a segment leaves its start, or arrives at its end. */
function directionOf(segment: Segment | undefined, end: 'start' | 'end'): number | null {
  if (segment === undefined || segment.kind === 'move') return null;
  const [anchor, ...others] = end === 'start' ? segment.points : segment.points.toReversed();
  const other = others.find(({ x, y }) => x !== anchor.x || y !== anchor.y) ?? anchor;
  const [from, to] = end === 'start' ? [anchor, other] : [other, anchor];
  return (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
}

function bisector(incoming: number | null, outgoing: number | null): number {
  if (incoming === null || outgoing === null) return incoming ?? outgoing ?? 0;
  return (incoming + outgoing) / 2 + (Math.abs(incoming - outgoing) > 180 ? 180 : 0);
}

function paintMarker(marker: SvgNode, at: Point, direction: number, isStart: boolean, strokeWidth: number): void {
  const { element, drawing } = marker;
  const width = marker.length('markerWidth', 'width') ?? DEFAULT_SIZE;
  const group = viewportGroup(marker, {
    x: 0,
    y: 0,
    width,
    height: marker.length('markerHeight', 'height') ?? DEFAULT_SIZE,
  });
  if (group === null) return;
  const orient = element.attribute('orient') ?? '';
  const angle = orient.startsWith('auto')
    ? direction + (isStart && orient !== 'auto' ? 180 : 0)
    : Number.parseFloat(orient) || 0;
  const scale = element.attribute('markerUnits') === 'userSpaceOnUse' ? 1 : strokeWidth;
  const anchor = mapPoint(group.matrix, {
    x: marker.length('refX', 'width') ?? 0,
    y: marker.length('refY', 'height') ?? 0,
  });
  const steps = [translation(at.x, at.y), rotation(angle), scaling(scale, scale), translation(-anchor.x, -anchor.y)];
  const { list, paint } = drawing;
  list.transform(steps.reduce(multiply), () =>
    list.clip(group.clip && rectShape(group.clip), () =>
      list.transform(group.matrix, () => group.children.forEach(paint)),
    ),
  );
}

export function paintMarkers(node: SvgNode, data: string, strokeWidth: number): void {
  const { markerStart, markerMid, markerEnd } = node.style;
  if (markerStart === 'none' && markerMid === 'none' && markerEnd === 'none') return;
  const [start, middle, end] = [markerStart, markerMid, markerEnd].map((value) =>
    node.reference(value === 'none' ? null : value.url),
  );
  const segments = segmentsOf(parsePathData(data));
  segments.forEach((segment, index) => {
    const marker = index === 0 ? start : index === segments.length - 1 ? end : middle;
    const direction = bisector(directionOf(segment, 'end'), directionOf(segments[index + 1], 'start'));
    if (marker?.name === 'marker') paintMarker(marker, segment.points[3], direction, index === 0, strokeWidth);
  });
}
