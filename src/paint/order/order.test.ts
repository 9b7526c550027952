import { describe, expect, it } from 'vitest';
import { dumpOf, pictureOf } from '../../test-support/index.js';

const SQUARES = '<style>div, b { width: 50px; height: 50px } b { display: block }</style>';

/** The colour on top at 10,10. */
async function top(markup: string): Promise<string> {
  return (await pictureOf(SQUARES + markup)).color(10, 10);
}

describe('painting order', () => {
  it('puts floats over later block backgrounds', async () => {
    expect(await top('<div style="float: left; background: lime"></div><div style="background: red"></div>')).toBe(
      '#00ff00',
    );
  });

  it('puts a negative z-index under blocks, and over the background of its stacking context', async () => {
    const under = '<b style="position: absolute; z-index: -1; background: lime"></b>';
    expect(await top(`<div style="background: blue">${under}</div>`)).toBe('#0000ff');
    expect(await top(`<div style="background: blue; isolation: isolate">${under}</div>`)).toBe('#00ff00');
  });

  it('orders positioned boxes as the source does, whatever contains them', async () => {
    const markup =
      '<div style="position: fixed; background: red"></div><div style="position: relative; background: lime"></div>';
    expect(await top(markup)).toBe('#00ff00');
  });

  it('gives flex items a z-index without positioning', async () => {
    const items = '<b style="z-index: 1; background: lime"></b><b style="margin-left: -50px; background: red"></b>';
    expect(await top(`<div style="display: flex">${items}</div>`)).toBe('#00ff00');
  });

  it('lets an absolute box escape a clip that is not its containing block, also inside a translucent box', async () => {
    const escaping = '<div style="opacity: 0.999"><b style="position: absolute; background: lime"></b></div>';
    expect(await top(`<div style="overflow: hidden; height: 5px">${escaping}</div>`)).toBe('#00ff00');
    expect(await top(`<div style="overflow: hidden; height: 5px; position: relative">${escaping}</div>`)).toBe(
      '#ffffff',
    );
  });

  it('applies opacity to a group as a whole', async () => {
    const group = '<div style="opacity: 0.5; background: red"><b style="background: blue"></b></div>';
    expect(await top(`<div style="background: black">${group}</div>`)).toBe('#000080');
  });

  it('sorts planes in a 3D context by depth, and cuts those that cross', async () => {
    const { color } = await pictureOf(`${SQUARES}<div style="transform-style: preserve-3d">
      <b style="position: absolute; background: lime; transform: rotateY(30deg)"></b>
      <b style="position: absolute; background: blue; transform: translateZ(0)"></b></div>`);
    expect([color(10, 10), color(40, 10)]).toEqual(['#00ff00', '#0000ff']);
  });

  it('stops applying effects that are nested without end, and says so', async () => {
    const nested =
      '<div style="filter: blur(1px); overflow: hidden; border-radius: 3px; translate: 0; background: lime">';
    const { color, diagnostics } = await pictureOf(`${nested.repeat(600)}&nbsp;`, {
      width: 60,
      height: 20,
      scale: 1.5,
    });
    expect(color(45, 13)).not.toBe('#ffffff');
    expect(diagnostics.map(({ message }) => message)).toContainEqual(expect.stringContaining('limits.effectNesting'));
  });

  it('leaves out what is not in view', async () => {
    const dump = await dumpOf('paint', '<p style="height: 100px; background: red">text</p>'.repeat(200));
    expect(dump.match(/fill/g)).toHaveLength(6);
  });
});
