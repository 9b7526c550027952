import type { ComponentValue, FunctionValue, SimpleBlock } from '../syntax/component-value.js';
import { isKeyword, splitAtCommas, trimWhitespace, withoutWhitespace } from '../syntax/parse-values.js';
import { evaluateCondition, parseCondition, testsOf, type Condition, type Truth } from './condition.js';
import {
  evaluateFeature,
  keywordFeature,
  parseFeature,
  sizeFeature,
  type FeatureTest,
  type FeatureValue,
} from './feature.js';

/** What media queries see. */
export interface MediaEnvironment {
  readonly width: number;
  readonly height: number;
  readonly scale: number;
  readonly colorScheme: 'light' | 'dark';
  readonly media: 'screen' | 'print';
}

interface MediaQuery {
  readonly isNegated: boolean;
  readonly type: string;
  readonly condition: Condition<FeatureTest> | null;
}

/** https://drafts.csswg.org/mediaqueries-4/#mq-list. An invalid query is null, and never matches. */
export type MediaQueryList = readonly (MediaQuery | null)[];

const RESERVED_TYPES: ReadonlySet<string> = new Set(['only', 'not', 'and', 'or', 'layer']);
const INITIAL_FONT_SIZE: number = 16;
const ANY_ENVIRONMENT: MediaEnvironment = { width: 1, height: 1, scale: 1, colorScheme: 'light', media: 'screen' };

/** A desktop with a mouse, an sRGB screen, no preferences and no scripts. */
const FIXED_FEATURES: ReadonlyMap<string, FeatureValue> = new Map<string, FeatureValue>([
  ['color', { type: 'integer', value: 8 }],
  ['color-index', { type: 'integer', value: 0 }],
  ['monochrome', { type: 'integer', value: 0 }],
  ['horizontal-viewport-segments', { type: 'integer', value: 1 }],
  ['vertical-viewport-segments', { type: 'integer', value: 1 }],
  ['grid', { type: 'flag', value: 0 }],
  ['-webkit-transform-3d', { type: 'flag', value: 1 }],
  ['scan', keywordFeature('none', 'interlace', 'progressive')],
  ['color-gamut', keywordFeature('srgb', 'p3', 'rec2020')],
  ['dynamic-range', keywordFeature('standard', 'high')],
  ['hover', keywordFeature('hover', 'none')],
  ['any-hover', keywordFeature('hover', 'none')],
  ['pointer', keywordFeature('fine', 'coarse', 'none')],
  ['any-pointer', keywordFeature('fine', 'coarse', 'none')],
  ['prefers-reduced-motion', keywordFeature('no-preference', 'reduce')],
  ['prefers-reduced-transparency', keywordFeature('no-preference', 'reduce')],
  ['prefers-contrast', keywordFeature('no-preference', 'more', 'less', 'custom')],
  ['forced-colors', keywordFeature('none', 'active')],
  ['scripting', keywordFeature('none', 'initial-only', 'enabled')],
  ['device-posture', keywordFeature('continuous', 'folded')],
  [
    'display-mode',
    keywordFeature(
      'browser',
      'fullscreen',
      'standalone',
      'minimal-ui',
      'picture-in-picture',
      'window-controls-overlay',
      'tabbed',
    ),
  ],
]);

export function parseMediaQueryList(values: readonly ComponentValue[]): MediaQueryList {
  return trimWhitespace(values).length === 0 ? [] : splitAtCommas(values).map(parseMediaQuery);
}

/** https://drafts.csswg.org/mediaqueries-4/#typedef-media-query */
function parseMediaQuery(input: readonly ComponentValue[]): MediaQuery | null {
  const bare = parseCondition(input, parseMediaFeature);
  if (bare) return { isNegated: false, type: 'all', condition: bare };
  const values = withoutWhitespace(input);
  const isNegated = isKeyword(values[0], 'not');
  const [type, and, ...rest] = isNegated || isKeyword(values[0], 'only') ? values.slice(1) : values;
  if (type?.type !== 'ident' || RESERVED_TYPES.has(type.lower)) return null;
  if (!and) return { isNegated, type: type.lower, condition: null };
  const condition = isKeyword(and, 'and') && !isKeyword(rest[1], 'or') ? parseCondition(rest, parseMediaFeature) : null;
  return condition && { isNegated, type: type.lower, condition };
}

function parseMediaFeature(value: FunctionValue | SimpleBlock): FeatureTest | null {
  return value.type === 'block' ? parseFeature(value.values) : null;
}

export function matchesMedia(list: MediaQueryList, environment: MediaEnvironment): boolean {
  return list.length === 0 || list.some((query) => query !== null && matchesQuery(query, environment));
}

/** Whether every query is valid, and asks only about features and values that exist. */
export function isUnderstood(list: MediaQueryList): boolean {
  const isKnown = (test: FeatureTest | null): boolean =>
    test !== null && evaluateMediaFeature(test, ANY_ENVIRONMENT) !== null;
  return list.every((query) => query !== null && (query.condition === null || testsOf(query.condition).every(isKnown)));
}

function matchesQuery({ isNegated, type, condition }: MediaQuery, environment: MediaEnvironment): boolean {
  const truth =
    (type === 'all' || type === environment.media) &&
    (condition === null || evaluateCondition(condition, (test) => evaluateMediaFeature(test, environment)));
  return truth === !isNegated;
}

function evaluateMediaFeature(test: FeatureTest, environment: MediaEnvironment): Truth {
  const bases = { fontSize: INITIAL_FONT_SIZE, rootFontSize: INITIAL_FONT_SIZE, viewport: environment };
  return evaluateFeature(test, mediaFeature(test.name, environment), bases);
}

function mediaFeature(name: string, environment: MediaEnvironment): FeatureValue | null {
  const isPrint = environment.media === 'print';
  switch (name) {
    case 'device-width':
    case 'device-height':
    case 'device-aspect-ratio':
      return sizeFeature(name.slice('device-'.length), environment);
    case 'resolution':
      return { type: 'resolution', value: environment.scale };
    case '-webkit-device-pixel-ratio':
      return { type: 'number', value: environment.scale };
    case 'prefers-color-scheme':
      return keywordFeature(environment.colorScheme, 'light', 'dark');
    case 'update':
      return keywordFeature(isPrint ? 'none' : 'fast', 'none', 'slow', 'fast');
    case 'overflow-block':
      return keywordFeature(isPrint ? 'paged' : 'scroll', 'none', 'scroll', 'paged');
    case 'overflow-inline':
      return keywordFeature(isPrint ? 'none' : 'scroll', 'none', 'scroll');
    default:
      return sizeFeature(name, environment) ?? FIXED_FEATURES.get(name) ?? null;
  }
}
