import { expect, it } from 'vitest';
import { displayListOf } from '../../api/picture.js';
import { layOut } from '../../test-support/index.js';

it('spaces the dots of a side that holds just two', async () => {
  const list = displayListOf(await layOut('<div style="width: 0; border: 10px dotted"></div>'));
  expect(JSON.stringify(list)).toContain('"dashes":[0,20]');
});
