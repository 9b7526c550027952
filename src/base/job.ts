import { Deadline } from './deadline.js';
import { Diagnostics } from './diagnostics.js';
import { DEFAULT_LIMITS, type Limits } from './limits.js';

/** What every stage of one render shares. */
export interface Job {
  readonly diagnostics: Diagnostics;
  readonly limits: Readonly<Limits>;
  readonly deadline: Deadline;
}

export function createJob(limits: Readonly<Limits> = DEFAULT_LIMITS, deadline: Deadline = new Deadline()): Job {
  return { diagnostics: new Diagnostics(), limits, deadline };
}
