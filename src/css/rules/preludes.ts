import { parseMediaQueryList } from '../conditions/media.js';
import { parseSelectorList, type SelectorContext } from '../selectors/parse.js';
import { WHERE_SCOPE, type SelectorList } from '../selectors/selector.js';
import type { ComponentValue } from '../syntax/component-value.js';
import { isDelim, isKeyword, splitAtCommas, trimWhitespace, withoutWhitespace } from '../syntax/parse-values.js';
import { wideKeywordOf } from './declaration-syntax.js';
import type { ImportRule, LayerName, ScopeRule } from './style-sheet.js';

/** The preludes of at-rules. Each parser returns null for an invalid one. */

type Values = readonly ComponentValue[];

/** https://drafts.csswg.org/css-cascade-5/#typedef-layer-name */
export function parseLayerName(input: Values): LayerName | null {
  const values = trimWhitespace(input);
  const parts: string[] = [];
  for (let i = 0; i <= values.length; i += 2) {
    const part = values[i];
    if (part?.type !== 'ident' || (i + 1 < values.length && !isDelim(values[i + 1], '.'))) return null;
    parts.push(part.value);
  }
  return parts;
}

/** The names of `@layer a, b;`, or the one name of a block. */
export function parseLayerNames(values: Values, hasBlock: boolean): LayerName[] | null {
  if (trimWhitespace(values).length === 0) return hasBlock ? [[]] : null;
  const names = splitAtCommas(values).map(parseLayerName);
  return names.every((name) => name !== null) && (!hasBlock || names.length === 1) ? names : null;
}

function urlOf(value: ComponentValue | undefined): string | null {
  if (value?.type === 'string' || value?.type === 'url') return value.value;
  const [argument, extra] = value?.type === 'function' && value.name === 'url' ? withoutWhitespace(value.values) : [];
  return argument?.type === 'string' && !extra ? argument.value : null;
}

/** https://drafts.csswg.org/css-cascade-5/#at-import, with the argument of its `supports()`. */
export function parseImport(input: Values): { rule: ImportRule; supports: Values | null } | null {
  const values = withoutWhitespace(input);
  const url = urlOf(values.shift());
  if (url === null) return null;
  const argumentOf = (name: string): Values | null =>
    values[0]?.type === 'function' && values[0].name === name ? values[0].values : null;
  const layer = isKeyword(values[0], 'layer') ? [] : parseLayerName(argumentOf('layer') ?? []);
  if (layer) values.shift();
  const supports = argumentOf('supports');
  if (supports) values.shift();
  return { rule: { kind: 'import', url, layer, media: parseMediaQueryList(values) }, supports };
}

/** https://drafts.csswg.org/css-namespaces-3/#syntax */
export function parseNamespace(input: Values): { prefix: string; url: string } | null {
  const [first, ...rest] = withoutWhitespace(input);
  const hasPrefix = first?.type === 'ident';
  const url = urlOf(hasPrefix ? rest.shift() : first);
  return url === null || rest.length > 0 ? null : { prefix: hasPrefix ? first.value : '', url };
}

/** https://drafts.csswg.org/css-cascade-6/#scope-syntax */
export function parseScope(input: Values, context: SelectorContext, outer: ScopeRule | null): ScopeRule | null {
  const values = withoutWhitespace(input);
  const boundary = (parent: SelectorList | null): SelectorList | null => {
    const value = values.shift();
    const selectors =
      value?.type === 'block' && value.open === '(' ? parseSelectorList(value.values, { ...context, parent }) : null;
    return selectors?.every(({ pseudoElement }) => pseudoElement === null) ? selectors : null;
  };
  const start = values[0]?.type === 'block' ? boundary(context.parent) : undefined;
  const end = isKeyword(values[0], 'to') && values.shift() ? boundary(WHERE_SCOPE) : undefined;
  if (start === null || end === null || values.length > 0) return null;
  return { kind: 'scope', start: start ?? null, end: end ?? null, outer };
}

/** https://drafts.csswg.org/css-animations-1/#typedef-keyframes-name */
export function parseKeyframesName(input: Values): string | null {
  const values = trimWhitespace(input);
  const [name] = values;
  if (values.length !== 1 || wideKeywordOf(values) || isKeyword(name, 'none') || isKeyword(name, 'default'))
    return null;
  return name.type === 'ident' || name.type === 'string' ? name.value : null;
}

/** https://drafts.csswg.org/css-animations-1/#typedef-keyframe-selector. A range of a scroll timeline gives no offset. */
export function parseKeyframeOffsets(values: Values): number[] | null {
  const offsets: number[] = [];
  for (const part of splitAtCommas(values)) {
    const [first, second, extra] = withoutWhitespace(part);
    if (first?.type === 'ident' && second?.type === 'percentage' && !extra) continue;
    const named = ['from', 'to'].findIndex((keyword) => isKeyword(first, keyword));
    const offset = first?.type === 'percentage' ? first.value / 100 : named;
    if (second || offset < 0 || offset > 1) return null;
    offsets.push(offset);
  }
  return offsets;
}
