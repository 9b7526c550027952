/** How time and memory grow with the size of a page, and with the number of renders. */
import { type BenchPage, PLACEHOLDER } from './pages.js';
import { EngineProcess } from './processes.js';
import { median, megabytes, printTable } from './statistics.js';

const SMALL = 1_000;
const LARGE = 10_000;
const SUSTAINED_RENDERS = 5_000;
const SAMPLES = 10;

const repeat = (count: number, item: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => item(index)).join('');

const GENERATORS: Readonly<Record<string, (count: number) => string>> = {
  'table rows': (count) =>
    `<table border>${repeat(count, (index) => `<tr><td>${index}<td>Item number ${index}<td align=right>${index * 7}.00`)}</table>`,
  paragraphs: (count) =>
    repeat(
      count,
      (index) => `<p>Paragraph ${index} has <b>bold</b> words and ${'enough plain ones to wrap, '.repeat(8)}`,
    ),
  'flex items': (count) =>
    `<div style="display:flex;flex-wrap:wrap;gap:4px">${repeat(count, (index) => `<div style="flex:1 80px">Item ${index}</div>`)}</div>`,
  'grid items': (count) =>
    `<div style="display:grid;grid-template-columns:repeat(8,1fr)">${repeat(count, (index) => `<div>Item ${index}</div>`)}</div>`,
  floats: (count) =>
    repeat(
      count,
      (index) =>
        `<div style="float:left;width:${40 + (index % 7) * 9}px;height:${20 + (index % 5) * 6}px">${index}</div>`,
    ),
  'CSS rules': (count) =>
    `<style>${repeat(count, (index) => `.a${index} > p { margin: ${index % 9}px; color: #${(index % 900) + 100} }`)}</style>${repeat(200, (index) => `<div class=a${index}><p>Text</div>`)}`,
};

async function measureAlone(markup: string): Promise<{ time: number; memory: number }> {
  const engine = new EngineProcess('platen');
  // The placeholder in the sheet's first rule keeps its parse from being reused.
  const page = {
    name: '',
    width: 1280,
    height: 720,
    markup: `<!doctype html>${markup.replace('<style>', `<style>.n${PLACEHOLDER}{}`)}`,
  };
  await engine.run([page], 3);
  const { times, peakMemory } = await engine.run([page], 7);
  engine.close();
  return { time: median(times), memory: peakMemory };
}

export async function benchScaling(): Promise<void> {
  const rows = [['', `${SMALL}: ms`, `${LARGE}: ms`, 'time', `${SMALL}: peak`, `${LARGE}: peak`, 'memory']];
  for (const [name, generate] of Object.entries(GENERATORS)) {
    const small = await measureAlone(generate(SMALL));
    const large = await measureAlone(generate(LARGE));
    const ratio = (key: 'time' | 'memory'): string => `${(large[key] / small[key]).toFixed(1)}×`;
    rows.push([
      name,
      small.time.toFixed(0),
      large.time.toFixed(0),
      ratio('time'),
      megabytes(small.memory),
      megabytes(large.memory),
      ratio('memory'),
    ]);
  }
  printTable('Ten times the content', rows);
}

export async function benchMemory(pages: readonly BenchPage[]): Promise<void> {
  const engine = new EngineProcess('platen');
  const rows = [['renders', 'resident', 'peak']];
  for (let sample = 1; sample <= SAMPLES; sample++) {
    const { memory, peakMemory } = await engine.run(pages, SUSTAINED_RENDERS / SAMPLES);
    rows.push([String((sample * SUSTAINED_RENDERS) / SAMPLES), megabytes(memory), megabytes(peakMemory)]);
  }
  engine.close();
  printTable('Different renders in one process', rows);
}
