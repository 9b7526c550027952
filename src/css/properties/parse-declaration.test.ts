import { describe, expect, test } from 'vitest';
import { computed, declarationsOf, statusOf } from '../../test-support/values.js';
import { parseComponentValues } from '../syntax/parse-values.js';
import { NO_SOURCE } from '../values/stream.js';
import { isSupportedDeclaration } from './parse-declaration.js';

const fields = (css) => JSON.parse(JSON.stringify(computed(css)));

describe('a shorthand or a legacy form means the same as its longhands', () => {
  test.each(
    Object.entries({
      'margin: 1px 2px 3px': 'margin-top: 1px; margin-right: 2px; margin-bottom: 3px; margin-left: 2px',
      'border-image-source: url(a); border: red 2px dotted':
        'border-width: 2px; border-style: dotted; border-color: red',
      'border-inline: solid': 'border-left-style: solid; border-right-style: solid',
      'border-radius: 1px 2px / 3px': 'border-radius: 1px 2px 1px 2px / 3px 3px 3px 3px',
      '-webkit-border-radius: 1px 2px': 'border-radius: 1px / 2px',
      'border-image: round fill 1 / / 2px':
        'border-image-repeat: round; border-image-slice: 1 fill; border-image-outset: 2px',
      'flex: 2': 'flex-grow: 2; flex-basis: 0%',
      'flex: 0 0 0': 'flex-shrink: 0; flex-basis: 0px',
      '-webkit-flex: auto': 'flex-grow: 1',
      'place-content: baseline': 'align-content: first baseline; justify-content: start',
      'place-self: safe end': 'align-self: safe end; justify-self: safe end',
      'columns: auto 10px': 'column-width: 10px',
      'font: normal italic 600 2em/1 A  B, serif':
        'font-style: italic; font-weight: 600; font-size: 200%; line-height: 1; font-family: "A B", serif',
      'font-variant: tabular-nums small-caps': 'font-variant-caps: small-caps; font-variant-numeric: tabular-nums',
      'white-space: pre': 'white-space-collapse: preserve; text-wrap-mode: nowrap',
      'list-style: none inside': 'list-style-type: none; list-style-position: inside',
      'list-style: square none': 'list-style-type: square',
      'background: url(a) center / cover content-box, repeat-x red':
        'background-image: url(a), none; background-position: 50% 50%, 0% 0%; background-size: cover, auto; background-color: red; background-repeat: repeat, repeat no-repeat; background-origin: content-box, padding-box; background-clip: content-box, border-box; background-attachment: scroll, scroll',
      'background-position: bottom 10% right': 'background-position-x: 100%; background-position-y: 90%',
      '-webkit-mask-composite: xor': 'mask-composite: exclude',
      'grid-area: a / 2': 'grid-row: a / a; grid-column: 2 / auto',
      'grid: auto-flow dense 5px / 1fr':
        'grid-auto-flow: dense; grid-auto-rows: 5px; grid-template-columns: minmax(auto, 1fr)',
      'grid-template: [a] "x" 5px [b] [c] "y" / 9px':
        'grid-template-areas: "x" "y"; grid-template-rows: [a] 5px [b c] auto; grid-template-columns: 9px',
      'animation: 1s ease 2s both spin':
        'animation-name: spin; animation-duration: 1000ms; animation-delay: 2s; animation-fill-mode: both',
      'page-break-before: always': 'break-before: page',
      'display: inline flow-root': 'display: inline-block',
      'background-image: -webkit-linear-gradient(left, red, blue)':
        'background-image: linear-gradient(90deg, red, blue)',
      'background-image: -webkit-linear-gradient(60deg, red, blue)':
        'background-image: linear-gradient(30deg, red, blue)',
      'background-image: linear-gradient(to top, red 0 5px, blue)':
        'background-image: linear-gradient(0, red 0, red 5px, blue)',
      'background-image: image-set("b" 2x, "c" type("image/x-none"), url(a) 1x)': 'background-image: url(/site/a)',
      'transform: translateY(1px) scale(50%) rotateX(1turn)':
        'transform: translate3d(0, 1px, 0) scale3d(.5, .5, 1) rotate3d(1, 0, 0, 360deg)',
      'clip-path: rect(1px 90% auto 2px)': 'clip-path: inset(1px 10% 0 2px) border-box',
      'filter: blur() invert(200%)': 'filter: blur(0) invert(1)',
      'color: red; width: 1px; all: unset; border: 0; background: none': 'border-width: 0',
    }),
  )('%s', (short, long) => {
    expect(`${short}; ${long}`.split(';').map((declaration) => statusOf(declaration))).not.toContain('invalid');
    const ignoreMarks = { hasAuthorBorder: false, hasAuthorBackground: false };
    expect({ ...fields(short), ...ignoreMarks }).toEqual({ ...fields(long), ...ignoreMarks });
  });
});

