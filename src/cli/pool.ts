import { fork, type ChildProcess, type Serializable } from 'node:child_process';
import { Semaphore } from '../resources/semaphore.js';

const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * Hands messages to child processes, which answer each with one message. Processes rather than threads, so that a crash
 * in native code or a lack of memory costs only the message at hand.
 */
export class Pool {
  private readonly turns: Semaphore;
  private readonly idle: ChildProcess[] = [];

  constructor(
    private readonly script: string,
    size: number,
  ) {
    this.turns = new Semaphore(size);
  }

  /** Rejects if the worker dies, or has not answered after `patience` milliseconds. */
  ask<Answer>(message: Serializable, patience: number): Promise<Answer> {
    return this.turns.run(async () => {
      const worker = this.takeIdle() ?? this.start();
      const answer = await exchange<Answer>(worker, message, patience);
      this.idle.push(worker);
      return answer;
    });
  }

  close(): void {
    for (const worker of this.idle.splice(0)) if (worker.connected) worker.disconnect();
  }

  private takeIdle(): ChildProcess | undefined {
    let worker = this.idle.pop();
    while (worker && !worker.connected) worker = this.idle.pop();
    return worker;
  }

  private start(): ChildProcess {
    return fork(this.script, { serialization: 'advanced', stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
  }
}

function exchange<Answer>(worker: ChildProcess, message: Serializable, patience: number): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const fail = (reason: string): void => {
      clearTimeout(timer);
      worker.kill('SIGKILL');
      reject(new Error(reason));
    };
    const onExit = (status: number | null, signal: string | null): void =>
      fail(`died (${signal ?? `status ${status}`})`);
    const onError = (error: Error): void => fail(`failed (${error.message})`);
    const timer = setTimeout(() => fail('did not stop at its timeout'), Math.min(patience, LONGEST_TIMER));
    worker.on('exit', onExit).on('error', onError);
    worker.once('message', (answer: Answer) => {
      clearTimeout(timer);
      worker.off('exit', onExit).off('error', onError);
      resolve(answer);
    });
    worker.send(message);
  });
}
