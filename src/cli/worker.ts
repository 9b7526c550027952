/** The program of a worker process. */
import { setFlagsFromString } from 'node:v8';
import { runRenderTask } from './render-task.js';
import type { WorkOrder } from './workers.js';

// OPTIMIZATION: every worker compiles the same code again, and with no core to spare for it. So V8 is told to optimise
// only what is very hot. Later versions than Node 20's have other flags and a cheaper compiler.
if (process.versions.node.startsWith('20.')) {
  setFlagsFromString('--interrupt-budget=400000');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
}

process.on('message', async (order: WorkOrder) => {
  if (order.kind === 'render') process.send?.(await runRenderTask(order.task));
  else process.send?.(await (await import('../testing/run-case.js')).runCase(order.test, order.update));
});

process.on('disconnect', () => process.exit());
