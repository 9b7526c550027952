import { type ChildProcess, fork } from 'node:child_process';
import { build } from 'esbuild';
import { packageFile } from '../../src/base/package-root.js';
import type { Reply, Request } from './child.js';
import type { EngineName } from './engines.js';

/** The scripts that are measured run as plain JavaScript: a TypeScript loader would count towards their time and memory. */
export async function buildScripts(): Promise<void> {
  const entryPoints = ['child', 'takumi-once'].map((name) => packageFile('tools/bench', `${name}.ts`));
  await build({
    entryPoints,
    outdir: scriptPath(''),
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
}

export function scriptPath(name: string): string {
  return packageFile('tools/bench/generated', name);
}

/** An engine in a process of its own. */
export class EngineProcess {
  private readonly child: ChildProcess = fork(scriptPath('child.js'), { execArgv: [] });

  constructor(readonly engine: EngineName) {}

  run(pages: Request['pages'], renders: number): Promise<Reply> {
    return new Promise((resolve, reject) => {
      const died = (): void => reject(new Error(`The ${this.engine} process died.`));
      this.child.once('exit', died).once('message', (reply: Reply) => {
        this.child.off('exit', died);
        resolve(reply);
      });
      this.child.send({ engine: this.engine, pages, renders } satisfies Request);
    });
  }

  close(): void {
    this.child.disconnect();
  }
}
