/** The pictures that belong to the user agent. */
import { type Color, rgb, WHITE } from '../../base/color.js';
import type { Point, Rect } from '../../base/geometry.js';
import type { SymbolName } from '../../boxes/replaced-content.js';
import type { BoxFragment } from '../../layout/fragment.js';
import { writingDirectionOf } from '../../layout/logical.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { resolveColor } from '../../css/values/computed/color.js';
import { type DisplayListBuilder, ellipseShape } from '../builder.js';
import { mapPoint, rectToRect } from '../matrix.js';
import { snapRect } from '../snap.js';
import { paintAudioPlayer, paintVideoPlayer } from './media-player.js';

const UNIT_SQUARE: Rect = { x: 0, y: 0, width: 1, height: 1 };

/** In the unit square, by the side that they point to. */
const TRIANGLES: Readonly<Record<string, readonly Point[]>> = {
  left: [{ x: 1, y: 0 }, { x: 0.14, y: 0.5 }, { x: 1, y: 1 }],
  right: [{ x: 0, y: 0 }, { x: 0.86, y: 0.5 }, { x: 0, y: 1 }],
  top: [{ x: 0, y: 0.93 }, { x: 0.5, y: 0.07 }, { x: 1, y: 0.93 }],
  bottom: [{ x: 0, y: 0.07 }, { x: 0.5, y: 0.93 }, { x: 1, y: 0.07 }],
}; // prettier-ignore

/** Paths on a grid of 16 by 16. A null colour is that of the text. */
const ICONS: Readonly<Partial<Record<SymbolName, readonly (readonly [data: string, color: Color | null])[]>>> = {
  'broken-image': [
    ['M0 0h11l4 4v12H0z', rgb(163, 163, 163)],
    ['M1 1h9v4h4v10H1z', rgb(197, 213, 242)],
    ['M11 1.5L13.5 4H11zM3 6a2 2 0 0 1 4 0z', WHITE],
    ['M1 15q3-7 8-5l5 4v1z', rgb(88, 174, 57)],
    ['M15 7v2l-7 7H6z', WHITE],
  ],
  calendar: [
    [
      'M3.625 .625h1.25v1.25h6.25V.625h1.25v1.25H13a1.25 1.25 0 0 1 1.25 1.25v10a1.25 1.25 0 0 1-1.25 1.25H3a1.25 1.25 0 0 1-1.25-1.25v-10A1.25 1.25 0 0 1 3 1.875h.625zM3 5v8.125h10V5z',
      null,
    ],
  ],
  clock: [
    ['M8 1.25a6.25 6.25 0 0 0 0 12.5a6.25 6.25 0 0 0 0-12.5zM8 2.5a5 5 0 0 0 0 10a5 5 0 0 0 0-10z', null],
    ['M7.375 4.375v3.75l3.28 1.97l.47-.77l-2.81-1.67V4.375z', null],
  ],
};

function paintDisclosure(list: DisplayListBuilder, isOpen: boolean, style: ComputedStyle, rect: Rect): void {
  const writing = writingDirectionOf(style);
  // It stands on the baseline, which is on a whole pixel.
  const y = writing.isHorizontal ? Math.round(rect.y + rect.height) - rect.height : rect.y;
  const matrix = rectToRect(UNIT_SQUARE, { ...rect, y });
  const points = TRIANGLES[isOpen ? writing.blockEnd : writing.inlineEnd].map((point) => mapPoint(matrix, point));
  list.fill({ kind: 'polygon', points, fillRule: 'nonzero' }, resolveColor(style.webkitTextFillColor, style.color));
}

export function paintSymbol(list: DisplayListBuilder, { box, style }: BoxFragment, contentBox: Rect): void {
  const source = box.replaced?.source;
  if (source?.kind !== 'symbol') return;
  const rect = snapRect(contentBox);
  const ink = resolveColor(style.webkitTextFillColor, style.color);
  switch (source.name) {
    case 'disc':
      return list.fill(ellipseShape(rect), ink);
    case 'circle':
      return list.stroke(ellipseShape(rect), ink, { width: 1 });
    case 'square':
      return list.fillRect(rect, ink);
    case 'disclosure-open':
    case 'disclosure-closed':
      return paintDisclosure(list, source.name === 'disclosure-open', style, contentBox);
    case 'video-player':
      return paintVideoPlayer(list, rect, box.page);
    case 'audio-player':
      return paintAudioPlayer(list, rect, box.page);
    default:
      list.transform(rectToRect({ x: 0, y: 0, width: 16, height: 16 }, rect), () => {
        for (const [data, color] of ICONS[source.name] ?? [])
          list.fill({ kind: 'path', data, fillRule: 'evenodd' }, color ?? ink);
      });
  }
}
