import { PlatenError } from '../base/error.js';
import { reasonOf } from '../resources/load-failure.js';

/** Whatever is thrown inside Platen leaves it as a `PlatenError`. */
export function asPlatenError(error: unknown): PlatenError {
  if (error instanceof PlatenError) return error;
  if (error instanceof RangeError && error.message.includes('call stack')) {
    return new PlatenError('limit', 'The page nests more deeply than the stack allows.', { cause: error });
  }
  return new PlatenError('internal', `Platen failed, which is a bug: ${reasonOf(error)}`, { cause: error });
}
