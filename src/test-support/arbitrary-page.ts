/** Random pages for property tests. */
import fc from 'fast-check';
import { arbitraryStyle, arbitraryText } from './arbitrary-style.js';

/** Start tags, without their brackets. */
const CONTAINERS: string = `div | div | div | div | div | div | span | span | span | p | li value=<integer> | ol reversed | fieldset | legend
  | button | details open | summary | ruby | rt | q | pre | center | bdo dir=rtl | select size=<integer> | option | dialog open`;
const LEAVES: string = `br | wbr | hr | img alt=alt | img width=<number> src="data:image/gif;base64,R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs="
  | input value=ab size=<integer> | input type=checkbox checked | input type=radio | input type=range value=<number> max=<number> | input type=date
  | input type=file | input type=color | textarea rows=<integer> | progress value=<number> max=<number> | meter value=<number> min=<number>
  | canvas width=<integer> | video controls | iframe`;
const SVG_CONTAINERS: string = `g | g transform="scale(<number>) rotate(<number>)" | svg viewBox="0 0 <number> <number>" x=<number> | clipPath id=a
  | mask id=b | pattern id=a width=<number> height=<number> | marker id=b markerWidth=<number> orient=auto | symbol id=a | filter id=b
  | linearGradient id=a x2=<number> spreadMethod=repeat | radialGradient id=b r=<number> fx=<number> href=#a`;
const SVG_LEAVES: string = `rect width=<size> height=<number> rx=<number> | circle r=<size> pathLength=<number> | ellipse rx=<number> ry=9
  | line x2=<number> y2=<number> | polygon points="0 0 <number> 9 9 <number>" | use href=#a x=<number> | use href=#b | stop offset=<number>
  | path d="M0 0A<number> <number> <number> 0 1 <number> 9q<number> 0 9 9z" | text y=<number> dx="<number> 2" | feGaussianBlur stdDeviation=<number>`;
const SELECTORS: string = `* | html | body | div | span | td | :first-child | div::before | span::after | ::first-line | ::first-letter | ::marker`;
const TEXTS = [
  'a',
  ' ',
  'one two three four',
  ' unbreakableword ',
  'אבג דה 12',
  '漢字。かな',
  'a\tb\nc',
  'so&shy;ft 😀',
];

/** An element with a random style. */
function element(tags: string, content: fc.Arbitrary<string>): fc.Arbitrary<string> {
  return fc
    .tuple(arbitraryText(tags), arbitraryStyle, content)
    .map(([tag, style, inside]) => `<${tag} style='${style}'>${inside}</${tag.split(' ')[0]}>`);
}

function several(item: fc.Arbitrary<string>): fc.Arbitrary<string> {
  return fc.array(item, { maxLength: 3 }).map((items) => items.join(''));
}

function svgContent(depth: number): fc.Arbitrary<string> {
  const leaf = element(SVG_LEAVES, fc.constantFrom(...TEXTS));
  return several(depth === 0 ? leaf : fc.oneof(leaf, element(SVG_CONTAINERS, svgContent(depth - 1))));
}

function table(content: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const row = element('tr', several(element('td | td colspan=<integer> | th rowspan=<integer>', content)));
  const part = fc.oneof(
    row,
    element('thead | tbody', several(row)),
    element('caption', content),
    element('col span=<integer> width=<number>', fc.constant('')),
  );
  return element('table | table border=<integer> cellspacing=<number>', several(part));
}

const leaf = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...TEXTS) },
  { weight: 2, arbitrary: element(LEAVES, fc.constant('')) },
  { weight: 1, arbitrary: element('svg | svg viewBox="0 0 <number> <number>"', svgContent(2)) },
);

function node(depth: number): fc.Arbitrary<string> {
  if (depth === 0) return leaf;
  const content = several(node(depth - 1));
  return fc.oneof(
    { weight: 4, arbitrary: leaf },
    { weight: 9, arbitrary: element(CONTAINERS, content) },
    { weight: 1, arbitrary: table(node(Math.min(depth - 1, 1))) },
  );
}

const rule = fc.tuple(arbitraryText(SELECTORS), arbitraryStyle).map(([selector, style]) => `${selector} { ${style} }`);

/** A page that mixes all layout modes, controls, SVG and effects, with numbers from tiny to huge. */
export const arbitraryPage: fc.Arbitrary<string> = fc
  .tuple(fc.constantFrom('<!doctype html>', '<html>'), fc.array(rule, { maxLength: 2 }), node(3), node(0))
  .map(([start, rules, first, second]) => `${start}<style>${rules}</style>${first}${second}`);
