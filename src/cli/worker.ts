/** The program of a worker process. */
import { runRenderTask } from './render-task.js';
import type { WorkOrder } from './workers.js';

process.on('message', async (order: WorkOrder) => {
  if (order.kind === 'render') process.send?.(await runRenderTask(order.task));
  else process.send?.(await (await import('../testing/run-case.js')).runCase(order.test, order.update));
});

process.on('disconnect', () => process.exit());
