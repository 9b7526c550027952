import { setTextRenderer } from '../raster/text-renderer.js';
import type { Configuration } from './types.js';
import { oneOf, validate, type Rules } from './validation.js';

export const CONFIGURATION_RULES: Rules<Configuration> = {
  textRenderer: oneOf('system', 'portable'),
  systemFonts: oneOf(true, false, 'fallback'),
};

let systemFonts: boolean | 'fallback' = 'fallback';

/** Changes settings that hold for the whole process. Those that are not given stay as they are. */
export function configure(configuration: Configuration): void {
  validate<Configuration>(configuration, CONFIGURATION_RULES);
  if (configuration.textRenderer) setTextRenderer(configuration.textRenderer);
  systemFonts = configuration.systemFonts ?? systemFonts;
}

export function configuredSystemFonts(): boolean | 'fallback' {
  return systemFonts;
}
