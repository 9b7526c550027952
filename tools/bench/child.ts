/** A process that holds one engine and measures it on request. */
import { subscribe } from 'node:diagnostics_channel';
import { STAGE_CHANNEL } from '../../src/base/stages.js';
import { type Engine, type EngineName, ENGINES } from './engines.js';
import { type BenchPage, variantOf } from './pages.js';
import { timed } from './statistics.js';

export interface Request {
  readonly engine: EngineName;
  /** Rendered in turn. */
  readonly pages: readonly BenchPage[];
  readonly renders: number;
}

export interface Reply {
  /** Milliseconds for each render. */
  readonly times: number[];
  /** Platen only: milliseconds in all, by stage. */
  readonly stages: Record<string, number>;
  /** Of the last picture. */
  readonly bytes: number;
  readonly memory: number;
  readonly peakMemory: number;
}

let stages: Record<string, number> = {};
let stageStart = 0;
subscribe(STAGE_CHANNEL, (stage) => {
  const now = performance.now();
  stages[String(stage)] = (stages[String(stage)] ?? 0) + now - stageStart;
  stageStart = now;
});

let engine: Engine | undefined;
let iteration = 0;

async function measure(request: Request): Promise<Reply> {
  const current = (engine ??= await ENGINES[request.engine]());
  const times: number[] = [];
  let bytes = 0;
  stages = {};
  for (let index = 0; index < request.renders; index++) {
    const page = request.pages[index % request.pages.length];
    const markup = variantOf(page, iteration++);
    stageStart = performance.now();
    times.push(await timed(async () => (bytes = (await current.render(markup, page)).length)));
  }
  return { times, stages, bytes, memory: process.memoryUsage.rss(), peakMemory: await current.peakMemory() };
}

process.on('message', (request: Request) => void measure(request).then((reply) => process.send?.(reply)));
process.on('disconnect', () => void Promise.resolve(engine?.close?.()).then(() => process.exit()));
