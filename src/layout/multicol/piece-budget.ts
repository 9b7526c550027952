import { PlatenError } from '../../base/error.js';
import type { Job } from '../../base/job.js';

/** Counts the work of cutting one container. Each column handles all the pieces that are left, so it can be quadratic. */
export class PieceBudget {
  private spent: number = 0;

  constructor(private readonly job: Job) {}

  spend(pieces: number): void {
    const { deadline, limits } = this.job;
    deadline.tick();
    this.spent += pieces + 1;
    if (this.spent <= limits.columnPieces) return;
    const limit = `limits.columnPieces (${limits.columnPieces})`;
    throw new PlatenError('limit', `Filling the columns of a multi-column box takes more than ${limit}.`);
  }
}
