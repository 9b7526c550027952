import { expect, it } from 'vitest';
import { stylesOf } from '../../test-support/index.js';
import { parseStyleSheet } from '../rules/parse-sheet.js';
import { Deadline } from '../../base/deadline.js';

it('files a rule under the value of its attribute', () => {
  const options = { baseUrl: 'about:blank', mode: 'user-agent', extensions: false, maxDepth: 8 } as const;
  const { index } = parseStyleSheet('p[x="A"], [x=b], [x^=c] { order: 1 }', options, new Deadline());
  expect([...index.keys()]).toEqual(['[x=a', '[x=b', '[x']);
});

it('still minds the case of a value, and an equals sign in it', async () => {
  const { a, b, c } = await stylesOf(`<style>[x="A"], [x="b" i], [x="c=d"] { order: 1 }</style>
    <p id=a x=a><p id=b x=B><p id=c x="c=d">`);
  expect([a.order, b.order, c.order]).toEqual([0, 1, 1]);
});
