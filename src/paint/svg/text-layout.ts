/** https://svgwg.org/svg2-draft/text.html#TextLayoutAlgorithm */
import { parseSvgLength } from '../../boxes/replaced/svg.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { resolveBidi, visualOrder } from '../../text/bidi.js';
import type { FontMetrics } from '../../text/font-metrics.js';
import { nextGraphemeBoundary } from '../../text/graphemes.js';
import type { ShapedText } from '../../text/shaped-text.js';
import { transformText } from '../../text/transform.js';
import type { SvgNode } from './node.js';

const POSITIONS = ['x', 'y', 'dx', 'dy'] as const;
const UNSUPPORTED_ATTRIBUTES: readonly string[] = ['rotate', 'baseline-shift'];
const ASKS_FOR_NOTHING: RegExp = /^\s*(0|baseline)?\s*$/;

/** Characters of one element, of which only the first has a position of its own. */
interface Piece extends Partial<Record<(typeof POSITIONS)[number], number>> {
  readonly node: SvgNode;
  text: string;
}

/** Glyphs with the left end of their baseline. */
export interface TextSpan {
  readonly node: SvgNode;
  readonly shaped: ShapedText;
  x: number;
  readonly y: number;
}

function assignPositions(node: SvgNode, characters: readonly Piece[]): void {
  for (const name of POSITIONS) {
    const values =
      node.element
        .attribute(name)
        ?.trim()
        .split(/[\s,]+/, characters.length) ?? [];
    values.forEach((value, index) => {
      const length = parseSvgLength(value, node.style);
      if (length !== null) characters[index][name] ??= node.resolve(length, name.endsWith('x') ? 'width' : 'height');
    });
  }
}

function isSpacedOut({ name, element }: SvgNode): boolean {
  return name === 'text' && element.attribute('lengthAdjust') !== 'spacingAndGlyphs';
}

/** Adds a piece for each character that is left once white space has collapsed. An inner element's positions win. */
function collectCharacters(node: SvgNode, characters: Piece[]): void {
  for (const name of UNSUPPORTED_ATTRIBUTES) {
    if (!ASKS_FOR_NOTHING.test(node.element.attribute(name) ?? ''))
      node.warnUnsupported(`The ${name} attribute of <${node.name}> is not supported.`);
  }
  if (node.element.attribute('textLength') !== null && !isSpacedOut(node))
    node.warnUnsupported(
      `The textLength attribute of <${node.name}> is not supported${node.name === 'text' ? ' with spacingAndGlyphs' : ''}.`,
    );
  const start = characters.length;
  const collapses = node.style.whiteSpaceCollapse === 'collapse';
  for (const child of node.element.children) {
    if (child.kind === 'text') {
      for (const text of transformText(child.data, node.style, characters.at(-1)?.text ?? ' ').replace(
        /[\t\n\r]/g,
        ' ',
      ))
        if (!collapses || text !== ' ' || (characters.at(-1)?.text ?? ' ') !== ' ') characters.push({ node, text });
      continue;
    }
    const span = ['tspan', 'a', 'textPath'].includes(child.localName) ? node.child(child) : null;
    if (span?.name === 'textPath') span.warnUnsupported('The text of <textPath> is not drawn.');
    else if (span !== null && span.style.display !== 'none') collectCharacters(span, characters);
  }
  if (node.style.display !== 'contents') assignPositions(node, characters.slice(start));
}

function piecesOf(text: SvgNode): Piece[] {
  const characters: Piece[] = [];
  collectCharacters(text, characters);
  const last = characters.at(-1);
  if (last?.text === ' ' && last.node.style.whiteSpaceCollapse === 'collapse') characters.pop();
  const pieces: Piece[] = [];
  for (const character of characters) {
    const previous = pieces.at(-1);
    const continues = previous?.node === character.node && POSITIONS.every((name) => character[name] === undefined);
    if (continues) previous.text += character.text;
    else pieces.push(character);
  }
  return pieces;
}

