import { expect, it } from 'vitest';
import { diagnosticsOf } from '../../test-support/index.js';

it.each(['textLength', 'rotate', 'baseline-shift'])('says that %s is not drawn', async (name) => {
  const diagnostics = await diagnosticsOf(`<svg><text y=20 rotate=0>a<tspan ${name}=9>b</tspan></text></svg>`);
  expect(diagnostics.map(({ message }) => message)).toEqual([`The ${name} attribute of <tspan> is not supported.`]);
});
