import { intersectionOf, isEmpty, type Rect, type Size } from '../base/geometry.js';
import { toLayoutUnit } from '../base/layout-unit.js';
import type { ReplacedContent } from '../boxes/replaced-content.js';
import type { NaturalSize } from '../resources/image.js';
import type { ComputedStyle } from '../style/computed-style.js';
import { resolveLength } from '../css/values/computed/length.js';
import type { DisplayListBuilder } from './builder.js';
import { paintSymbol } from './controls/symbol.js';
import { overflowClipOf } from './effects/overflow-clip.js';
import { concreteSize, fitRatio, paintableImage } from './image/image.js';
import type { PaintedBox } from './painted-box.js';
import { snapRect } from './snap.js';
import { paintSvg } from './svg/paint-svg.js';

/** https://drafts.csswg.org/css-images-3/#the-object-fit */
function objectSize(fit: ComputedStyle['objectFit'], natural: NaturalSize, content: Size): Size {
  if (fit === 'fill') return content;
  if (fit === 'contain' || fit === 'cover') return fitRatio(natural.ratio, content, fit);
  const own = concreteSize(natural, null, null, content);
  const contained = fitRatio(natural.ratio, content, 'contain');
  return fit === 'none' || own.width < contained.width ? own : contained;
}

/** https://drafts.csswg.org/css-images-3/#the-object-position */
function objectRect({ objectFit, objectPosition }: ComputedStyle, natural: NaturalSize, content: Rect): Rect {
  const size = objectSize(objectFit, natural, content);
  const [width, height] = [toLayoutUnit(size.width), toLayoutUnit(size.height)];
  const x = content.x + toLayoutUnit(resolveLength(objectPosition.x, content.width - width));
  const y = content.y + toLayoutUnit(resolveLength(objectPosition.y, content.height - height));
  return { x, y, width, height };
}

export function paintReplaced(list: DisplayListBuilder, box: PaintedBox, { source, natural }: ReplacedContent): void {
  const content = box.rectAt('content-box');
  const clip = overflowClipOf(box);
  if (isEmpty(content)) return;
  if (source.kind === 'svg') return list.clip(clip, () => paintSvg(list, box.fragment, content));
  if (source.kind === 'symbol') return paintSymbol(list, box.fragment, content);
  const image = source.kind === 'image' ? paintableImage(source.image, box.style, box.box.page) : null;
  const object = objectRect(box.style, natural, content);
  const placement = snapRect(object);
  const rect = clip === null ? placement : intersectionOf(placement, clip.rect);
  if (image !== null && !isEmpty(rect))
    list.clip(clip?.radii ? clip : null, () => image.draw(list, rect, placement, object));
}
