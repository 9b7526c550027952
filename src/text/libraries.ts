/** The Unicode libraries that plain Latin text does without. Layout is synchronous, so they are required on first use. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Bidi } from 'bidi-js';
import type { LineBreaker } from 'linebreak';

const requireDependency: NodeJS.Require = createRequire(import.meta.url);

/** OPTIMIZATION: to resolve a path in a package that has `exports`, Node would first load its resolver for ES modules. */
export function dependencyFile(path: string): string {
  const candidates = requireDependency.resolve.paths(path)?.map((folder) => join(folder, path));
  return candidates?.find((candidate) => existsSync(candidate)) ?? requireDependency.resolve(path);
}

type LineBreakModule = { readonly LineBreaker: typeof LineBreaker };

let bidi: Bidi | undefined;
let lineBreak: LineBreakModule | undefined;

export function bidiLibrary(): Bidi {
  if (!bidi) {
    const create: () => Bidi = requireDependency('bidi-js');
    bidi = create();
  }
  return bidi;
}

export function lineBreakLibrary(): LineBreakModule {
  const library: LineBreakModule = lineBreak ?? requireDependency('linebreak');
  return (lineBreak = library);
}

/** Node cannot `require` an ES module before 20.19, so there the library has to be imported ahead of layout. */
export async function preloadLibraries(): Promise<void> {
  if (!process.features.require_module) lineBreak ??= await import('linebreak');
}
