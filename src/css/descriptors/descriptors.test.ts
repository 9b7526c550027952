import { expect, test } from 'vitest';
import { computed } from '../../test-support/values.js';
import { parseComponentValues } from '../syntax/parse-values.js';
import { NO_SOURCE } from '../values/stream.js';
import { parseCounterStyleRule } from './counter-style.js';
import { parseFontFaceRule } from './font-face.js';
import { alternateFeatures, parseFontFeatureValuesRule } from './font-feature-values.js';
import { parsePropertyRule } from './property.js';

function parse(parser, descriptors, ...prelude) {
  const dropped = [];
  const declarations = Object.entries(descriptors).map(([name, text]) => ({ name, value: parseComponentValues(text) }));
  const report = (declaration) => dropped.push(declaration?.name ?? 'rule');
  const context = { baseUrl: 'file:///site/', mode: 'standards' };
  return { rule: parser(...prelude.map(parseComponentValues), declarations, context, report), dropped };
}

test('@font-face', () => {
  const { rule, dropped } = parse(parseFontFaceRule, {
    'font-family': 'My Font',
    src: 'local(A B), nonsense, url(a.woff2) format("WOFF2")',
    'font-weight': 'bold 100',
    'font-width': 'condensed',
    'unicode-range': 'U+4??, u+0025-00FF, U+1e3, U+A',
    'size-adjust': '-1%',
  });
  expect(dropped).toEqual(['size-adjust']);
  expect(rule).toMatchObject({
    fontFamily: 'My Font',
    src: [{ name: 'A B' }, { url: 'file:///site/a.woff2', format: 'woff2' }],
    fontWeight: { min: 100, max: 700 },
    fontStretch: { min: 75, max: 75 },
    fontStyle: 'auto',
    sizeAdjust: 1,
  });
  expect(rule.unicodeRange.flatMap(({ min, max }) => [min, max])).toEqual([
    0x400, 0x4ff, 0x25, 0xff, 0x1e3, 0x1e3, 10, 10,
  ]);
});

test('@font-face without a source is dropped', () => {
  expect(parse(parseFontFaceRule, { 'font-family': 'a' })).toEqual({ rule: null, dropped: ['rule'] });
});

test('@counter-style', () => {
  const descriptors = { system: 'fixed 3', symbols: 'a "b"', range: 'infinite 5', pad: '"0" 2' };
  expect(parse(parseCounterStyleRule, descriptors, 'Mine').rule).toMatchObject({
    name: 'Mine',
    system: { kind: 'fixed', first: 3 },
    symbols: ['a', 'b'],
    range: [{ min: -Infinity, max: 5 }],
    pad: { length: 2, symbol: '0' },
    suffix: null,
  });
  expect(parse(parseCounterStyleRule, descriptors, 'DISC').rule).toBeNull();
  expect(parse(parseCounterStyleRule, { system: 'numeric', symbols: 'a' }, 'x').rule).toBeNull();
});

test.each([
  ['<length>+ | auto', '1px 2vw', true],
  ['<length>+ | auto', 'auto', true],
  ['<color>#', 'red, #00f', true],
  ['<length>', '1em', false],
  ['<length>', 'red', false],
  ['<size>', '1px', false],
  ['*', '', true],
])('@property with the syntax %s and the initial value %s is valid: %s', (syntax, initial, isValid) => {
  const { rule } = parse(
    parsePropertyRule,
    { syntax: `"${syntax}"`, inherits: 'false', 'initial-value': initial },
    '--x',
  );
  expect(rule !== null).toBe(isValid);
});

test('@font-feature-values names the features of font-variant-alternates, for its families', () => {
  const blocks = Object.entries({ styleset: '1 12', 'character-variant': '3 2', swash: '1 2' }).map(([name, text]) => ({
    name,
    declarations: [{ name: 'Fancy', value: parseComponentValues(text) }],
  }));
  const rule = parseFontFeatureValuesRule(parseComponentValues('My Font, other'), blocks, NO_SOURCE, () => {});
  const style = computed('font-variant: swash(Fancy) styleset(fancy, Fancy) character-variant(Fancy) historical-forms');
  const featuresFor = (family) =>
    alternateFeatures(style.fontVariantAlternates, family, [rule]).map(({ tag, value }) => `${tag}=${value}`);
  expect(featuresFor('my font')).toEqual(['hist=1', 'ss01=1', 'ss12=1', 'cv03=2']);
  expect(featuresFor('Arial')).toEqual(['hist=1']);
});
