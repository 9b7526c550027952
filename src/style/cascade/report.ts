import type { Diagnostics } from '../../base/diagnostics.js';
import type { DeclarationBlock } from '../../css/rules/declaration-block.js';
import type { Declaration } from '../../css/rules/declaration.js';
import type { Locator } from '../sheets/locator.js';
import type { Failure } from '../variables/substitution.js';
import type { CascadeEntry } from './matched-blocks.js';

/** Reports what is wrong in a block that applies to an element. */
export function reportProblems(block: DeclarationBlock, locate: Locator, diagnostics: Diagnostics): void {
  for (const index of block.summary.faulty) {
    const { problem } = block.declarations[index];
    if (problem) diagnostics.warn(problem.code, problem.message, locate(block.offsets[index]));
  }
}

/** Reports the failures that substitution brings to light, once for each declaration however many elements have it. */
export class FailureReporter {
  private readonly reported: Map<CascadeEntry, Set<Declaration>> = new Map();

  constructor(private readonly diagnostics: Diagnostics) {}

  report(failure: Failure, declaration: Declaration, entry: CascadeEntry): void {
    const reported = this.reported.get(entry) ?? new Set();
    if (!entry.locate || reported.has(declaration)) return;
    this.reported.set(entry, reported.add(declaration));
    this.diagnostics.add({ ...failure, ...entry.locate(entry.block.offsetOf(declaration)) });
  }
}
