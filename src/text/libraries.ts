/** The Unicode libraries that plain Latin text does without. Layout is synchronous, so they are required on first use. */
import { createRequire } from 'node:module';
import type { Bidi } from 'bidi-js';
import type { LineBreaker } from 'linebreak';

/** Resolves a file of a dependency, or loads it. */
export const requireDependency: NodeJS.Require = createRequire(import.meta.url);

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
