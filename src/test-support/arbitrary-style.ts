/** Random declarations for property tests, drawn from the property table. */
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { getOrInsert } from '../base/get-or-insert.js';
import { packageFile } from '../base/package-root.js';

const readData = <Entry>(name: string): Record<string, Entry> =>
  JSON.parse(readFileSync(packageFile('data', name), 'utf8'));

const PROPERTIES = readData<{ syntax?: string }>('properties.json');
const KEYWORDS = readData<unknown[]>('keywords.json');

/** Samples of the types that have a parser of their own. A type that is missing here gives `inherit`. */
const SAMPLES: Readonly<Record<string, string>> = {
  usual: '0 | 1 | 2 | 3 | 0.5 | 7.3 | 10 | 20 | 33 | 50 | 100',
  extreme: '-1 | -20 | 0.01 | 1e-7 | 1e-40 | 5000 | 33554432 | -33554432 | 1e12 | 1e39 | -1e39',
  number: '<usual> | <usual> | <usual> | <usual> | <extreme>',
  integer: '0 | 1 | 1 | 2 | 2 | 3 | 5 | -1 | -3 | 99999999999',
  length:
    '<number>px | <number>px | <number>px | <number>px | <number>em | <number>vw | <number>ch | <number>cqw | calc(<number>px / <number>)',
  'length-percentage': '<length> | <length> | <length> | <number>% | calc(<number>% - <length>)',
  size: '<length-percentage>',
  angle: '<number>deg | 90deg | 45deg | <number>turn',
  time: '<number>s',
  string: '"" | "ab" | "א b" | "\\a"',
  color:
    'red | #0088 | transparent | currentcolor | oklch(<number> <number> <number>) | color-mix(in hsl, red <number>%, lab(<number> <number> 0))',
  stops: '<color>, <color> | <color> <size>, <color> <size> | red <size>, <size>, blue <size> <size>',
  url: 'url(data:image/gif;base64,R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs=) | url(missing.png)',
  repeating: ' | repeating-',
  'image-or-none':
    '<url> | <repeating>linear-gradient(<angle>, <stops>) | <repeating>radial-gradient(<size> <size> at <position>, <stops>) | <repeating>radial-gradient(closest-side, <stops>) | <repeating>conic-gradient(from <angle>, red <angle>, blue <angle>)',
  position: '<size> <size> | center | right <size> bottom <size>',
  display:
    '<display-keyword> | <display-keyword> | block | flex | grid | inline-block | table | table-cell | inline list-item',
  zoom: '<number>',
  multiple: '<number>',
  'aspect-ratio': '<number> | <number> / <number> | auto <number>',
  'line-width': '<length> | thin',
  'border-image-slice': '<number> | <number>% fill',
  'outline-offset': '<length>',
  'overflow-clip-margin': '<length> | content-box',
  'contain-intrinsic-size': '<length>',
  'container-type': 'size | inline-size',
  'animateable-feature': 'transform | opacity',
  'flex-wrap': 'wrap | wrap-reverse | balance',
  'align-content': 'center | end | safe center | stretch | space-between | space-around | space-evenly | baseline',
  'justify-content': '<align-content> | right',
  'align-items': 'center | start | self-end | safe end | stretch | baseline | last baseline',
  'justify-items': '<align-items> | legacy center',
  'align-self': '<align-items>',
  'justify-self': '<align-items> | right',
  breadth: '<size> | <number>fr | auto | min-content | max-content',
  'track-size': '<breadth> | minmax(<size>, <breadth>) | minmax(auto, <breadth>) | fit-content(<size>)',
  'track-list':
    '<track-size> [a] <track-size> | repeat(<integer>, <track-size>) | repeat(auto-fill, <size>) | repeat(auto-fit, minmax(<size>, 1fr)) | subgrid | subgrid [a] [b]',
  'template-areas': '"a b" "a ." | "a"',
  'grid-auto-flow': 'column | dense | column dense',
  'grid-line': '<integer> | span <integer> | a | <integer> a | span b',
  'border-spacing': '<length> <length>',
  'foreground-color': '<color>',
  'color-schemes': 'dark',
  family: 'monospace | sans-serif | unknown',
  'font-size': '<size> | larger',
  'font-weight': 'bold | <number>',
  'font-width': '<number>%',
  oblique: 'oblique <angle>',
  'font-size-adjust': '<number> | cap-height <number>',
  'line-height': '<number> | <size>',
  'text-align': '<text-align-keyword>',
  'text-indent': '<size> | <size> hanging each-line',
  'decoration-lines': 'underline | overline line-through',
  'emphasis-mark': 'dot | <string>',
  'text-shadow': '<length> <length> <length> <color>',
  shadow: '<length> <length> <length> <length> <color> | inset <length> <length> <length> <length>',
  'paint-order': 'stroke | markers',
  'content-list':
    '<string> | counter(a, <predefined-counter-style>) | counters(list-item, ".") | open-quote | <image-or-none>',
  'quote-pair': '<string> <string>',
  'counter-value': 'a <integer> | list-item <integer>',
  'counter-step': '<counter-value>',
  'marker-type': '<predefined-counter-style> | disc | <string>',
  'position-x': '<size> | right <size>',
  'position-y': '<size> | bottom <size>',
  'bg-size': '<size> | <size> <size> | auto <size> | cover | contain',
  'repeat-style': 'no-repeat | space | round | repeat-x',
  'opacity-value': '<number>',
  'filter-function':
    'blur(<length>) | drop-shadow(<text-shadow>) | contrast(<number>) | hue-rotate(<angle>) | <reference>',
  'clip-rect': 'rect(<length>, <length>, auto, <length>)',
  reference: 'url(#a) | url(#b)',
  'clip-shape':
    'inset(<size> round <size>) | circle(<size>) | ellipse(at <position>) | polygon(0 0, <size> <size>, <size> 0) | path("M0 0L<number> 9V0") | <geometry-box>',
  'transform-function':
    'scale(<number>, <number>) | rotate(<angle>) | rotateY(<angle>) | skew(<angle>) | translate3d(<size>, <size>, <length>) | perspective(<length>) | matrix(<number>, <number>, <number>, <number>, 0, 0)',
  translate: '<size> <size> <length>',
  rotate: '<angle> | <number> <number> 0 <angle>',
  scale: '<number> <number>',
  'transform-origin': '<size> <size> <length>',
  paint: '<color> | <reference> | context-fill',
  'svg-length': '<number> | <size>',
  dasharray: '<number> <size>',
  'keyframes-name': 'a',
  'iteration-count': '<number>',
};

