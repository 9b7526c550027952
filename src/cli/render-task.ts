import { pathToFileURL } from 'node:url';
import { configure } from '../api/configure.js';
import type { Stage } from '../api/dump.js';
import { asPlatenError } from '../api/errors.js';
import { takePicture } from '../api/picture.js';
import { withPage, type LaidOutPage } from '../api/pipeline.js';
import type { Configuration, Source } from '../api/types.js';
import type { Diagnostic } from '../base/diagnostics.js';
import { PlatenError } from '../base/error.js';
import { DEFAULT_LIMITS } from '../base/limits.js';
import { readAtMost, reasonOf } from '../resources/load-failure.js';
import { writeFileWhole } from '../resources/write-file.js';
import { defaultRoot, toRenderOptions, type PageOptions } from '../testing/page-options.js';
import { isWebAddress, STREAM } from './outputs.js';
import { writeToStdout } from './terminal.js';

/** One page to draw. Plain data, so that a worker can run it. */
export interface RenderTask {
  readonly input: string;
  readonly output: string;
  readonly options: PageOptions;
  readonly configuration: Configuration;
  /** Write this stage's tree in place of a picture. */
  readonly dump?: Stage;
}

export interface RenderOutcome {
  readonly error: { readonly code: string; readonly message: string } | null;
  readonly diagnostics: readonly Diagnostic[];
  /** Every file that the page asked for. */
  readonly files: readonly string[];
}

export async function runRenderTask(task: RenderTask): Promise<RenderOutcome> {
  const { input, output, options } = task;
  const files = new Set<string>();
  try {
    configure(task.configuration);
    const isFile = input !== STREAM && !isWebAddress(input);
    const root = options.root ?? (isFile ? defaultRoot(input, process.cwd()) : undefined);
    const request = { source: await sourceOf(task), options: toRenderOptions({ ...options, root }), files };
    const { data, diagnostics } = await withPage(request, (page) => produce(page, task.dump));
    if (output === STREAM) await writeToStdout(data);
    else writeFileWhole(output, data);
    return { error: null, diagnostics, files: [...files] };
  } catch (error) {
    const { code, message } = asPlatenError(error);
    return { error: { code, message }, diagnostics: [], files: [...files] };
  }
}

async function produce(
  page: LaidOutPage,
  stage?: Stage,
): Promise<{ data: Buffer | string; diagnostics: Diagnostic[] }> {
  if (!stage) return takePicture(page);
  const { dump } = await import('../api/dump.js');
  return { data: dump(page, stage), diagnostics: page.job.diagnostics.list() };
}

async function sourceOf({ input, options }: RenderTask): Promise<Source> {
  if (input !== STREAM) return isWebAddress(input) ? new URL(input) : pathToFileURL(input);
  const bytes = options.limits?.inputBytes ?? DEFAULT_LIMITS.inputBytes;
  return readAtMost(process.stdin, { name: 'inputBytes', bytes }).catch((error: unknown) => {
    throw new PlatenError('input-unreadable', `Cannot read stdin: ${reasonOf(error)}.`);
  });
}