test('an invalid value leaves the earlier one', () => {
  expect(computed('width: 2em; width: orange').width).toBe(32);
});

test.each([
  'colour: red',
  'width:',
  'width: inherit 1px',
  'all: 0',
  'margin: 1px 2px 3px 4px 5px',
  'border: solid solid',
  'flex: 1 2 3',
  'font: bold serif',
  'font-family: a, inherit',
  'background: red, url(a)',
  'background-position: top 1px',
  'object-position: left 1px top',
  'text-shadow: 1px 1px 1px 1px',
  'text-shadow: inset 1px 1px',
  'box-shadow: 0 0 -1px',
  'background: linear-gradient(red, 5%)',
  'background: radial-gradient(circle 5%, red, blue)',
  'list-style: none none disc',
  'grid-template-areas: "a b a"',
  'grid-template-areas: "a a" "a b"',
  'grid-template-rows: repeat(auto-fill, 1fr)',
  'grid-template-rows: [a] [b] 1px',
  'grid-row: 0',
  'grid-row: span -1',
  'display: flex list-item',
  'clip: rect(0, 0 0 0)',
  'justify-content: baseline',
  'content: counters(a)',
  'quotes: "a"',
  'margin-top: 1__qem',
])('%s is invalid', (declaration) => expect(statusOf(declaration)).toBe('invalid'));

test.each([
  'offset-path: ray(0deg)',
  'top: calc(anchor(top) + 1px)',
  'display: run-in',
  'clip-path: polygon(round 1px, 0 0)',
  'background-clip: border-area text',
])('%s is valid, but not drawn', (declaration) => expect(statusOf(declaration)).toBe('unsupported'));

test.each([
  'cursor: pointer',
  'transition: all 1s',
  '-moz-appearance: none',
  'mso-line-height-rule: exactly',
  'display: -ms-flexbox',
  'background: -o-linear-gradient(red, blue)',
  'filter: alpha(opacity=50)',
  'width: 1px\\9',
  'offset-path: none',
])('%s makes no noise', (declaration) => expect(statusOf(declaration)).toBe('irrelevant'));

test('@supports holds for what is drawn, and for what Chromium has that needs no drawing', () => {
  const supports = ([name, value]) => isSupportedDeclaration(name, parseComponentValues(value), NO_SOURCE);
  const tested = { display: 'grid', cursor: 'pointer', '-webkit-hyphens': 'none', 'offset-path': 'none', width: 'red' };
  expect(
    Object.entries(tested)
      .filter(supports)
      .map(([name]) => name),
  ).toEqual(['display', 'cursor']);
});

describe('quirks mode', () => {
  test('allows unitless lengths and hashless colours in the listed properties', () => {
    const style = computed(
      declarationsOf('margin: 1 2; clip: rect(1, 2, 3, 4); color: f00; border-color: 0000ff', 'quirks'),
    );
    expect(style).toMatchObject({ marginLeft: 2, clip: { left: 4 }, color: { r: 1 }, borderTopColor: { r: 0, b: 1 } });
  });

  test.each(['width: calc(5)', 'border: 1 solid', 'background: f00', 'inline-size: 5', 'color: color-mix(f00, red)'])(
    'does not allow %s',
    (declaration) => expect(statusOf(declaration, 'quirks')).toBe('invalid'),
  );
});
