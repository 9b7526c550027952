/** https://drafts.csswg.org/css-fonts-4/#font-feature-values */
import type { ComponentValue } from '../syntax/component-value.js';
import type { FontAlternate, FontSetting } from '../values/computed/font.js';
import { ValueStream, type ParseContext } from '../values/stream.js';
import { readInteger, type DescriptorDeclaration, type Report } from './descriptor.js';
import { readNonGenericFamily } from './font-face-values.js';

/** A block inside the rule, such as `@styleset { … }`. The names of its declarations keep their case. */
export interface FeatureValueBlock<D> {
  readonly name: string;
  readonly declarations: readonly D[];
}

export interface FontFeatureValuesRule {
  /** In lower case. */
  readonly families: readonly string[];
  /** The feature indices, by block and name: `styleset wide`. */
  readonly values: ReadonlyMap<string, readonly number[]>;
}

interface FeatureType {
  readonly maxIndices: number;
  features(indices: readonly number[]): FontSetting[];
}

/** `ss01` to `ss99`, or the like. */
function numbered(prefix: string, index: number, value: number = 1): FontSetting[] {
  return index <= 99 ? [{ tag: prefix + String(index).padStart(2, '0'), value }] : [];
}

function selecting(...tags: string[]): FeatureType {
  return { maxIndices: 1, features: ([value]) => tags.map((tag) => ({ tag, value })) };
}

const FEATURE_TYPES: ReadonlyMap<string, FeatureType> = new Map<string, FeatureType>([
  ['stylistic', selecting('salt')],
  ['styleset', { maxIndices: Infinity, features: (indices) => indices.flatMap((index) => numbered('ss', index)) }],
  ['character-variant', { maxIndices: 2, features: ([index, value]) => numbered('cv', index, value) }],
  ['swash', selecting('swsh', 'cswh')],
  ['ornaments', selecting('ornm')],
  ['annotation', selecting('nalt')],
]);

export function parseFontFeatureValuesRule<D extends DescriptorDeclaration>(
  prelude: readonly ComponentValue[],
  blocks: readonly FeatureValueBlock<D>[],
  context: ParseContext,
  report: Report<D>,
): FontFeatureValuesRule | null {
  const families = new ValueStream(prelude, context).entirely((stream) => stream.commaSeparated(readNonGenericFamily));
  if (!families) {
    report(null, 'invalid', 'It needs a list of font families');
    return null;
  }
  const values = new Map<string, readonly number[]>();
  for (const { name, declarations } of blocks) {
    const max = FEATURE_TYPES.get(name)?.maxIndices ?? 0;
    for (const declaration of declarations) {
      const stream = new ValueStream(declaration.value, context);
      const indices = stream.entirely(() => stream.repeated(() => readInteger(stream, 0), max));
      if (indices) values.set(`${name} ${declaration.name}`, indices);
      else report(declaration, 'invalid', `These are not feature indices of @${name}`);
    }
  }
  return { families: families.map((family) => family.toLowerCase()), values };
}

/** The OpenType features that `font-variant-alternates` asks of a font family. Of two rules, the later one wins. */
export function alternateFeatures(
  alternates: readonly FontAlternate[],
  family: string,
  rules: readonly FontFeatureValuesRule[],
): FontSetting[] {
  return alternates.flatMap(({ kind, name }) => {
    if (kind === 'historical-forms') return [{ tag: 'hist', value: 1 }];
    const key = `${kind} ${name}`;
    const rule = rules.findLast(({ families, values }) => values.has(key) && families.includes(family.toLowerCase()));
    const indices = rule?.values.get(key);
    return (indices && FEATURE_TYPES.get(kind)?.features(indices)) ?? [];
  });
}
