import { resolveOptions } from '../api/options.js';
import { packageFile } from '../base/package-root.js';
import { reasonOf } from '../resources/load-failure.js';
import type { PageOptions } from '../testing/page-options.js';
import type { TestCase } from '../testing/plan.js';
import type { CaseResult } from '../testing/run-case.js';
import type { UpdateMode } from '../testing/verdict.js';
import { Pool } from './pool.js';
import type { RenderOutcome, RenderTask } from './render-task.js';

/** What a worker can be asked. */
export type WorkOrder = { kind: 'render'; task: RenderTask } | { kind: 'test'; test: TestCase; update: UpdateMode };

/** Time for a worker to start, and to notice its own timeout. */
const GRACE = 30_000;

/** Draws and tests pages in worker processes. A worker that dies is the failure of one page. */
export class Workers {
  private readonly pool: Pool;

  constructor(size: number) {
    this.pool = new Pool(packageFile('dist', 'worker.cjs'), size);
  }

  async render(task: RenderTask): Promise<RenderOutcome> {
    try {
      return await this.ask({ kind: 'render', task }, task.options, 1);
    } catch (error) {
      return { error: { code: 'worker-died', message: obituary(error) }, diagnostics: [], files: [task.input] };
    }
  }

  async test(test: TestCase, update: UpdateMode): Promise<CaseResult> {
    try {
      return await this.ask({ kind: 'test', test, update }, test.options, 1 + test.references.length);
    } catch (error) {
      const nothing = { diffPixels: 0, elements: [], pictures: {}, diagnostics: [], seconds: 0 };
      return { name: test.name, status: 'failed', message: obituary(error), files: [test.page], ...nothing };
    }
  }

  close(): void {
    this.pool.close();
  }

  private ask<Answer>(order: WorkOrder, { timeout }: PageOptions, renders: number): Promise<Answer> {
    return this.pool.ask(order, resolveOptions({ timeout }).timeout * renders + GRACE);
  }
}

function obituary(error: unknown): string {
  return `The worker that drew the page ${reasonOf(error)}.`;
}
