import type { Point } from '../base/geometry.js';
import type { Job } from '../base/job.js';
import type { TextItem } from '../paint/text/item.js';
import type { SizedFace } from '../text/faces/sized-face.js';
import type { PlacedGlyphs } from '../text/glyphs.js';
import type { Context } from './canvas.js';
import { canvasColor } from './color.js';
import type { Target } from './target.js';
import { glyphCharacter, glyphFontName } from './text/glyph-font.js';

/** Pixels by which a glyph may be off the place where the one before it ends. */
const ADVANCE_TOLERANCE = 1e-4;

/** False if the canvas cannot draw the face. */
function selectFace(context: Context, { typeface, size, syntheticBold, syntheticItalic }: SizedFace): boolean {
  const name = size > 0 && glyphFontName(typeface.file);
  if (!name) return false;
  // The canvas floors to hundredths as well, which must not take off another one.
  const pixels = (size + 0.001).toFixed(3);
  context.font = `${syntheticItalic ? 'italic ' : ''}${syntheticBold ? 'bold ' : ''}${pixels}px ${name}`;
  if (typeface.variations.length > 0)
    context.fontVariationSettings = typeface.variations.map(({ tag, value }) => `"${tag}" ${value}`).join();
  return true;
}

/** Draws each stretch of glyphs that stand at their own advances, without kerning or spacing, in one call. */
function drawGlyphs(
  context: Context,
  { face, upright, ids, xs, ys }: PlacedGlyphs,
  origin: Point,
  stroked: boolean,
): void {
  const { typeface, advanceScale } = face;
  const standsAlone = upright || typeface.variations.length > 0;
  for (let first = 0, next = 0; first < ids.length; first = next) {
    let characters = '';
    let pen = xs[first];
    do {
      characters += glyphCharacter(ids[next]);
      pen += typeface.advanceOf(ids[next++]) * advanceScale;
    } while (
      !standsAlone &&
      next < ids.length &&
      ys[next] === ys[first] &&
      Math.abs(xs[next] - pen) < ADVANCE_TOLERANCE
    );
    const x = origin.x + xs[first];
    const y = origin.y + ys[first];
    if (stroked) context.strokeText(characters, upright ? -y : x, upright ? x : y);
    else context.fillText(characters, upright ? -y : x, upright ? x : y);
  }
}

function drawRuns(context: Context, item: TextItem, origin: Point): void {
  for (const run of item.runs) {
    if (!selectFace(context, run.face)) continue;
    if (run.upright) context.transform(0, -1, 1, 0, 0, 0);
    drawGlyphs(context, run, origin, item.strokeWidth > 0);
    if (run.upright) context.transform(0, 1, -1, 0, 0, 0);
    if (run.face.typeface.variations.length > 0) context.fontVariationSettings = 'normal';
  }
}

/** The canvas has no shadow without its text, so the text is drawn outside the surface and casts its shadow back in. */
function drawBlurred(context: Context, item: TextItem): void {
  const { a, b, c, d, e, f } = context.getTransform();
  const { x, y, width, height } = item.bounds;
  const right = e + Math.max(a * x, a * (x + width)) + Math.max(c * y, c * (y + height));
  const shift = Math.ceil(Math.max(0, right)) + 1;
  context.save();
  context.setTransform(a, b, c, d, e - shift, f);
  context.fillStyle = context.strokeStyle = '#000';
  context.shadowColor = canvasColor(item.color);
  context.shadowBlur = 2 * item.sigma * Math.sqrt(Math.abs(a * d - b * c));
  context.shadowOffsetX = shift;
  drawRuns(context, item, item.origin);
  context.restore();
}

function reportRefusedFonts({ runs }: TextItem, { diagnostics }: Job): void {
  for (const { face } of runs) {
    const { file } = face.typeface;
    if (glyphFontName(file)) continue;
    const name = file.names.families.at(-1);
    diagnostics.warn('invalid-font', `${name ? `The font "${name}"` : 'A font'} is damaged: its text was not drawn.`);
  }
}

export function drawText({ context, session }: Target, item: TextItem): void {
  reportRefusedFonts(item, session.job);
  context.textRendering = 'geometricPrecision';
  if (item.strokeWidth > 0) {
    context.strokeStyle = canvasColor(item.color);
    context.lineWidth = item.strokeWidth;
    context.lineJoin = 'miter';
    context.miterLimit = 4;
  } else context.fillStyle = canvasColor(item.color);
  if (item.sigma > 0) drawBlurred(context, item);
  else drawRuns(context, item, item.origin);
}
