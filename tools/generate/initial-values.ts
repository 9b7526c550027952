/** Computes the initial values with the parsers that were just generated, so that no process has to at start-up. */
import { PHYSICAL_LONGHANDS } from '../../src/css/generated/longhands.js';
import { parseComponentValues } from '../../src/css/syntax/parse-values.js';
import { CURRENT_COLOR } from '../../src/css/values/computed/color.js';
import { NO_SOURCE, ValueStream } from '../../src/css/values/stream.js';
import { DEFAULT_CONTEXT } from '../../src/css/values/units.js';
import { LONGHANDS } from './data.js';

export function initialValues(): string {
  const fields = LONGHANDS.map(([name, { initial }], id) => {
    const { field, parse } = PHYSICAL_LONGHANDS[id];
    const specified = new ValueStream(parseComponentValues(initial), NO_SOURCE).entirely(parse);
    if (!specified) throw new Error(`The initial value of ${name} does not match its grammar: ${initial}`);
    const value = specified(DEFAULT_CONTEXT);
    return `  ${field}: ${value === CURRENT_COLOR ? 'CURRENT_COLOR' : JSON.stringify(value)},`;
  });
  return `
import { CURRENT_COLOR } from '../values/computed/color.js';
import type { LonghandValues } from './longhand-values.js';

export const INITIAL_VALUES: Readonly<LonghandValues> = {
${fields.join('\n')}
};`;
}