/** From left to right. */
function shapeRuns({ node, text }: Piece): ShapedText[] {
  const font = node.drawing.document.page.fonts.fontFor(node.style);
  const levels = resolveBidi(text, node.style.direction)?.levels;
  if (levels === undefined) return [font.shape(text)];
  const starts = [...levels.keys()].filter((index) => index === 0 || levels[index] !== levels[index - 1]);
  const order = visualOrder(starts.map((start) => levels[start]));
  return order.map((run) =>
    font.shape(text, starts[run], starts[run + 1] ?? text.length, levels[starts[run]] % 2 === 1),
  );
}

/** From the dominant baseline down to the alphabetic one. https://drafts.csswg.org/css-inline-3/#dominant-baseline-property */
function baselineShift({ dominantBaseline }: ComputedStyle, { ascent, descent, xHeight }: FontMetrics): number {
  switch (dominantBaseline) {
    case 'middle':
      return xHeight / 2;
    case 'central':
      return (ascent - descent) / 2;
    case 'hanging':
      return ascent * 0.8;
    case 'mathematical':
      return ascent / 2;
    case 'text-before-edge':
      return ascent;
    case 'text-after-edge':
    case 'ideographic':
      return -descent;
    default:
      return 0;
  }
}

/** https://svgwg.org/svg2-draft/text.html#TextAnchoringProperties */
function anchor(chunk: readonly TextSpan[], end: number): void {
  if (chunk.length === 0) return;
  const { textAnchor, direction } = chunk[0].node.style;
  const share = textAnchor === 'middle' ? 0.5 : (textAnchor === 'end') === (direction === 'ltr') ? 1 : 0;
  const shift = share * (end - chunk[0].x);
  for (const span of chunk) span.x -= shift;
}

/** The offsets in a run at which a character starts. */
function characterStarts({ text, start, end }: ShapedText): number[] {
  const starts: number[] = [];
  for (let offset = start; offset < end; offset = nextGraphemeBoundary(text, offset)) starts.push(offset);
  return starts;
}

/** What `textLength` adds after each character. https://svgwg.org/svg2-draft/text.html#TextElementTextLengthAttribute */
function spacingOf(text: SvgNode, runs: readonly ShapedText[]): number {
  const wanted = isSpacedOut(text) ? text.length('textLength', 'width') : null;
  if (wanted === null || wanted <= 0) return 0;
  const gaps = runs.reduce((count, run) => count + characterStarts(run).length, -1);
  return gaps > 0 ? runs.reduce((room, { width }) => room - width, wanted) / gaps : 0;
}

/** A run as its single characters, from left to right. */
function charactersOf(run: ShapedText): ShapedText[] {
  const characters = characterStarts(run).map((start, index, all) => run.slice(start, all[index + 1] ?? run.end));
  return run.rtl ? characters.reverse() : characters;
}

export function layoutText(text: SvgNode): TextSpan[] {
  const pieces = piecesOf(text);
  const runs = pieces.map(shapeRuns);
  const spacing = spacingOf(text, runs.flat());
  const spans: TextSpan[] = [];
  let [x, y, chunkStart] = [0, 0, 0];
  for (const [index, piece] of pieces.entries()) {
    if (piece.x !== undefined || piece.y !== undefined) {
      anchor(spans.slice(chunkStart), x - spacing);
      chunkStart = spans.length;
    }
    x = (piece.x ?? x) + (piece.dx ?? 0);
    y = (piece.y ?? y) + (piece.dy ?? 0);
    for (const shaped of spacing === 0 ? runs[index] : runs[index].flatMap(charactersOf)) {
      spans.push({ node: piece.node, shaped, x, y: y + baselineShift(piece.node.style, shaped.font.metrics) });
      x += shaped.width + spacing;
    }
  }
  anchor(spans.slice(chunkStart), x - spacing);
  return spans;
}
