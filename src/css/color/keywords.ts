import { COLOR_KEYWORDS } from '../generated/colors.js';

/**
 * The hex digits of a named or system colour: none if there is no such colour, and two, for the light and the dark
 * scheme, if it depends on that. `name` is in lower case.
 */
export function hexOfColorKeyword(name: string): readonly string[] {
  return Object.hasOwn(COLOR_KEYWORDS, name) ? COLOR_KEYWORDS[name].split(' ') : [];
}
