import { expect, test } from 'vitest';
import { boxTextOf } from '../../test-support/boxes.js';
import { CounterStyles } from './registry.js';

test.each([
  ['decimal-leading-zero', 7, '07'],
  ['lower-roman', 1994, 'mcmxciv'],
  ['upper-roman', 4000, '4000'],
  ['lower-alpha', 28, 'ab'],
  ['lower-alpha', 0, '0'],
  ['arabic-indic', -12, '-١٢'],
  ['armenian', 2024, 'ՍԻԴ'],
  ['georgian', 10_001, 'ჵა'],
  ['hebrew', 315, 'שטו'],
  ['japanese-informal', 1111, '千百十一'],
  ['simp-chinese-informal', 1010, '一千零一十'],
  ['cjk-ideographic', 12, '十二'],
  ['ethiopic-numeric', 78_010_092, '፸፰፻፩፼፺፪'],
  ['unknown', 3, '3'],
])('%s writes %i as %s', (name, value, text) => {
  expect(new CounterStyles(new Map()).represent(value, name)).toBe(text);
});

test.each([
  ['system: cyclic; symbols: a b; suffix: ")"', 'a)b)a)'],
  ['system: symbolic; symbols: a b; suffix: " "', 'a b aa '],
  ['system: fixed 2; symbols: a; fallback: upper-roman', 'I. a. III. '],
  ['system: extends decimal; pad: 2 "_"; prefix: "<"; range: 1 2', '<_1. <_2. <3. '],
  ['system: extends x; suffix: ":"', '1:2:3:'],
])('@counter-style { %s }', async (descriptors, text) => {
  expect(
    await boxTextOf(`<style>@counter-style x { ${descriptors} }</style><ol style="list-style:x"><li><li><li></ol>`),
  ).toBe(text);
});
