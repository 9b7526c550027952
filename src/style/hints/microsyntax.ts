/** HTML's lenient parsers for attribute values. https://html.spec.whatwg.org/multipage/common-microsyntaxes.html */
import { clamp } from '../../base/geometry.js';
import { hexOfColorKeyword } from '../../css/color/keywords.js';

const MAX_INTEGER = 2 ** 31 - 1;

/** https://html.spec.whatwg.org/multipage/common-microsyntaxes.html#rules-for-parsing-integers */
export function parseInteger(text: string | null): number | null {
  const digits = text === null ? undefined : /^[\t\n\f\r ]*([-+]?\d+)/.exec(text)?.[1];
  return digits === undefined ? null : clamp(Number(digits), -MAX_INTEGER, MAX_INTEGER);
}

export function parseNonNegativeInteger(text: string | null): number | null {
  const value = parseInteger(text);
  return value !== null && value >= 0 ? value : null;
}

/** https://html.spec.whatwg.org/multipage/common-microsyntaxes.html#rules-for-parsing-floating-point-number-values */
export function parseNumber(text: string | null): number | null {
  const value = Number.parseFloat(text ?? '');
  return Number.isFinite(value) ? value : null;
}

/** As CSS text. https://html.spec.whatwg.org/multipage/common-microsyntaxes.html#rules-for-parsing-dimension-values */
export function parseDimension(text: string | null): string | null {
  const match = text === null ? null : /^[\t\n\f\r ]*(\d+(?:\.\d+)?)\.?([%*]?)/.exec(text);
  return match === null || match[2] === '*' ? null : `${match[1]}${match[2] || 'px'}`;
}

export function parseNonZeroDimension(text: string | null): string | null {
  const dimension = parseDimension(text);
  return dimension !== null && Number.parseFloat(dimension) > 0 ? dimension : null;
}

/** As CSS text. https://html.spec.whatwg.org/multipage/common-microsyntaxes.html#rules-for-parsing-a-legacy-colour-value */
export function parseLegacyColor(text: string): string | null {
  // 1–5. Nothing, a name, or three hex digits.
  const input = text.trim().toLowerCase();
  if (text === '' || input === 'transparent') return null;
  if (hexOfColorKeyword(input).length > 0 || /^#[\da-f]{3}$/.test(input)) return input;
  // 6–10. Anything else counts as hex digits, in three equal parts.
  const digits = input
    .slice(0, 128)
    .replace(/^#/, '')
    .replace(/[^\da-f]/g, '0');
  const length = Math.max(1, Math.ceil(digits.length / 3));
  const padded = digits.padEnd(length * 3, '0');
  // 11–14. Keep the two most significant digits that the parts have.
  let parts = [0, 1, 2].map((index) => padded.slice(index * length, (index + 1) * length).slice(-8));
  while (parts.every((part) => part.length > 2 && part.startsWith('0'))) parts = parts.map((part) => part.slice(1));
  return `#${parts.map((part) => part.slice(0, 2).padStart(2, '0')).join('')}`;
}

const FONT_SIZES: readonly string[] = ['x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', 'xxx-large'];

/** As a keyword. https://html.spec.whatwg.org/multipage/rendering.html#rules-for-parsing-a-legacy-font-size */
export function parseLegacyFontSize(text: string): string | null {
  const value = parseInteger(text);
  if (value === null) return null;
  return FONT_SIZES[clamp(/^\s*[-+]/.test(text) ? value + 3 : value, 1, 7) - 1];
}