/** Declarations that change how a box is laid out, or that take effect only together. */
const STRUCTURAL: string = `display: <display> | display: <display> | display: <display> | float: left | float: right | clear: both
  | position: absolute | position: relative | position: sticky; top: <size> | position: fixed | inset: <size> auto | inset: <size>
  | width: <size> | height: <size> | height: 100% | min-height: <size> | max-height: <size> | max-width: <size> | width: <sizing-keyword>
  | height: <sizing-keyword> | margin: <size> <size> | margin: auto | padding: <size> | aspect-ratio: <aspect-ratio> | overflow: <overflow>
  | writing-mode: <writing-mode> | direction: rtl | columns: <integer> | columns: <length>; column-rule: solid | column-span: all
  | display: flex; flex-flow: column <flex-wrap> | display: flex; align-items: <align-items> | flex: <number> <number> <size> | gap: <size>
  | display: grid; grid: <track-list> / <track-list> | grid-area: <grid-line> / <grid-line> | display: table; border-collapse: collapse
  | display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: <integer> | overflow: hidden; text-overflow: ellipsis; white-space: pre
  | border: <length> <line-style> <color> | border-left: <length> <line-style> | border-radius: <size> / <size> | outline: <length> <line-style>
  | background: <image-or-none> <position> / <bg-size> <repeat-style> | mask: <image-or-none> <position> / <bg-size> <repeat-style>
  | border-image: <image-or-none> <border-image-slice> / <size> / <length> round | text-decoration: underline wavy <size> | font-size: <font-size>
  | transform: <transform-function> <transform-function>; transform-style: preserve-3d | content: <content-list> | stroke: <paint>; stroke-width: <size>`;

const types = new Map<string, fc.Arbitrary<string>>();

function arbitraryOfType(name: string): fc.Arbitrary<string> {
  return getOrInsert(types, name, () =>
    arbitraryText(SAMPLES[name] ?? KEYWORDS[name]?.filter((word) => typeof word === 'string').join(' | ') ?? 'inherit'),
  );
}

/** One of the alternatives between bars, with a random value for each `<type>` in it. */
export function arbitraryText(grammar: string): fc.Arbitrary<string> {
  const alternatives = grammar.split('|').map((alternative) => {
    const parts = alternative.trim().split(/<([a-z-]+)>/);
    if (parts.length === 1) return fc.constant(parts[0]);
    const values = parts.filter((_, index) => index % 2 === 1).map(arbitraryOfType);
    return fc
      .tuple(...values)
      .map((texts) => parts.map((part, index) => (index % 2 === 1 ? texts[index >> 1] : part)).join(''));
  });
  return fc.oneof(...alternatives);
}

const anyLonghand = fc.oneof(
  ...Object.entries(PROPERTIES).flatMap(([name, { syntax }]) => {
    const terms = syntax?.replace(/ \[\S+,\S+\]|\{[\d,]+\}|[[\]#+?]/g, '').replaceAll('||', '|');
    return terms === undefined ? [] : [arbitraryText(terms).map((value) => `${name}: ${value}`)];
  }),
);

/** The contents of a `style` attribute or of a rule. */
export const arbitraryStyle: fc.Arbitrary<string> = fc
  .array(fc.oneof(arbitraryText(STRUCTURAL), anyLonghand), { maxLength: 5 })
  .map((declarations) => declarations.join('; '));
